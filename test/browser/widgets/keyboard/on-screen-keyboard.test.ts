import { expect, test } from 'vitest';
import { openWithPad } from '../../../support/pad.ts';
import { open, PHONE } from '../../../support/pages.ts';
import { fc } from '../../../support/properties.ts';
import { pointOf, pressByPad, touch } from '../../../support/typing.ts';

/** Two fields, of which `field` is the first and has `options`. */
async function withFields(stage, options = {}, languages = ['english']) {
  await stage.set(
    (given, names) => {
      window.field = new V.TextField({
        label: 'Field',
        placeholder: 'First',
        onSubmit: (value) => log.push(`submit ${value}`),
        ...given,
      });
      window.other = new V.TextField({ label: 'Other', placeholder: 'Second' });
      for (const each of [field, other])
        for (const event of ['beginEditing', 'endEditing']) each.on(event, () => log.push(`${event} ${each.label}`));
      ui.root = new V.Controller({ content: new V.Stack({ padding: 20, gap: 20, children: [field, other] }) });
      window.remove = V.connectKeyboard(ui, { layouts: names.map((name) => V[`${name}Keyboard`]) });
      window.keyNames = () => (settle({ render: false }), driver.findAll('Key').map((key) => key.accessibility.label));
    },
    options,
    languages,
  );
  stage.value = () => stage.run(() => field.value);
  return stage;
}

async function openTyping(options, languages, device = PHONE) {
  const stage = await withFields(await open(device), options, languages);
  await touch(stage, 'Field');
  await stage.log();
  return stage;
}

test('it slides up with the inset, types by finger and mouse, and leaves nothing when it has gone', async () => {
  const stage = await withFields(await open(PHONE));
  const listeners = await stage.countListeners();
  await stage.tap('Field');
  const slide = () =>
    stage.run(() =>
      Array.from(
        { length: 6 },
        () => (step(32, { render: false }), [ui.keyboardInset, 844 - driver.rectOf('Keyboard').y]),
      ),
    );
  const rising = await slide();
  expect(new Set(rising.map(([inset]) => inset)).size).toBe(6);
  for (const [inset, shown] of rising) expect(inset).toBe(shown);
  expect(await stage.run(() => document.activeElement.inputMode)).toBe('none');
  await stage.settle();
  await touch(stage, ...'hi ', 'Numbers', '4', 'Symbols', '€', 'Letters');
  await stage.tap(await pointOf(stage, 'x'), { with: 'mouse' });
  await stage.page.keyboard.type('yz');
  await touch(stage, 'Delete');
  expect([await stage.value(), await stage.log()]).toEqual(['hi 4€xy', ['beginEditing Field']]);

  await stage.tap(await pointOf(stage, 'Hide keyboard'));
  for (const [inset, shown] of await slide()) expect(inset).toBe(shown);
  expect(await stage.run(() => [keyNames(), ui.keyboardInset, field.editing])).toEqual([[], 'auto', false]);
  expect(await stage.countListeners()).toBe(listeners);
  await stage.set(() => remove());
  await touch(stage, 'Field');
  expect(await stage.run(() => [keyNames(), document.activeElement.inputMode])).toEqual([[], 'text']);
});

test('its keys follow inputMode and enterKeyHint, also when those change', async () => {
  const stage = await openTyping({}, ['german']);
  const lastKeys = (options, count) =>
    stage.run((given, last) => (Object.assign(field, given), keyNames().slice(-last).join(' ')), options, count);
  expect(await lastKeys({}, 5)).toBe('Ziffern , Leerzeichen . Fertig');
  expect(await lastKeys({ inputMode: 'email', enterKeyHint: 'next' }, 4)).toBe('@ Leerzeichen . Weiter');
  expect(await lastKeys({ inputMode: 'url', enterKeyHint: 'go' }, 5)).toBe('/ - .com . Los');
  expect(await lastKeys({ inputMode: 'numeric', enterKeyHint: 'send' }, 4)).toBe('9 0 Löschen Senden');
  expect(await lastKeys({ inputMode: 'decimal', enterKeyHint: 'search' }, 5)).toBe(', 0 - Löschen Suchen');
  expect(await lastKeys({ inputMode: 'tel' }, 5)).toBe('+ 0 # Löschen Suchen');
  expect(await lastKeys({ inputMode: 'text', maxLines: 3 }, 1)).toBe('Neue Zeile');
  expect(await lastKeys({ inputMode: 'none' }, 1)).toBe('');
});

