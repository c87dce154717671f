import { expect, test } from 'vitest';
import { open, PHONE } from '../support/pages.ts';

async function openToast(options = {}, device = PHONE) {
  const stage = await open(device);
  await stage.set((given) => {
    // The last test's toast closes as its Vitrine goes, which is after that test's end.
    const log = (window.log = []);
    window.toastFor = (more) => {
      const toast = V.showToast(ui, { text: 'Saved', ...more });
      void toast.closed.then(({ reason }) => log.push(`${more.text ?? 'Saved'} ${reason}`));
      return toast;
    };
    window.texts = () => ui.getChildrenByLabel('Message', true).map(({ children }) => children[0].text);
    if (given)
      window.toast = toastFor({
        ...given,
        ...(given.action && { action: { title: 'Undo', onPress: () => log.push('Undo') } }),
      });
    settle();
  }, options);
  return stage;
}

const pass = (stage, ms) => stage.run((time) => (step(time), settle()), ms);

test('toasts take turns at each edge, on the clock, and one that rests keeps nothing busy', async () => {
  const stage = await openToast(null);
  const seen = await stage.run(() => {
    const all = ['A', 'B', 'C'].map((text) => toastFor({ text, duration: 2000 }));
    toastFor({ text: 'Top', edge: 'top', duration: Infinity });
    void all[1].dismiss();
    settle();
    ui.update(1000);
    const first = [texts(), ui.settled, ui.needsRender, ui.isModal, ui.canGoBack];
    return [first, ...[1000, 2000].map((ms) => (step(ms), settle(), texts()))];
  });
  expect(seen).toEqual([[['A', 'Top'], true, false, false, false], ['Top', 'C'], ['Top']]);
  expect(await stage.log()).toEqual(['B code', 'A timeout', 'C timeout']);
});

test('a toast lies above later presentations, and neither closes with them nor closes them', async () => {
  const stage = await openToast({ action: true });
  await stage.set(() => showSheet({ detents: ['large'] }));
  expect(await stage.spoken()).toEqual(expect.arrayContaining(['alert', 'text "Saved"', 'button "Undo"']));
  await stage.tap('Undo');
  await stage.settle();
  expect([await stage.log(), await stage.run(() => shown.state)]).toEqual([['Undo', 'Saved action'], 'open']);
  expect(await stage.run(() => (toastFor({}), void shown.dismiss(), settle(), texts()))).toEqual(['Saved']);
});

test('it keeps clear of the bars and the keyboard, and follows them', async () => {
  const stage = await openToast(null);
  const gaps = await stage.run(() => {
    popupApp();
    library.content = new V.NavigationController({ root: new V.Controller({ title: 'Songs' }) });
    for (const edge of ['bottom', 'top']) toastFor({ edge, duration: Infinity });
    const [bottom, top] = ui.getChildrenByLabel('Toast', true);
    const above = (y) => (settle(), step(16), settle(), Math.round(y() - rectOf(bottom).y - bottom.height));
    const found = [
      above(() => rectOf(popup.bar).y),
      rectOf(top).y - rectOf('NavigationBar').y - rectOf('NavigationBar').height,
    ];
    void popup.dismissBar();
    found.push(above(() => rectOf('TabBar').y));
    void V.presentAlert(ui, { actions: [{ title: 'OK' }] });
    found.push(above(() => rectOf('TabBar').y));
    showSheet({ detents: ['medium'] });
    found.push(above(() => 844 - 34));
    ui.keyboardInset = 300;
    return [...found, above(() => 544)];
  });
  // The popup bar keeps 8 clear above itself.
  expect(gaps).toEqual([20, 12, 12, 12, 12, 12]);
});

test.each([
  [{}, { y: 50 }, ['Saved swipe']],
  [{}, { x: -130 }, ['Saved swipe']],
  [{}, { x: 130 }, ['Saved swipe']],
  [{ edge: 'top' }, { y: -50 }, ['Saved swipe']],
  [{}, { y: -60 }, []],
  [{}, { x: 40 }, []],
])('with %j, a drag by %j gives %j', async (options, by, expected) => {
  const stage = await openToast(options);
  const before = await stage.rectOf('Toast');
  await stage.drag({ from: 'Toast', by, holdAtEnd: true });
  await stage.settle();
  const rest = await stage.run(() => ui.getChildrenByLabel('Toast', true).map(rectOf));
  expect([await stage.log(), rest]).toEqual([expected, expected.length > 0 ? [] : [before]]);
});

