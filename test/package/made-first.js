// An app that makes one of everything before Pixi has loaded the parts that come with a renderer.
import { FancyButton } from '@pixi/ui';
import * as V from 'pixi-vitrine';
import { Application, Container, Sprite, Texture } from 'pixi.js';

const sprite = () => new Sprite({ texture: Texture.WHITE, width: 300, height: 80 });
const list = () => new V.ListView({ count: 3, createRow: () => new V.Label(), bindRow() {} });
const screen = () => new V.Controller({ content: new V.Label({ text: 'Screen' }) });
const items = [{ id: 'one', title: 'One' }];

/** What needs arguments, or has options that reach for Pixi's events. Any other class is made with none. */
const RECIPES = {
  View: () => new V.View({ material: V.glass({ interactive: true }), clip: true }),
  PopupContainer: () =>
    void new V.PopupContainer({ content: screen() }).presentBar(
      Object.assign(screen(), { popupItem: new V.PopupItem() }),
    ),
  NavigationController: () => void new V.NavigationController({ root: screen() }).push(screen()),
  TabController: () => new V.TabController({ tabs: [screen(), screen()] }),
  SplitController: () => new V.SplitController({ sidebar: screen(), detail: screen() }),
  CurtainController: () => new V.CurtainController({ content: screen(), curtain: screen() }),
  ZoomView: () => new V.ZoomView({ content: sprite() }),
  ListView: list,
  adoptWidget: () => V.adoptWidget(new FancyButton({ defaultView: sprite() })),
  attachContextMenu: () => V.attachContextMenu(sprite(), { items }),
  attachDragSource: () => V.attachDragSource(sprite(), { data: 1 }),
  attachDropTarget: () => V.attachDropTarget(sprite(), { onDrop() {} }),
  attachRefreshControl: () => V.attachRefreshControl(list(), { onRefresh() {} }),
  attachReordering: () => V.attachReordering(list(), { onMove() {} }),
  attachScrollBar: () => V.attachScrollBar(list()),
  attachSwipeActions: () => V.attachSwipeActions(list(), { trailing: () => [] }),
  attachTooltip: () => V.attachTooltip(sprite(), { text: 'Tip' }),
  claimDrags: () => V.claimDrags(sprite()),
  keepEditing: () => V.keepEditing(sprite()),
  pin: () => V.pin(sprite(), 'top'),
  recognize: () => V.recognize(sprite(), { onLongPress() {}, onDoubleTap() {}, onPinch() {} })(),
  setAccessibility: () => V.setAccessibility(sprite(), { onActivate() {} }),
  setRowKeys: () => V.setRowKeys(list(), ['a', 'b']),
  setSkin: () => V.setSkin(new V.Button(), V.glassSkin),
  shift: () => V.shift(sprite(), { id: 'art' }),
};

/** These take a Vitrine, which takes a renderer, or are made by a style as it presents. */
const NEED_A_VITRINE = ['Vitrine', 'attachEdgeSwipe', 'Presentation', 'Sheet'];

const exported = { ...V };
const isClass = (name) => /^[A-Z]/.test(name) && typeof exported[name] === 'function';
const names = Object.keys(V).filter((name) => !NEED_A_VITRINE.includes(name));
window.untried = names.filter((name) => name.startsWith('attach') && !RECIPES[name]);
window.failures = names
  .filter((name) => RECIPES[name] || isClass(name))
  .flatMap((name) => {
    try {
      if (isClass(name) && name !== 'ListView') void new exported[name]();
      RECIPES[name]?.();
      return [];
    } catch (error) {
      return `${name}: ${error.message}`;
    }
  });
if ('isInteractive' in Container.prototype) failures.push('Pixi had loaded its events already');

window.log = [];
const card = sprite();
V.recognize(card, { onSwipe: () => log.push('swipe') });
const root = new V.Stack({
  children: [new V.Button({ title: 'Press', height: 60, onPress: () => log.push('press') }), card],
});

const app = new Application();
void app.init({ width: 300, height: 400 }).then(() => {
  document.body.style.margin = '0';
  document.body.append(app.canvas);
  app.stage.addChild(new V.Vitrine({ renderer: app.renderer, ticker: app.ticker, root }));
});