test('return goes on to the next field, submits and puts it away, or for a chat leaves it up', async () => {
  const stage = await openTyping({ enterKeyHint: 'next' });
  await touch(stage, 'a', 'Next', 'b', 'Previous field', 'Next field', 'Done');
  const [first, second] = ['Field', 'Other'].map((name) => [`beginEditing ${name}`, `endEditing ${name}`]);
  expect(await stage.log()).toEqual(['submit a', first[1], ...second, ...first, ...second]);
  expect(await stage.run(() => [other.value, keyNames()])).toEqual(['b', []]);
  await stage.set(() => Object.assign(field, { enterKeyHint: 'send', blursOnSubmit: false }));
  await touch(stage, 'Field', 'Send', 'c');
  expect([await stage.log(), await stage.value()]).toEqual([[first[0], 'submit a'], 'ac']);
});

test('shift lasts for one letter, while it is held, or after a double tap until the next', async () => {
  const stage = await openTyping();
  await touch(stage, 'Shift', 'A', 'b');
  const shift = await pointOf(stage, 'Shift');
  const thumb = await stage.press(shift, { id: 1 });
  await touch(stage, 'C', 'D');
  await thumb.up();
  await touch(stage, 'e', 'Shift', 'Shift', 'f');
  await stage.tap(shift);
  await stage.tap(shift);
  await touch(stage, 'G', 'H', 'Caps lock', 'i');
  expect(await stage.value()).toBe('AbCDefGHi');
});

test('a key shows a preview, but not in a secure field; a finger can slide to another, or off', async () => {
  const stage = await openTyping();
  const previews = () =>
    stage.run(() =>
      driver
        .findAll('KeyPreview')
        .filter((each) => each.renderable)
        .map(({ parent }) => parent.text),
    );
  const finger = await stage.press(await pointOf(stage, 'f'));
  expect(await previews()).toEqual(['f']);
  await finger.move({ x: 40 }, { steps: 1 });
  expect(await previews()).toEqual(['g']);
  await finger.up();
  await stage.drag({ from: await pointOf(stage, 'g'), by: { y: -300 }, steps: 2 });
  await (await stage.press(await pointOf(stage, 'g'))).cancel();
  await stage.set(() => (field.secure = true));
  const secret = await stage.press(await pointOf(stage, 'h'));
  expect(await previews()).toEqual([]);
  await secret.up();
  expect(await stage.value()).toBe('gh');
});

test('a long press offers accents, and backspace repeats until the field is empty', async () => {
  const stage = await openTyping();
  for (const [key, x] of [
    ['e', 0],
    ['e', 40],
    ['o', -80],
  ]) {
    const finger = await stage.press(await pointOf(stage, key));
    await stage.step(400);
    await finger.move({ x, y: 1 }, { steps: 1 });
    await finger.up();
  }
  expect(await stage.value()).toBe('éèô');
  await stage.set(() => field.insertText('👩‍🚀🇩🇪abc'));
  const finger = await stage.press(await pointOf(stage, 'Delete'));
  const values = await stage.run(() =>
    [449, 1, 70, 70, 70].map((ms) => (step(ms, { render: false }), field.value.slice(3))),
  );
  expect(values).toEqual(['👩‍🚀🇩🇪ab', '👩‍🚀🇩🇪a', '👩‍🚀🇩🇪', '👩‍🚀', '']);
  await stage.settle();
  await finger.up();
  expect(await stage.value()).toBe('');
});

