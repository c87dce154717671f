import { describe, expect, test } from 'vitest';
import { open } from '../../support/pages.ts';

const SMALL = { width: 200, height: 200 };

describe('Label', () => {
  test('it ends in an ellipsis between whole graphemes, within its frame', async () => {
    const stage = await open(SMALL);
    const shown = await stage.run(() =>
      [30, 47, 64, 81, 98].map((width) => {
        const label = ui.addChild(new V.Label({ text: '👩‍👩‍👧'.repeat(30), frame: { width } }));
        step();
        return [label.children[0].text, label.children[0].width <= width + 1];
      }),
    );
    expect(shown).toEqual(Array(5).fill([expect.stringMatching(/^(👩‍👩‍👧)*…$/u), true]));
  });

  test('a text far wider than any texture is cut, with no GL error', async () => {
    const stage = await open({ ...SMALL, resolution: 2 });
    await stage.set(() => ui.addChild(new V.Label({ text: 'wide\n'.repeat(20_000) })));
    expect(await stage.run(() => find('Text').text)).toMatch(/^wide wide .*…$/);
  });

  test('it is measured and drawn again when its font arrives', async () => {
    const stage = await open({ ...SMALL, ui: { theme: { fontFamily: 'Latecomer, monospace' } } });
    const widths = await stage.run(async () => {
      const [late, inter] = [null, 'Inter'].map((fontFamily) =>
        ui.addChild(new V.Label({ text: 'illicit', fontFamily })),
      );
      step();
      const before = late.width;
      const rule = [...document.styleSheets]
        .flatMap(({ cssRules }) => [...cssRules])
        .find(({ style }) => style?.fontWeight === '400');
      document.fonts.add(await new FontFace('Latecomer', rule.style.getPropertyValue('src')).load());
      step();
      return [before > inter.width, late.width - inter.width, late.children[0].width - inter.children[0].width];
    });
    expect(widths).toEqual([true, 0, 0]);
  });

  test('text stays sharp under a host that scales the stage', async () => {
    const stage = await open(SMALL);
    await stage.set(() => ui.addChild(new V.Label({ text: 'Sharp' })));
    await stage.set(() => app.stage.scale.set(2.5));
    await stage.step(16);
    expect(await stage.run(() => find('Text').resolution)).toBe(2.5);
  });
});

describe('Label, wrapped', () => {
  test('it grows by lines up to its limit, and wraps again when its width changes', async () => {
    const stage = await open(SMALL);
    const result = await stage.run(() => {
      const label = new V.Label({
        text: 'one two three four five six seven eight nine ten eleven twelve',
        maxLines: 3,
      });
      ui.root = new V.Stack({ children: [label] });
      return [400, 200, 100].map((width) => {
        ui.resize(width, 200);
        step();
        return [
          label.height,
          label.children.at(-1).text.endsWith('…'),
          label.children.every((line) => line.width <= width),
        ];
      });
    });
    expect(result).toEqual([
      [42, false, true],
      [63, false, true],
      [63, true, true],
    ]);
  });
});

describe('ImageView', () => {
  test.each([
    ['fit', [255, 255, 255], [255, 0, 0]],
    ['fill', [0, 255, 0], [0, 255, 0]],
  ])('%s shows a frame of an atlas, and nothing of its neighbours', async (contentMode, corner, side) => {
    const stage = await open(SMALL);
    await stage.set((mode) => {
      const { source } = canvasTexture(100, 40, (context) => {
        for (const [color, x, width] of [
          ['blue', 0, 100],
          ['red', 20, 60],
          ['lime', 30, 40],
        ]) {
          context.fillStyle = color;
          context.fillRect(x, color === 'blue' ? 0 : 10, width, color === 'blue' ? 40 : 20);
        }
      });
      const image = new PIXI.Texture({ source, frame: new PIXI.Rectangle(20, 10, 60, 20) });
      ui.root = new V.ImageView({ image, contentMode: mode });
    }, contentMode);
    const picture = await stage.picture();
    expect([picture.at(0, 0), picture.at(0, 100), picture.at(100, 100)]).toEqual([corner, side, [0, 255, 0]]);
  });

  test('it keeps its proportions in a stack, and survives its texture', async () => {
    const stage = await open(SMALL);
    const height = await stage.run(() => {
      const image = canvasTexture(400, 100, (context) => context.fillRect(0, 0, 400, 100));
      ui.root = new V.Stack({ children: [new V.ImageView({ image })] });
      step();
      image.destroy(true);
      step();
      return find('ImageView').height;
    });
    expect([height, (await stage.picture()).at(10, 10)]).toEqual([50, [255, 255, 255]]);
  });
});

