import { connectGamepad, Vitrine } from 'pixi-vitrine';
import { Application } from 'pixi.js';
import { FONT_FAMILY, loadFonts } from '../assets/fonts.js';
import { loadIcons } from '../assets/icons.js';
import { scenes } from './scenes/index.js';

/** The safe area of the phone that is drawn around the canvas on a large screen. */
const FRAME_INSETS = { top: 44, bottom: 24 };

function listScenes(current: string): void {
  for (const [name, { title }] of Object.entries(scenes)) {
    const link = Object.assign(document.createElement('a'), { href: `?scene=${name}`, textContent: title });
    if (name === current) link.setAttribute('aria-current', 'page');
    document.querySelector('nav')!.append(link);
  }
}

async function start(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const name = Object.keys(scenes).find((key) => key === query.get('scene')) ?? 'music';
  const scene = scenes[name]!;
  listScenes(name);
  document.querySelector('#hint')!.textContent = scene.hint;

  const holder = document.querySelector('main')!;
  holder.classList.toggle('wide', scene.wide ?? false);
  const app = new Application();
  const preference = query.get('renderer') === 'webgpu' ? 'webgpu' : 'webgl';
  await Promise.all([
    app.init({ resolution: devicePixelRatio, autoDensity: true, preference }),
    loadFonts(),
    loadIcons(),
  ]);
  holder.append(app.canvas);

  const ui = new Vitrine({ renderer: app.renderer, ticker: app.ticker, theme: { fontFamily: FONT_FAMILY } });
  app.stage.addChild(ui);
  connectGamepad(ui);
  const fit = (): void => {
    app.renderer.resize(holder.clientWidth, holder.clientHeight, devicePixelRatio);
    ui.insets = getComputedStyle(holder).getPropertyValue('--framed') ? FRAME_INSETS : 'auto';
  };
  fit();
  new ResizeObserver(() => {
    fit();
    app.render();
  }).observe(holder);

  const running = await scene.build({ app, ui });
  app.ticker.add(({ elapsedMS }) => running.update?.(elapsedMS));
  // For the browser's console, and for the playground's own test.
  Object.assign(window, { app, ui, scene: running });
}

void start();
