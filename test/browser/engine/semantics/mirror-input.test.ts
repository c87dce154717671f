import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

/** What a screen reader would find under a finger. */
const foundAt = (stage, point) =>
  stage.run(({ x, y }) => {
    const element = document.elementFromPoint(x, y);
    return element.getAttribute('aria-label') ?? (element.tagName === 'CANVAS' ? 'canvas' : element.textContent);
  }, point);

test('on a page with no doctype, a mouse drags a sheet through its elements', async () => {
  const before = async ({ page }) => {
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      if (!request.isNavigationRequest()) return request.continue();
      const html = await (await fetch(request.url())).text();
      return request.respond({ contentType: 'text/html', body: html.replace('<!doctype html>', '') });
    });
  };
  const stage = await open({ ...PHONE, before });
  await stage.set(() => showSheet({ detents: ['medium', 'large'] }, new V.View()));
  await stage.page.mouse.move(195, 600);
  await stage.drag({ from: { x: 195, y: 600 }, by: { y: -300 }, with: 'mouse', holdAtEnd: true });
  await stage.settle();
  expect(await stage.run(() => [document.compatMode, shown.detent])).toEqual(['BackCompat', 'large']);
});

test('a hit test finds what is seen: a bar over its list, and a sheet over both', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.list = rowList(40);
    ui.root = new V.NavigationController({ root: new V.Controller({ title: 'Songs', content: list }) });
    settle();
    list.offset = 300;
  });
  await stage.tap('Row 9', { with: 'mouse' });
  await stage.settle();
  expect([await foundAt(stage, await stage.centreOf('Row 8')), await foundAt(stage, { x: 195, y: 70 })]).toEqual([
    'Row 8',
    'Songs',
  ]);
  await stage.set(() =>
    showSheet({ detents: ['medium'] }, new V.Stack({ children: [new V.Button({ label: 'Pay', title: 'Pay' })] })),
  );
  const points = [await stage.centreOf('Pay'), { x: 195, y: 750 }, { x: 195, y: 200 }];
  expect(await Promise.all(points.map((point) => foundAt(stage, point)))).toEqual(['Pay', 'Dialog', 'Close']);
});

test.each(['touch', 'mouse', 'pen'])(
  'the canvas hears a %s on a mirrored button as it does anywhere else',
  async (type) => {
    const stage = await open(PHONE);
    await stage.set(() => {
      ui.addChild(
        new V.Button({
          label: 'Buy',
          title: 'Buy',
          frame: { x: 0, y: 0, width: 200, height: 200 },
          onPress: () => window.presses++,
        }),
      );
      window.presses = 0;
      const types = ['pointerdown', 'pointerup', 'touchstart', 'touchend', 'mousedown', 'mouseup', 'click', 'wheel'];
      for (const name of types) document.addEventListener(name, ({ target }) => log.push(`${name} ${target.tagName}`));
    });
    const heardAt = async (point) => {
      await stage.run(
        () => void (window.clicked = new Promise((resolve) => document.addEventListener('click', resolve))),
      );
      stage.inputTime += 1000;
      await stage.tap(point, { with: type });
      await stage.run(() => clicked);
      await stage.wheel(point, { y: 10 });
      return stage.log();
    };
    const onButton = await heardAt({ x: 100, y: 100 });
    expect([await stage.run(() => presses), await stage.focused(), await stage.run(() => ui.focused)]).toEqual([
      1,
      'BODY',
      null,
    ]);
    expect(onButton).toEqual(await heardAt({ x: 300, y: 500 }));
    expect(onButton).toContain('pointerdown CANVAS');
  },
);

test('a mouse that crosses onto a mirrored button shows its cursor, and has not left the canvas', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    ui.addChild(new V.Button({ title: 'Buy', frame: { x: 0, y: 0, width: 200, height: 200 } }));
    for (const type of ['pointerenter', 'pointerleave']) app.canvas.addEventListener(type, () => log.push(type));
  });
  for (const x of [300, 100, 300, 100]) await stage.page.mouse.move(x, 100);
  const cursor = await stage.run(() => getComputedStyle(document.elementFromPoint(100, 100)).cursor);
  expect([cursor, await stage.log()]).toEqual(['pointer', ['pointerenter']]);
});

