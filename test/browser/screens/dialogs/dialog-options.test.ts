import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

const TABLET = { width: 1100, height: 700 };
const WIDE = { width: 1200, height: 700 };

test('an inspector opens at `idealWidth`, and goes to a new one', async () => {
  const stage = await open(WIDE);
  await stage.set(() => (window.shown = ui.present(new V.Controller(), V.inspector({ idealWidth: 260 }))));
  expect(
    await stage.around(
      () => (shown.idealWidth = 400),
      () => shown.controller.width,
    ),
  ).toEqual([260, 400]);
});

test('a popover points at a unit point of its anchor, and at what adjustAnchorRect makes of that', async () => {
  const stage = await open(TABLET);
  const seen = await stage.run(() => {
    const anchor = ui.addChild(new V.View({ frame: { x: 300, y: 100, width: 400, height: 200 } }));
    const screen = new V.Controller({ preferredSize: { width: 100, height: 50 } });
    const shown = ui.present(screen, V.popover({ anchor, arrowEdges: ['top'] }));
    const tip = (options) => (Object.assign(shown, options), settle(), [rectOf(screen).x + 50, rectOf(screen).y - 11]);
    return [
      tip({}),
      tip({ anchorPoint: { x: 0.25, y: 0.5 } }),
      tip({ adjustAnchorRect: (rect) => ({ ...rect, y: rect.y + 30 }) }),
      ((ui.direction = 'rtl'), tip({})),
      thrownBy(() => (shown.anchorPoint = { x: 2, y: 0 })).slice(0, 42),
    ];
  });
  expect(seen).toEqual([[500, 300], [400, 200], [400, 230], [600, 230], 'VitrineError: popover: anchorPoint.x is 2,']);
});

test('a binding’s shortcut opens and closes an inspector, but not from under a sheet', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    ui.root = new V.Controller();
    window.binding = V.bindPresentation(ui.root, {
      screen: () => new V.Controller(),
      style: V.inspector(),
      shortcut: 'Control+I',
    });
  });
  const after = async (key) => (await stage.keys(key), stage.run(() => Boolean(binding.value)));
  expect([await after('i'), await after('Control+i'), await after('Control+i')]).toEqual([false, true, false]);
  await stage.set(() => showSheet());
  expect(await after('Control+i')).toBe(false);
  expect(
    await stage.run(() =>
      thrownBy(() => V.bindPresentation(ui, { screen() {}, style: V.inspector(), shortcut: 'Cmd+I' })),
    ),
  ).toMatch(/shortcut is "Cmd\+I"/);
});
