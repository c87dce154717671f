import { expect, test } from 'vitest';
import { open, openPage, PHONE } from '../../../support/pages.ts';

/** The package patches Pixi as it is imported, and must come before the renderer. */
async function openWithLayout() {
  const stage = await openPage('test/support/page/index.html');
  await stage.run(async (device) => {
    await loadLayout();
    await mount({ ...device, resolution: 1 });
    window.box = (layout, ...children) => new PIXI.Container({ layout, children });
    window.frameOf = (name) => Object.values(rectOf(name)).map(Math.round);
  }, PHONE);
  return stage;
}

const LONG = 'A sentence that is long enough to need a second line in this column.';

test('a view in a flexbox takes the size that it is given, is measured, and follows changes of either side', async () => {
  const stage = await openWithLayout();
  await stage.set((text) => {
    const grown = V.flexItem(new V.View({ label: 'Grown', background: 'red' }), { flexGrow: 1 });
    const label = V.flexItem(new V.Label({ label: 'Text', text, maxLines: 9 }));
    const button = V.flexItem(new V.Button({ label: 'Go', title: 'Go', onPress: () => log.push('go') }), {
      width: '50%',
    });
    window.column = app.stage.addChild(box({ width: 300, height: 400, flexDirection: 'column' }, grown, label, button));
    step(16);
  }, LONG);
  const frames = () => stage.run(() => (step(16), ['Grown', 'Text', 'Go'].map(frameOf)));
  expect(await frames()).toEqual([
    [0, 0, 300, 314],
    [0, 314, 300, 42],
    [0, 356, 150, 44],
  ]);
  await stage.run(() => ((find('Text').text = 'Short'), (column.layout = { width: 200 })));
  expect(await frames()).toEqual([
    [0, 0, 200, 335],
    [0, 335, 200, 21],
    [0, 356, 100, 44],
  ]);
  await stage.tap({ x: 95, y: 380 });
  expect([await stage.log(), (await stage.picture()).boundsOf([255, 0, 0])]).toEqual([
    ['go'],
    { x: 0, y: 0, width: 200, height: 335 },
  ]);

  await stage.run(() => {
    find('Grown').addChild(V.flexItem(new V.View({ label: 'Inner' }), { width: '25%' }));
    find('Go').destroy();
  });
  expect(await stage.run(() => (step(16), frameOf('Inner')))).toEqual([0, 0, 50, 379]);
});

test('a flexbox is a sheet’s content: the content detent fits it from the first frame, follows it, and stretches it', async () => {
  const stage = await openWithLayout();
  const first = await stage.run((text) => {
    const label = Object.assign(new V.Label({ label: 'Text', text, maxLines: 9 }), { layout: true });
    const picture = new PIXI.Sprite({ label: 'Picture', texture: canvasTexture(60, 80, () => {}), layout: true });
    const style = { flexDirection: 'column', justifyContent: 'space-between', gap: 10, padding: 20 };
    window.column = new LayoutContainer({ layout: { ...style, backgroundColor: '#00ff00' } });
    column.addChild(picture, label);
    return showSheet({ detents: ['content', 'large'], grabber: false }, new V.FlexView({ content: column })).height;
  }, LONG);
  expect(first).toBe(20 + 80 + 10 + 42 + 20 + 34);
  await stage.settle();
  expect((await stage.picture()).boundsOf([0, 255, 0])).toMatchObject({ x: 0, width: 390, y: 844 - first });
  await stage.run(() => ((find('Text').text = 'Short'), settle()));
  expect(await stage.run(() => [shown.height, (step(16), ui.update(16), ui.needsRender)])).toEqual([first - 21, false]);
  await stage.drag({ from: 'Text', by: { y: -500 } });
  await stage.run(() => ((ui.direction = 'rtl'), settle()));
  expect(await stage.run(() => [shown.detent, frameOf('Text'), find('Picture').getBounds().x])).toEqual([
    'large',
    [20, 769, 350, 21],
    310,
  ]);
});

test('without the package, or without a layout, the error says what to import', async () => {
  const stage = await open();
  const messages = await stage.run(() => [
    thrownBy(() => V.flexItem(new V.View())),
    thrownBy(() => new V.FlexView({ content: new PIXI.Container() })),
  ]);
  expect(messages).toEqual([
    expect.stringMatching(/^VitrineError: flexItem.*@pixi\/layout/),
    expect.stringMatching(/content has no layout/),
  ]);
});
