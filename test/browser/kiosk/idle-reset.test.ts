import { expect, test } from 'vitest';
import { open, PHONE } from '../../support/pages.ts';
import { touch } from '../../support/typing.ts';

async function openKiosk(options = () => ({})) {
  const stage = await open(PHONE);
  await stage.set((more) => {
    window.field = new V.TextField({ label: 'Field', placeholder: 'Name' });
    ui.root = new V.Controller({ content: new V.Stack({ padding: 20, children: [field] }) });
    ui.on('reset', () => log.push('reset'));
    window.stop = V.resetWhenIdle(ui, { timeout: 10_000, countdown: 5000, ...(0, eval)(more)() });
  }, String(options));
  stage.wait = (ms) =>
    stage.run(async (time) => {
      for (let left = time; left > 0; left -= 100) await step(100, { render: false });
      step();
      return driver
        .findAll('DialogMessage')
        .map(({ text }) => text)
        .join();
    }, ms);
  return stage;
}

test('it asks, counts down and resets, and then waits for a visitor before it asks again', async () => {
  const stage = await openKiosk();
  expect(await stage.wait(9900)).toBe('');
  expect(await stage.wait(100)).toBe('What you entered will be cleared in 5 seconds.');
  expect([await stage.wait(4900), await stage.log()]).toEqual(['What you entered will be cleared in 1 second.', []]);
  expect([await stage.wait(100), await stage.log()]).toEqual(['', ['reset']]);
  expect([await stage.wait(30_000), await stage.log()]).toEqual(['', []]);
  await stage.tap({ x: 100, y: 500 });
  expect(await stage.wait(10_000)).toMatch('5 seconds');
});

test('the visitor can stay or start over, and it can be stopped in the middle', async () => {
  const stage = await openKiosk();
  await stage.run(() => (field.value = 'Kim'));
  await stage.wait(13_000);
  await touch(stage, 'I’m here');
  expect([await stage.wait(8000), await stage.run(() => field.value)]).toEqual(['', 'Kim']);
  await stage.wait(3000);
  await touch(stage, 'Start over');
  expect([await stage.log(), await stage.run(() => field.value)]).toEqual([['reset'], '']);
  await stage.wait(100);
  await stage.keys('a');
  expect(await stage.wait(11_000)).toMatch('seconds');
  await stage.run(() => (stop(), stop(), (field.value = 'Kim')));
  expect([await stage.wait(20_000), await stage.log()]).toEqual(['', []]);
  expect(await stage.run(() => field.value)).toBe('Kim');
});

test('no time counts while the app is busy, and a prompt that fails does not stop the reset', async () => {
  const stage = await openKiosk(() => ({
    isBusy: () => !window.finished,
    countdown: 1000,
    prompt: () => ({ title: 5 }),
  }));
  expect(await stage.wait(20_000)).toBe('');
  await stage.run(() => (window.finished = true));
  expect([await stage.wait(9900), await stage.wait(100), await stage.wait(1000), await stage.log()]).toEqual([
    '',
    expect.stringMatching('1 second'),
    '',
    ['reset'],
  ]);
  expect(await stage.takeProblems()).toEqual([expect.stringMatching(/what prompt returned.title/)]);
  expect(await stage.run(() => thrownBy(() => V.resetWhenIdle(ui, { timeout: 0 })))).toMatch(
    /VitrineError: resetWhenIdle: timeout/,
  );
});

test('the attract screen shows first and after each reset, until a finger, a key or a pad comes', async () => {
  const stage = await openKiosk(() => ({
    countdown: 0,
    attract: () => new V.Controller({ content: new V.Label({ text: 'Touch me' }) }),
  }));
  for (const start of [
    () => stage.tap({ x: 200, y: 90 }),
    () => stage.keys('Tab'),
    () => stage.keys('a'),
    () => stage.run(() => ui.navigate('confirm')),
  ]) {
    await stage.wait(15_000);
    expect([await stage.log(), await stage.spoken()]).toEqual([[], expect.arrayContaining(['button "Touch me"'])]);
    await start();
    await stage.wait(2000);
    expect(await stage.run(() => ui.isModal)).toBe(false);
    await stage.wait(8500);
    expect(await stage.log()).toEqual(['reset']);
  }
});

