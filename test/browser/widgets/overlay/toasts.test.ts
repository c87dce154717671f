import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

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

test.each(['before', 'while', 'as the page comes back from being'])(
  'a toast that arrives %s hidden keeps its time',
  async (when) => {
    const stage = await openToast(null);
    const seen = await stage.run((moment) => {
      const hide = (hidden) => {
        if (hidden) Object.defineProperty(document, 'hidden', { value: true, configurable: true });
        else delete document.hidden;
        document.dispatchEvent(new Event('visibilitychange'));
      };
      if (moment === 'before') toastFor({});
      settle();
      hide(true);
      if (moment === 'while') toastFor({});
      hide(false);
      if (texts().length === 0) toastFor({});
      return [60_000, 2500, 1500].map((ms) => (ui.update(ms), settle(), texts().length));
    }, when);
    expect(seen).toEqual([1, 1, 0]);
  },
);

test('an edge takes 100 toasts, and refuses more', async () => {
  const stage = await openToast(null);
  const refusals = await stage.run(() => Array.from({ length: 101 }, () => thrownBy(() => toastFor({}))));
  expect(refusals.slice(99)).toEqual(['nothing', expect.stringMatching(/^VitrineError: .* the most is 100/)]);
});

test('a skin’s padding moves no toast, and every part of the overlay rests with it', async () => {
  const stage = await openToast();
  const seen = await stage.run(() => {
    const gap = () => ui.height - rectOf('Toast').y - rectOf('Toast').height;
    const before = gap();
    const look = { padding: 4 };
    ui.theme = { skin: { toast: look, menu: look, menuItem: look, tooltip: look, button: look } };
    const button = ui.addChild(new V.Button({ title: 'Low', frame: { x: 0, y: 765, width: 390, height: 44 } }));
    V.attachTooltip(button, { text: 'Tip', delay: 0 });
    ui.navigate('next');
    settle();
    void V.presentMenu(ui, { anchor: { x: 10, y: 830 }, items: [{ title: 'Copy' }] });
    settle();
    for (let frame = 0; frame < 5; frame++) step(16);
    ui.update(16);
    return [gap() - before, ui.settled, ui.needsRender];
  });
  expect(seen).toEqual([0, true, false]);
});

test('a long action goes below the message', async () => {
  const stage = await openToast(null);
  const title = 'Put everything back into the basket now';
  await stage.set(
    (name) => (toastFor({ text: 'Your basket has been emptied', action: { title: name } }), settle()),
    title,
  );
  const [card, message, action] = await Promise.all(['Toast', 'Message', title].map((name) => stage.rectOf(name)));
  expect(message.width).toBeGreaterThan(200);
  expect(action.y).toBeGreaterThan(message.y + message.height / 2);
  expect([action.x >= card.x, action.y + action.height <= card.y + card.height]).toEqual([true, true]);
});

test('a mouse that goes from a toast straight out of the window lets its time run', async () => {
  const stage = await openToast();
  const at = await stage.centreOf('Message');
  for (const x of [at.x, at.x + 1]) {
    await stage.page.mouse.move(x, at.y);
    await stage.run((point) => pointerArrival('pointermove', point), { x, y: at.y });
  }
  await pass(stage, 5000);
  expect(await stage.log()).toEqual([]);
  await stage.page.mouse.move(at.x, 900);
  await stage.run(() => new Promise(requestAnimationFrame));
  await pass(stage, 5000);
  expect(await stage.log()).toEqual(['Saved timeout']);
});
