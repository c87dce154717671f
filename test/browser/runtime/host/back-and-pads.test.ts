import { expect, test } from 'vitest';
import { openWithPad } from '../../../support/pad.ts';
import { open, PHONE } from '../../../support/pages.ts';

test('the music app can be used with a pad alone', async () => {
  const stage = await openWithPad('music');
  const state = () =>
    stage.run(() => [scene.player.track.title, scene.player.playing, scene.popup.state, scene.tabs.selectedIndex]);
  await stage.pad('down right down down A');
  expect(await state()).toEqual(['Peach Static', true, 'bar', 1]);
  expect(await stage.pad('right up right A right A')).toBe('Next');
  expect(await state()).toEqual(['Switchback', false, 'bar', 1]);
  expect(await stage.pad('left left A down down right right')).toBe('Position');
  expect(await stage.run(() => [scene.popup.state, Math.round(scene.player.position)])).toEqual(['open', 8]);
  expect(await stage.pad('down down left')).toBe('Volume');
  expect(await stage.run(() => scene.player.volume)).toBe(0.65);
  expect(await stage.pad('B')).toBe('Switchback, The Contour Lines');
  expect(await stage.pad('down right A RB RB RB RB right right A')).toBe('Dark');
  expect([await state(), await stage.run(() => ui.theme.scheme)]).toEqual([['Switchback', false, 'bar', 2], 'dark']);
});

test('the Maps scene can be used with a pad alone', async () => {
  const stage = await openWithPad('maps');
  const detent = () => stage.run(() => scene.places.detent);
  expect([await stage.pad('down A'), await detent()]).toEqual(['Sheet size', 'large']);
  expect(await stage.pad(`down${' down'.repeat(15)}`)).toMatch(/^Harbour Kitchen, 1.6 km/);
  expect(await stage.run(() => scene.list.offset)).toBeGreaterThan(200);
  expect([await stage.pad('A'), await detent()]).toEqual(['Directions', 'header']);
  await stage.pad('B');
  expect(await detent()).toBe('medium');
  for (let tries = 0; tries < 5 && !(await stage.run(() => ui.focused.label.startsWith('Pin'))); tries++)
    await stage.pad('RB');
  await stage.pad(`down${' down'.repeat(9)}`);
  expect(await stage.run(() => scene.map.offset)).toBeGreaterThan(0);
  expect(await stage.pad('A')).toBe('Directions');
});

test('a held stick repeats on the clock, and nothing moves until the host turns it on', async () => {
  const stage = await openWithPad();
  await stage.set(() => (ui.root = rowList(40)));
  await stage.keys('ArrowDown');
  expect(await stage.focused()).toBe('BODY');
  const hold = (ms) =>
    stage.run(
      (time) => (
        (state.axes = [0.2, 0.9]),
        Array.from({ length: time / 10 }, () => step(10, { render: false })),
        ui.focused?.label
      ),
      ms,
    );
  expect([await hold(390), await hold(30), await hold(330)]).toEqual(['Row 0', 'Row 1', 'Row 4']);
  await stage.set(() => (disconnect(), (ui.spatialFocus = true)));
  expect(await hold(500)).toBe('Row 4');
  await stage.keys('ArrowUp', 'Enter');
  expect(await stage.run(() => [log, ui.navigate('down'), ui.focused.label, ui.navigate('back')])).toEqual([
    ['Row 3'],
    true,
    'Row 4',
    false,
  ]);
});

test('back closes or pops whatever is on top, one thing at a time', async () => {
  const stage = await open(PHONE);
  const steps = await stage.run(() => {
    const stackOfTwo = () => {
      const navigation = new V.NavigationController({ root: new V.Controller() });
      return (navigation.push(new V.Controller(), { animated: false }), navigation);
    };
    popupApp();
    const [inTab, inSheet] = [stackOfTwo(), stackOfTwo()];
    tabs.tabs = [inTab];
    popup.open();
    const cards = ui.present(new V.Controller(), V.cardStack());
    cards.push(new V.Controller());
    const sheet = ui.present(inSheet, V.sheet());
    return Array.from({ length: 7 }, () => {
      settle();
      return [
        ui.back(),
        inSheet.stack.length,
        sheet.state,
        cards.cards.length,
        cards.state,
        popup.state,
        inTab.stack.length,
      ].join(' ');
    });
  });
  expect(steps).toEqual([
    'true 1 open 2 open open 2',
    'true 1 closing 2 open open 2',
    'true 1 closed 1 open open 2',
    'true 1 closed 1 closing open 2',
    'true 1 closed 0 closed bar 2',
    'true 1 closed 0 closed bar 1',
    'false 1 closed 0 closed bar 1',
  ]);
});

test('the browser’s back button goes back, and its entry is there only while it is needed', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(async () => {
    const popped = (act) => new Promise((resolve) => (addEventListener('popstate', resolve, { once: true }), act()));
    V.syncHistory(ui);
    const [lower, upper] = [0, 1].map(() => ui.present(new V.Controller(), V.sheet()));
    settle();
    await popped(() => history.back());
    settle();
    const afterOne = [upper.state, lower.state, history.state];
    await popped(() => (lower.dismiss(), settle()));
    return [...afterOne, history.state];
  });
  expect(seen).toEqual(['closed', 'open', { vitrineBack: true }, null]);
});
