// In the page: what makes a real app's world less calm than a test's.
import { Finger, frame } from './fingers.ts';
import { pickFrom } from './lent.ts';

const PADDED_PARTS = ['toast', 'tooltip', 'menu', 'dialog', 'sheet', 'button', 'field', 'navigationBar', 'tabBar'];
const PADDED_SKIN = {
  ...Object.fromEntries(PADDED_PARTS.map((part) => [part, { padding: 4 }])),
  radio: { width: 25, height: 25 },
};

const holds = (outer, node) => Boolean(node) && (node === outer || holds(outer, node.parent));
const shows = (node) => !node || (!node.destroyed && node.visible && shows(node.parent));

/** Controls that act on themselves, and a field far below them. Each notes a fault if it acts once too often. */
export function unrulyControls(world) {
  const once = (title, act) => {
    const button = new V.Button({ title });
    let pressed = false;
    button.onPress = () => {
      if (pressed) world.faults.push(`${title} acted twice`);
      pressed = true;
      world.presses++;
      act(button);
    };
    return button;
  };
  const stepper = new V.Stepper({
    onChange(value) {
      if (world.askedInThisPress) world.faults.push('a held stepper went on behind its alert');
      if (value !== 3 || !world.isOperating) return;
      world.askedInThisPress = true;
      world.track('alert', V.presentAlert(ui, { actions: [{ title: 'OK' }] }), () => ui.isModal);
    },
  });
  const controls = [
    once('Disable', (button) => (button.enabled = false)),
    once('Remove', (button) => button.destroy()),
    once('Remove too', (button) => button.destroy()),
    once('Hide', (button) => (button.visible = false)),
    stepper.getChildByLabel('Plus'),
  ];
  const radios = new V.RadioGroup({ axis: 'horizontal', choices: ['Fair', 'Good'] });
  const field = new V.TextField();
  const upper = new V.Stack({ align: 'start', children: [...controls.slice(0, -1), stepper, radios] });
  const content = new V.Stack({ justify: 'between', children: [upper, field] });
  return Object.assign(new V.Controller({ content }), { controls, radios, field });
}

function setHidden(hidden) {
  for (const [name, value] of Object.entries({ hidden, visibilityState: hidden ? 'hidden' : 'visible' })) {
    if (hidden) Object.defineProperty(document, name, { value, configurable: true });
    else delete document[name];
  }
  document.dispatchEvent(new Event('visibilitychange'));
}

const formOf = (world) => world.forms.findLast((form) => shows(form) && form.appearance === 'appeared');

/** These are followed by a new reading of the app's targets, as a finger is. */
export const ROUGH_ACTIONS = {
  endless(world) {
    const { signal } = (world.endless ??= new AbortController());
    world.track('endless', V.animate(ui, { x: 0 }, { x: 1 }, { duration: 700, repeat: Infinity, signal }));
  },
  skin: (_, { padded }) => (ui.theme = { scheme: ui.theme.scheme, skin: padded ? PADDED_SKIN : undefined }),
  oddScale: (_, { width }) => V.setDesignSize(ui, { width, height: 700 }),
  form(world, { style }) {
    const form = unrulyControls(world);
    world.forms.push(form);
    world.shown.push(ui.present(() => form, world.styles[style]()));
    for (const ms of [0, 2000, 16]) frame(ms);
  },
  /** By a pad, by one finger or two taps of it, or by a finger that stays for three seconds. */
  operate(world, { which, by }) {
    frame(0);
    const control = pickFrom(formOf(world)?.controls.filter(shows) ?? [], which);
    if (!control) return;
    const presses = world.presses;
    if (by === 'pad') {
      if (!control.focus()) return;
      const { parent } = control;
      ui.navigate('confirm');
      frame(200);
      const strays = world.presses > presses && !holds(parent, ui.focused);
      if (strays && formOf(world)?.radios.parent === parent) world.faults.push('the focus did not go to a neighbour');
      return;
    }
    const { x, y } = control.toGlobal({ x: 20, y: 20 });
    for (let taps = by === 'doubleTap' ? 2 : 1; taps > 0; taps--) {
      const finger = new Finger(x, y);
      world.isOperating = true;
      if (by === 'hold') frame(3000);
      finger.lift();
      world.isOperating = world.askedInThisPress = false;
      frame(100);
    }
    if (world.presses > presses + 1) world.faults.push('a double tap pressed two buttons');
  },
  edit(world) {
    formOf(world)?.field.focus();
    ui.keyboardInset = 300;
  },
  /** No frame runs meanwhile, and the first one after is long. */
  hideTab(world, { requests }, perform) {
    setHidden(true);
    const before = world.toasts.length;
    for (const request of requests) if (!ui.destroyed) perform(world, request);
    const toast = ui.destroyed ? null : V.showToast(ui, { text: 'Meanwhile', edge: 'top' });
    const isFirst = before === 0 && world.toasts.length === 0;
    setHidden(false);
    if (!toast) return;
    world.toasts.push(toast);
    world.track('toast', toast.closed, () => ui.getChildByLabel('Toast', true) !== null);
    for (const ms of [60_000, 16, 1000]) frame(ms);
    if (isFirst && !ui.getChildByLabel('Toast', true)) world.faults.push('a toast went unseen');
  },
};

/** What must hold once all else has come to rest, even while an endless animation keeps the Vitrine from settling. */
export function checkRoughWorld(world) {
  const form = formOf(world);
  if (!form || ui.width < 350 || ui.height < 650) return;
  const titles = form.radios.getChildrenByLabel('Choice', true).map(({ title }) => title);
  if (titles.some(({ children }) => children.filter(({ visible }) => visible).length > 1))
    world.faults.push('a title wrapped at the size that it measured');
  const bottom = ui.toLocal(form.field.toGlobal({ x: 0, y: form.field.height })).y;
  if (form.field.editing && bottom > ui.height - ui.keyboardInset + 1) world.faults.push('the keyboard covers a field');
}
