import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';
import { touch } from '../../../support/typing.ts';

/** One of every control, in `form`. Each logs its changes. */
async function openForm(options = {}) {
  const stage = await open(PHONE);
  await stage.set((more) => {
    const logged = (label, rest) => ({ label, onChange: (value) => log.push(`${label} ${value}`), ...rest });
    window.controls = [
      new V.TextField(logged('Name')),
      new V.Checkbox(logged('Gift', { title: 'Wrap it' })),
      new V.Switch(logged('News', { value: true })),
      new V.Slider(logged('Tip', { max: 10, step: 1, value: 2, onCommit: (value) => log.push(`commit ${value}`) })),
      new V.Stepper(logged('Count', { value: 1 })),
      new V.SegmentedControl(logged('Size', { segments: ['Small', 'Large'] })),
      new V.RadioGroup(logged('Pay', { choices: ['Card', 'Cash'] })),
      new V.Picker(logged('Table', { choices: ['One', 'Two'], selectedIndex: 0 })),
    ];
    window.values = () => controls.map((control) => control.value ?? control.selectedIndex);
    window.form = new V.Controller({ content: new V.Stack({ padding: 20, children: controls }), ...more });
    window.nav = ui.root = new V.NavigationController({ root: new V.Controller() });
    void nav.push(form, { animated: false });
  }, options);
  stage.fillIn = async () => {
    await touch(stage, 'Name');
    await stage.page.keyboard.type('K');
    await touch(stage, 'Gift', 'News', 'Tip', 'Plus', 'Large', 'Cash', 'Table', 'Two');
    expect(await stage.run(() => values())).toEqual(CHANGED);
    await stage.log();
  };
  return stage;
}

const FIRST = ['', false, true, 2, 1, 0, -1, 0];
const CHANGED = ['K', true, false, 5, 2, 1, 1, 1];
const RESTORED = ['Gift false', 'News true', 'Tip 2', 'commit 2', 'Count 1', 'Size 0', 'Pay -1', 'Table 0', 'Name '];

test('a plain reset empties fields and puts controls back, tells the app, and does so for each visitor', async () => {
  const stage = await openForm();
  for (const leaves of [false, true]) {
    await stage.fillIn();
    // A screen that the app keeps is out of the tree by then.
    if (leaves) await stage.set(() => nav.pop({ animated: false }));
    await stage.set(() => (ui.once('reset', () => log.push('reset')), ui.reset()));
    expect([await stage.run(() => values()), await stage.log()]).toEqual([FIRST, [...RESTORED, 'reset']]);
    await stage.set(() => nav.push(form, { animated: false }));
  }
  await stage.run(() => controls[0].focus());
  await stage.keys('Control+z');
  await stage.set(() => ui.reset());
  expect([await stage.run(() => values()), await stage.log()]).toEqual([FIRST, []]);
});

test('what only code has changed stays, and what code filled in for a visitor is not what comes back', async () => {
  const stage = await openForm();
  await stage.set(() => ((controls[3].value = 7), (controls[4].value = 4)));
  await touch(stage, 'Plus');
  await stage.set(() => ui.reset());
  expect([await stage.run(() => values().slice(3, 5)), await stage.log()]).toEqual([
    [7, 1],
    ['Count 5', 'Count 1'],
  ]);
});

test('keepsOnReset exempts a view and all that is in it', async () => {
  const stage = await openForm({ keepsOnReset: true });
  await stage.fillIn();
  await stage.set(() => ui.reset());
  expect([await stage.run(() => [values(), nav.stack.length]), await stage.log()]).toEqual([[CHANGED, 1], []]);
  await stage.set(() => ((form.keepsOnReset = false), (controls[1].keepsOnReset = true), ui.reset()));
  expect(await stage.run(() => values())).toEqual(FIRST.with(1, true));
});

test('a choice that has been taken away, and a listener that throws, do not stop a reset', async () => {
  const stage = await openForm();
  await stage.fillIn();
  await stage.set(() => {
    controls[7].choices = [];
    controls[4].min = 2;
    controls[1].onChange = () => JSON.parse('broken');
    ui.reset();
  });
  expect(await stage.run(() => values())).toEqual(['', false, true, 2, 2, 0, -1, -1]);
  expect(await stage.takeProblems()).toEqual([expect.stringMatching('JSON')]);
});

