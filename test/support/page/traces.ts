// Finds what a test has left in the page, so that only a clean page is used again.
import { gsap } from 'gsap';
import * as V from 'pixi-vitrine';
import * as PIXI from 'pixi.js';
import { stopCounting } from './fixtures.ts';

const isObject = (value) => Object(value) === value;

function partsOf(owner) {
  return Object.values(Object.getOwnPropertyDescriptors(owner))
    .map(({ value }) => value)
    .filter(isObject);
}

/** Whatever a test might patch, or spy on. */
function patchable() {
  const classes = [V, PIXI, window].flatMap(partsOf).filter((each) => each.prototype);
  const { renderer } = app;
  const ofApp = [app, app.canvas, renderer, ...partsOf(renderer), ...partsOf(renderer.renderPipes)];
  const ofPage = [document, document.fonts, navigator, history, console, performance, Math, gsap];
  return [...classes, ...classes.map((each) => each.prototype), ...ofApp, ...ofPage];
}

function methodsOf(owner) {
  // Pixi keeps callbacks in private fields as it draws.
  return Object.entries(Object.getOwnPropertyDescriptors(owner))
    .map(([name, { value, get }]) => name[0] !== '_' && (get ?? value))
    .filter((each) => typeof each === 'function');
}

function settings() {
  const { background, events, limits } = app.renderer;
  const drawing = [background.color.toHexa(), limits?.maxBatchableTextures, app.renderer.gl?.isContextLost()];
  const running = [app.ticker.started, app.ticker.count, app.ticker.speed, gsap.globalTimeline.getChildren().length];
  const markup = document.documentElement.outerHTML.replace(/ cursor: \w+;/, '');
  const page = [markup, document.fonts.size, location.href, history.length, scrollY];
  return [...drawing, ...running, ...page, navigator.mediaSession.metadata, events.mapPositionToPoint];
}

const survey = (owners) => [...settings(), ...owners.flatMap(methodsOf)];

let mark = null;

/** Notes how the page is, with its application and before any Vitrine. */
export function markForReuse() {
  const owners = mark?.owners ?? patchable();
  const globals = new Map(Object.keys(window).map((name) => [name, window[name]]));
  mark = { owners, globals, found: survey(owners), pointerType: app.renderer.events.pointer.pointerType };
}

/** Clears the stage and a test's globals, and says whether the page is then as it was at the mark. */
export function clearForReuse() {
  const { owners, globals, found, pointerType } = mark;
  if (window.app !== globals.get('app') || !app.renderer) return false;
  stopCounting();
  window.ui?.destroy({ children: true });
  app.stage.destroy({ children: true });
  app.stage = new PIXI.Container();
  app.render();
  app.renderer.events.pointer.pointerType = pointerType;
  app.renderer.events.setCursor('default');
  forgetPointers();
  for (const name of Object.keys(window)) if (!globals.has(name)) delete window[name];
  log.length = 0;
  const now = survey(owners);
  const isKept = ([name, value]) => typeof value !== 'function' || window[name] === value;
  return now.length === found.length && now.every((each, at) => each === found[at]) && [...globals].every(isKept);
}