describe('controllers', () => {
  async function openTabs() {
    const stage = await open({ width: 390, height: 600 });
    await stage.set(() => {
      const nested = logLifeCycle(
        new V.Controller({ label: 'nested', content: (window.list = rowList(40)) }),
        'nested',
      );
      window.pages = [
        new V.Controller({ title: 'A', content: nested }),
        logLifeCycle(new V.Controller({ title: 'B' }), 'B'),
      ];
      ui.root = window.tabs = new V.TabController({ tabs: pages });
      tabs.on('select', (index) => log.push(`select ${index}`));
    });
    return stage;
  }

  test('a tap changes tabs, with life-cycle events down the tree, and each tab keeps its state', async () => {
    const stage = await openTabs();
    expect(await stage.log()).toEqual(['nested willAppear', 'nested didAppear']);
    await stage.set(() => (list.offset = 300));
    await stage.tap({ x: 260, y: 560 });
    expect(await stage.log()).toEqual([
      'nested willDisappear',
      'nested didDisappear',
      'B willAppear',
      'B didAppear',
      'select 1',
    ]);
    expect(await stage.run(async () => [await tabs.select(0), (settle(), list.offset)])).toEqual([true, 300]);
    expect(
      await stage.run(() => [find('nested').closest(V.TabController) === tabs, tabs.closest(V.PopupContainer)]),
    ).toEqual([true, null]);
  });

  test('titles and tabs are live, and a destroyed tab gives way to another', async () => {
    const stage = await openTabs();
    const titles = () =>
      stage.run(() => tabs.tabBar.getChildrenByLabel('Label', true).flatMap(({ text }) => text || []));
    await stage.set(() => {
      pages[1].title = 'Bee';
      tabs.tabs = [...pages, new V.Controller({ title: 'C' })];
    });
    expect(await titles()).toEqual(['A', 'Bee', 'C']);
    await stage.set(() => pages[0].destroy({ children: true }));
    expect([await titles(), (await stage.log()).at(-1)]).toEqual([['Bee', 'C'], 'B didAppear']);
  });

  test('the theme changes live, follows the system by default, and keeps its overrides', async () => {
    const stage = await openTabs();
    const light = await stage.picture();
    await stage.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await stage.page.waitForFunction(() => (ui.update(0), ui.theme.scheme === 'dark'));
    await stage.step(0);
    expect([light.at(5, 5), (await stage.picture()).at(5, 5)]).toEqual([
      [255, 255, 255],
      [0, 0, 0],
    ]);
    await stage.set(() => (ui.theme = 'light'));
    expect((await stage.picture()).distanceTo(light)).toBe(0);
  });
});

