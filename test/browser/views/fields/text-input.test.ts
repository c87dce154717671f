import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

async function openField(options = {}, kind = 'TextField') {
  const stage = await open(PHONE);
  await stage.set(
    (given, name) => {
      const hooks = { onChange: (value) => log.push(value), onSubmit: (value) => log.push(`submit ${value}`) };
      window.field = new V[name]({ label: 'Field', ...hooks, ...given });
      ui.root = new V.Controller({ content: new V.Stack({ padding: 20, children: [field] }) });
      document.addEventListener('keydown', () => log.push('game'));
    },
    options,
    kind,
  );
  stage.drawn = () => stage.run(() => (step(16), step(16), field.getChildByLabel('FieldValue', true).text));
  return stage;
}

test('five letters from a soft keyboard, which sends no keys, all appear; keys do not reach the game', async () => {
  const stage = await openField({ inputMode: 'email' });
  await stage.tap('Field');
  for (const text of 'hello') await stage.cdp.send('Input.insertText', { text });
  expect([await stage.drawn(), await stage.run(() => document.activeElement.inputMode)]).toEqual(['hello', 'email']);
  await stage.keys('Backspace', 'Space', 'Enter');
  expect(await stage.log()).toEqual(['h', 'he', 'hel', 'hell', 'hello', 'hell', 'hell ', 'submit hell ']);
  expect(await stage.run(() => [field.editing, PIXI.Ticker.shared.count])).toEqual([false, 0]);
});

test('a composition shows as it goes, and is cut to the limit only when it ends', async () => {
  const stage = await openField({ maxLength: 2 });
  await stage.tap('Field', { with: 'mouse' });
  await stage.cdp.send('Input.imeSetComposition', { text: 'nihongo', selectionStart: 7, selectionEnd: 7 });
  expect(await stage.drawn()).toBe('nihongo');
  await stage.cdp.send('Input.insertText', { text: '日本語' });
  expect([await stage.drawn(), await stage.log()]).toEqual(['日本', ['日本']]);
});

test('text can be selected by keys or the mouse, cut and pasted', async () => {
  const stage = await openField({ value: 'low tide' });
  await stage.tap('Field');
  await stage.keys('End', ...Array(4).fill('Shift+ArrowLeft'));
  await stage.drawn();
  const [selection, text] = [await stage.rectOf('Selection'), await stage.rectOf('FieldValue')];
  expect(selection.x + selection.width).toBeCloseTo(text.x + text.width, -0.5);
  expect(selection.width).toBeGreaterThan(25);
  await stage.keys('Control+x', 'Home', 'Control+v');
  expect(await stage.drawn()).toBe('tidelow ');
  await stage.tap({ x: text.x + selection.width, y: text.y + 10 }, { with: 'mouse' });
  await stage.keys('Space');
  expect(await stage.drawn()).toBe('tide low ');
});

test('a password shows dots and keeps its text out of the page, and a long text scrolls to its caret', async () => {
  const stage = await openField({ secure: true });
  await stage.tap('Field');
  await stage.cdp.send('Input.insertText', { text: 'hunter2👩‍🚀' });
  expect([await stage.drawn(), await stage.run(() => document.body.innerHTML.includes('hunter'))]).toEqual([
    '•'.repeat(8),
    false,
  ]);
  await stage.set(() => Object.assign(field, { secure: false, value: '' }));
  await stage.cdp.send('Input.insertText', { text: `${'word '.repeat(2000)}end` });
  expect(await stage.drawn()).toMatch(/^.{30,80}end$/);
  expect((await stage.rectOf('Caret')).x).toBeCloseTo(356, -0.7);
});

test('a search field is emptied by its button and by Escape, and a tap elsewhere ends the editing', async () => {
  const stage = await openField({ value: 'tea' }, 'SearchField');
  expect(await stage.spoken()).toEqual(['searchbox "Search" = tea', 'button "Clear text"']);
  await stage.tap('Clear');
  await stage.keys('x', 'Escape');
  expect([await stage.log(), await stage.run(() => field.editing)]).toEqual([['', 'x', ''], true]);
  await stage.tap({ x: 200, y: 500 }, { with: 'mouse' });
  expect(await stage.run(() => field.editing)).toBe(false);
});

test('a focused field comes above the keyboard wherever it is, and a dismissal puts that away', async () => {
  const stage = await openField();
  const places = {
    root: `ui.root = screen(scrolling())`,
    fixed: `ui.root = new V.Controller(); ui.root.addChild(Object.assign(field, { frame: { y: 700 } }))`,
    ...Object.fromEntries(
      ['sheet', 'card', 'cover', 'cardStack', 'sidePanel'].map((name) => [
        name,
        `shown = ui.present(screen(scrolling()), V.${name}())`,
      ]),
    ),
    tall: `shown = ui.present(screen(form()), V.sheet({ detents: ['content'] }))`,
  };
  for (const [name, place] of Object.entries(places)) {
    const seen = await stage.run(`(() => {
      const field = new V.TextField();
      const form = () => new V.Stack({ children: [block(680), field, block(20)] });
      const [scrolling, screen] = [() => new V.ScrollView({ content: form() }), (content) => new V.Controller({ content })];
      let shown;
      ${place};
      settle();
      field.focus();
      ui.keyboardInset = 300;
      settle();
      settle();
      const { y } = rectOf(field);
      const during = [field.editing, y + 44 <= 544, y > 47, !shown?.height || shown.height <= 844 - 47];
      if (shown) shown.dismiss();
      else ui.root = null;
      step(16);
      const after = document.activeElement.tagName;
      ui.keyboardInset = 0;
      settle();
      return [...during, after];
    })()`);
    expect([name, ...seen]).toEqual([name, true, true, true, true, 'BODY']);
  }
});
