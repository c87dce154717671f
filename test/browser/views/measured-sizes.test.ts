import { expect, test } from 'vitest';
import { open } from '../../support/pages.ts';

test('at any fractional scale, a view that gets the size that it measured keeps the lines that it measured', async () => {
  const stage = await open({ width: 400, height: 300 });
  const faults = await stage.run(() => {
    ui.theme = { ...ui.theme, skin: { radio: { width: 26 }, checkbox: { width: 26 }, button: { padding: 7.3 } } };
    const label = (text = 'Fair') => new V.Label({ text, maxLines: 3 });
    const padded = (child, depth) =>
      depth === 0 ? child : padded(new V.Stack({ padding: 3.3, children: [child] }), depth - 1);
    const row = (children, options) => new V.Stack({ axis: 'horizontal', gap: 5, children, ...options });
    class Inset extends V.View {
      constructor(child) {
        super();
        this.addChild(child);
      }
      measure({ width }) {
        const size = this.children[0].fittingSize({ width: width - 2.7, height: Infinity });
        return { width: size.width + 2.7, height: size.height + 2.7 };
      }
      arrange({ width, height }) {
        this.place(this.children[0], { x: 2.7, y: 2.7, width: width - 2.7, height: height - 2.7 });
      }
    }
    const views = {
      radios: new V.RadioGroup({ axis: 'horizontal', choices: ['Fair', 'Fair', 'Fair'] }),
      boxes: row([0, 1, 2].map(() => new V.Checkbox({ title: 'Fair' }))),
      buttons: row([0, 1, 2].map(() => new V.Button({ title: 'Fair', variant: 'filled' }))),
      own: row([0, 1, 2].map(() => new Inset(new Inset(new Inset(label()))))),
      tall: padded(new Inset(new Inset(padded(label('Fair\nFair\nFair'), 2))), 2),
      spans: row([0, 1, 2].map(() => new Inset(new Inset(new V.RichLabel({ spans: ['Fair'] }))))),
    };
    ui.addChild(...Object.values(views));
    const found = [];
    for (let width = 211; width < 1200; width += 37) {
      V.setDesignSize(ui, { width, height: 100 });
      step(0, { render: false });
      for (const [name, view] of Object.entries(views)) {
        const text = view.getChildrenByLabel('Text', true).map((line) => line.text);
        if (text.join() !== 'Fair,Fair,Fair') found.push(`${name} at ${width}: ${text}`);
      }
    }
    return found;
  });
  expect(faults).toEqual([]);
});

test('the titles of enlarged tabs share one size', async () => {
  const stage = await open({ ui: { textScale: 2 } });
  const sizes = await stage.run(() => {
    const tabs = ['Home', 'Notifications', 'Me', 'More', 'Help'].map((title) => new V.Controller({ title }));
    ui.root = new V.TabController({ tabs });
    step();
    return find('TabBar')
      .getChildrenByLabel('Text', true)
      .filter(({ text }) => text)
      .map(({ style }) => style.fontSize);
  });
  expect(sizes).toEqual(Array(5).fill(sizes[0]));
});
