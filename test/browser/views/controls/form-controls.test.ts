import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

/** Shows one control, named "It", in a scroll view. */
async function openControl(kind, options) {
  const stage = await open(PHONE);
  await stage.set(
    (name, given) => {
      const onChange = name === 'Spinner' ? {} : { onChange: (value) => log.push(value) };
      window.it = new V[name]({ accessibility: { label: 'It' }, ...onChange, ...given });
      const content = new V.Stack({ align: 'start', padding: 40, children: [it, block(2000)] });
      ui.root = new V.Controller({ content: new V.ScrollView({ content }) });
    },
    kind,
    options,
  );
  return stage;
}

async function tapAll(stage, ...targets) {
  for (const target of targets) await stage.tap(target).then(() => stage.run(() => (step(400), settle())));
}

const CHOICES = ['Small', 'Medium', 'Large'];

test('a checkbox toggles by a tap on its title and by Space, unless it is disabled', async () => {
  const stage = await openControl('Checkbox', { title: 'Oat milk' });
  await tapAll(stage, { x: 110, y: 109 });
  expect(await stage.spoken()).toEqual(['checkbox "It" checked']);
  await stage.keys('Tab', 'Space');
  await stage.set(() => Object.assign(it, { value: true, enabled: false }));
  await tapAll(stage, { x: 110, y: 109 });
  expect([await stage.log(), await stage.run(() => it.value)]).toEqual([[true, false], true]);
});

test('a radio group is one stop, whose arrows choose and go round', async () => {
  const stage = await openControl('RadioGroup', { choices: CHOICES });
  await tapAll(stage, { x: 100, y: 153 }, { x: 52, y: 153 });
  expect(await stage.spoken()).toEqual(['radiogroup "It"', 'radio "Small"', 'radio "Medium" checked', 'radio "Large"']);
  await stage.keys('Tab');
  expect(await stage.focused()).toBe('Medium');
  await stage.keys('ArrowDown', 'ArrowDown', 'ArrowUp', 'Home');
  expect([await stage.log(), await stage.focused()]).toEqual([[1, 2, 0, 2, 0], 'Small']);
  expect(await stage.run(() => ((it.selectedIndex = 2), (it.choices = ['One']), it.selectedIndex))).toBe(-1);
});

test('a picker opens a menu, by touch or keys, and has the focus back; titles may repeat', async () => {
  const stage = await openControl('Picker', { choices: [...CHOICES, 'Small'], placeholder: 'Size' });
  await tapAll(stage, 'Picker', 'Large');
  expect(await stage.spoken()).toEqual(['combobox "It, Large"']);
  await stage.run(() => it.focus());
  await stage.keys('Enter');
  expect(await stage.focused()).toBe('Large');
  await stage.keys('ArrowDown', 'Enter', 'Enter', 'Escape');
  expect([await stage.log(), await stage.focused()]).toEqual([[2, 3], 'It, Small']);
  await stage.keys('Enter');
  expect(await stage.run(() => (it.destroy(), settle(), ui.isModal))).toBe(false);
});

test('a stepper steps by taps and keys, in exact decimals, and stops at its ends', async () => {
  const stage = await openControl('Stepper', { min: 0, max: 0.4, step: 0.1 });
  await tapAll(stage, 'Minus', 'Plus', 'Plus', 'Plus');
  await stage.keys('Tab', 'ArrowUp', 'ArrowUp', 'ArrowLeft', 'Home');
  expect(await stage.log()).toEqual([0.1, 0.2, 0.3, 0.4, 0.3, 0]);
  expect(await stage.spoken()).toEqual(['spinbutton "It" = 0 focused']);
});

test('a held stepper repeats and hurries, adds nothing as it lifts, and stops when a scroll begins', async () => {
  const stage = await openControl('Stepper', {});
  const valueAfter = (ms) => stage.run((time) => (step(time), it.value), ms);
  let finger = await stage.press('Plus');
  expect([await valueAfter(400), await valueAfter(100), await valueAfter(1000), await valueAfter(400)]).toEqual([
    0, 1, 11, 21,
  ]);
  await finger.up();
  expect(await valueAfter(1000)).toBe(21);
  finger = await stage.press('Minus');
  await finger.move({ y: -60 });
  expect(await valueAfter(2000)).toBe(21);
  await finger.up();
});

test('a spinner turns on the clock, lets the Vitrine settle, and asks for nothing while hidden', async () => {
  const stage = await openControl('Spinner', {});
  const renders = () =>
    stage.run(
      () =>
        Array.from({ length: 50 }, () => (ui.update(20), ui.needsRender && (app.render(), true))).filter(Boolean)
          .length,
    );
  await stage.settle();
  expect([await renders(), await stage.spoken()]).toEqual([10, ['group "Scrolling area"', 'progressbar "It"']]);
  await stage.set(() => (it.visible = false));
  await stage.settle();
  expect(await renders()).toBe(0);
});

test('wrong values are named', async () => {
  const stage = await open(PHONE);
  const messages = await stage.run(() =>
    [
      () => new V.RadioGroup({ choices: ['a'], selectedIndex: 1 }),
      () => new V.Picker({ choices: ['a', 2] }),
      () => new V.Stepper({ min: 3, max: 1 }),
      () => new V.Stepper({ step: 0 }),
      () => new V.Checkbox({ value: 'yes' }),
    ].map(thrownBy),
  );
  expect(messages).toEqual(
    ['selectedIndex', 'choices[1]', 'Stepper: max', 'Stepper: step', 'Checkbox: value'].map((word) =>
      expect.stringContaining(word),
    ),
  );
});
