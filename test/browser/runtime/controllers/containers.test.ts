import { readFileSync } from 'node:fs';
import { transformWithOxc } from 'vite';
import { describe, expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

describe('tabs', () => {
  test('a second tap returns to the root and the top, and badges are live', async () => {
    const stage = await open({ ...PHONE, scene: 'tabs' });
    const badges = () =>
      stage.run(() => ui.getChildrenByLabel('Badge', true).map(({ visible, children }) => visible && children[0].text));
    expect(await badges()).toEqual([false, '12', '']);
    await stage.set(() => {
      scene.tabs.tabs.forEach((tab, index) => (tab.badge = ['New', 1234, 0][index]));
      find('AlbumsList').offset = 50;
      void scene.albums.setPath([{ album: 1 }], { animated: false });
    });
    expect(await badges()).toEqual(['New', '99+', false]);
    await stage.tap('Tab');
    await stage.settle();
    expect(await stage.run(() => [scene.albums.path, find('AlbumsList').offset])).toEqual([[], 0]);
  });
});

describe('a split', () => {
  async function openSplit(options = {}) {
    const stage = await open({ width: 1200, height: 300 });
    await stage.set((given) => {
      const make = (title) => logLifeCycle(new V.Controller({ label: title, title, content: rowList(30) }), title);
      Object.assign(window, { side: make('side'), middle: make('middle'), detail: make('detail') });
      ui.root = window.split = new V.SplitController({ sidebar: side, supplementary: middle, detail, ...given });
      window.widths = () =>
        [side, middle, detail].map((column) => (column.appearance === 'appeared' ? column.width : 0));
    }, options);
    await stage.log();
    stage.widths = () => stage.run(() => (settle(), widths()));
    return stage;
  }

  test('visibility slides columns away, with their life cycles', async () => {
    const stage = await openSplit();
    expect(await stage.widths()).toEqual([300, 340, 560]);
    const inFlight = await stage.run(() => {
      window.promise = split.setVisibility('two');
      step(80);
      return detail.width;
    });
    expect(inFlight > 560 && inFlight < 860).toBe(true);
    expect([await stage.widths(), await stage.run(() => promise)]).toEqual([[0, 340, 860], true]);
    expect(await stage.log()).toEqual(['side willDisappear', 'side didDisappear']);
    await stage.set(() => (split.visibility = 'detail'));
    expect(await stage.widths()).toEqual([0, 0, 1200]);
    await stage.set(() => Object.assign(split, { supplementary: null, visibility: 'two' }));
    expect(await stage.widths()).toEqual([300, 0, 900]);
  });

  test('a divider follows a drag within its limits, and goes back if that is cancelled', async () => {
    const stage = await openSplit({ sidebarWidth: { min: 250, ideal: 300, max: 380 } });
    const mouse = await stage.press('Divider sidebar', { with: 'mouse' });
    await mouse.move({ x: 205 });
    expect(await stage.run(() => widths())).toEqual([380, 340, 480]);
    await mouse.move({ x: -160 });
    await mouse.up();
    expect([await stage.widths(), await stage.run(() => split.sidebarWidth.ideal)]).toEqual([[340, 340, 520], 340]);
    await (await (await stage.press('Divider supplementary')).move({ x: -60 })).cancel();
    expect(await stage.widths()).toEqual([340, 340, 520]);
  });

  test('an overlaid sidebar takes no room, and a tap outside puts it away and presses nothing', async () => {
    const stage = await openSplit({ sidebarBehavior: 'overlay' });
    expect(await stage.widths()).toEqual([300, 340, 860]);
    await stage.tap({ x: 800, y: 100 });
    expect([await stage.widths(), await stage.log()]).toEqual([
      [0, 340, 860],
      ['side willDisappear', 'side didDisappear'],
    ]);
  });

  test('it collapses onto the chosen column, navigates as one stack, and expands with nothing lost', async () => {
    const stage = await openSplit({ compactColumn: 'detail', sidebarWidth: { ideal: 260 } });
    await stage.set(() =>
      [side, middle, detail].forEach((column, index) => (column.content.offset = 100 * (index + 1))),
    );
    await stage.set(() => app.renderer.resize(400, 300));
    expect([await stage.widths(), await stage.run(() => split.collapsed)]).toEqual([[0, 0, 400], true]);
    await stage.drag({ from: { x: 5, y: 200 }, by: { x: 300 } });
    expect([await stage.widths(), await stage.run(() => split.compactColumn)]).toEqual([[0, 400, 0], 'supplementary']);
    await stage.tap('BackButton');
    expect(await stage.widths()).toEqual([400, 0, 0]);
    await stage.run(() => void split.show('detail'));
    await stage.step(60);
    await stage.set(() => app.renderer.resize(1200, 300));
    expect(await stage.widths()).toEqual([260, 340, 600]);
    expect(await stage.run(() => [side, middle, detail].map(({ content }) => content.offset))).toEqual([100, 200, 300]);
  });

  test('collapsed, stacks inside columns have one bar between them, and go back from the inside out', async () => {
    const stage = await open({ ...PHONE, scene: 'split' });
    const depth = () => stage.run(() => (settle(), `${scene.split.compactColumn} ${scene.split.detail.stack.length}`));
    await stage.tap('Afterglow');
    await stage.settle();
    await stage.tap('Overripe');
    expect(await depth()).toBe('detail 2');
    expect(await stage.run(() => scene.split.detail.stack[1].safeArea.top)).toBe(47 + 44);
    await stage.drag({ from: { x: 5, y: 400 }, by: { x: 300 } });
    expect(await depth()).toBe('detail 1');
    await stage.tap('BackButton');
    expect(await depth()).toBe('supplementary 1');
  });
});

test.each(['webgl', 'webgpu'])(
  'bars in columns blur nothing of the stage or of their neighbours, on %s',
  async (renderer) => {
    const stage = await open({ width: 803, height: 300, resolution: 1.5, renderer, app: { background: '#ff00ff' } });
    await stage.set(() => {
      const column = (background) => new V.NavigationController({ root: new V.Controller({ background }) });
      ui.root = new V.SplitController({
        sidebar: column('#000000'),
        detail: column('#ffffff'),
        sidebarWidth: { ideal: 301 },
      });
    });
    const picture = await stage.picture();
    for (const [edge, middle] of [
      [448, 200],
      [456, 900],
    ]) {
      const differences = picture
        .at(edge, 20)
        .map((value, channel) => Math.abs(value - picture.at(middle, 20)[channel]));
      expect(Math.max(...differences)).toBeLessThanOrEqual(2);
    }
  },
);

test("the manual's own container works as written", async () => {
  const [, sample] = readFileSync('docs/controllers.md', 'utf8').match(/```ts\n(class Slideshow.*?)```/s);
  const { code } = await transformWithOxc(sample, 'sample.ts');
  const stage = await open(PHONE);
  await stage.set((source) => {
    const Slideshow = new Function('Controller', `${source}; return Slideshow;`)(V.Controller);
    window.slides = ['one', 'two'].map((name) => logLifeCycle(new V.Controller({ label: name }), name));
    ui.root = new Slideshow(slides);
  }, code);
  await stage.set(() => ui.root.show(1));
  const events = [
    'one willAppear',
    'one didAppear',
    'one willDisappear',
    'one didDisappear',
    'two willAppear',
    'two didAppear',
  ];
  expect([await stage.log(), await stage.rectOf('two')]).toEqual([events, { x: 0, y: 0, width: 390, height: 844 }]);
});