test('bad input names its cause and changes nothing', async () => {
  const stage = await open(SMALL);
  const calls = {
    'view.frame = { x: 1, width: NaN }': 'View: frame.width is NaN, but must be a finite number, 0 or more.',
    'view.height = -1': 'frame.height is -1',
    'view.frame = { w: 1 }': 'has a key that is "w"',
    'view.cornerRadius = -2': 'cornerRadius is -2',
    'view.background = "reddish"': 'background is "reddish", but must be a colour',
    'view.shadow = { blur: NaN }': 'shadow.blur is NaN',
    'view.material = { sigma: 3 }': 'must be a material',
    'new V.Stack({ children: [view], gap: -1 })': 'Stack: gap is -1',
    'new V.Stack({ children: [view, null] })': 'children[1] is null',
    'new V.ScrollView({ content: view, axis: "y" })': 'one of "horizontal", "vertical"',
    'new V.Label({ text: 5 })': 'text is 5, but must be a string',
    'new V.ImageView({ image: 7 })': 'must be a Pixi Texture',
    'new V.Label({ maxLines: 0 })': 'maxLines is 0',
    'new V.Slider({ min: 2, max: 1 })': 'Slider: max is 1',
    'new V.SegmentedControl({ segments: ["a"], selectedIndex: 1 })': 'from 0 to 0',
    'new V.ListView({ count: 1.5 })': 'count is 1.5, but must be a whole number',
    'new V.ListView({ rowHeight: 0 })': 'rowHeight is 0',
    'new V.ListView({ sections: [1, -1] })': 'sections[1] is -1',
    'new V.ListView({ count: 3 }).removeRows(2, 2)': 'the count is 2',
    'new V.ScrollView().scrollToView(view)': 'not in this scroll view',
    'new V.NavigationItem({ title: "x" })': 'has a key that is "title"',
    'new V.ScrollView({ offset: 40 })': 'has a key that is "offset"',
    'new V.TabController({ content: new V.View() })': 'has a key that is "content"',
    'new V.Vitrine({ renderer: app.renderer, background: "red" })': 'has a key that is "background"',
    'V.slideTransition({ direction: "left" })': 'one of "leading"',
    'new V.SplitController({ sidebarWidth: { min: 300, max: 200 } })': 'sidebarWidth.max is 200',
    'new V.TabController({ tabs: [view] })': 'tabs[0] is an instance of View, but must be a Controller',
    'new V.TabController({ tabs: [new V.Controller()] }).select(1)': 'from 0 to 0',
    'new V.Vitrine({ root: view })': 'renderer is undefined',
    'new V.Vitrine({ renderer: app.renderer, root: view, insets: { top: -1 } })': 'insets.top is -1',
    'ui.resize(100, NaN)': 'height is NaN',
    'ui.update(-1)': 'the time is -1',
    'ui.theme = "sepia"': 'one of "light", "dark", "auto"',
    'ui.theme = { accent: "nope" }': 'theme.accent is "nope"',
    'ui.quality = "ultra"': 'one of "glass", "blur", "flat"',
    'ui.backdropRate = NaN': 'backdropRate is NaN',
    'V.blur({ sigma: -1 })': 'blur: sigma is -1, but must be a number from 0 to 256.',
    'V.blur({ sigma: NaN })': 'sigma is NaN',
    'V.glass({ sigma: 257 })': 'glass: sigma is 257',
    'V.blur({ radius: 4 })': 'has a key that is "radius"',
    'V.blur({ preset: "frosty" })': 'one of "ultraThin"',
    'V.glass({ refraction: 0.5 })': 'from 1 to 3',
  };
  const result = await stage.run((sources) => {
    window.view = ui.addChild(new V.View({ frame: { x: 5, y: 5, width: 10, height: 10 }, background: 'red' }));
    const errors = sources.map((source) => thrownBy(() => (0, eval)(source)));
    step();
    return { errors, after: [view.frame, view.background, view.parent === ui, ui.width, ui.theme.scheme] };
  }, Object.keys(calls));
  Object.values(calls).forEach((cause, index) => {
    expect(result.errors[index]).toMatch(/^VitrineError: /);
    expect(result.errors[index]).toContain(cause);
  });
  expect(result.after).toEqual([{ x: 5, y: 5, width: 10, height: 10 }, 'red', true, 200, 'light']);
});

test('every class refuses a misspelt option, but a user’s subclass may pass on its own', async () => {
  const stage = await open();
  const [lenient, own, items] = await stage.run(() => {
    const types = Object.entries(V).filter(([, type]) => type === V.View || type.prototype instanceof V.View);
    class Card extends V.Stack {}
    const given = { navigationItem: new V.NavigationItem(), popupItem: new V.PopupItem(), sheetDetents: ['small'] };
    const screen = new V.Controller(given);
    return [
      types
        .filter(
          ([name, type]) =>
            !thrownBy(() => new type({ titel: 'x' })).includes(`${name}: options has a key that is "titel"`),
        )
        .map(([name]) => name),
      thrownBy(() => new Card({ price: 3 })),
      Object.keys(given).every((key) => screen[key] === given[key]),
    ];
  });
  expect([lenient, own, items]).toEqual([[], 'nothing', true]);
});
