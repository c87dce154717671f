import { connectGamepad, Vitrine } from 'pixi-vitrine';
import { Application } from 'pixi.js';
import { FONT_FAMILY, loadFonts } from '../assets/fonts.js';
import { loadIcons } from '../assets/icons.js';
import { fitDevice } from './page/devices.js';
import { element, showGallery } from './page/gallery.js';
import { FrameOverlay } from './page/overlay.js';
import { Figures } from './page/figures.js';
import { showSettings, SPEEDS } from './page/settings.js';
import { offerSource } from './page/source.js';
import { scenes } from './scenes/index.js';
import { applySkin } from './skins/index.js';

const FRAME = 1000 / 60;

async function start(): Promise<void> {
  const name = Object.keys(scenes).find((key) => key === new URLSearchParams(location.search).get('scene')) ?? 'music';
  const scene = scenes[name]!;
  const settings = showSettings(scene, (key) => (key === 'renderer' ? location.reload() : apply(key)));
  showGallery(name);

  const app = new Application();
  await Promise.all([
    app.init({ preference: [settings.renderer], antialias: scene.antialias }),
    loadFonts(),
    loadIcons(),
  ]);
  element('#device').append(app.canvas);
  const ui = app.stage.addChild(new Vitrine({ renderer: app.renderer, theme: { fontFamily: FONT_FAMILY } }));
  const overlay = new FrameOverlay(ui);
  const figures = new Figures(app.renderer);
  connectGamepad(ui);

  /** A scene may set these itself, so each is left alone until it is chosen. */
  function apply(key?: string): void {
    for (const each of ['theme', 'direction', 'quality'] as const)
      if (key === each || (!key && settings[each] !== 'auto')) Object.assign(ui, { [each]: settings[each] });
    if (settings.skin !== 'none' && (key ?? 'skin') === 'skin') void applySkin(ui, settings.skin);
    else if (key === 'skin') ui.theme = { fontFamily: FONT_FAMILY, scheme: settings.theme };
    overlay.visible = settings.frames === 'shown';
    fitDevice({ app, ui }, settings);
    showGallery(name);
  }
  apply();
  const running = await scene.build({ app, ui });
  apply();
  offerSource(name, { ui, settings, running });

  const advance = (ms: number): void => {
    const started = performance.now();
    running.update?.(ms);
    ui.update(ms);
    // With no scene of its own to move, the host draws only when the picture has changed.
    if (ui.needsRender || app.stage.children.length > 1) {
      app.render();
      overlay.draw();
      figures.drew(performance.now() - started);
    }
    figures.show();
  };
  app.ticker.remove(app.render, app);
  app.ticker.add(({ elapsedMS }) => advance(elapsedMS * SPEEDS[settings.speed]));
  element('#step-frame').addEventListener('click', () => {
    settings.pause();
    advance(FRAME);
  });
  new ResizeObserver(() => {
    fitDevice({ app, ui }, settings);
    advance(0);
  }).observe(element('main'));
  // For the browser's console, and for the playground's own test.
  Object.assign(window, { app, ui, scene: running });
}

void start();
