import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const GREEN = [0, 255, 0];

test('the popup bar’s buttons, sizes, colours and shadow follow their options', async () => {
  const stage = await open(PHONE);
  await stage.set(() => (popupApp(), (player.popupItem.image = PIXI.Texture.WHITE)));
  const lead = () => (player.popupItem.leadingButtons = [new V.View({ label: 'Lead', width: 50, height: 20 })]);
  const [plain, led] = await stage.around(lead, () => rectOf('Artwork').x);
  expect([led - plain, (await stage.rectOf('Lead')).x + 50]).toEqual([42, led]);

  const resize = () => (popup.barAppearance = { titleSize: 20, subtitleSize: 8 });
  expect(await stage.around(resize, () => [find('Title').height, find('Subtitle').height])).toEqual([
    [16, 15],
    [25, 10],
  ]);
  for (const [appearance, label] of [
    [{ titleSize: 30, titleColor: '#00ff00' }, 'Title'],
    [{ subtitleSize: 30, subtitleColor: '#00ff00' }, 'Subtitle'],
    [{ imageShadow: { color: '#00ff00', blur: 0, offsetY: 4 } }, 'Artwork'],
  ]) {
    await stage.set((given) => (popup.barAppearance = given), appearance);
    const [green, { x, y, height }] = [(await stage.picture()).boundsOf(GREEN), await stage.rectOf(label)];
    expect([label, Math.abs(green?.x - x) < 6, green?.y >= y && green.y <= y + height]).toEqual([label, true, true]);
  }
});

test('a marquee waits for `marqueeDelay`, and then moves at `marqueeSpeed`', async () => {
  const stage = await open(PHONE);
  const offsets = await stage.run(() => {
    popupApp();
    popup.barAppearance = { marqueeDelay: 500, marqueeSpeed: 100 };
    player.popupItem.title = 'Nobody Is Awake but the Refrigerator and Me, and It Is Humming';
    return [0, 0, 490, 510].map((ms) => (step(ms), find('Title').pivot.x));
  });
  expect(offsets).toEqual([0, 0, 0, 50]);
});

test.each([
  [0.2, 'bar'],
  [0.5, 'open'],
])('with a `snapFraction` of %d, a pull of 0.3 of the height leaves the state %s', async (snapFraction, state) => {
  const stage = await open(PHONE);
  await stage.set((given) => (popupApp(), Object.assign(popup, given).open({ animated: false })), {
    interaction: 'snap',
    snapFraction,
  });
  await stage.drag({ from: { x: 200, y: 200 }, by: { y: 260 }, holdAtEnd: true });
  expect(await stage.run(() => popup.state)).toBe(state);
});

test('the bar takes its dock’s background unless `inheritsDockAppearance` is false', async () => {
  const stage = await open(PHONE);
  await stage.set(() => (popupApp(), (tabs.tabBar.background = '#00ff00')));
  expect(
    await stage.around(
      () => (popup.inheritsDockAppearance = false),
      () => popup.bar.background,
    ),
  ).toEqual(['#00ff00', null]);
});

test('a custom bar can be `fullWidth`, and can do without its `highlight`', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    popupApp({ docked: false });
    Object.assign(popup, {
      customBar: new V.Controller(),
      barAppearance: { material: null, background: '#ffffff', highlightColor: '#00ff00' },
    });
  });
  const pressedColor = async () => {
    const finger = await stage.press('PopupBar');
    await stage.settle();
    const { x, y } = await stage.centreOf('PopupBar');
    const color = (await stage.picture()).at(x, y);
    await finger.cancel();
    await stage.settle();
    return color;
  };
  expect([await pressedColor(), (await stage.rectOf('PopupBar')).width]).toEqual([GREEN, 348]);
  await stage.set(() => (popup.customBar.customBarOptions = { fullWidth: true, highlight: false }));
  expect([await pressedColor(), (await stage.rectOf('PopupBar')).width]).toEqual([[255, 255, 255], 390]);
});

test('with no tab bar, an edge-to-edge bar paints down to the edge, and keeps its buttons above the inset', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    popupApp({ docked: false });
    Object.assign(popup, { barStyle: 'prominent', barAppearance: { material: null, background: '#00ff00' } });
  });
  const [painted, button] = [(await stage.picture()).boundsOf(GREEN), await stage.rectOf('Pause')];
  expect([painted.x, painted.width, painted.y + painted.height]).toEqual([0, 390, 844]);
  expect(button.y + button.height).toBeLessThanOrEqual(844 - 34);
});

test('a popup bar takes a font, weights, a tint for its buttons alone, and a direction of its own', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    const play = new V.Button({ label: 'Play', title: 'Play' });
    const popupItem = new V.PopupItem({ title: 'Low Tide', subtitle: 'Lights', progress: 0.5, buttons: [play] });
    ui.root = new V.PopupContainer({ content: new V.Controller() });
    void ui.root.presentBar(new V.Controller({ popupItem }));
    const read = (barAppearance) => {
      ui.root.barAppearance = barAppearance;
      settle();
      const [title, subtitle] = [find('Title'), find('Subtitle')];
      return [
        title.fontFamily,
        title.fontWeight,
        subtitle.fontWeight,
        play.theme.accent,
        rectOf(play).x < 100,
        ui.root.direction,
      ];
    };
    return [
      { tint: '#00ff00' },
      { fontFamily: 'serif', titleWeight: 800, subtitleWeight: 500, buttonTint: '#ff0000', direction: 'rtl' },
      null,
    ].map(read);
  });
  const usual = [null, 600, 400, '#0060d6', false, 'ltr'];
  expect(seen).toEqual([usual, ['serif', 800, 500, '#ff0000', true, 'ltr'], usual]);
});
