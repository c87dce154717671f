// What the model tests ask for. Each command is plain data, which the page carries out.
import { fc } from '../support/properties.ts';

export const STYLES = [
  'sheet',
  'detents',
  'undimmed',
  'inTab',
  'card',
  'cover',
  'flip',
  'pulled',
  'matched',
  'zoom',
  'turned',
  'slid',
  'dissolved',
  'cardStack',
  'popover',
  'sidePanel',
  'inspector',
  'alert',
  'actionSheet',
];

const { constantFrom: oneOf, nat, boolean, record } = fc;
const command = (type, fields = {}) => record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const animated = oneOf(true, true, false);
const which = nat(5);

const request = fc.oneof(
  { weight: 5, arbitrary: command('present', { style: oneOf(...STYLES), again: boolean(), animated }) },
  { weight: 3, arbitrary: command('dismiss', { which, animated }) },
  { weight: 2, arbitrary: command('move', { which, to: nat(2), animated }) },
  {
    weight: 3,
    arbitrary: command('navigation', {
      call: oneOf('push', 'push', 'matched', 'turned', 'pop', 'pop', 'popToRoot', 'reverse'),
      animated,
    }),
  },
  {
    weight: 3,
    arbitrary: command('popup', { call: oneOf('presentBar', 'open', 'close', 'dismissBar', 'turnPage'), animated }),
  },
  command('select', { to: nat(2), animated }),
  command('split', { to: nat(2), animated }),
  command('curtain', { to: nat(3), animated }),
  command('destroyScreen', { which }),
  command('navigate', { input: oneOf('up', 'down', 'left', 'right', 'confirm', 'back', 'back', 'next') }),
  command('setting', {
    change: oneOf(
      { theme: 'dark' },
      { theme: 'light' },
      { direction: 'rtl' },
      { direction: 'ltr' },
      { reducedMotion: true },
      { textScale: 2 },
      { keyboardInset: 300 },
      { keyboardInset: 0 },
    ),
  }),
  command('resize', { size: oneOf([390, 844], [844, 390], [1024, 768], [0, 0], [200, 150]) }),
);

const share = nat(20).map((count) => count / 20);
const finger = nat(1);
const by = fc.integer({ min: -8, max: 8 }).map((count) => count * 60);

const step = fc.oneof(
  { weight: 20, arbitrary: request },
  { weight: 10, arbitrary: command('wait', { ms: oneOf(0, 1, 16, 16, 50, 120, 400, 60_000) }) },
  {
    weight: 6,
    arbitrary: command('stroke', {
      finger,
      x: share,
      y: share,
      dx: by,
      dy: by,
      end: oneOf('up', 'up', 'cancel', 'hold', 'lose'),
    }),
  },
  { weight: 2, arbitrary: command('drag', { finger, dx: by, dy: by, end: oneOf('up', 'hold') }) },
  {
    weight: 3,
    arbitrary: command('listen', {
      event: oneOf('willAppear', 'didAppear', 'willDisappear', 'didDisappear', 'progress'),
      request,
    }),
  },
  { weight: 1, arbitrary: oneOf({ type: 'reset' }, { type: 'reset' }, { type: 'destroy' }) },
);

const lentRequest = fc.oneof(
  command('toast', { edge: oneOf('top', 'bottom'), duration: oneOf(0, 300, 1e9), action: boolean() }),
  command('dismissToast', { which, animated }),
  command('menu', { which, animated }),
  command('contextMenu', { which, call: oneOf('menu', 'confirm') }),
  command('animate', { to: nat(3), timing: nat(3), animated }),
  command('animateLayout', { which, to: nat(3), animated }),
  command('designSize', { to: nat(2) }),
);

const LENGTH = { minLength: 2, maxLength: 24, size: 'max' };

export const sequence = fc.array(step, LENGTH);

/** The same, mixed with an app's own motion, gestures and overlay. Apart, so that it does not thin out the first. */
export const lentSequence = fc.array(
  fc.oneof(
    { weight: 10, arbitrary: step },
    { weight: 6, arbitrary: lentRequest },
    {
      weight: 2,
      arbitrary: command('hold', {
        which,
        finger,
        ms: oneOf(0, 300, 600),
        dx: by,
        dy: by,
        end: oneOf('up', 'cancel', 'hold'),
      }),
    },
    {
      weight: 1,
      arbitrary: command('listen', { event: oneOf('willAppear', 'didDisappear', 'progress'), request: lentRequest }),
    },
  ),
  LENGTH,
);

const rough = (call, fields) => command('rough', { call: fc.constant(call), ...fields });
const form = rough('form', { style: oneOf('cover', 'sheet', 'card', 'sidePanel') });

/** The same again, in a world that is never calm. */
export const roughSequence = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: step },
    { weight: 4, arbitrary: lentRequest },
    { weight: 3, arbitrary: form },
    { weight: 6, arbitrary: rough('operate', { which, by: oneOf('pad', 'tap', 'doubleTap', 'hold') }) },
    { weight: 2, arbitrary: rough('edit') },
    rough('endless'),
    rough('skin', { padded: oneOf(true, true, false) }),
    rough('oddScale', { width: oneOf(371, 413, 467) }),
    rough('hideTab', { requests: fc.array(fc.oneof(request, lentRequest), { maxLength: 4 }) }),
  ),
  LENGTH,
);
