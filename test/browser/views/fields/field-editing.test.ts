import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';
import { fc } from '../../../support/properties.ts';

const KEYS = [
  'a',
  'B',
  '1',
  'Space',
  'Backspace',
  'Delete',
  'Home',
  'End',
  'ArrowLeft',
  'ArrowRight',
  'Shift+ArrowLeft',
  'Shift+ArrowRight',
  'Shift+Home',
  'Control+ArrowLeft',
  'Control+Backspace',
  'Control+a',
];
const text = fc.string({
  unit: fc.constantFrom('x', 'y', ' ', 'é', '世', 'ש', '👩‍🚀', '\t', '\n'),
  minLength: 1,
  maxLength: 5,
});
const word = fc.string({ unit: fc.constantFrom('に', 'ほ', 'n'), minLength: 1, maxLength: 4 });
const edit = fc.oneof(
  { weight: 5, arbitrary: fc.record({ key: fc.constantFrom(...KEYS) }) },
  fc.record({ paste: text }),
  fc.record({ compose: fc.array(word, { minLength: 1, maxLength: 2 }), commit: fc.constantFrom('日本', '') }),
  fc.record({ assign: fc.constantFrom('', 'abc', 'a long value') }),
);
const options = fc.record({
  maxLength: fc.constantFrom(3, 6, 100),
  secure: fc.boolean(),
  value: fc.constantFrom('', 'ab cd'),
});

/** Makes each edit in the focused `target`, and returns its value and selection after each. */
async function replay(stage, edits) {
  const { cdp, page } = stage;
  const states = [];
  const note = async () =>
    states.push(
      await stage.run(() => {
        step(16, { render: false });
        const { selectionStart, selectionEnd, selectionDirection } = document.activeElement;
        return [target.value, selectionStart, selectionEnd, selectionDirection];
      }),
    );
  for (const { key, paste, compose, commit, assign } of edits) {
    if (key) await stage.keys(key);
    if (assign !== undefined) await stage.run((value) => (target.value = value), assign);
    if (paste) {
      await page.evaluate((clip) => navigator.clipboard.writeText(clip), paste);
      await stage.keys('Control+v');
    }
    for (const part of compose ?? []) {
      await cdp.send('Input.imeSetComposition', { text: part, selectionStart: part.length, selectionEnd: part.length });
      await note();
    }
    if (compose && commit) await cdp.send('Input.insertText', { text: commit });
    else if (compose) await cdp.send('Input.imeSetComposition', { text: '', selectionStart: 0, selectionEnd: 0 });
    await note();
  }
  return states;
}

test('a field edits exactly as the browser’s own input does', async () => {
  const stage = await open(PHONE);
  await stage.cdp.send('Browser.grantPermissions', { permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'] });
  const check = async (given, edits) => {
    await stage.run(({ secure, ...rest }) => {
      ui.root = null;
      // A field takes the direction of its first letter, which decides what the arrow keys do.
      const dir = secure ? 'ltr' : 'auto';
      window.target = Object.assign(document.createElement('input'), {
        type: secure ? 'password' : 'text',
        dir,
        ...rest,
      });
      // The one difference: a paste that is too long is refused, and not cut.
      target.onpaste = (event) => {
        const pasted = event.clipboardData.getData('text').replace(/\n+$/, '');
        const kept = target.value.length - (target.selectionEnd - target.selectionStart);
        return kept + pasted.length <= target.maxLength;
      };
      document.body.appendChild(target).focus();
    }, given);
    const expected = await replay(stage, edits);
    await stage.run((all) => {
      target.remove();
      // As an app does that keeps the value in its own state.
      window.target = new V.TextField({ ...all, onChange: (value) => (target.value = value) });
      ui.root = new V.Stack({ children: [target] });
      target.focus();
    }, given);
    expect(await replay(stage, edits)).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(options, fc.array(edit, { minLength: 6, maxLength: 12 }), check), { numRuns: 30 });
});

async function openRewriting(rewrite) {
  const stage = await open(PHONE);
  await stage.set((code) => {
    const onChange = (value) => (field.value = (0, eval)(code)(value));
    window.field = new V.TextField({ label: 'Field', onChange, onSubmit: () => log.push('submit') });
    ui.root = new V.Stack({ children: [field, new V.Button({ title: 'Next' })] });
    field.focus();
  }, String(rewrite));
  stage.shown = () =>
    stage.run(() => {
      const at = document.activeElement.selectionStart;
      return `${field.value.slice(0, at)}|${field.value.slice(at)}`;
    });
  return stage;
}

const inFours = (value) => value.replace(/\D/g, '').replace(/(.{4})(?=.)/g, '$1 ');

test.each([
  ['upper case', (value) => value.toUpperCase(), ['a', 'b', 'ArrowLeft', 'c', 'd'], 'ACD|B'],
  ['digits only', (value) => value.replace(/\D/g, ''), ['1', '4', 'ArrowLeft', 'x', '2', 'y', '3'], '123|4'],
  ['groups of four', inFours, [...'123456', 'Home', ...'789'], '789|1 2345 6'],
  ['groups of four, deleting', inFours, [...'123456', 'ArrowLeft', 'Backspace', 'Backspace', 'Backspace'], '123|6'],
])('when code rewrites the value to %s, the caret stays after what was typed', async (_, rewrite, keys, shown) => {
  const stage = await openRewriting(rewrite);
  await stage.keys(...keys);
  expect(await stage.shown()).toBe(shown);
});

test('a value from code puts the caret at its end', async () => {
  const stage = await openRewriting((value) => value);
  await stage.set(() => (field.value = 'abc'));
  expect(await stage.shown()).toBe('abc|');
});

test('in Safari’s order, the key that ends a composition does nothing else', async () => {
  const stage = await openRewriting((value) => value);
  for (const key of ['Enter', 'Escape', 'Tab']) {
    await stage.cdp.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await stage.cdp.send('Input.insertText', { text: '日' });
    await stage.cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    expect([key, await stage.run(() => field.editing), await stage.log()]).toEqual([key, true, []]);
  }
  await stage.keys('Enter');
  expect([await stage.run(() => field.value), await stage.log()]).toEqual(['日日日', ['submit']]);
});

test('a field full of combining marks draws what comes after them, and its caret there', async () => {
  const stage = await openRewriting((value) => value);
  await stage.set(() => (field.value = `a${'\u0301'.repeat(99_000)}bcd`));
  await stage.step(16);
  const [text, caret] = [await stage.rectOf('FieldValue'), await stage.rectOf('Caret')];
  expect(await stage.run(() => find('FieldValue').text)).toBe(`a${'\u0301'.repeat(30)}bcd`);
  expect(caret.x).toBeCloseTo(text.x + text.width, -0.5);
  // The browser's own field keeps the whole text, but must not shape it.
  const native = () =>
    stage.run(() => (({ value, style }) => [value.length, style.webkitTextSecurity])(document.activeElement));
  expect(await native()).toEqual([99_004, 'disc']);
  await stage.set(() => (field.value = 'plain'));
  expect(await native()).toEqual([5, '']);
});