test('two thumbs lose no key and keep their order, however they overlap, even with no frame between', async () => {
  const stage = await openTyping();
  const points = {};
  for (const key of [...'asdjkl', 'Space', 'Delete']) points[key] = await pointOf(stage, key);
  const stroke = fc.record({
    key: fc.constantFrom(...Object.keys(points)),
    lifts: fc.constantFrom('none', 'own', 'other', 'both'),
  });
  const check = async (strokes) => {
    await stage.run(() => ((field.value = ''), forgetPointers()));
    const down = new Map();
    const send = (type, touchPoints) => stage.sendInput('Input.dispatchTouchEvent', { type, touchPoints });
    const lift = (id) => down.has(id) && send('touchEnd', [down.get(id)]).then(() => down.delete(id));
    let expected = '';
    for (const [index, { key, lifts }] of strokes.entries()) {
      const id = index % 2;
      await lift(id);
      await send('touchStart', [...down.set(id, { ...points[key], id }).values()]);
      if (lifts === 'own' || lifts === 'both') await lift(id);
      if (lifts === 'other' || lifts === 'both') await lift(1 - id);
      expected = key === 'Delete' ? expected.slice(0, -1) : expected + (key === 'Space' ? ' ' : key);
    }
    for (const id of [0, 1]) await lift(id);
    await expect.poll(() => stage.run(() => [field.value, field.editing]), { interval: 5 }).toEqual([expected, true]);
  };
  await fc.assert(fc.asyncProperty(fc.array(stroke, { minLength: 5, maxLength: 10 }), check), { numRuns: 8 });
});

test.each([
  ['no skin', null],
  ['a skin', 'pixel'],
])('with %s, typing runs no layout of the keyboard and rasterises none of its labels', async (_, skin) => {
  const stage = await withFields(await open(PHONE), { value: 'field ' });
  if (skin) await stage.run((name) => applySkin(ui, name), skin);
  await touch(stage, 'Field', 'Shift');
  const points = [];
  for (const key of ['Q', 'W', 'E', 'Space', 'Delete']) points.push(await pointOf(stage, key));
  await stage.run(() => {
    const all = (node) => [node, ...node.children.flatMap(all)];
    window.layouts = all(find('KeyboardLayer'))
      .filter((node) => node instanceof V.View)
      .map((view) => countCalls(view, ['arrange', 'measure']));
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.stopCounting = () => (CanvasRenderingContext2D.prototype.fillText = fillText);
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      log.push(text);
      fillText.call(this, text, ...rest);
    };
    log.length = 0;
  });
  for (const point of points) {
    const finger = await stage.press(point);
    await stage.step(16);
    await finger.up();
  }
  const { views, calls } = await stage.run(
    () => (stopCounting(), { views: layouts.length, calls: layouts.flatMap(Object.values).filter(Boolean) }),
  );
  expect(views).toBeGreaterThan(200);
  expect(calls).toEqual([]);
  expect(await stage.log()).toEqual(['field Q', 'field Qw', 'field Qwe', 'field Qwe ']);
});

test('the language key goes round, an address starts in Latin letters, and a reset goes back to the first', async () => {
  const stage = await openTyping({}, ['hebrew', 'russian']);
  await touch(stage, 'ש', 'השפה הבאה', 'Верхний регистр', 'Ж');
  const firstKey = (script) => stage.run(`(${script})(), keyNames()[3]`);
  expect(await firstKey(() => (field.inputMode = 'email'))).toBe('q');
  expect(await firstKey(() => other.focus())).toBe('й');
  expect(await stage.value()).toBe('שЖ');
  expect(await firstKey(() => (ui.reset(), other.focus()))).toBe('ק');
});

