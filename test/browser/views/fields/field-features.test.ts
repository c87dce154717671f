import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

async function openField(options = {}) {
  const stage = await open(PHONE);
  await stage.set(({ mask, ...given }) => {
    const formatter = mask ? V.maskFormatter(mask) : null;
    window.field = new V.TextField({
      label: 'Field',
      placeholder: 'Code',
      onChange: (value) => log.push(value),
      formatter,
      ...given,
    });
    window.send = new V.Button({ label: 'Send', title: 'Send', onPress: () => log.push('send') });
    ui.root = new V.Stack({ padding: 20, children: [field, send] });
    window.shown = () => `${field.value.slice(0, field.selection.start)}|${field.value.slice(field.selection.start)}`;
  }, options);
  return stage;
}

test.each([
  ['that is being edited', () => field.focus()],
  ['that is not', () => {}],
  ['in no Vitrine', () => (window.field = new V.TextField({ maxLength: 12, onChange: (value) => log.push(value) }))],
])('insertText and deleteBackward work at the selection of a field %s', async (_, prepare) => {
  const stage = await openField({ maxLength: 12 });
  await stage.set(prepare);
  const states = await stage.run(() =>
    [
      () => field.insertText('low\ntide'),
      () => ((field.selection = { start: 0, end: 3 }), field.insertText('👩‍🚀')),
      () => field.insertText('é🇩🇪'),
      () => field.insertText('é'),
      () => (field.deleteBackward(), field.deleteBackward()),
      () => field.deleteBackward(),
    ].map((edit) => (edit(), step(16), shown())),
  );
  expect(states).toEqual(['low tide|', '👩‍🚀| tide', '👩‍🚀| tide', '👩‍🚀é| tide', '| tide', '| tide']);
  expect(await stage.log()).toEqual(['low tide', '👩‍🚀 tide', '👩‍🚀é tide', '👩‍🚀 tide', ' tide']);
});

test('a selection that is set beforehand is there when the editing starts, and a wrong one is refused', async () => {
  const stage = await openField({ value: 'low tide' });
  const errors = await stage.run(() => {
    field.selection = { start: 4, end: 8 };
    const calls = [{ start: 3, end: 2 }, { start: 0, end: 9 }, { start: 0 }, null].map(
      (selection) => () => (field.selection = selection),
    );
    return [
      ...calls,
      () => field.insertText(5),
      () => (field.maxLines = 0),
      () => V.keepEditing({}),
      () => V.maskFormatter('##1#'),
    ].map(thrownBy);
  });
  expect(errors).toEqual(
    [
      'selection.end',
      'selection.end',
      'selection.end',
      'selection',
      'insertText',
      'maxLines',
      'keepEditing',
      'mask',
    ].map((name) => expect.stringMatching(`^VitrineError: .*${name}`)),
  );
  await stage.tap('Field');
  await stage.keys('x');
  expect(await stage.run(() => shown())).toBe('low x|');
});

test('text that code inserts into a long line scrolls the caret into view', async () => {
  const stage = await openField();
  const gaps = await stage.run(() => {
    field.focus();
    field.insertText('word '.repeat(40) + 'end');
    const gap = () => (step(16), Math.round(rectOf('FieldValue').x + rectOf('FieldValue').width - rectOf('Caret').x));
    return [gap(), document.activeElement.scrollLeft > 1000];
  });
  expect(gaps).toEqual([expect.closeTo(0, -0.5), true]);
});

test.each(['touch', 'mouse'])('by %s, a press on a view ends the editing unless it keeps it', async (type) => {
  const stage = await openField();
  const editsAfterSend = async () => {
    await stage.run(() => (field.focus(), step(500)));
    await stage.tap('Send', { with: type });
    await stage.tap('Send', { with: type });
    return stage.run(() => field.editing);
  };
  await stage.run(() => (window.undo = V.keepEditing(send)));
  expect(await editsAfterSend()).toBe(true);
  await stage.run(() => undo());
  expect([await editsAfterSend(), await stage.log()]).toEqual([false, Array(4).fill('send')]);
});

