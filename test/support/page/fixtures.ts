import * as V from 'pixi-vitrine';
import * as PIXI from 'pixi.js';

export function logLifeCycle(controller, name) {
  for (const event of ['willAppear', 'didAppear', 'willDisappear', 'didDisappear']) {
    controller.on(event, () => log.push(`${name} ${event}`));
  }
  return controller;
}

/** A scroll view of buttons 50 tall, called "Row 0" and so on, which log their presses. */
export function rowList(count, options = {}) {
  const children = Array.from({ length: count }, (_, index) => {
    const label = `Row ${index}`;
    return new V.Button({ label, title: label, variant: 'row', frame: { height: 50 }, onPress: () => log.push(label) });
  });
  return new V.ScrollView({ content: new V.Stack({ children }), ...options });
}

/** Sets up `list`, `tabs`, `player` and `popup`, with the bar shown unless told otherwise. */
export function popupApp({ docked = true, presented = true, content = null } = {}) {
  const list = rowList(40);
  const library = new V.Controller({ title: 'Library', content: list });
  const tabs = docked ? new V.TabController({ tabs: [library, new V.Controller({ title: 'Search' })] }) : null;
  const popup = new V.PopupContainer({ content: tabs ?? library });
  const player = logLifeCycle(new V.Controller({ background: '#203050', content }), 'player');
  const pause = new V.Button({ label: 'Pause', title: 'II', onPress: () => log.push('Pause') });
  player.popupItem = new V.PopupItem({ title: 'Low Tide', subtitle: 'Harbour Lights', buttons: [pause] });
  ui.root = popup;
  if (presented) void popup.presentBar(player, { animated: false });
  Object.assign(window, { list, library, tabs, popup, player });
  step();
}

export function canvasTexture(width, height, draw) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  draw(canvas.getContext('2d'));
  return new PIXI.Texture({ source: new PIXI.CanvasSource({ resource: canvas }) });
}

/** Seeded blocks and discs of every size and colour, as a sprite that fills the screen. */
export function busyPicture({ screen, resolution } = app.renderer) {
  let seed = 7;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const { width, height } = screen;
  const texture = canvasTexture(width * resolution, height * resolution, (context) => {
    context.scale(resolution, resolution);
    context.fillRect(0, 0, width, height);
    const count = (width * height) / 150;
    for (let index = 0; index < count; index++) {
      const size = 2 + 150 * (1 - index / count) ** 6 * random() + 12 * random();
      const [x, y] = [random() * width, random() * height];
      context.fillStyle = `hsl(${random() * 360} ${50 + random() * 50}% ${10 + random() * 80}%)`;
      context.beginPath();
      if (index % 2) context.rect(x - size, y - size / 2, size * 2, size);
      else context.arc(x, y, size / 1.5, 0, 2 * Math.PI);
      context.fill();
    }
  });
  return new PIXI.Sprite({ texture, width, height, label: 'Picture' });
}

const undoCounting = [];

export function stopCounting() {
  for (const undo of undoCounting.splice(0).toReversed()) undo();
}

/** Counts calls of methods from now on. The result is live. */
export function countCalls(target, names) {
  const counts = Object.fromEntries(names.map((name) => [name, 0]));
  for (const name of names) {
    const original = target[name];
    undoCounting.push(Object.hasOwn(target, name) ? () => (target[name] = original) : () => delete target[name]);
    target[name] = function (...args) {
      counts[name]++;
      return original.apply(this, args);
    };
  }
  return counts;
}

/** A sprite of the host's under the Vitrine, which logs every pointer event that reaches it or the stage. */
export function listeningHost() {
  const ground = new PIXI.Sprite({ texture: PIXI.Texture.WHITE, width: app.screen.width, height: app.screen.height });
  ground.eventMode = app.stage.eventMode = 'static';
  app.stage.addChildAt(ground, 0);
  window.heard = new Set();
  const types = ['pointerdown', 'pointermove', 'pointerup', 'pointerupoutside', 'pointertap', 'wheel'];
  for (const type of [...types, 'mousedown', 'mouseup', 'click', 'touchstart', 'touchend', 'tap']) {
    ground.on(type, () => heard.add(`ground ${type}`));
    app.stage.on(type, () => heard.add(`stage ${type}`));
  }
  ground.on('globalpointermove', (event) => event.buttons && heard.add('ground globalpointermove'));
}

/** Closes the last sheet, and opens `shown` with `presented` in it. By default that holds `list`, of 60 rows. */
export function showSheet(options = {}, content = (window.list = rowList(60)), { animated = false } = {}) {
  void window.shown?.dismiss(undefined, { animated: false });
  window.presented = content instanceof V.Controller ? content : new V.Controller({ content });
  window.shown = ui.present(presented, V.sheet(options), { animated });
  step(0, { render: false });
  log.length = 0;
  return shown;
}

export function logEvents(emitter, events) {
  for (const event of events) emitter.on(event, (...args) => log.push([event, ...args].join(' ')));
  return emitter;
}

/** A view that asks for this height. */
export function block(height, options = {}) {
  return new V.Stack({ children: [new V.View({ label: 'Block', height })], ...options });
}
