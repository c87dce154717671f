import { expect, test } from 'vitest';
import { open, PHONE } from '../../support/pages.ts';

test('every scene that is still lays nothing out, asks for no render, and runs none of its polls', async () => {
  const stage = await open(PHONE);
  await stage.run(() => (window.passes = countCalls(Object.getPrototypeOf(ui._node), ['run', 'fittingSize'])));
  const names = await stage.run(() => Object.keys(scenes));
  const busy = [];
  for (const name of names) {
    await stage.run((scene) => remount(scene), name);
    const isBusy = await stage.run(() => {
      for (let frame = 0; frame < 4; frame++) step(16);
      Object.assign(passes, { run: 0, fittingSize: 0 });
      const asked = Array.from({ length: 300 }, () => (ui.update(16), ui.needsRender || ui._clock.dirty));
      return passes.run + passes.fittingSize > 0 || asked.includes(true);
    });
    if (isBusy) busy.push(name);
  }
  expect(names.length).toBeGreaterThanOrEqual(34);
  // They have a spinner, a title that scrolls, and a button that keeps moving.
  expect(busy.sort()).toEqual(['forms', 'languages', 'popovers']);
});

test('after a long rest, a change to a plain field or an item is still seen', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    const screen = new V.Controller();
    popupApp();
    showSheet({ detents: ['medium'] }, new V.NavigationController({ root: screen }));
    const after = (change, read) => {
      for (let frame = 0; frame < 5; frame++) step(16);
      change();
      ui.update(16);
      const { needsRender } = ui;
      settle();
      return [needsRender, read()];
    };
    return [
      after(
        () => (player.popupItem = new V.PopupItem({ title: 'New' })),
        () => find('Title').text,
      ),
      after(
        () => (player.popupItem.progress = 1),
        () => find('Progress').width > 0,
      ),
      after(
        () => (screen.navigationItem = new V.NavigationItem({ largeTitle: true })),
        () => screen.safeArea.top > 90,
      ),
      after(
        () => (screen.sheetDetents = [{ height: 200 }]),
        () => shown.height,
      ),
    ];
  });
  expect(seen).toEqual([
    [true, 'New'],
    [true, true],
    [true, true],
    [true, 234],
  ]);
});

test('a reset returns to the first screen from any state, under a finger and past a veto', async () => {
  const stage = await open({ ...PHONE, scene: 'music' });
  const first = await stage.picture();
  await stage.set(() => {
    logEvents(ui, ['reset']);
    find('LibraryList').offset = 400;
    scene.tabs.select(2);
    scene.tabs.tabs[2].push(new V.Controller());
    scene.popup.open();
    window.locked = ui.present(() => new V.Controller({ content: new V.TextField() }), V.sheet({ dismissible: false }));
    settle();
    find('TextField').focus();
  });
  const finger = await (await stage.press({ x: 200, y: 55 })).move({ y: 60 });
  await stage.step(5000);
  expect(await stage.run(() => ui.idleTime)).toBe(5000);
  await stage.set(() => ui.reset());
  await finger.move({ y: 200 });
  await finger.up();
  expect(
    await stage.run(() => [log, locked.state, scene.tabs.tabs[2].stack.length, document.activeElement.tagName]),
  ).toEqual([['reset'], 'closed', 1, 'BODY']);
  await stage.settle();
  expect((await stage.picture()).differenceFrom(first)).toBe(0);
});

test('each limit can be reached, and past it comes an error that changes nothing', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    const label = ui.addChild(new V.Label({ text: 'word '.repeat(200_000), maxLines: 3, width: 300 }));
    const field = ui.addChild(new V.TextField({ value: 'x'.repeat(100_000) }));
    let inner = ui;
    for (let depth = 0; depth < 254; depth++) inner = inner.addChild(new V.Stack());
    const navigation = (ui.root = new V.NavigationController());
    navigation.setStack(Array.from({ length: 1000 }, () => new V.Controller()));
    const cards = ui.present(new V.Controller(), V.cardStack());
    for (let count = 1; count < 500; count++) cards.push(new V.Controller(), { animated: false });
    settle();
    const errors = [
      () => (label.text += '!'),
      () => (field.value += '!'),
      () => inner.addChild(new V.View()),
      () => navigation.push(() => new V.Controller()),
      () => cards.push(() => new V.Controller()),
      () => new V.ListView({ count: 1e9 + 1 }),
    ].map(thrownBy);
    settle();
    return [
      errors.map((error) => error.match(/^VitrineError.*?(\d+)\./)?.[1]),
      label.text.length,
      field.value.length,
      inner.children.length,
      navigation.stack.length,
      cards.cards.length,
    ];
  });
  expect(seen).toEqual([['1000000', '100000', '256', '1000', '500', '1000000000'], 1e6, 1e5, 0, 1000, 500]);
});
