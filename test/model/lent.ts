// In the page: the model's use of motion, gestures and the overlay.
export const pickFrom = (list, which) => list.at(-1 - (which % Math.max(1, list.length)));

const ITEMS = [{ title: 'One' }, { title: 'More', items: [{ title: 'Two' }] }];
const TIMINGS = [{}, { ease: 'back.out', duration: 300 }, { delay: 100 }, { repeat: 2, duration: 50 }];

export const boxesOf = (world) =>
  world.screens.flatMap((screen) => (screen.appearance === 'appeared' && !screen.destroyed ? screen.box : []));

/** Gives `node` one of several mixes of gestures. `count` hears of all that must come in pairs. */
export function addGestures(node, mix, count) {
  let underWay = 0;
  const paired = ({ state }) => {
    const by = { began: 1, changed: 0 }[state] ?? -1;
    underWay += by;
    count('gestures', by);
  };
  // A destroyed node hears nothing more, not even the end of a gesture.
  node.once('destroyed', () => count('gestures', -Math.max(0, underWay)));
  V.attachDropTarget(node, { onDrop() {}, onEnter: () => count('enters', 1), onLeave: () => count('enters', -1) });
  V.attachDragSource(node, {
    data: mix,
    immediate: mix % 2 === 0,
    onStart: () => count('drags', 1),
    onEnd: () => count('drags', -1),
  });
  V.attachTooltip(node, { text: 'Tip' });
  if (mix % 3 === 0) V.attachContextMenu(node, { items: ITEMS, lift: true });
  if (mix % 3 === 1) V.recognize(node, { onDoubleTap() {}, onSwipe() {}, onRotate: paired });
  return node;
}

export const LENT_ACTIONS = {
  toast(world, { edge, duration, action }) {
    const toast = V.showToast(ui, { text: 'Saved', edge, duration, action: action ? { title: 'Undo' } : null });
    world.toasts.push(toast);
    world.track('toast', toast.closed, () => ui.getChildByLabel('Toast', true) !== null);
  },
  dismissToast(world, { which, animated }) {
    const toast = pickFrom(world.toasts, which);
    if (toast) world.track('dismissToast', toast.dismiss({ animated }));
  },
  menu(world, { which, animated }) {
    const anchor = pickFrom(boxesOf(world), which) ?? { x: 100, y: 100 };
    world.track('menu', V.presentMenu(ui, { anchor, items: ITEMS, animated }), () => ui.isModal);
  },
  animate(world, { to, timing, animated }) {
    world.expected.set('value', () => world.value.x === to);
    world.track('animate', V.animate(ui, world.value, { x: to }, { ...TIMINGS[timing], animated }));
    world.track('playTimeline', V.playTimeline(ui, world.timeline, { animated }));
  },
  animateLayout(world, { which, to, animated }) {
    const { extra } = pickFrom(
      world.screens.filter(({ destroyed }) => !destroyed),
      which,
    );
    const change = () => Object.assign(extra, { visible: to > 0, height: to * 40 });
    world.expected.set(
      extra,
      () =>
        extra.destroyed ||
        (extra.alpha === 1 && extra.visible === to > 0 && Math.abs(extra.height - to * 40) < 1 + 1 / ui.scale.x),
    );
    world.track('animateLayout', V.animateLayout(ui, change, { animated }));
  },
  designSize: (_, { to }) =>
    V.setDesignSize(ui, to > 0 ? { width: 540, height: 960 } : null, { fit: to === 2 ? 'contain' : 'expand' }),
};
