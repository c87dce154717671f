import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('it takes a Vitrine off its ticker, finds by label, name or text, taps, and says what there is when it finds nothing', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    const listeners = app.ticker.count;
    const own = app.stage.addChild(new V.Vitrine({ renderer: app.renderer, ticker: app.ticker }));
    const kit = new Driver(own);
    const button = (name, options) => new V.Button({ ...options, onPress: () => log.push(name) });
    const children = [
      button(1, { label: 'One' }),
      button(2, { accessibility: { label: 'Two' } }),
      button(3, { title: 'Three' }),
      button(4, { title: 'Four', visible: false }),
    ];
    own.root = new V.Stack({ children });
    for (const name of ['One', 'Two', 'Three']) kit.tap(name);
    return [app.ticker.count - listeners, log, thrownBy(() => kit.tap('Four'))];
  });
  expect(seen).toEqual([
    0,
    [1, 2, 3],
    'VitrineError: find: nothing called "Four" is shown. Among what is: "Two", "Three".',
  ]);
});

test('a drag flings as a real finger does, or rests first, on a canvas that CSS has turned too', async () => {
  const stage = await open(PHONE);
  await stage.set(() => (ui.root = rowList(200)));
  await stage.drag({ from: { x: 200, y: 600 }, by: { y: -300 }, speed: 1500, steps: 13 });
  await stage.settle();
  const [real, flung, rested, turned] = await stage.run(() => {
    const offsetAfter = (options) => (
      (ui.root.offset = 0),
      driver.drag({ x: 200, y: 600 }, { y: -300 }, options),
      driver.settle(),
      ui.root.offset
    );
    const offsets = [ui.root.offset, offsetAfter({ speed: 1500 }), offsetAfter({ fling: false })];
    app.canvas.style.rotate = '90deg';
    return [...offsets, offsetAfter({ fling: false })];
  });
  expect(flung / real).toBeCloseTo(1, 1);
  expect([rested, turned].map(Math.round)).toEqual([290, 290]);
});

test('it freezes a transition either way, and refuses a progress that is never passed', async () => {
  const stage = await open(PHONE);
  const [opening, closing, error] = await stage.run(() => {
    const shown = ui.present(new V.Controller(), V.sheet());
    const at = (progress) => (driver.freeze(shown, progress), shown.progress);
    return [at(0.4), (driver.settle(), shown.dismiss(), at(0.3)), thrownBy(() => at(0.9))];
  });
  expect(Math.max(Math.abs(opening - 0.4), Math.abs(closing - 0.3))).toBeLessThan(0.001);
  expect(error).toMatch('without passing 0.9');
});

test.each(['webgl', 'webgpu'])('it captures the pixels of a view on %s', async (renderer) => {
  const stage = await open({ width: 100, height: 100, resolution: 2, renderer });
  const seen = await stage.run(() => {
    ui.addChild(new V.View({ label: 'Box', background: '#ff8000', frame: { x: 10, y: 20, width: 30, height: 5 } }));
    const { width, height, data } = driver.capture('Box');
    return [width, height, Array.from(data.slice(0, 4)), Array.from(data.slice(-4)), driver.capture().width];
  });
  expect(seen).toEqual([60, 10, [255, 128, 0, 255], [255, 128, 0, 255], 200]);
});

test('a button answers to its title, and a touch that could not arrive is refused by name', async () => {
  const stage = await open(PHONE);
  const [found, errors, state] = await stage.run(() => {
    const children = [new V.Button({ title: 'Near' }), block(2000), new V.Button({ title: 'Far' })];
    ui.root = new V.ScrollView({ content: new V.Stack({ children }) });
    const lifted = driver.press('Near');
    lifted.release();
    const wrong = [
      () => driver.tap('Far'),
      () => driver.tap({ x: 5 }),
      () => driver.tap(),
      () => driver.tap(new V.View()),
      () => driver.drag('Near', { dy: 5 }),
      () => driver.drag('Near', -100),
      () => lifted.move({ y: 5 }),
      () => driver.freeze(null, 0.5),
      () => driver.step(-1),
    ].map(thrownBy);
    showSheet({ detents: ['medium'] }, block(10));
    driver.settle();
    return [driver.find('Near') === children[0], [...wrong, thrownBy(() => driver.tap('Near'))], shown.state];
  });
  const causes = [
    'off the canvas',
    'y is undefined',
    'a name or a node',
    'not on the stage',
    '"dy"',
    'distance is -100',
    'lifted already',
    'is running',
    'step:',
    'behind a presentation',
  ];
  expect([found, errors, state]).toEqual([true, causes.map((cause) => expect.stringContaining(cause)), 'open']);
});