test.each(['touch', 'mouse'])('an element that the page has put over the canvas keeps its %s', async (type) => {
  const stage = await open(PHONE);
  await stage.set(() => {
    ui.root = rowList(5);
    const input = Object.assign(document.createElement('input'), { ariaLabel: 'Theirs' });
    input.style.cssText = 'position: absolute; left: 0; top: 50px; width: 200px; height: 40px';
    document.body.prepend(input);
    window.focused = new Promise((resolve) => (input.onfocus = resolve));
  });
  if (type === 'mouse') await stage.page.mouse.move(100, 70);
  await stage.tap({ x: 100, y: 70 }, { with: type });
  await stage.run(() => focused);
  expect([await stage.focused(), await stage.log()]).toEqual(['Theirs', []]);
});

test.each([
  ['start', 0],
  ['nearest', 0],
  ['nearest', 10],
])(
  'a reader that scrolls the last row into view, to "%s" with a gap of %d, gets through a list',
  async (block, gap) => {
    const stage = await open(PHONE);
    const seen = await stage.run(
      async (options, between) => {
        const bindRow = (row, index) => (row.text = `Song ${index}`);
        ui.root = new V.ListView({ count: 60, gap: between, createRow: () => new V.Label(), bindRow });
        step();
        const rows = () => [...document.querySelectorAll('[role=listitem]')];
        const kept = [];
        for (let turn = 0; turn < 60 && rows().at(-1).textContent !== 'Song 59'; turn++) {
          const [row, { textContent }] = [rows().at(-1), rows().at(-1)];
          row.scrollIntoView(options);
          await new Promise(requestAnimationFrame);
          step(0, { render: false });
          kept.push(row.isConnected && row.textContent === textContent);
        }
        const last = rows().at(-1);
        const misplacedBy = last.getBoundingClientRect().y - rectOf(ui.root.rowAt(last.ariaPosInSet - 1)).y;
        return [last.textContent, kept.every(Boolean), misplacedBy, scrollY];
      },
      { block },
      gap,
    );
    expect(seen).toEqual(['Song 59', true, 0, 0]);
  },
);

test.each([
  ['ltr', 'horizontal'],
  ['rtl', 'horizontal'],
  ['ltr', 'vertical'],
])('a reader scrolls a %s, %s scroll view to its end and back', async (direction, axis) => {
  const stage = await open({ ui: { direction } });
  const offsets = await stage.run(async (along) => {
    const children = Array.from(
      { length: 20 },
      (_, index) => new V.Button({ title: `Card ${index}`, width: 100, height: 100 }),
    );
    ui.root = new V.ScrollView({ axis: along, content: new V.Stack({ axis: along, children }) });
    step();
    const found = [];
    for (const index of [19, 0]) {
      document.querySelector(`[aria-label="Card ${index}"]`).scrollIntoView({ block: 'nearest', inline: 'nearest' });
      await new Promise(requestAnimationFrame);
      found.push(ui.root.offset / ui.root.maxOffset);
    }
    return found;
  }, axis);
  expect(offsets).toEqual([1, 0]);
});

test('a grabber says its detent in words, which can be translated', async () => {
  const stage = await open({ ...PHONE, ui: { strings: { medium: 'Moyen' } } });
  const words = await stage.run(() => {
    showSheet({ detents: [{ height: 100 }, 'medium', { fraction: 0.75 }, { id: 'all', fraction: 1 }] });
    return [0, 1, 2, 3].map(
      (index) => (shown.moveTo(index), settle(), document.querySelector('[role=slider]').ariaValueText),
    );
  });
  expect(words).toEqual(['Collapsed', 'Moyen', '75%', 'Expanded']);
});
