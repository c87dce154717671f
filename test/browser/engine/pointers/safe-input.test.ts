// What a hurried hand, a remote or a worn pad must never do by accident.
import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';
import { pointOf, touch } from '../../../support/typing.ts';

const REMOVE = { id: 'delete', title: 'Diese Wiedergabeliste löschen', role: 'destructive' };
const CANCEL = { id: 'cancel', title: 'Nein, lieber doch behalten', role: 'cancel' };
const KEEP = { id: 'keep', title: 'Im Archiv aufbewahren' };
const LONG = 'Lang. '.repeat(900);

test.each([
  ['presentAlert', { actions: [REMOVE, CANCEL] }, 390, 'cancel'],
  ['presentAlert', { actions: [KEEP, REMOVE, CANCEL], message: LONG }, 390, 'cancel'],
  ['presentAlert', { actions: [REMOVE, KEEP, { ...CANCEL, enabled: false }] }, 390, 'keep'],
  ['presentAlert', { actions: [REMOVE], message: LONG }, 390, 'pending'],
  ['presentActionSheet', { actions: [REMOVE, KEEP, CANCEL] }, 390, 'cancel'],
  ['presentActionSheet', { actions: [REMOVE, KEEP, CANCEL] }, 900, 'keep'],
  ['presentActionSheet', { actions: [REMOVE, CANCEL] }, 900, 'pending'],
])('%s, case %#: Enter at once does no harm', async (name, options, width, choice) => {
  const stage = await open({ width, height: 700 });
  await stage.set(
    (present, given) => {
      const onPress = () => (window.asked = V[present](ui, { title: 'Sicher?', ...given }));
      ui.root = new V.Stack({ children: [new V.Button({ title: 'Ask', onPress })] });
    },
    name,
    options,
  );
  await stage.keys('Tab', 'Enter');
  expect(await stage.focused()).not.toBe('Scrolling area');
  await stage.keys('Enter');
  expect(await stage.run(() => outcome(asked))).toBe(choice);
});

test('a menu that keys open starts on its first harmless item', async () => {
  const stage = await open();
  await stage.set(() => {
    const button = new V.Button({ title: 'Song' });
    V.attachContextMenu(button, { items: [{ title: 'Delete', role: 'destructive' }, { title: 'Share' }] });
    ui.root = new V.Stack({ children: [button] });
  });
  await stage.keys('Tab', 'ContextMenu');
  expect(await stage.focused()).toBe('Share');
});

test('a pad that wakes up in an alert, or in the idle question, starts on the harmless action', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    const prompt = () => ({ stay: 'Ja, ich bin noch da', leave: 'Nein, von vorn beginnen' });
    V.resetWhenIdle(ui, { timeout: 1000, prompt });
    step(1000);
    settle();
    ui.navigate('confirm');
  });
  expect(await stage.focused()).toBe('Ja, ich bin noch da');
});

test.each([
  ['a stack', () => new V.Stack({ children: items.map((item) => row(item, (_, view) => view.destroy())) })],
  [
    'a stack that is built again',
    () => {
      const build = () => new V.Stack({ children: items.map((item) => row(item, () => (ui.root = build()))) });
      return build();
    },
  ],
  ...['list.removeRows(index)', 'list.removeRows(index, 1, { animated: true })', 'list.count--'].map((change) => [
    `a list, by ${change}`,
    `() => {
      const list = new V.ListView({
        count: items.length,
        rowHeight: 50,
        createRow: () => new V.Button({ title: 'Remove' }),
        bindRow: (button, at) => {
          const item = items[at];
          button.onPress = () => { const index = items.indexOf(item); items.splice(index, 1); ${change}; };
        },
      });
      return list;
    }`,
  ]),
])('a double tap on Remove in %s removes one row, and a later tap the next', async (_, create) => {
  const stage = await open();
  await stage.set((code) => {
    window.items = ['a', 'b', 'c'];
    window.row = (item, done) => {
      const onPress = () => done(items.splice(items.indexOf(item), 1), view);
      const view = new V.Stack({ height: 50, children: [new V.Button({ title: 'Remove', onPress })] });
      return view;
    };
    ui.root = (0, eval)(code)();
  }, String(create));
  const left = [];
  for (const wait of [150, 1000, 0]) {
    await stage.tap({ x: 195, y: 22 });
    left.push(await stage.run((ms) => (step(16), step(ms), items.join('')), wait));
  }
  expect(left).toEqual(['bc', 'bc', 'c']);
});