test('a pad enters the keys, types with accents, and gets back; a real keyboard works meanwhile', async () => {
  const stage = await withFields(await openWithPad());
  expect([await stage.pad('down'), await stage.pad('A'), await stage.pad('left'), await stage.pad('right')]).toEqual([
    'First',
    'q',
    'p',
    'q',
  ]);
  expect([await stage.pad('A right right Y'), await stage.pad('B'), await stage.pad('Y right A')]).toEqual([
    'é',
    'e',
    'e',
  ]);
  for (const key of ['Shift', 'Shift', 'A', 'B', 'Caps lock', 'Numbers', '7']) await pressByPad(stage, key);
  await stage.keys('x', 'y', 'Backspace');
  expect([await stage.value(), await stage.focused(), await stage.log()]).toEqual([
    'qèAB7x',
    'First',
    ['beginEditing Field'],
  ]);
  expect(await stage.pad('A up up')).toBe('First');
  expect([await stage.pad('A B'), await stage.run(keyCount)]).toEqual(['First', 0]);
  await stage.pad('A');
  await pressByPad(stage, 'Done');
  expect([await stage.focused(), await stage.run(keyCount), await stage.log()]).toEqual([
    'First',
    0,
    ['submit qèAB7x', 'endEditing Field'],
  ]);
  await stage.pad('A');
  await stage.set(() => field.blur());
  expect([await stage.run(keyCount), await stage.log(), await stage.focused()]).toEqual([
    0,
    ['beginEditing Field', 'endEditing Field'],
    'BODY',
  ]);
});

const keyCount = () => keyNames().length;

test('a remote’s arrows and OK button do the same', async () => {
  const stage = await withFields(await open({ ...PHONE, ui: { spatialFocus: true } }));
  await stage.keys('ArrowDown', 'Enter', 'ArrowDown', 'Enter', 'Escape', 'ArrowDown');
  expect([await stage.value(), await stage.focused()]).toEqual(['a', 'Second']);
});

test('a screen reader finds the keys beside a modal sheet, and presses them', async () => {
  const stage = await withFields(await open(PHONE), { inputMode: 'numeric' });
  await stage.run(
    () => (
      ui.present(new V.Controller({ content: field }), V.sheet({ title: 'Code' })),
      settle(),
      field.focus(),
      settle()
    ),
  );
  const spoken = await stage.spoken();
  expect(spoken.slice(spoken.indexOf('group "Keyboard"')).slice(0, 6)).toEqual([
    'group "Keyboard"',
    'button "Previous field" disabled',
    'button "Next field" disabled',
    'button "Hide keyboard"',
    'button "1"',
    'button "2"',
  ]);
  const state = await stage.run(() => {
    for (const name of '42') {
      const key = document.querySelector(`[aria-label="${name}"]`);
      key.focus();
      step(16);
      key.click();
    }
    const owned = document.getElementById(document.querySelector('[aria-modal]').getAttribute('aria-owns'));
    return [field.value, field.editing, owned.contains(document.activeElement)];
  });
  expect(state).toEqual(['42', true, true]);
});

test('a field comes above it wherever it is, and it goes with the field, a modal, a reset or its Vitrine', async () => {
  const stage = await withFields(await open(PHONE));
  const seen = await stage.run(() => {
    const at = (y) => Object.assign(field, { frame: { y, width: 200 } });
    const form = () =>
      new V.Controller({
        content: new V.ScrollView({ content: new V.Stack({ children: [block(700), field, block(20)] }) }),
      });
    const cases = [
      [() => (ui.root = form()), () => (field.enabled = false)],
      [() => ui.present(form(), V.sheet()), () => void V.presentAlert(ui, { actions: [{ title: 'OK' }] })],
      [() => V.overlayOf(ui).addChild(at(760)), () => field.destroy()],
      [() => (ui.root = new V.Controller()).addChild(at(760)), () => ui.reset()],
    ];
    return cases.flatMap(([show, end]) =>
      [false, true].map((byPad) => {
        ui.reset();
        window.field = new V.TextField();
        show();
        settle({ render: false });
        field.focus();
        if (byPad) ui.navigate('confirm');
        settle({ render: false });
        settle({ render: false });
        const [{ y, height }, keys] = [driver.rectOf(field), driver.rectOf('Keyboard')];
        end();
        return [
          y + height <= keys.y && y > 47,
          keys.y + keys.height,
          keyNames().length,
          ui.keyboardInset,
          field.editing,
        ].join();
      }),
    );
  });
  expect(seen).toEqual(Array(8).fill('true,844,0,auto,false'));
  await stage.run(() => (field.focus(), step(50), ui.destroy(), remove()));
});

