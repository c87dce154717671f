// In the page: carries out one command, after noting what it asks for. A listener's own command then overwrites that.
import { Finger, frame } from './fingers.ts';
import { boxesOf, LENT_ACTIONS, pickFrom } from './lent.ts';
import { ROUGH_ACTIONS } from './rough.ts';

const stays = ({ state }) => state === 'opening' || state === 'open';

/** Dismissing one may take those after it along. */
function forgetAfter(world, presentation) {
  for (const other of world.shown.filter(({ _layer }) => _layer.zIndex > presentation._layer.zIndex))
    if (!world.dismissed.has(other)) world.expected.delete(other);
}

function expectStack({ expected, navigation }, wanted) {
  const ids = (screens) => String(screens.map(({ uid }) => uid));
  expected.set('stack', () => {
    const shown = navigation.stack.filter(({ visible }) => visible);
    return (
      ids(navigation.stack) === ids(wanted.filter((each) => !each.destroyed)) &&
      ids(shown) === ids(navigation.stack.slice(-1))
    );
  });
}

function expectPopup({ expected, popup }, state) {
  expected.set(
    'popup',
    () =>
      popup.state === state &&
      popup.progress === Number(state === 'open') &&
      popup.bar.visible === (state !== 'hidden'),
  );
}

function expectTab({ expected, tabs }, index) {
  expected.set('tab', () => tabs.selectedIndex === index && tabs.tabs[index].visible);
}

function present(world, { style, again, animated }) {
  if (style === 'alert' || style === 'actionSheet') {
    const ask = style === 'alert' ? V.presentAlert : V.presentActionSheet;
    return world.track(style, ask(ui, { actions: [{ title: 'OK' }], animated }), () => ui.isModal);
  }
  const closing =
    again &&
    world.shown.findLast(({ state, controller }) => state === 'closing' && controller.parent && !controller.destroyed);
  const before = world.changes;
  const presentation = ui.present(
    closing ? closing.controller : again ? world.screen() : () => world.screen(),
    world.styles[style](),
    { animated },
  );
  world.shown.push(presentation.on('progress', () => world.hear('progress')));
  if (world.changes === before) world.expected.set(presentation, () => presentation.state === 'open');
  world.track('closed', presentation.closed, () => stays(presentation));
  world.track('opened', presentation.opened);
}

function navigate(world, { call, animated }) {
  const { navigation } = world;
  const { stack } = navigation;
  const added = ['push', 'matched', 'turned'].includes(call) ? world.screen() : null;
  const [root, ...rest] = stack;
  const wanted = {
    pop: stack.slice(0, Math.max(1, stack.length - 1)),
    popToRoot: [root],
    reverse: [root, ...rest.toReversed()],
  }[call] ?? [...stack, added];
  expectStack(world, wanted);
  const transition = { matched: V.shiftTransition({ pulls: true }), turned: V.flipTransition() }[call];
  const options = { animated, ...(transition && { transition }) };
  world.track(
    call,
    added
      ? navigation.push(added, options)
      : call === 'reverse'
        ? navigation.setStack(wanted, options)
        : navigation[call](options),
  );
}

function steerPopup(world, { call, animated }) {
  const { popup } = world;
  const hidden = popup.state === 'hidden';
  if (call === 'turnPage') return world.track(call, popup.turnPage(1, { animated }));
  const state = {
    presentBar: hidden ? 'bar' : popup.state,
    open: 'open',
    close: hidden ? 'hidden' : 'bar',
    dismissBar: 'hidden',
  }[call];
  expectPopup(world, state);
  const open = call === 'open';
  const presents = call === 'presentBar' || (open && hidden);
  const make = () => Object.assign(world.screen(), { madeForBar: true });
  const screen = () => (world.screens.length % 2 ? make : world.screen());
  world.track(call, presents ? popup.presentBar(screen(), { animated, open }) : popup[call]({ animated }));
}

/** Call before a person acts. That is not predicted, but what was dismissed stays so. */
function forgetAll(world) {
  for (const key of world.expected.keys()) if (!world.dismissed.has(key)) world.expected.delete(key);
}

/** Call after a person has acted. The targets that the app now reports are where all of its motion must end. */
export function expectPresentTargets(world) {
  if (ui.destroyed) return;
  world.readHalfway ||= world.depth > 1;
  forgetAll(world);
  expectStack(world, world.navigation.stack);
  expectPopup(world, world.popup.state);
  expectTab(world, world.tabs.selectedIndex);
  for (const presentation of world.shown.filter((each) => !world.dismissed.has(each))) {
    // A panel that an edge swipe still holds stays only if that finger lifts far enough in.
    if (presentation.fromEdge && presentation._motion.transition.held) continue;
    const state = stays(presentation) ? 'open' : 'closed';
    world.expected.set(
      presentation,
      () => presentation.state === state && (state === 'closed' || presentation.progress === 1),
    );
  }
}