test('quick taps on controls that stay in place, and on keys that change, all count', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    V.connectKeyboard(ui);
    window.controls = [new V.Stepper(), new V.TextField({ label: 'Field' })];
    ui.root = new V.Stack({ align: 'start', children: controls });
  });
  const quickly = async (...points) => {
    for (const point of points) await stage.tap(point).then(() => stage.step(60));
  };
  const plus = await pointOf(stage, 'Plus');
  await quickly(plus, plus, plus);
  await touch(stage, 'Field');
  const [page, q] = [await pointOf(stage, 'Numbers'), await pointOf(stage, 'q')];
  await quickly(page, page, q, q);
  expect(await stage.run(() => controls.map(({ value }) => value))).toEqual([3, 'qq']);
});

test.each([
  ['opens an alert', () => V.presentAlert(ui, { title: 'Enough', actions: [{ title: 'OK' }] }), 16],
  ['opens an alert within one long frame', () => V.presentAlert(ui, { actions: [{ title: 'OK' }] }), 3000],
  ['pushes a screen', () => ui.root.push(new V.Controller()), 16],
  ['hides it', () => (stepper.visible = false), 16],
  ['disables it', () => (stepper.enabled = false), 3000],
])('a held stepper stops at 3 if its onChange then %s', async (_, act, frame) => {
  const stage = await open(PHONE);
  await stage.set((code) => {
    window.stepper = new V.Stepper({ onChange: (value) => value === 3 && (0, eval)(code)() });
    const content = new V.Stack({ children: [stepper] });
    ui.root = new V.NavigationController({ root: new V.Controller({ content }) });
  }, String(act));
  const finger = await stage.press('Plus');
  await stage.run((ms) => Array.from({ length: 3000 / ms }, () => step(ms, { render: false })), frame);
  await finger.up();
  expect(await stage.run(() => stepper.value)).toBe(3);
});

test('a finger does not go on working a slider behind an alert', async () => {
  const stage = await open(PHONE);
  await stage.set(() => (ui.root = new V.Stack({ children: [(window.slider = new V.Slider({ label: 'Slider' }))] })));
  const finger = await stage.press('Slider');
  await stage.set(() => V.presentAlert(ui, { actions: [{ title: 'OK' }] }));
  await finger.move({ x: 150 });
  await finger.up();
  expect(await stage.run(() => slider.value)).toBe(0);
});

test.each([
  'enabled = false',
  'visible = false',
  'destroy()',
  'parent.children.forEach((each) => (each.enabled = false))',
])('when a remote presses a button that does %s, a neighbour gets the focus', async (change) => {
  const stage = await open({ ui: { spatialFocus: true } });
  await stage.set((code) => {
    const button = (title) => new V.Button({ title });
    const own = button('Own');
    own.onPress = () => (0, eval)(`(button) => button.${code}`)(own);
    const group = new V.Stack({ accessibility: { label: 'Group' }, children: [own] });
    ui.root = new V.Stack({ children: [...['First', 'Second', 'Before'].map(button), group] });
  }, change);
  await stage.keys(...Array(4).fill('ArrowDown'), 'Enter');
  await stage.step(200);
  expect(await stage.focused()).toBe('Before');
});

test.each([
  ['in a sheet', (remove) => ui.present(() => asking(remove), V.sheet())],
  ['by building the stack again', (remove) => remove(true)],
])('when a button is removed %s, a neighbour gets the focus', async (_, press) => {
  const stage = await open({ ui: { spatialFocus: true } });
  await stage.set((code) => {
    window.asking = (remove) => {
      const onPress = () => (remove(false), screen.dismiss());
      const screen = new V.Controller({
        content: new V.Stack({ children: [new V.Button({ title: 'Sure', onPress })] }),
      });
      return screen;
    };
    const show = (titles) => {
      const buttonOf = (title) => {
        const remove = (rebuilds) => (rebuilds ? show(titles.filter((each) => each !== title)) : button.destroy());
        const button = new V.Button({ title, onPress: () => (0, eval)(code)(remove) });
        return button;
      };
      ui.root = new V.Stack({ children: titles.map(buttonOf) });
    };
    show([...'ABCDEF']);
    step();
    ui.navigate('down');
    ui.root.children[3].focus();
  }, String(press));
  await stage.keys('Enter');
  if (await stage.run(() => ui.isModal)) await stage.keys('Enter');
  await stage.step(200);
  expect(await stage.focused()).toBe('E');
});