test('its time stands still while it is held, hovered or focused, and Escape then dismisses it', async () => {
  const stage = await openToast({ action: true, duration: 2000 });
  const finger = await stage.press('Message');
  await pass(stage, 5000);
  await finger.up();
  const mouse = await stage.press('Message', { with: 'mouse' });
  await mouse.move({ x: 1 }, { steps: 1 });
  await mouse.up();
  await pass(stage, 5000);
  await stage.keys('Tab');
  await stage.page.mouse.move(10, 300);
  await pass(stage, 5000);
  expect([await stage.log(), await stage.focused()]).toEqual([[], 'Undo']);
  await stage.keys('Escape');
  expect(await stage.log()).toEqual(['Saved back']);
});

test('an instance stays the caller’s, a factory’s content is destroyed, and a reset or the end empties the queue', async () => {
  const stage = await openToast(null);
  const seen = await stage.run(async () => {
    const [own, made] = [new V.Label({ text: 'Own' }), []];
    const content = () => (made.push(new V.Label({ text: 'Made' })), made.at(-1));
    const first = toastFor({ text: 'A', content: own });
    for (const text of ['B', 'C']) toastFor({ text, content });
    await first.dismiss({ animated: false });
    const shown = texts();
    ui.reset();
    for (const text of ['D', 'E']) toastFor({ text, content: own });
    ui.destroy({ children: true });
    await toastFor({ text: 'F' }).closed;
    return [shown, own.destroyed, own.parent, made.map(({ destroyed }) => destroyed)];
  });
  expect(seen).toEqual([['Made'], false, null, [true]]);
  expect(await stage.log()).toEqual(['A code', ...[...'BCDEF'].map((text) => `${text} destroyed`)]);
});

test('wrong options are named, a factory that throws holds up no other toast, and text stays text', async () => {
  const stage = await openToast(null);
  const errors = await stage.run(() =>
    [{}, { text: 'a', duration: NaN }, { text: 'a', action: {} }, { text: 'a', side: 'top' }].map((options) =>
      thrownBy(() => V.showToast(ui, options)),
    ),
  );
  expect(errors).toEqual(
    ['no text and no content', 'duration is NaN', 'action.title is undefined', 'key that is "side"'].map((part) =>
      expect.stringContaining(part),
    ),
  );
  await stage.set(() => (toastFor({ content: () => JSON.parse('{') }), toastFor({ text: '<b>Hi</b>' })));
  expect(await stage.run(() => document.querySelector('[role=alert]').textContent)).toBe('<b>Hi</b>');
  expect(await stage.takeProblems()).toHaveLength(1);
});

test('overlayOf is one view above all presentations, with the safe area and theme, that lets input through', async () => {
  const stage = await open({ ...PHONE, ui: { ...PHONE.ui, theme: 'dark' } });
  const seen = await stage.run(() => {
    const overlay = V.overlayOf(ui);
    overlay.addChild(
      V.pin(new V.Button({ label: 'Help', title: 'Help', onPress: () => log.push('Help') }), 'bottomTrailing'),
    );
    showSheet({ detents: ['large'] });
    ui.resize(380, 844);
    ui.reset();
    showSheet({ detents: ['large'] });
    step();
    const { x, y, width, height } = rectOf('Help');
    return [overlay === V.overlayOf(ui), overlay.safeArea.top, overlay.theme.scheme, x + width, y + height];
  });
  expect(seen).toEqual([true, 47, 'dark', 380, 810]);
  await stage.tap('Help');
  await stage.tap('Row 3');
  expect([await stage.log(), await stage.spoken()]).toEqual([
    ['Help', 'Row 3'],
    expect.arrayContaining(['button "Help"', 'button "Row 3"']),
  ]);
});