test('a reset empties every field, shown or not, with its error and its undo history, before the app hears of it', async () => {
  const stage = await openKiosk();
  await stage.set(() => {
    window.note = new V.TextField({
      maxLines: 3,
      errorText: 'Zaphod is taken',
      onChange: (value) => log.push(`note: ${value.length}`),
    });
    window.kept = ui.present(new V.Controller({ content: note }), V.sheet(), { animated: false });
    window.input = ui.addChild(
      new PixiUI.Input({ bg: new PIXI.Graphics().rect(0, 0, 99, 44).fill('grey'), value: 'Zaphod' }),
    );
    V.adoptWidget(input);
  });
  await stage.run(() => note.focus());
  await stage.cdp.send('Input.insertText', { text: 'Zaphod' });
  await stage.run(() => (kept.dismiss(), settle(), field.focus()));
  // What is deleted is in the undo history alone.
  await stage.page.keyboard.type('Zaphod');
  await stage.keys('Control+a', 'Backspace');
  await stage.run(() => (ui.once('reset', () => log.push(`value: ${note.value}`)), ui.reset(), field.focus()));
  await stage.keys('Control+z');
  expect(await stage.log()).toEqual(['note: 6', 'note: 0', 'reset', 'value: ']);
  const left = await stage.run(() =>
    [
      field.value,
      note.errorText,
      input.value,
      ...[...document.querySelectorAll('input')].map(({ value }) => value),
    ].join(''),
  );
  expect([left, await stage.run(() => (input.destroy(), field.editing))]).toEqual(['', true]);
});

test('only what a person does counts, anywhere on the page', async () => {
  const stage = await openKiosk(() => ({ countdown: 0 }));
  await stage.run(() => {
    window.link = document.body.appendChild(document.createElement('button'));
    link.style.cssText = 'position:fixed;left:0;top:600px;width:200px;height:100px;z-index:1';
    window.pad = { buttons: [], axes: [0, 0] };
    V.connectGamepad(ui, { read: () => [pad] });
  });
  const resetsDespite = async (start, act = start) => {
    await stage.tap({ x: 300, y: 400 });
    await start();
    for (let turn = 0; turn < 3; turn++) await stage.wait(4000).then(() => act(turn));
    return (await stage.log()).length > 0;
  };
  const moveTo = (x) => stage.page.mouse.move(x, 500);
  const holdKey = () => stage.page.keyboard.down('x');
  const outcomes = {
    'a pointer that stays': await resetsDespite(() => moveTo(100)),
    'a pointer that trembles': await resetsDespite((turn = 1) => moveTo(100 + (turn % 2))),
    'a stuck key': await resetsDespite(holdKey),
    'a click by a script': await resetsDespite(() => stage.run(() => link.click())),
    'a stuck stick': await resetsDespite(() => stage.run(() => (pad.axes = [0, 1]))),
    'a pointer that moves': await resetsDespite((turn = 4) => moveTo(100 + turn * 20)),
    'taps on an element': await resetsDespite(() => stage.page.touchscreen.tap(100, 650)),
  };
  expect(Object.keys(outcomes).filter((name) => !outcomes[name])).toEqual([
    'a pointer that moves',
    'taps on an element',
  ]);
});

test.each([
  ['one long frame', () => step(3_600_000)],
  [
    'a wall clock that has gone on alone',
    () => {
      const { now } = Date;
      Date.now = () => now() + 3_600_000;
      step(16);
      Date.now = now;
    },
  ],
])('after a sleep that shows as %s, it has reset', async (_, sleep) => {
  const stage = await openKiosk();
  await stage.set(() => (field.value = 'Kim'));
  await stage.run(sleep);
  expect([await stage.log(), await stage.run(() => [field.value, ui.isModal])]).toEqual([['reset'], ['', false]]);
});

test('a long frame that ends a busy time, as after paying in another tab, resets nothing', async () => {
  const stage = await openKiosk(() => ({ isBusy: () => !window.paid }));
  await stage.run(() => (step(16), (window.paid = true), step(300_000)));
  expect([await stage.wait(100), await stage.log()]).toEqual(['', []]);
});

test('whoever answers that they are here goes on typing where they were', async () => {
  const stage = await openKiosk();
  await stage.run(() => void V.connectKeyboard(ui));
  await touch(stage, 'Field', 'k', 'm');
  await stage.keys('ArrowLeft');
  await stage.wait(11_000);
  await touch(stage, 'I’m here', 'i');
  expect(await stage.run(() => [field.value, field.editing, ui.keyboardInset > 0])).toEqual(['kim', true, true]);
});

test.each([
  ['a segment that is chosen already', () => new V.SegmentedControl({ segments: ['English', 'Deutsch'] })],
  ['a switch', () => new V.Switch()],
  ['a slider', () => new V.Slider()],
])('Enter on %s takes the attract screen away, and an arrow does not', async (_, create) => {
  const stage = await openKiosk(`() => ({ attract: () => new V.Controller({ content: (${create})() }) })`);
  await stage.keys('Tab', 'ArrowRight', 'ArrowLeft');
  expect(await stage.run(() => ui.isModal)).toBe(true);
  await stage.keys('Enter');
  expect(await stage.run(() => ui.isModal)).toBe(false);
});
