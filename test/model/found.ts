// Sequences that once failed in a long run. Every run starts with them.
const present = (style) => ({ type: 'present', style, animated: true });
const on = (event, request) => ({ type: 'listen', event, request });

export const FOUND = [
  // A stack loses its only card in the middle of a morph, and a listener presents something else.
  [
    { type: 'popup', call: 'presentBar', animated: true },
    present('cardStack'),
    { type: 'move', which: 0, to: 1, animated: true },
    on('didDisappear', { type: 'destroyScreen', which: 5 }),
    present('sheet'),
    { type: 'drag', finger: 0, dx: 0, dy: 0, end: 'up' },
    on('didDisappear', present('sheet')),
  ],
  // A listener turns round a move that is not animated.
  [
    on('progress', { type: 'popup', call: 'dismissBar', animated: true }),
    { type: 'popup', call: 'open', animated: false },
  ],
  // A controller is destroyed by a listener while it turns round.
  [
    { type: 'popup', call: 'open', animated: true },
    on('progress', { ...present('flip'), animated: false }),
    { type: 'wait', ms: 60_000 },
    { type: 'popup', call: 'presentBar', animated: true },
    on('didAppear', { type: 'destroyScreen', which: 1 }),
    { type: 'navigate', input: 'back' },
    { ...present('matched'), again: true },
  ],
  // A menu lifted what a drag was still springing back to, and each restored the other's alpha.
  [
    { type: 'hold', which: 0, finger: 0, ms: 0, dx: 0, dy: -60, end: 'up' },
    { type: 'contextMenu', which: 0, call: 'menu' },
  ],
  // The focus went back to a screen that a flip had turned edge-on.
  [
    present('flip'),
    { type: 'contextMenu', which: 0, call: 'confirm' },
    { type: 'wait', ms: 0 },
    { type: 'stroke', finger: 0, x: 0, y: 0, dx: 0, dy: 0, end: 'up' },
    { type: 'destroyScreen', which: 0 },
  ],
  // A progress listener ended a presentation as a pull began, and its transition then started all the same.
  [
    { type: 'present', style: 'slid', again: false, animated: false },
    { type: 'listen', event: 'progress', request: { type: 'dismiss', which: 0, animated: false } },
    { type: 'stroke', finger: 0, x: 0, y: 0, dx: 0, dy: 60, end: 'up' },
    { type: 'navigate', input: 'up' },
    { type: 'wait', ms: 0 },
  ],
  // An edge swipe that was given up took with it a sheet that had been presented meanwhile.
  [{ type: 'stroke', finger: 0, x: 0.95, y: 0, dx: -60, dy: 0, end: 'lose' }, present('sheet')],
  // A drag by keys was dropped on a target that had been destroyed in the same frame.
  [
    { type: 'popup', call: 'open', animated: false },
    { type: 'contextMenu', which: 0, call: 'menu' },
    { type: 'designSize', to: 1 },
    { type: 'destroyScreen', which: 0 },
    { type: 'contextMenu', which: 0, call: 'confirm' },
  ],
  // A listener closed a presentation as it took over from one that was closing, and it opened all the same.
  [
    { ...present('sheet'), animated: false },
    { type: 'dismiss', which: 0, animated: true },
    on('willDisappear', { type: 'dismiss', which: 0, animated: true }),
    present('sheet'),
    { ...present('turned'), again: true },
  ],
  // A flip and a matched view drew the same screen, and the first to end took its render group away.
  [
    { type: 'navigation', call: 'matched', animated: true },
    { type: 'resize', size: [0, 0] },
    { type: 'navigation', call: 'turned', animated: true },
    { type: 'toast', edge: 'bottom', duration: 300, action: false },
    { type: 'stroke', finger: 0, x: 0, y: 0, dx: 0, dy: 60, end: 'up' },
    { type: 'toast', edge: 'bottom', duration: 0, action: false },
    { type: 'hold', which: 0, finger: 0, ms: 300, dx: 0, dy: 0, end: 'up' },
    { type: 'stroke', finger: 0, x: 0, y: 0, dx: 0, dy: 0, end: 'up' },
    { type: 'animate', to: 0, timing: 0, animated: true },
  ],
  // A listener had a sheet laid out as that closed, before it had ever been given a frame.
  [
    present('sheet'),
    on('didDisappear', { type: 'animateLayout', which: 0, to: 0, animated: true }),
    present('sheet'),
    { type: 'destroyScreen', which: 1 },
  ],
  // A drag scrolled a view that a flip had turned edge-on, to an offset that was no number.
  [
    { ...present('flip'), again: true, animated: false },
    { type: 'stroke', finger: 0, x: 0, y: 0.15, dx: 0, dy: 60, end: 'lose' },
    { type: 'dismiss', which: 0, animated: true },
    { type: 'wait', ms: 120 },
    { type: 'stroke', finger: 0, x: 0, y: 0, dx: 0, dy: 0, end: 'up' },
  ],
];