test('a control in a row that has gone to another item writes nothing to that item', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.items = Array.from({ length: 200 }, (_, index) => index >= 50);
    window.list = ui.root = new V.ListView({
      count: items.length,
      rowHeight: 60,
      createRow: () => new V.Checkbox(),
      bindRow: (box, index) =>
        Object.assign(box, { title: `Item ${index}`, value: items[index], onChange: (on) => (items[index] = on) }),
    });
  });
  await touch(stage, 'Item 1');
  await stage.set(() => (list.offset = 6000));
  await touch(stage, 'Item 102');
  await stage.set(() => ui.reset());
  expect(await stage.run(() => items.flatMap((on, index) => (on === index >= 50 ? [] : index)))).toEqual([1]);
});

test('dismissAll closes presentations, menus and the popup at once, and forgets nothing', async () => {
  const stage = await openForm();
  await stage.fillIn();
  await stage.set(() => {
    popupApp();
    void popup.open({ animated: false });
    tabs.selectedIndex = 1;
    window.shown = ui.present(form.removeFromParent() ?? form, V.sheet({ dismissible: false }), { animated: false });
    window.choice = V.presentMenu(ui, { items: [{ id: 'a', title: 'A' }], anchor: { x: 100, y: 100 } });
    V.showToast(ui, { text: 'Saved' });
    settle();
    ui.dismissAll();
  });
  const left = await stage.run(async () => [shown.state, popup.state, await outcome(choice), ui.isModal]);
  expect(left).toEqual(['closed', 'bar', null, false]);
  expect(await stage.run(() => [values(), tabs.selectedIndex, driver.findAll('Saved').length > 0])).toEqual([
    CHANGED,
    1,
    true,
  ]);
});

test('adopted widgets go back too, and their signals say so', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    const box = (width = 40) => new PIXI.Graphics().rect(0, 0, width, 40).fill('grey');
    const check = (text) => new PixiUI.CheckBox({ text, style: { checked: box(), unchecked: box() } });
    const items = { items: ['One', 'Two'], width: 100, height: 40, backgroundColor: 0 };
    const widgets = [
      new PixiUI.Slider({ bg: box(200), fill: box(200), slider: box(), min: 0, max: 20, value: 5 }),
      check('Gift'),
      new PixiUI.RadioGroup({ items: [check('Card'), check('Cash')], type: 'vertical', elementsMargin: 0 }),
      new PixiUI.Select({ closedBG: box(100), openBG: box(100), items }),
    ];
    const [slider, gift, pay, table] = widgets;
    window.read = () => [slider.value, gift.checked, pay.selected, table.openButton.text, table.view.visible];
    for (const signal of [slider.onChange, gift.onCheck, pay.onChange, table.onSelect])
      signal.connect((value) => log.push(value));
    ui.root = new V.Stack({ children: widgets.map((widget) => V.adoptWidget(widget)) });
  });
  await stage.keys(...'Tab ArrowRight Tab Space Tab ArrowDown Tab Enter ArrowDown Enter'.split(' '));
  expect((await stage.run(() => read())).slice(0, 4)).toEqual([6, true, 1, 'Two']);
  await stage.set(() => ((log.length = 0), ui.reset()));
  expect([await stage.run(() => read()), await stage.log()]).toEqual([
    [5, false, 0, 'One', false],
    [5, false, 0, 0],
  ]);
});

test('a column that the user has widened goes back', async () => {
  const stage = await open({ width: 1024, height: 500 });
  await stage.set(() => {
    window.sidebar = new V.Controller();
    ui.root = new V.SplitController({ sidebar, detail: new V.Controller(), resizable: true });
  });
  const width = await stage.run(() => sidebar.width);
  await stage.drag({ from: { x: width, y: 250 }, by: { x: 40 }, holdAtEnd: true });
  expect(await stage.run(() => (settle(), sidebar.width))).toBeGreaterThan(width);
  expect(await stage.run(() => (ui.reset(), settle(), sidebar.width))).toBe(width);
});