test('a formatter keeps the caret among the digits, and deleting a separator deletes the digit beyond it', async () => {
  const stage = await openField({ mask: '#### #### ##', value: '1111-1' });
  await stage.set(() => field.focus());
  const states = [];
  for (const keys of [
    '2',
    'Home ArrowRight 7',
    'x',
    'End ArrowLeft ArrowLeft ArrowLeft Backspace',
    'Home 9 9 9 9 Delete',
    'End 5 5 5',
  ]) {
    await stage.keys(...keys.split(' '));
    states.push(await stage.run(() => shown()));
  }
  expect(states).toEqual(['1111 12|', '17|11 112', '17|11 112', '171|1 12', '9999| 7111 2', '9999 7111 25|']);
  expect((await stage.log()).filter((value) => !/^\d{4}( \d{1,4})*$/.test(value))).toEqual([]);
});

test.each([
  [{ mask: '(###) ###-####' }, '+1 202 555 0147', ''],
  [{ mask: '(###) ###-####' }, '202 555 0147', '(202) 555-0147'],
  [{ mask: '######', maxLength: 6 }, '123 456', '123456'],
  [{ mask: '### ###', maxLength: 6 }, '123456', ''],
  [{ maxLength: 6 }, '1234567', ''],
  [{ maxLength: 6, maxLines: 3 }, '1234567', ''],
  [{ maxLength: 6 }, '123456\n', '123456'],
])('with %j, a paste of %j gives %j, and one that does not fit is refused whole', async (options, text, value) => {
  const stage = await openField(options);
  await stage.cdp.send('Browser.grantPermissions', { permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'] });
  await stage.set(() => field.on('refuse', (refused) => log.push(`refused ${refused}`)).focus());
  await stage.page.evaluate((clip) => navigator.clipboard.writeText(clip), text);
  await stage.keys('Control+v');
  const read = () => (step(), [field.value, document.activeElement.ariaInvalid, driver.findAll('FieldOutline').length]);
  expect([await stage.run(read), await stage.log()]).toEqual(
    value ? [[value, null, 0], [value]] : [['', 'true', 1], [`refused ${text}`]],
  );
  await stage.keys('Control+a', '5');
  expect((await stage.run(read)).slice(1)).toEqual([null, 0]);
});

test('a key that does not fit is ignored, and a value from code that does not fit is kept and marked', async () => {
  const stage = await openField({ mask: '##/##/####' });
  await stage.set(() => field.on('refuse', (refused) => log.push(`refused ${refused}`)).focus());
  await stage.page.keyboard.type('1/2/19905');
  const read = () => (step(), [shown(), driver.findAll('FieldOutline').length]);
  expect([await stage.run(read), (await stage.log()).at(-1)]).toEqual([['01/02/1990|', 0], 'refused 5']);
  await stage.keys('Control+a', '-', '1');
  expect(await stage.run(read)).toEqual(['-1|', 1]);
  await stage.set(() => (field.value = '1/2/19905'));
  expect(await stage.run(read)).toEqual(['1/2/19905|', 1]);
  await stage.keys('Backspace');
  expect(await stage.run(read)).toEqual(['01/02/1990|', 0]);
});

test.each([
  [{}, ['sentences', 'on']],
  [{ inputMode: 'email' }, ['none', 'off']],
  [{ inputMode: 'url' }, ['none', 'off']],
  [{ secure: true }, ['none', 'off']],
  [{ autocomplete: 'username' }, ['none', 'off']],
  [{ mask: '###' }, ['none', 'off']],
  [{ autocapitalize: 'words', autocorrect: false }, ['words', 'off']],
  [{ inputMode: 'search', autocorrect: true }, ['none', 'on']],
])('with %j, a phone is told to capitalise and correct as %j', async (options, attributes) => {
  const stage = await openField(options);
  const read = () =>
    ['autocapitalize', 'autocorrect'].map((name) => document.querySelector('input').getAttribute(name));
  expect(await stage.run(read)).toEqual(attributes);
});

test('Done and Cancel on a Samsung television’s keyboard submit and cancel', async () => {
  const stage = await openField({ value: 'Kim' });
  for (const [code, heard] of [
    [65376, ['submit Kim']],
    [65385, []],
  ]) {
    await stage.set(() => ((field.onSubmit = (value) => log.push(`submit ${value}`)), field.focus()));
    await stage.cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', windowsVirtualKeyCode: code });
    expect([await stage.log(), await stage.run(() => field.editing)]).toEqual([heard, false]);
  }
});

test('a formatter that fails is reported, and the text is kept', async () => {
  const stage = await openField({ value: 'kept' });
  expect(await stage.run(() => ((field.formatter = () => 5), field.value))).toBe('kept');
  expect(await stage.takeProblems()).toEqual([expect.stringMatching(/what the formatter returned/)]);
});

test('an error is drawn under the text, and read out; icons take room beside it', async () => {
  const stage = await openField({ value: 'x' });
  await stage.set(() =>
    Object.assign(field, { errorText: 'Too <b>short</b>', leadingIcon: ICONS.person, trailingIcon: ICONS.card }),
  );
  expect(await stage.spoken()).toEqual([
    'textbox "Code" = x (Too <b>short</b>)',
    'alert',
    'text "Too <b>short</b>"',
    'button "Send"',
  ]);
  const read = () =>
    stage.run(() => [
      document.querySelector('input').getAttribute('aria-invalid'),
      field.height,
      rectOf('FieldText').width,
    ]);
  expect(await read()).toEqual(['true', 62, 326 - 56]);
  await stage.set(() => Object.assign(field, { errorText: '', leadingIcon: null, trailingIcon: null }));
  expect(await read()).toEqual([null, 44, 326]);
});

test('next and previous pass over what is disabled, hidden or behind a modal', async () => {
  const stage = await openField();
  const visited = await stage.run(() => {
    const fields = ['a', 'b', 'c', 'd'].map(
      (label) => new V.TextField({ label, enabled: label !== 'b', visible: label !== 'c' }),
    );
    ui.present(new V.Controller({ content: new V.Stack({ children: fields }) }), V.sheet());
    settle();
    fields[0].focus();
    return ['focusPrevious', 'focusNext', 'focusNext', 'focusPrevious'].map(
      (move) => `${ui.focused[move]()} ${ui.focused.label}`,
    );
  });
  expect(visited).toEqual(['false a', 'true d', 'false d', 'true a']);
});

// Each case gives the letters from left to right as they are drawn. The oracle is the width of those before the caret.
test.each([
  ['ab אבג cd', 4, 'ab גב'],
  ['ab אבג cd', 6, 'ab '],
  ['ab אבג cd', 8, 'ab גבא c'],
  ['ab אב גד', 6, 'ab דג'],
  ['אבג abc דה', 5, 'הד a'],
  ['אבג abc דה', 2, 'הד abc ג'],
  ['אב 123', 5, '12'],
  ['אב abc ', 7, ''],
])('in "%s", the caret at %d is drawn after "%s"', async (value, index, leftOfIt) => {
  const stage = await openField({ value });
  const [caret, expected] = await stage.run(
    (start, text) => {
      field.focus();
      field.selection = { start, end: start };
      step(16);
      const line = find('FieldValue');
      return [
        rectOf('Caret').x + 1 - rectOf(line).x,
        [...text].reduce((sum, letter) => sum + line._font.widthOf(letter), 0),
      ];
    },
    index,
    leftOfIt,
  );
  expect(Math.abs(caret - expected)).toBeLessThan(2.5);
});

test('a selection across two directions is drawn as two spans', async () => {
  const stage = await openField({ value: 'ab אבג cd' });
  const [spans, widths] = await stage.run(() => {
    field.focus();
    field.selection = { start: 1, end: 4 };
    step(16);
    const line = find('FieldValue');
    const edges = driver
      .findAll('Selection')
      .map(rectOf)
      .flatMap(({ x, width }) => [x, x + width].map((each) => each - rectOf(line).x));
    return [edges.sort((a, b) => a - b), ['a', 'ab ', 'ab גב', 'ab גבא'].map((text) => line._font.widthOf(text))];
  });
  expect(spans).toEqual(widths.map((width) => expect.closeTo(width, -0.4)));
});

test('in right-to-left, a number in groups still runs from the left', async () => {
  const stage = await openField({ mask: '(###) ###', value: '555012' });
  await stage.set(() => (ui.direction = 'rtl'));
  expect(await stage.run(() => [find('FieldValue').text, document.querySelector('input').dir])).toEqual([
    '(555) 012',
    'ltr',
  ]);
});

test('a listener can refuse the editing', async () => {
  const stage = await openField();
  await stage.run(() => void field.on('beginEditing', () => (log.push('begin'), field.blur())));
  await stage.tap('Field');
  expect(await stage.run(() => (step(16), step(16), [log, field.editing, ui.focused]))).toEqual([
    ['begin'],
    false,
    null,
  ]);
});
