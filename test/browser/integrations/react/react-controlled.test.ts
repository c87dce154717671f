import { expect, test } from 'vitest';
import { openReact } from '../../../support/react.ts';

/** Runs in the page. The parent answers `lag` frames late, with what its `rule` makes of a value. */
function LateApp({ text, count, open, lag, rule }) {
  const later = (change) => {
    let frames = 0;
    const tick = () => frames++ === lag && (ui.off('frame', tick), setState(change));
    ui.on('frame', tick);
    tick();
  };
  const answers = {
    takes: (next) => later({ text: next }),
    shouts: (next) => later({ text: next.toUpperCase() }),
    refusesDigits: (next) => /\d/.test(next) || later({ text: next }),
    refusesAll() {},
  };
  return h(
    R.Stack,
    { padding: 60, align: 'start' },
    h(R.TextField, { label: 'Field', width: 200, value: text, onChange: answers[rule], onSubmit() {} }),
    h(R.Stepper, { label: 'Count', value: count, onChange: (next) => later({ count: next }) }),
    h(R.Alert, { open, actions: [{ title: 'Fine' }], onOpenChange: (next) => later({ open: next }) }),
  );
}

const FIRST = { text: '', count: 0, open: false, lag: 0, rule: 'takes' };

test.each([
  { rule: 'takes', lag: 2, keys: 'abcd', ends: 'abcd' },
  { rule: 'takes', lag: 20, keys: 'abcd', ends: 'abcd' },
  { rule: 'shouts', lag: 3, keys: 'abcd', ends: 'ABCD' },
  { rule: 'refusesDigits', lag: 0, keys: '1a2b', ends: 'ab' },
  { rule: 'refusesDigits', lag: 3, keys: 'a12b', ends: 'ab' },
  { rule: 'refusesAll', lag: 0, keys: 'abc', ends: '' },
])('a parent that $rule, $lag frames late, makes "$ends" of $keys', async ({ keys, ends, ...parent }) => {
  const stage = await openReact(LateApp, { ...FIRST, ...parent });
  await stage.run(() => (find('Field').focus(), rest()));
  for (const [index, key] of [...keys].entries()) {
    await stage.page.keyboard.press(key);
    for (let frame = 0; frame < 2; frame++) {
      const shown = await stage.run(() => advance().then(() => find('Field').value));
      expect(shown.toLowerCase()).toBe(keys.slice(0, index + 1));
    }
  }
  await stage.run(() => advance(25).then(rest));
  expect(await stage.run(() => [find('Field').value, state.text])).toEqual([ends, ends]);
});

test('a text that is submitted and cleared before React has seen it is not typed again', async () => {
  const stage = await openReact(LateApp, { ...FIRST, rule: 'refusesAll' });
  await stage.run(() => (find('Field').focus(), rest()));
  await stage.page.keyboard.type('abc\n');
  await stage.change({ rule: 'takes' });
  expect(await stage.run(() => [find('Field').value, state.text])).toEqual(['', '']);
});

test('with late state, a stepper loses no step and an alert does not ask twice', async () => {
  const stage = await openReact(LateApp, { ...FIRST, lag: 6 });
  await stage.run(async () => {
    for (let tap = 0; tap < 3; tap++) await (driver.tap('Plus'), advance(3));
    await rest();
  });
  expect(await stage.run(() => [find('Count').value, state.count])).toEqual([3, 3]);
  await stage.change({ open: true });
  const returned = await stage.run(async () => {
    driver.tap('Fine');
    while (driver.findAll('Fine').length > 0) await advance();
    for (let frame = 0; frame < 12; frame++) if ((await advance(), ui.isModal)) return true;
    return state.open;
  });
  expect(returned).toBe(false);
});

test('the last key of a code closes its sheet, and the code stays whole', async () => {
  function Pin({ code, open }) {
    const onChange = (next) => (log.push(next), setState({ code: next, open: next.length < 4 }));
    return h(R.Sheet, { open }, h(R.TextField, { label: 'Field', value: code, onChange }));
  }
  const stage = await openReact(Pin, { code: '', open: true });
  await stage.run(async () => {
    for (const key of '1234') find('Field').insertText(key);
    await flush();
    for (let frame = 0; frame < 80; frame++) {
      step(16, { render: false });
      await flush();
    }
  });
  expect(await stage.log()).toEqual(['1', '12', '123', '1234']);
});
