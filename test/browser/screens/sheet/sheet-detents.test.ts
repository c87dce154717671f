import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('it opens at the first detent listed, and moves to any; unsorted, equal and too-tall ones just work', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    const detents = [
      { id: 'peek', height: 100 },
      'large',
      { height: 5000 },
      'small',
      'medium',
      { base: 'medium', offset: 30 },
      { fraction: 0.2 },
      ({ width }) => width,
    ];
    showSheet({ detents });
    return ['peek', 'large', 2, 'small', 4, 5, 6, 7].map((key, index) => {
      if (index > 0) shown.detent = key;
      settle();
      return [shown.detent, shown.height, rectOf('Sheet').y + shown.height];
    });
  });
  const heights = [
    ['peek', 134],
    ['large', 787],
    [2, 787],
    ['small', 211],
    ['medium', 422],
    [5, 452],
    [6, 185],
    [7, 424],
  ];
  expect(result).toEqual(heights.map((pair) => [...pair, 844]));
});

test('a second move supersedes the first, and events name both ends', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(async () => {
    logEvents(showSheet({ detents: ['small', 'medium', 'large'] }), ['willChangeDetent', 'didChangeDetent']);
    const heights = [];
    shown.on('heightChange', (now) => heights.push(now));
    const first = shown.moveTo('large');
    step(80);
    const before = shown.height;
    const [second, same] = [shown.moveTo('medium'), shown.moveTo('medium')];
    step(1);
    const keptGoing = shown.height > before;
    settle();
    const jump = shown.moveTo('large', { animated: false });
    const cut = shown.moveTo('small');
    void shown.dismiss();
    return [await Promise.all([first, second, same, jump, cut].map(outcome)), keptGoing, heights.at(-1), log];
  });
  expect(result).toEqual([
    [false, true, true, true, false],
    true,
    { height: 787, fraction: 1 },
    [
      'willChangeDetent large small',
      'willChangeDetent medium large',
      'didChangeDetent medium small',
      'willChangeDetent large medium',
      'didChangeDetent large medium',
      'willChangeDetent small large',
    ],
  ]);
});

test('a content detent follows its content with the footer pinned; past its limit it scrolls, and can expand', async () => {
  const stage = await open(PHONE);
  const growth = await stage.run(() => {
    const detents = [{ id: 'fit', base: 'content', limit: 400 }, 'content'];
    showSheet({ detents, grabber: false, footer: block(50, { label: 'Footer' }), title: 'Title' }, block(100));
    const heights = [shown.height];
    presented.content.children[0].height = 200;
    step(0);
    step(60);
    const footer = rectOf('Footer');
    const midway = [shown.height > 240 && shown.height < 340, footer.y + footer.height];
    settle();
    heights.push(shown.height);
    presented.content.children[0].height = 500;
    settle();
    return [heights, midway, shown.height, shown.detent];
  });
  expect(growth).toEqual([[240, 340], [true, 844], 434, 'fit']);
  await stage.run(() => void (shown.scrollExpands = false));
  await stage.drag({ from: { x: 195, y: 700 }, by: { y: -110 }, holdAtEnd: true });
  expect(await stage.run(() => [shown.height, find('SheetBody').offset])).toEqual([434, 100]);
  await stage.tap({ x: 195, y: 415 });
  expect(await stage.run(() => (shown.moveTo('content'), settle(), [shown.height, find('SheetBody').offset]))).toEqual([
    640, 0,
  ]);
});

test('the selection survives a new list, a resize and a rotation, at rest and in flight', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    const seen = [];
    const note = (wait = settle) => (wait(), seen.push([shown.detent, shown.height]));
    showSheet({ detents: ['small', 'medium', 'large'], detent: 'medium' });
    shown.detents = ['large', 'medium'];
    note();
    ui.resize(390, 700);
    note(step);
    Object.assign(ui, { insets: { left: 47, right: 47, bottom: 21 } }).resize(844, 390);
    note(step);
    Object.assign(ui, { insets: { top: 47, bottom: 34 } }).resize(390, 844);
    note(step);
    shown.detents = [{ height: 100 }, { id: 'near', height: 450 }, 'large'];
    note();
    void shown.moveTo('large');
    step(50);
    ui.resize(390, 600);
    note();
    ui.resize(0, 0);
    step(16);
    ui.resize(390, 844);
    note(step);
    return seen;
  });
  expect(result).toEqual([
    ['medium', 422],
    ['medium', 350],
    ['medium', 380],
    ['medium', 422],
    ['near', 484],
    ['large', 543],
    ['large', 787],
  ]);
});