function endStroke(world, { finger, dx, dy, end }) {
  const held = world.fingers[finger];
  if (!held) return;
  forgetAll(world);
  held.move(dx, dy, () => (forgetAll(world), frame(16)));
  if (end === 'up' || end === 'cancel') held.lift(end);
  if (end !== 'hold') world.fingers[finger] = undefined;
  expectPresentTargets(world);
}

const ACTIONS = {
  present,
  navigation: navigate,
  popup: steerPopup,
  dismiss(world, { which, animated }) {
    const presentation = pickFrom(world.shown, which);
    if (!presentation) return;
    forgetAfter(world, presentation);
    world.dismissed.add(presentation);
    world.expected.set(presentation, () => presentation.state === 'closed');
    world.track('dismiss', presentation.dismiss(null, { animated }));
  },
  move(world, { which, to, animated }) {
    const presentation = pickFrom(world.shown.filter(stays), which);
    if (presentation?.cards) {
      if (to === 2 && presentation.cards.length < 2) return;
      return world.track(
        'cards',
        to === 2
          ? presentation.pop({ animated })
          : presentation[to ? 'replace' : 'push'](() => world.screen(), { animated }),
      );
    }
    if (!presentation?.detents) return;
    const detent = presentation.detents[to % presentation.detents.length];
    world.expected.set(
      `detent ${world.shown.indexOf(presentation)}`,
      () => !stays(presentation) || presentation.detent === detent,
    );
    world.track('moveTo', presentation.moveTo(detent, { animated }));
  },
  select(world, { to, animated }) {
    expectTab(world, to);
    world.track('select', world.tabs.select(to, { animated }));
  },
  split(world, { to, animated }) {
    world.track(
      'split',
      to === 2
        ? world.split.setVisibility('detail', { animated })
        : world.split.show(to ? 'detail' : 'sidebar', { animated }),
    );
  },
  curtain(world, { to, animated }) {
    const state = ['hidden', 'minimum', 'middle', 'maximum'][to];
    world.expected.set('curtain', () => world.curtain.state === state);
    world.track('curtain', world.curtain.moveTo(state, { animated }));
  },
  destroyScreen(world, { which }) {
    // The first four are the app's own.
    pickFrom(world.screens.slice(4), which)?.destroy({ children: true });
    expectPresentTargets(world);
  },
  navigate(world, { input }) {
    ui.navigate(input);
    expectPresentTargets(world);
  },
  setting: (_, { change }) => Object.assign(ui, change),
  resize: (_, { size }) => ui.resize(...size),
  wait: (_, { ms }) => frame(ms),
  stroke(world, stroke) {
    const { finger, x, y } = stroke;
    frame(0);
    world.fingers[finger]?.lift('up');
    world.fingers[finger] = new Finger(x * ui.width, y * ui.height, !world.fingers[1 - finger]);
    endStroke(world, stroke);
  },
  drag: endStroke,
  /** A stroke that starts on something with gestures, after a rest. */
  hold(world, stroke) {
    const { finger, which, ms } = stroke;
    frame(0);
    world.fingers[finger]?.lift('up');
    const { x, y } = pickFrom(boxesOf(world), which)?.toGlobal({ x: 30, y: 30 }) ?? { x: 0, y: 0 };
    forgetAll(world);
    world.fingers[finger] = new Finger(x, y, !world.fingers[1 - finger]);
    frame(ms);
    endStroke(world, stroke);
  },
  ...LENT_ACTIONS,
  rough(world, command) {
    forgetAll(world);
    ROUGH_ACTIONS[command.call](world, command, perform);
    expectPresentTargets(world);
  },
  contextMenu(world, { which, call }) {
    pickFrom(boxesOf(world), which)?.focus();
    ui.navigate(call);
    expectPresentTargets(world);
  },
  listen: (world, { event, request }) => world.listeners.push({ event, act: () => perform(world, request) }),
  reset(world) {
    const before = world.changes;
    ui.reset();
    expectPresentTargets(world);
    // Unless a listener has asked for something meanwhile, a reset's outcome is known.
    if (world.changes !== before) return;
    expectStack(world, world.navigation.stack.slice(0, 1));
    expectTab(world, 0);
    expectPopup(world, world.popup.state === 'hidden' ? 'hidden' : 'bar');
    for (const presentation of world.shown) world.expected.set(presentation, () => presentation.state === 'closed');
  },
  destroy(world) {
    world.listeners.length = 0;
    ui.destroy({ children: true });
  },
};

export function perform(world, command) {
  world.changes++;
  world.depth++;
  if (!ui.destroyed) ACTIONS[command.type](world, command);
  if (--world.depth > 0 || !world.readHalfway) return;
  // The command that the listener interrupted had yet to set all of its targets.
  world.readHalfway = false;
  expectPresentTargets(world);
}