test('it keeps to a width and a share of the height, and with reduced motion only fades', async () => {
  const stage = await withFields(
    await open({ width: 1600, height: 400, ui: { reducedMotion: true, direction: 'rtl' } }),
  );
  const [early, keys, first] = await stage.run(() => {
    field.focus();
    step(0);
    step(50);
    return [[ui.keyboardInset, find('Keyboard').alpha < 1], driver.rectOf('Keys'), driver.rectOf('q')];
  });
  expect([early, keys.x, keys.width, first.x]).toEqual([[224, true], 420, 760, 423]);
});

test('it types into an adopted @pixi/ui input', async () => {
  const stage = await withFields(await open(PHONE));
  await stage.set(() => {
    window.input = new PixiUI.Input({ bg: new PIXI.Graphics().rect(0, 0, 200, 44).fill('grey'), maxLength: 3 });
    V.adoptWidget(ui.addChild(Object.assign(input, { label: 'Input', y: 300 })));
  });
  await touch(stage, 'Input', ...'abcd', 'Delete');
  expect(await stage.run(() => [input.value, input.editing, document.activeElement.inputMode])).toEqual([
    'ab',
    true,
    'none',
  ]);
  await touch(stage, 'Done');
  expect(await stage.run(() => [input.editing, keyNames(), input.destroy()])).toEqual([false, [], null]);
});

test('a layout of the app’s own works, and a wrong one is refused with its cause', async () => {
  const stage = await openTyping();
  const errors = await stage.run(() =>
    [
      { layouts: [] },
      { layouts: [{ name: 'Mine', rows: ['a b', ''] }] },
      { layouts: [{ name: 'Mine', rows: ['a b'], shiftedRows: ['A'] }] },
      { layouts: [{ name: 'Mine', rows: ['a'], strings: { spaec: '' } }] },
      { maxWidth: NaN },
    ].map((options) => thrownBy(() => V.connectKeyboard(ui, options))),
  );
  const causes = [
    /layouts .*at least one/,
    /rows\[1\] .*1 to 14 keys/,
    /shiftedRows .*rows of 2 keys/,
    /spaec/,
    /maxWidth/,
  ];
  expect(errors).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  await touch(stage, 'a');
  await stage.set(() => V.connectKeyboard(ui, { layouts: [{ name: 'Türkçe', rows: ['ı i'], shiftedRows: ['I İ'] }] }));
  await stage.settle();
  await touch(stage, 'ı', 'Shift', 'İ');
  expect([await stage.value(), await stage.run(() => driver.findAll('Keyboard').length)]).toEqual(['aıİ', 1]);
});

test('each time it comes up, a screen reader finds its keys once', async () => {
  const stage = await withFields(await open(PHONE));
  const counts = [];
  for (let round = 0; round < 3; round++) {
    await touch(stage, 'Field');
    await stage.settle();
    counts.push(await stage.run(() => document.querySelectorAll('[aria-label="Hide keyboard"]').length));
    await touch(stage, 'Hide keyboard');
    await stage.settle();
  }
  expect(counts).toEqual([1, 1, 1]);
});