test('content is laid out to what shows, so the end of a list is in reach at every detent, unless told not to', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    const rows = new V.ListView({ count: 100, rowHeight: 50, createRow: () => new V.View() });
    showSheet({ detents: ['small', 'medium', 'large'] }, rows);
    const ends = ['small', 'medium', 'large'].map((detent) => {
      void shown.moveTo(detent);
      settle();
      step(2000);
      rows.offset = Infinity;
      step();
      const { y, height } = rectOf(rows.rowAt(99));
      return [y + height, rectOf(rows.rowAt(rows.firstVisibleRow)).y <= rectOf(rows).y + 12];
    });
    Object.assign(shown, { resizesContent: false, detent: 'small' });
    settle();
    return [ends, rectOf(rows)];
  });
  expect(result).toEqual([Array(3).fill([810, true]), { x: 0, y: 633, width: 390, height: 787 }]);
});

test('a stack or tabs in a sheet take their detents and their content height from the screen on top', async () => {
  const stage = await open(PHONE);
  const result = await stage.run(() => {
    const seen = [];
    const note = () => (settle(), seen.push([shown.detent, shown.height]));
    const screen = (sheetDetents, content) => Object.assign(new V.Controller({ content }), { sheetDetents });
    const stack = new V.NavigationController({ root: screen(null) });
    showSheet({ detents: ['small', 'medium'], detent: 'medium' }, stack);
    void stack.push(screen(['content', 'large'], block(100)));
    note();
    seen.push(rectOf('Block').y, rectOf('NavigationBar').height);
    void stack.push(screen(['large']));
    note();
    void stack.popToRoot();
    note();
    const tabs = new V.TabController({ tabs: [screen(['small']), screen(['content'], block(100))] });
    showSheet({}, tabs);
    note();
    void tabs.select(1);
    note();
    tabs.tabs[1].sheetDetents = [{ fraction: 20 }];
    note();
    return seen;
  });
  expect(result).toEqual([
    ['content', 190],
    710,
    56,
    ['large', 787],
    ['medium', 422],
    ['small', 211],
    ['content', 196],
    ['large', 787],
  ]);
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('Controller: sheetDetents[0].fraction is 20')]);
});

test("it reserves the larger of keyboard and safe area, from a kiosk's inset or the visual viewport", async () => {
  const before = (stage) =>
    stage.page.evaluateOnNewDocument(() => {
      const value = Object.assign(new EventTarget(), { height: 844, offsetTop: 0, scale: 1 });
      Object.defineProperty(window, 'visualViewport', { value });
    });
  const stage = await open({ ...PHONE, before });
  const result = await stage.run(() => {
    const seen = [];
    const note = () => (settle(), seen.push([shown.height, presented.safeArea.bottom]));
    const viewport = (values) => (Object.assign(visualViewport, values).dispatchEvent(new Event('resize')), note());
    showSheet({ detents: ['content'] }, block(200));
    viewport({ height: 544 });
    // Focus has gone before the viewport grows.
    dispatchEvent(new Event('focusout'));
    note();
    viewport({ height: 844 });
    viewport({ height: 422, scale: 2 });
    ui.keyboardInset = 20;
    note();
    ui.keyboardInset = 300;
    step(0);
    step(80);
    seen.push(rectOf('Block').y + 200 + presented.safeArea.bottom, shown.height > 234 && shown.height < 500);
    note();
    presented.content.children[0].height = 700;
    note();
    seen.push(find('SheetBody').maxOffset);
    shown.avoidsKeyboard = false;
    note();
    return seen;
  });
  expect(result).toEqual([
    [500, 300],
    [500, 300],
    [234, 34],
    [234, 34],
    [234, 34],
    expect.closeTo(844, -0.4),
    true,
    [500, 300],
    [787, 300],
    213,
    [734, 34],
  ]);
});

test('a move goes on smoothly while the keyboard comes, and while the detents and the room change', async () => {
  const stage = await open(PHONE);
  const [rising, falling] = await stage.run(() => {
    const steps = () =>
      Array.from({ length: 12 }, () => {
        const before = shown.height;
        step(16, { render: false });
        return shown.height - before;
      });
    showSheet({ detents: ['medium', 'large'] });
    void shown.moveTo('large');
    ui.keyboardInset = 300;
    const up = steps();
    settle();
    ui.keyboardInset = 0;
    ui.resize(390, 843);
    shown.detents = [{ height: 200 }];
    return [up, steps()];
  });
  expect([Math.min(...rising) > 5, Math.max(...falling) <= 0, Math.min(...falling) > -80]).toEqual([true, true, true]);
});
