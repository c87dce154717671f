// A flip passes through a scale of zero, and so may an app's own animation. No point of the stage is in the view then.
import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const CASES = {
  'a slider': {
    build: () => {
      const slider = new V.Slider({ value: 0.5, onChange: (value) => log.push(value) });
      ui.root = new V.Controller({ content: new V.Stack({ children: [slider] }) });
      window.read = () => slider.value;
    },
    press: (stage) => stage.press('Thumb'),
  },
  'a scroll bar': {
    build: () => {
      V.attachScrollBar((ui.root = itemList()));
      window.read = () => list.offset;
    },
    press: async (stage) => (await stage.step(16), stage.press({ x: 294, y: 20 }, { with: 'mouse' })),
    by: { y: 30 },
  },
  'a carried row': {
    build: () => {
      V.attachReordering((ui.root = itemList()), { onMove: (_, to) => log.push(to) });
      window.read = () => list.getChildrenByLabel('Row', true).reduce((sum, { y }) => sum + y, list.offset);
    },
    press: async (stage) => [await stage.press({ x: 100, y: 75 }), await stage.step(500)][0],
    by: { y: 60 },
  },
  'a pinch': {
    build: () => {
      const view = (ui.root = new V.ZoomView({ content: new V.View({ width: 1200, height: 800, background: 'red' }) }));
      window.read = () => view.zoom + view.offset;
    },
    press: async (stage) => (await stage.press({ x: 80, y: 200 }), stage.press({ x: 120, y: 200 }, { id: 1 })),
  },
  'a tab indicator': {
    build: () => {
      ui.theme = { skin: V.glassSkin };
      ui.root = new V.TabController({ tabs: ['A', 'B', 'C'].map((title) => new V.Controller({ title })) });
      window.read = () => find('Pill').x;
    },
    press: (stage) => stage.press('Pill'),
  },
  'a dragged item': {
    build: () => {
      ui.root = new V.View({ background: 'red' });
      const item = ui.root.addChild(new V.View({ label: 'Item', width: 50, height: 50, background: 'blue' }));
      V.attachDragSource(item, { data: 1 });
      window.read = () => find('LiftedItem').x;
      window.scaled = ui;
    },
    press: (stage) => stage.press('Item', { with: 'mouse' }),
  },
};

test.each(Object.keys(CASES))(
  '%s waits while it is scaled to nothing, and then follows the pointer again',
  async (name) => {
    const { build, press, by = { x: 30 } } = CASES[name];
    const stage = await open({ width: 300, height: 400 });
    await stage.set(build);
    const scaleTo = (x) => stage.set((to) => ((window.scaled ?? ui.root).scale.x = to), x);
    const pointer = await press(stage);
    const move = async () => (await pointer.move(by), stage.run(() => (step(2000), step(2000), String(read()))));
    const before = Number(await move());
    await scaleTo(0);
    expect(Number(await move())).toBeCloseTo(before);
    await scaleTo(1);
    const after = Number(await move());
    expect([Number.isFinite(after), after === before]).toEqual([true, false]);
    await pointer.up();
    await stage.settle();
    expect((await stage.log()).filter((value) => !Number.isFinite(value))).toEqual([]);
  },
);

test('code can zoom and scroll a view that is scaled to nothing', async () => {
  const stage = await open({ width: 300, height: 400 });
  const [collapsed, plain] = await stage.run(() =>
    [0, 1].map((scale) => {
      const photo = new V.View({ width: 1200, height: 800, background: 'red' });
      const [view, rows] = [new V.ZoomView({ content: photo, flex: 1 }), rowList(40, { flex: 1 })];
      ui.root = new V.Stack({ children: [view, rows] });
      step(0);
      ui.root.scale.x = scale;
      void view.zoomTo(1, { center: { x: 900, y: 500 } });
      void rows.scrollToView(find('Row 30'));
      settle();
      ui.root.scale.x = 1;
      return [rectOf(photo), rows.offset];
    }),
  );
  expect([collapsed, plain[0].width, plain[1] > 1000]).toEqual([plain, 1200, true]);
});