test('a direction that is held as an alert comes does nothing in it', async () => {
  const stage = await open({ ui: { spatialFocus: true } });
  const focused = await stage.run(() => {
    const actions = [
      { title: 'Delete', role: 'destructive' },
      { title: 'Cancel', role: 'cancel' },
    ];
    const stepper = new V.Stepper({ onChange: (value) => value === 3 && V.presentAlert(ui, { actions }) });
    const pad = { buttons: [], axes: [0, 0] };
    ui.root = new V.Stack({ children: [stepper] });
    V.connectGamepad(ui, { read: () => [pad] });
    ui.navigate('down');
    return [1, 0, 1].map((x) => {
      pad.axes = [x, 0];
      for (let frame = 0; frame < 100; frame++) step(16, { render: false });
      return `${stepper.value} ${ui.focused.label}`;
    });
  });
  expect(focused).toEqual(['3 Cancel', '3 Cancel', '3 Delete']);
});

test('Enter answers an alert that a tap has opened, with its harmless action', async () => {
  const stage = await open();
  await stage.set((actions) => (window.asked = V.presentAlert(ui, { actions })), [REMOVE, CANCEL]);
  await stage.keys('Enter');
  expect(await stage.run(() => outcome(asked))).toBe('cancel');
});

test('a remote passes over a field, edits it after Confirm, and leaves it at the ends of its text', async () => {
  const stage = await open({ ui: { spatialFocus: true } });
  await stage.set(() => {
    window.field = new V.TextField({ placeholder: 'Name', onSubmit: (value) => log.push(value) });
    field.on('beginEditing', () => log.push('begin'));
    const children = [new V.Button({ title: 'Left' }), field, new V.Button({ title: 'Right' })];
    ui.root = new V.Stack({ axis: 'horizontal', align: 'start', children });
  });
  const after = async (keys) => {
    await stage.keys(...keys.split(' '));
    await stage.step(16);
    return `${await stage.focused()} ${await stage.run(() => document.activeElement.tagName)}`;
  };
  expect([await after('ArrowDown ArrowRight'), await after('ArrowRight'), await stage.log()]).toEqual([
    'Name DIV',
    'Right DIV',
    [],
  ]);
  expect([await after('ArrowLeft Enter'), await after('ArrowRight')]).toEqual(['Name INPUT', 'Right DIV']);
  expect([await after('ArrowLeft K m ArrowLeft i ArrowLeft ArrowLeft'), await after('ArrowLeft')]).toEqual([
    'Name INPUT',
    'Left DIV',
  ]);
  expect(await after('ArrowRight Enter Enter')).toBe('Name DIV');
  expect(await stage.spoken()).toContain('textbox "Name" = Kim focused');
  expect([await after('Enter Escape'), await stage.log()]).toEqual([
    'Name DIV',
    ['begin', 'begin', 'begin', 'Kim', 'begin'],
  ]);
});

test.each([
  ['wavers at the edge of the dead zone', Array.from({ length: 20 }, (_, frame) => [0, frame % 2 ? 0.49 : 0.51]), 1],
  ['wavers about a diagonal', Array.from({ length: 20 }, (_, frame) => [0.7, frame % 2 ? 0.69 : 0.71]), 1],
  ['overshoots as it is let go', [1, 1, 1, 0.2, -0.7, -0.6, 0.1, 0].map((y) => [0, y]), 1],
  ['is pushed twice', [1, 1, 0, 0, 1, 1].map((y) => [0, y]), 2],
  ['is pushed there and back', [1, 1, 0, ...Array(8).fill(-1)].map((y) => [0, y]), 2],
])('a stick that %s moves the focus as often as was meant', async (_, frames, moves) => {
  const stage = await open();
  const heard = await stage.run((all) => {
    const pad = { buttons: [], axes: [0, 0] };
    const row = () => new V.Stack({ axis: 'horizontal', children: [0, 1, 2].map(() => new V.Button({ title: 'A' })) });
    ui.root = new V.Stack({ children: Array.from({ length: 14 }, row) });
    ui.navigate('down');
    step(16);
    V.connectGamepad(ui, { read: () => [pad] });
    ui.on('feedback', ({ type }) => log.push(type));
    for (pad.axes of all) step(16, { render: false });
    return log;
  }, frames);
  expect(heard).toEqual(Array(moves).fill('focus'));
});
