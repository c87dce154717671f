import { describe, expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const IN_BODY = { x: 195, y: 700 };
const SLOP = 10;

async function openSheet(options) {
  const stage = await open(PHONE);
  stage.show = (chosen) => stage.set((all) => showSheet({ detents: ['medium', 'large'], ...all }), chosen ?? {});
  stage.now = () => stage.run(() => [Math.round(shown.height), Math.round(list.offset)]);
  stage.rest = () =>
    stage.run(() => (settle(), [shown.state === 'open' ? shown.detent : shown.state, Math.round(list.offset)]));
  await stage.show(options);
  return stage;
}

describe.each(['touch', 'mouse'])('by %s', (type) => {
  test('one stroke raises the sheet and then scrolls, and back again to a dismissal; no row is pressed', async () => {
    const stage = await openSheet();
    await stage.run(() => {
      logEvents(shown, ['willChangeDetent']);
      for (const event of ['dragStart', 'dragEnd'])
        shown.on(event, ({ height }) => log.push(`${event} ${Math.round(height)}`));
      shown.on('dragMove', (now) => (window.moved = now));
    });
    const pointer = await stage.press({ x: 195, y: 800 }, { with: type });
    await pointer.move({ y: -100 - (type === 'touch' ? SLOP : 5) }, { steps: 2 });
    expect([await stage.now(), await stage.run(() => moved.height)]).toEqual([[522, 0], 522]);
    await pointer.move({ y: -400 }, { steps: 3 });
    expect(await stage.now()).toEqual([787, 135]);
    await pointer.move({ y: 235 }, { steps: 3 });
    expect(await stage.now()).toEqual([687, 0]);
    await pointer.up({ after: 500 });
    expect(await stage.rest()).toEqual(['large', 0]);
    expect(await stage.log()).toEqual(['dragStart 422', 'dragEnd 687', 'willChangeDetent large medium']);
    await stage.drag({ from: { x: 195, y: 150 }, by: { y: 650 }, holdAtEnd: true, steps: 3, with: type });
    expect(await stage.rest()).toEqual(['closed', 0]);
  });
});

test("a release keeps the finger's velocity, and the flick options choose the detent", async () => {
  const detents = ['small', 'medium', 'large'];
  const stage = await openSheet({ detents });
  const flick = (speed) => stage.drag({ from: { x: 195, y: 760 }, by: { y: -60 }, speed, steps: speed < 500 ? 14 : 4 });
  await flick(1200);
  const speed = await stage.run(() => {
    const before = shown.height;
    step(0.01);
    return (shown.height - before) * 100_000;
  });
  expect(speed).toBeCloseTo(1200, -2);
  const outcomes = [];
  for (const [options, velocity] of [
    [{}, 1200],
    [{ flicksThrough: false }, 1200],
    [{ flickSpeed: 9000 }, 700],
    [{ flickSpeed: 'none' }, 150],
  ]) {
    await stage.show({ detents, ...options });
    await flick(velocity);
    outcomes.push((await stage.rest())[0]);
  }
  expect(outcomes).toEqual(['large', 'medium', 'small', 'medium']);
});

test('a fling passes from the sheet to its list with no loss of speed, and from the list to the sheet', async () => {
  const stage = await openSheet();
  await stage.drag({ from: IN_BODY, by: { y: -110 }, speed: 2000, steps: 4 });
  const travelled = await stage.run(() => (settle(), shown.height - 522 + list.offset));
  expect(await stage.rest()).toEqual(['large', expect.any(Number)]);
  expect(travelled).toBeCloseTo(0.499 * 2000, -1.5);
  await stage.set(() => (list.offset = 300));
  await stage.drag({ from: { x: 195, y: 300 }, by: { y: 110 }, speed: 4000, steps: 4 });
  expect(await stage.now()).toEqual([787, 200]);
  expect(await stage.rest()).toEqual(['medium', 0]);
  await stage.set(() => (list.offset = 300));
  await stage.drag({ from: { x: 195, y: 500 }, by: { y: 110 }, speed: 4000, steps: 4 });
  expect(await stage.rest()).toEqual(['medium', 0]);
});

test('content can scroll at any detent; a scrolled list waits while the sheet is between two', async () => {
  const stage = await openSheet({ scrollExpands: false });
  await stage.drag({ from: IN_BODY, by: { y: -210 }, holdAtEnd: true, steps: 2 });
  expect(await stage.now()).toEqual([422, 200]);
  await stage.run(() => void (shown.scrollExpands = true));
  const pointer = await (await stage.press(IN_BODY)).move({ y: -110 }, { steps: 2 });
  await pointer.move({ y: 60 }, { steps: 2 });
  expect(await stage.now()).toEqual([462, 200]);
  await pointer.move({ y: 90 }, { steps: 2 });
  expect(await stage.now()).toEqual([422, 150]);
  await pointer.up({ after: 500 });
  await stage.set(() => (list.offset = Infinity));
  await (await stage.press(IN_BODY)).move({ y: -210 }, { steps: 2 });
  expect(await stage.run(() => [shown.height, list.offset - list.maxOffset])).toEqual([622, 0]);
});

test('a carousel and a slider keep their drags, and a cancelled touch neither dismisses nor taps', async () => {
  const stage = await openSheet();
  await stage.set(() => {
    window.carousel = new V.ScrollView({
      label: 'Carousel',
      axis: 'horizontal',
      height: 100,
      content: new V.View({ width: 2000 }),
    });
    window.slider = new V.Slider({ label: 'Seek', value: 0.5 });
    const button = new V.Button({ label: 'Buy', title: 'Buy', onPress: () => log.push('Buy') });
    showSheet({ detents: ['medium', 'large'] }, new V.Stack({ children: [button, carousel, slider] }));
  });
  await stage.drag({ from: 'Carousel', by: { x: -110, y: 40 }, holdAtEnd: true, steps: 3 });
  const seeking = await (await stage.press('Seek')).move({ x: 60 }, { steps: 2 });
  await seeking.move({ x: 20, y: 150 }, { steps: 2 });
  expect(await stage.run(() => [shown.height, carousel.offset, slider.value > 0.6])).toEqual([422, 100, true]);
  await seeking.up();
  const pulling = await (await stage.press('Buy')).move({ y: 350 }, { speed: 3000, steps: 2 });
  await pulling.cancel();
  expect([(await stage.rest())[0], await stage.log()]).toEqual(['medium', []]);
  await stage.drag({ from: 'Carousel', by: { y: -300 }, steps: 2 });
  expect((await stage.rest())[0]).toBe('large');
});

test('where it can be dragged from, and the hooks that refuse', async () => {
  const stage = await openSheet({ dragFrom: 'header', title: 'Title' });
  const pull = async (from) => (await stage.drag({ from, by: { y: -260 }, holdAtEnd: true, steps: 2 }), stage.rest());
  const header = { x: 60, y: 450 };
  expect([await pull(IN_BODY), await pull(header)]).toEqual([
    ['medium', 250],
    ['large', 250],
  ]);
  await stage.show({ dragFrom: 'none', title: 'Title' });
  expect(await pull(header)).toEqual(['medium', 0]);
  await stage.set(() => Object.assign(shown, { dragFrom: 'anywhere', shouldDrag: (way) => (log.push(way), false) }));
  expect(await pull(IN_BODY)).toEqual(['medium', 250]);
  await stage.set(() =>
    Object.assign(shown, { shouldDrag: null, shouldChangeDetent: (...keys) => (log.push(keys.join()), false) }),
  );
  expect([await pull(header), await stage.now()]).toEqual([
    ['medium', 250],
    [422, 250],
  ]);
  await stage.tap('Grabber');
  expect([await stage.rest(), await stage.log()]).toEqual([
    ['medium', 250],
    ['expand', 'large,medium', 'large,medium'],
  ]);
});

test('a direction that is refused stays so when the stroke turns round', async () => {
  const stage = await openSheet();
  await stage.run(() => void (shown.shouldDrag = (direction) => direction === 'expand'));
  const pointer = await (await stage.press({ x: 195, y: 500 })).move({ y: -60 }, { steps: 2 });
  await pointer.move({ y: 380 }, { speed: 3000, steps: 3 });
  expect((await stage.now())[0]).toBe(422);
  await pointer.up();
  expect(await stage.rest()).toEqual(['medium', 0]);
});

test('resistance, bounce at either end, and the threshold of dismissal', async () => {
  const stage = await openSheet();
  const pulledTo = async (options, y) => {
    await stage.show({ detents: ['medium'], title: 'Title', ...options });
    const pointer = await (await stage.press({ x: 60, y: 450 })).move({ y: y + Math.sign(y) * SLOP }, { steps: 2 });
    const [height] = await stage.now();
    await pointer.up({ after: 500 });
    return [height, (await stage.rest())[0]];
  };
  expect(await pulledTo({ resistance: 0.5 }, 200)).toEqual([322, 'medium']);
  expect(await pulledTo({}, 220)).toEqual([202, 'closed']);
  expect(await pulledTo({ dismissThreshold: 0.1 }, 50)).toEqual([372, 'closed']);
  expect(await pulledTo({}, -200)).toEqual([461, 'medium']);
  expect(await pulledTo({ bounce: 'lowest' }, -200)).toEqual([422, 'medium']);
  expect(await pulledTo({ dismissOnSwipe: false }, 300)).toEqual([353, 'medium']);
  expect(await pulledTo({ dismissOnSwipe: false, bounce: 'highest' }, 300)).toEqual([422, 'medium']);
});

test('a finger catches it opening and leaving, and a command takes it back from the finger', async () => {
  const stage = await openSheet();
  await stage.set(() => showSheet({ detents: ['medium', 'large'] }, undefined, { animated: true }));
  await stage.step(120);
  const [caught] = await stage.now();
  const pointer = await stage.press({ x: 195, y: 800 });
  await stage.step(500);
  await pointer.move({ y: -50 - SLOP }, { steps: 2 });
  expect((await stage.now())[0]).toBe(caught + 50);
  await stage.set(() => shown.moveTo('large'));
  await pointer.move({ y: 30 }, { steps: 1 });
  await pointer.up({ after: 500 });
  expect((await stage.rest())[0]).toBe('large');

  await stage.drag({ from: { x: 195, y: 200 }, by: { y: 100 }, speed: 4000, steps: 4 });
  await stage.step(30);
  expect(await stage.run(() => [shown.state, ui.isModal])).toEqual(['closing', false]);
  await stage.drag({ from: { x: 195, y: 800 }, by: { y: -200 }, speed: 1000, steps: 3 });
  expect([await stage.rest(), await stage.run(async () => [ui.isModal, await outcome(shown.closed)])]).toEqual([
    ['large', 0],
    [true, 'pending'],
  ]);

  await stage.set(() => shown.dismiss());
  await stage.step(30);
  await stage.drag({ from: { x: 195, y: 800 }, by: { y: -200 }, speed: 1000, steps: 2 });
  expect((await stage.rest())[0]).toBe('closed');
});

test('the grabber and the wheel step through detents; only the topmost thing under the wheel reacts', async () => {
  const stage = await openSheet({ detents: ['small', 'medium', 'large'], undimmedThrough: 'medium' });
  await stage.set(() => listeningHost());
  const steps = [];
  for (let count = 0; count < 3; count++) steps.push((await stage.tap('Grabber'), await stage.rest())[0]);
  expect(steps).toEqual(['medium', 'large', 'small']);
  const wheel = async (y, times = 1) => {
    for (let count = 0; count < times; count++) await stage.wheel({ x: 195, y: 760 }, { y });
    return stage.rest();
  };
  expect([await wheel(10, 4), await wheel(100), await wheel(100)]).toEqual([
    ['medium', 0],
    ['large', 0],
    ['large', 100],
  ]);
  expect([await wheel(-100), await wheel(-100), await wheel(-100), await wheel(-100)]).toEqual([
    ['large', 0],
    ['medium', 0],
    ['small', 0],
    ['small', 0],
  ]);
  expect(await stage.run(() => [...heard].filter((event) => event.endsWith('wheel')))).toEqual([]);
  await stage.wheel({ x: 195, y: 100 }, { y: 100 });
  expect([await stage.run(() => heard.has('ground wheel')), await stage.rest()]).toEqual([true, ['small', 0]]);
});

test('from the top or a side, right to left, and on a turned stage, it follows the finger', async () => {
  const stage = await openSheet();
  const cases = [
    [{ edge: 'top' }, 'ltr', { x: 195, y: 100 }, { y: -60 }, { y: -50, height: 247 }],
    [{ edge: 'leading' }, 'ltr', { x: 100, y: 400 }, { x: 60 }, { x: 0, width: 250 }],
    [{ edge: 'leading' }, 'rtl', { x: 300, y: 400 }, { x: -60 }, { x: 140, width: 250 }],
    [{ edge: 'trailing' }, 'ltr', { x: 300, y: 400 }, { x: 60 }, { x: 240, width: 200 }],
  ];
  for (const [options, direction, from, by, rect] of cases) {
    await stage.set(
      (chosen, way) => ((ui.direction = way), showSheet({ detents: [{ height: 200 }, 'large'], ...chosen }, block(10))),
      options,
      direction,
    );
    const pointer = await (await stage.press(from)).move(by, { steps: 2 });
    expect(await stage.rectOf('Sheet')).toMatchObject(rect);
    await pointer.cancel();
  }
  await stage.set(() => {
    Object.assign(ui, { direction: 'ltr', angle: 90, x: 390, insets: {} }).resize(844, 390);
    showSheet({ detents: [{ height: 100 }, 'large'] }, block(10));
  });
  await (await stage.press({ x: 50, y: 400 })).move({ x: 110 }, { steps: 2 });
  expect((await stage.now())[0]).toBe(200);
});

test.each(['attached', 'floating'])(
  'dragging 10,000 rows in a warm %s sheet makes no GPU object and redraws no text',
  async (form) => {
    const stage = await open(PHONE);
    await stage.set((chosen) => {
      ui.root = new V.Controller({ content: rowList(20) });
      const bindRow = (row, index) => (row.text = `Row ${index}, which is long enough to be cut short at its end`);
      window.list = new V.ListView({ count: 10_000, createRow: () => new V.Label(), bindRow });
      showSheet({ detents: ['medium', 'large'], form: chosen, title: 'Places', material: V.glass() }, list);
    }, form);
    const upAndDown = async () => {
      const pointer = await stage.press({ x: 195, y: 800 });
      for (const y of [-130, -130, -115, 200, 165, 100, -100]) await pointer.move({ y }, { steps: 1 });
      await pointer.up({ after: 500 });
      await stage.settle();
    };
    await upAndDown();
    await stage.run(() => {
      const made = [
        'createTexture',
        'createBuffer',
        'createProgram',
        'createFramebuffer',
        'createRenderbuffer',
        'createVertexArray',
        'texImage2D',
      ];
      window.counts = [countCalls(app.renderer.gl, made), countCalls(CanvasRenderingContext2D.prototype, ['fillText'])];
    });
    await upAndDown();
    const counts = await stage.run(() => Object.assign({}, ...counts));
    expect(Object.entries(counts).filter(([, count]) => count > 0)).toEqual([]);
  },
);
