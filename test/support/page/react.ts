// What the React tests use. React renders in tasks of its own, so these helpers wait for it between frames.
import * as PixiReact from '@pixi/react';
import * as R from 'pixi-vitrine/react';
import * as PIXI from 'pixi.js';
import * as React from 'react';
import * as ReactDOM from 'react-dom/client';
import { FONT_FAMILY } from '../../../assets/fonts.js';

const h = React.createElement;
const FRAME = 16;

/** React's scheduler posts its work as messages, and one render may lead to a few more. */
async function flush() {
  const { port1, port2 } = new MessageChannel();
  for (let turn = 0; turn < 12; turn++)
    await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
  port1.close();
}

async function advance(count = 1, ms = FRAME) {
  for (let frame = 0; frame < count; frame++) {
    await flush();
    if (window.ui && !ui.destroyed) ui.update(ms);
  }
  await flush();
}

/** Runs until neither the Vitrine nor React has had anything to do for three frames, and draws. */
async function rest() {
  for (let calm = 0; calm < 3; calm = !window.ui || ui.destroyed || ui.settled ? calm + 1 : 0) {
    await advance();
    for (let frame = 0; frame < 5 && window.ui?.settled === false; frame++) ui.update(FRAME);
  }
  app.render();
}

/** A root of @pixi/react on the page's application, which is much quicker than making another. */
function createRoot() {
  const root = PixiReact.createRoot(document.createElement('canvas'));
  Object.assign(root.applicationState, { app, isInitialised: true });
  app.stage.addChild(root.internalState.rootContainer).once('destroyed', () => root.render(null, {}));
  return root;
}

/** Renders `element` as it is, under StrictMode. */
async function renderBare(element) {
  await (window.root ??= createRoot()).render(h(React.StrictMode, null, element), {});
  await flush();
}

/** `window.state` is what `Component` gets as props. `setState` merges into it, and logs nothing. */
function withState(Component, initial) {
  return h(function App() {
    const [state, set] = React.useState(initial);
    Object.assign(window, { state, setState: (change) => set((before) => ({ ...before, ...change })) });
    return h(Component, state);
  });
}

const keepUi = (ui) => void (ui && (window.ui = ui));
const inVitrine = (element, props) =>
  h(R.Vitrine, { ref: keepUi, theme: { fontFamily: FONT_FAMILY }, ...props }, element);

/** Replaces the page's Vitrine by one of React's, with `Component` in it. */
async function renderApp(Component, initial = {}, props = {}) {
  const { insets } = ui;
  if (!window.root) ui.destroy();
  await renderBare(inVitrine(withState(Component, initial), { insets, ...props }));
  await rest();
}

/** Puts an `<Application>` of its own on the page, in place of the page's. `Outer` renders it from the DOM's side. */
async function renderDom(Outer, initial) {
  ui.destroy();
  app.canvas.remove();
  const { promise, resolve: onInit } = Promise.withResolvers();
  window.Stage = ({ children }) =>
    h(
      PixiReact.Application,
      { width: 390, height: 844, autoStart: false, background: '#fff', onInit },
      inVitrine(children),
    );
  window.domRoot = ReactDOM.createRoot(document.body.appendChild(document.createElement('div')));
  domRoot.render(h(React.StrictMode, null, withState(Outer, initial)));
  window.app = await promise;
  app.renderer.limits.maxBatchableTextures = 1;
  await rest();
}

/** Logs as it mounts and unmounts for good, and shows its name. */
function Probe({ name }) {
  React.useInsertionEffect(() => (log.push(`+${name}`), () => log.push(`-${name}`)), []);
  return h(R.Label, { label: name }, name);
}

class Boundary extends React.Component {
  state = { error: null };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? h(R.Label, { label: 'Failure' }, this.state.error.message) : this.props.children;
  }
}

const isShown = (node) => !node || (node.visible && node.renderable && node.alpha > 0 && isShown(node.parent));
const nodesIn = (node) => [node, ...node.children.flatMap(nodesIn)];

/** The texts that are on show in `node`, from the top down. */
function texts(node = ui) {
  const labels = nodesIn(node).filter((each) => each instanceof V.Label && each.text && isShown(each));
  const placed = labels.map((label) => ({ text: label.text, ...label.toGlobal({ x: 0, y: 0 }) }));
  return placed
    .filter(({ x, y }) => y > -1 && y < app.screen.height && x > -1 && x < app.screen.width)
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .map(({ text }) => text);
}

export function exposeReact() {
  PixiReact.extend({ AlphaFilter: PIXI.AlphaFilter, Container: PIXI.Container, Sprite: PIXI.Sprite });
  const helpers = {
    flush,
    advance,
    rest,
    renderBare,
    renderApp,
    renderDom,
    inVitrine,
    Probe,
    Boundary,
    texts,
    nodesIn,
  };
  Object.assign(window, { React, R, h, ...helpers });
}
