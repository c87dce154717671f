import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';
import { fc } from '../../../support/properties.ts';

const LINE = 21;

async function openField(options = {}, device = PHONE) {
  const stage = await open(device);
  await stage.set((given) => {
    window.field = new V.TextField({ label: 'Field', maxLines: 3, onSubmit: () => log.push('submit'), ...given });
    const children = [new V.Button({ title: 'Above' }), field, new V.Button({ title: 'Below' }), block(2000)];
    window.scroller = ui.root = new V.ScrollView({ content: new V.Stack({ padding: 20, children }) });
    window.drawn = () => (step(16), driver.findAll('FieldValue').map(({ text }) => text));
    window.caretLine = () => (
      step(16),
      Math.round((rectOf('Caret').y - rectOf('FieldText').y + document.activeElement.scrollTop) / 21)
    );
  }, options);
  return stage;
}

test('it grows with its lines up to the limit, and then scrolls to its caret, by a finger and by the wheel', async () => {
  const stage = await openField();
  await stage.tap('Field');
  const heights = [];
  for (const key of 'abcde') {
    await stage.keys(key);
    heights.push((await stage.rectOf('Field')).height);
    await stage.keys('Enter');
  }
  expect(heights).toEqual([0, 1, 2, 2, 2].map((more) => 44 + more * LINE));
  expect([await stage.run(() => drawn()), await stage.log()]).toEqual([['d', 'e', ''], []]);
  await stage.drag({ from: 'Field', by: { y: LINE * 2 }, steps: 2 });
  expect(await stage.run(() => drawn())).toEqual(['b', 'c', 'd']);
  await stage.wheel(await stage.centreOf('Field'), { y: -100 });
  expect(await stage.run(() => [drawn(), scroller.offset])).toEqual([['a', 'b', 'c'], 0]);
  await stage.keys('f', 'Control+Enter');
  expect([await stage.run(() => field.value), await stage.log()]).toEqual(['a\nb\nc\nd\ne\nf', ['submit']]);
});

test('its lines are those of the browser’s own field, so the arrows, Home and End move the caret by them', async () => {
  const stage = await openField({ maxLines: 30 });
  const word = fc.constantFrom(
    'tide',
    'a',
    'harbour-master',
    'W'.repeat(30),
    '\n',
    ' ',
    'e\u0301te\u0301,',
    'http://a.bc/de?f',
  );
  const check = async (words) => {
    const value = words.join(' ');
    const lines = await stage.run(
      (text) => ((field.value = text), field.focus(), (field.selection = { start: 0, end: 0 }), drawn()),
      value,
    );
    expect(lines.join('')).toBe(value.replaceAll('\n', ''));
    let start = 0;
    for (const [index, line] of lines.entries()) {
      expect(await stage.run(() => [field.selection.start, caretLine()])).toEqual([start, index]);
      await stage.keys('End');
      expect(await stage.run(() => caretLine())).toBe(index);
      await stage.keys('Home', 'ArrowDown');
      start += line.length + Number(value[start + line.length] === '\n');
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(word, { minLength: 8, maxLength: 14 }), check), { numRuns: 6 });
});

test('a selection spans lines, and composition and paste keep their line breaks', async () => {
  const stage = await openField({ value: 'low\r\ntide' });
  await stage.run(() => (field.focus(), (field.selection = { start: 1, end: 1 })));
  await stage.keys('Shift+ArrowDown', 'Shift+End');
  const [text, spans] = await stage.run(() => [rectOf('FieldText'), driver.findAll('Selection').map(rectOf)]);
  expect(new Set(spans.map(({ y }) => y - text.y))).toEqual(new Set([0, LINE]));
  await stage.keys('Control+x', 'Control+v', 'Control+v');
  await stage.cdp.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  expect(await stage.run(() => drawn())).toEqual(['low', 'tideow', 'tideに']);
  await stage.cdp.send('Input.insertText', { text: '日' });
  expect(
    await stage.run(() => ((field.maxLines = 1), [field.value, field.editing, document.activeElement.tagName])),
  ).toEqual(['low tideow tide日', true, 'INPUT']);
});

test.each([1, 3])(
  'at a design size, a tap lands between the letters that are seen, with %d lines',
  async (maxLines) => {
    const stage = await openField({ maxLines, value: 'low tide at noon' }, { width: 780, height: 600 });
    await stage.set(() => V.setDesignSize(ui, { width: 390, height: 300 }));
    const at = await stage.run(() => {
      field.focus();
      field.selection = { start: 8, end: 8 };
      settle();
      const { x, y } = driver.rectOf('Caret');
      field.selection = { start: 0, end: 0 };
      if (field.maxLines > 1) field.blur();
      step();
      return { x: x + 1, y: y + 20 };
    });
    await stage.tap(at, { with: 'mouse' });
    expect(await stage.run(() => field.selection)).toEqual({ start: 8, end: 8 });
  },
);

test('a remote leaves it only from its first and last line', async () => {
  const stage = await openField({ value: 'a\nb' }, { ...PHONE, ui: { spatialFocus: true } });
  await stage.set(() => field.focus());
  await stage.keys('ArrowUp');
  expect(await stage.run(() => [field.editing, field.selection.start])).toEqual([true, 1]);
  await stage.keys('ArrowUp');
  expect(await stage.focused()).toBe('Above');
});

test('a text of 100,000 characters is broken as a short one is, and a key sets only a little of it again', async () => {
  const stage = await openField();
  const counts = await stage.run(() => {
    field.value = 'low tide at noon '.repeat(5800);
    field.focus();
    const before = drawn();
    const calls = countCalls(document, ['createRange']);
    field.insertText('end');
    return [
      before.length,
      drawn().at(-1).endsWith('noon end'),
      calls.createRange,
      Math.abs(document.activeElement.scrollHeight / 21 - caretLine() - 1) < 0.5,
    ];
  });
  expect(counts).toEqual([3, true, 1, true]);
});

test('a field keeps the focus while the view around it comes to scroll, and stops again', async () => {
  const stage = await openField({ maxLines: 9 });
  await stage.set(() => {
    scroller.content = new V.Stack({ children: [field, block(700)] });
    field.focus();
    for (const event of ['beginEditing', 'endEditing']) field.on(event, () => log.push(event));
  });
  await stage.keys('Enter', 'Enter', 'Backspace', 'Backspace', 'a');
  expect([await stage.run(() => field.value), await stage.log()]).toEqual(['a', []]);
});

test('a field that is taller than the room above the keyboard keeps its caret in view', async () => {
  const stage = await openField({ value: 'line\n'.repeat(40) });
  await stage.run(() => ((field.maxLines = Infinity), V.connectKeyboard(ui), field.focus(), settle()));
  for (const key of ['Enter', 'a', 'Control+Home', 'Control+End']) {
    await stage.keys(key);
    const { y } = await stage.run(() => (settle(), rectOf('Caret')));
    expect([key, y >= 47 && y + LINE <= 545]).toEqual([key, true]);
  }
});
