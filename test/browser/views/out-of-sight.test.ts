import { expect, test } from 'vitest';
import { open } from '../../support/pages.ts';

/** `list` shows two of its 50-unit rows, from 200 to 300, in the middle of the screen. */
async function openWindow() {
  const stage = await open({ width: 800, height: 600 });
  await stage.set(() => {
    window.list = ui.addChild(rowList(10, { frame: { x: 300, y: 200, width: 200, height: 100 } }));
    window.scrollBy = (offset) => ((list.offset = offset), step(16), settle());
    window.count = (label) => ui.getChildrenByLabel(label, true).length;
  });
  return stage;
}

test('a tooltip follows what shows of its node, and goes once that is scrolled out', async () => {
  const stage = await openWindow();
  await stage.set(() => V.attachTooltip(find('Row 0'), { text: 'Tip' }));
  await stage.keys('Tab');
  const seen = await stage.run(() => {
    settle();
    scrollBy(30);
    const { y, height } = rectOf('Tooltip');
    scrollBy(60);
    return [y + height, count('Tooltip')];
  });
  expect(seen).toEqual([192, 0]);
});

test('a menu closes once its anchor is scrolled out, and a popover stays where it was with no arrow', async () => {
  const stage = await openWindow();
  const seen = await stage.run(async () => {
    const choice = V.presentMenu(ui, { anchor: find('Row 0'), items: [{ title: 'Copy' }] });
    scrollBy(60);
    scrollBy(0);
    const style = V.popover({ anchor: find('Row 0'), arrowEdges: ['bottom'] });
    const { panel } = ui.present(new V.Controller({ preferredSize: { width: 200, height: 50 } }), style);
    const arrow = panel.children.find(({ label }) => label.includes('Arrow'));
    const looks = [0, 30, 90, 0].map((offset) => (scrollBy(offset), [rectOf(panel).y, arrow.visible]));
    return [await outcome(choice), new Set(looks.map(([y]) => y)).size, looks.map(([, shows]) => shows)];
  });
  expect(seen).toEqual([null, 1, [true, true, false, true]]);
});

test('a drag outlines what shows of a target, offers keys no target that is cut off, and returns to no hidden source', async () => {
  const stage = await openWindow();
  await stage.set(() => {
    const box = ui.addChild(new V.View({ clip: true, frame: { x: 0, y: 0, width: 50, height: 50 } }));
    const cut = box.addChild(new V.Label({ text: 'Cut off', x: 100 }));
    for (const node of [cut, find('Row 2')]) V.attachDropTarget(node, { onDrop() {} });
    V.attachDragSource(find('Row 0'), { data: 1 });
  });
  await stage.keys('Tab', 'ContextMenu');
  expect((await stage.spoken()).join()).toMatch(/^(?!.*Cut off).*Row 2/);
  await stage.keys('Escape');
  await stage.set(() => scrollBy(20));
  const mouse = await (await stage.press({ x: 400, y: 215 }, { with: 'mouse' })).move({ y: 75 });
  expect(await stage.rectOf('DropOutline')).toMatchObject({ y: 277, height: 26 });
  await mouse.move({ x: 200 });
  await stage.set(() => ((list.offset = 150), step(500)));
  await mouse.up({ after: 1000 });
  expect(await stage.run(() => (step(200), [rectOf('LiftedItem').x > 450, find('LiftedItem').alpha < 1]))).toEqual([
    true,
    true,
  ]);
});

test.each([
  ['is transparent', { x: 600, alpha: 0 }],
  ['lies beyond the canvas', { x: 810 }],
])('a target that %s takes no drop', async (_, options) => {
  const stage = await openWindow();
  await stage.set((given) => {
    const target = ui.addChild(new V.View({ y: 200, width: 100, height: 100, background: 'red', ...given }));
    V.attachDropTarget(target, { onDrop: () => log.push('dropped') });
    V.attachDragSource(find('Row 0'), { data: 1, onEnd: () => log.push('ended') });
  }, options);
  await stage.drag({ from: { x: 400, y: 225 }, by: { x: options.x - 380 }, with: 'mouse' });
  expect(await stage.log()).toEqual(['ended']);
});

test.each([
  ['a spinner that is scrolled out', 'list.content.addChildAt(new V.Spinner(), 0)', 'list.offset = 100'],
  ['a spinner off the screen', 'window.spinner = ui.addChild(new V.Spinner())', 'spinner.x = -50'],
  ['a marquee off the screen', 'popupApp(), player.popupItem.title = "Long title ".repeat(30)', 'app.stage.y = 700'],
])('%s asks for no frames', async (_, make, hide) => {
  const stage = await openWindow();
  const framesAfter = async (code) => {
    await stage.run(`void (${code})`);
    return stage.run(() => {
      settle();
      step(3000);
      return Array.from({ length: 4 }, () => {
        ui.update(100);
        const { needsRender } = ui;
        step(0);
        return needsRender;
      }).filter(Boolean).length;
    });
  };
  expect([await framesAfter(make), await framesAfter(hide)]).toEqual([4, 0]);
  await stage.run(() => void (app.stage.y = 0));
});
