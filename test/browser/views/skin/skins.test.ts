import { expect, test } from 'vitest';
import { SKIN_PARTS } from '../../../../src/views/skin/parts.ts';
import { openWithPad } from '../../../support/pad.ts';
import { open, PHONE } from '../../../support/pages.ts';

const [RED, GREEN, BLUE, YELLOW, CYAN, MAGENTA] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
  [0, 255, 255],
  [255, 0, 255],
];
const FRAME = { x: 40, y: 100, width: 200, height: 60 };

async function openButton() {
  const stage = await open(PHONE);
  await stage.set((frame) => {
    const button = {
      background: 'red',
      cornerRadius: 0,
      hover: { background: 'lime' },
      focused: { background: 'blue', hover: { background: 'black' } },
      pressed: { background: 'yellow', scale: 0.9, offsetY: 10 },
      disabled: { background: 'cyan' },
    };
    ui.theme = { skin: { button } };
    window.go = ui.addChild(new V.Button({ title: 'Go', variant: 'filled', frame, onPress: () => log.push('go') }));
  }, FRAME);
  return stage;
}

const face = async (stage) => (await stage.settle(), (await stage.picture()).at(70, 130));

test('a control shows a look for each state, and shrinks and moves in place of fading', async () => {
  const stage = await openButton();
  expect(await face(stage)).toEqual(RED);
  await stage.page.mouse.move(100, 130);
  expect(await face(stage)).toEqual(GREEN);
  await stage.page.mouse.move(100, 400);
  expect(await face(stage)).toEqual(RED);
  const finger = await stage.press({ x: 42, y: 102 });
  await stage.settle();
  expect((await stage.picture()).boundsOf(YELLOW)).toEqual({ x: 50, y: 112, width: 180, height: 54 });
  // The finger is now beside the face, and its tap still counts.
  await finger.up();
  await stage.settle();
  expect([await stage.log(), (await stage.picture()).boundsOf(RED)]).toEqual([['go'], FRAME]);
  await stage.keys('Tab');
  await stage.run(() => go.focus());
  expect(await face(stage)).toEqual(BLUE);
  await stage.set(() => (go.enabled = false));
  expect(await face(stage)).toEqual(CYAN);
});

test('a skin changes live, gives way to one for a view or a presentation, and leaves no trace', async () => {
  const stage = await open({ ...PHONE, scene: 'controls' });
  await stage.settle();
  const plain = await stage.picture();
  await stage.run(() => ((window.before = ui.theme), applySkin(ui, 'fantasy')));
  await stage.settle();
  expect((await stage.picture()).differenceFrom(plain)).toBeGreaterThan(100_000);
  await stage.set(() => (ui.theme = before));
  await stage.settle();
  expect((await stage.picture()).differenceFrom(plain)).toBe(0);

  await stage.set(() => {
    const button = (title) => new V.Button({ title, label: title, variant: 'filled' });
    const skin = (background) => ({ button: { background } });
    ui.theme = { skin: { ...skin('red'), field: { background: 'magenta' } } };
    const own = V.setSkinPart(new V.View({ label: 'Own', height: 44 }), 'field');
    const group = V.setSkin(new V.Stack({ children: [button('Inner'), own] }), skin('lime'));
    const children = [
      button('Outer'),
      group,
      V.setSkinPart(new V.Button({ title: 'Plain', label: 'Plain' }), 'button'),
    ];
    ui.root = new V.Controller({ content: new V.Stack({ children: [...children, V.setSkin(button('Bare'), null)] }) });
    const content = new V.Stack({ children: [V.setSkin(button('Shown'), { field: {} })] });
    showSheet({ detents: ['medium'], undimmedThrough: 'medium', theme: { skin: skin('blue') } }, content);
  });
  await stage.settle();
  const picture = await stage.picture();
  const colors = [];
  for (const name of ['Outer', 'Inner', 'Own', 'Plain', 'Shown', 'Bare'])
    colors.push(picture.at(60, (await stage.centreOf(name)).y));
  expect(colors).toEqual([RED, GREEN, MAGENTA, RED, BLUE, expect.not.arrayContaining([255])]);
});

test("a skin's metrics size its parts, and its padding follows the direction", async () => {
  const stage = await open(PHONE);
  const measured = await stage.run(() => {
    ui.theme = { skin: { button: { height: 70, padding: { leading: 50 } }, switchTrack: { width: 90, height: 50 } } };
    const [button, toggle] = ui
      .addChild(new V.View())
      .addChild(
        new V.Stack({ align: 'start', children: [new V.Button({ title: 'Go', variant: 'filled' }), new V.Switch()] }),
      ).children;
    const lead = () => (
      step(),
      Math.round(button.getChildByLabel('Label', true).getGlobalPosition().x - button.getGlobalPosition().x)
    );
    return [lead(), button.height, toggle.width, ((ui.direction = 'rtl'), lead())];
  });
  expect(measured).toEqual([50, 70, 90, 0]);
});

test('every part that a skin can name is drawn somewhere', async () => {
  const stage = await open(PHONE);
  const drawn = new Set();
  const visits = [
    ['music'],
    ['controls'],
    ['forms', 'Counter'],
    ['signUp'],
    ['keyboard', 'Name'],
    ['fills'],
    ['lists'],
    ['tabs'],
    ['navigation'],
  ];
  await stage.run((parts) => {
    window.skin = Object.fromEntries(parts.map((part) => [part, { background: 'red' }]));
    const shown = (node) =>
      node.visible ? [node._look?.background && node._part, ...node.children.flatMap(shown)] : [];
    window.partsShown = () => (settle({ render: false }), shown(ui).filter(Boolean));
  }, SKIN_PARTS);
  for (const [scene, ...taps] of visits) {
    const parts = await stage.run(
      async (name, targets) => {
        await remount(name);
        ui.theme = { skin };
        return [partsShown(), ...targets.map((each) => (driver.tap(each), partsShown()))].flat();
      },
      scene,
      taps,
    );
    for (const part of parts) drawn.add(part);
  }
  const rest = await stage.run(() => {
    const screen = () => new V.Controller({ content: rowList(60) });
    const anchor = { x: 100, y: 300, width: 10, height: 10 };
    const openers = [
      () => ui.present(screen, V.sheet({ title: 'Title', closeButton: true, detents: ['medium', 'large'] })),
      () => ui.present(screen, V.card()),
      () => ui.present(screen, V.sidePanel()),
      () => ui.present(screen, V.popover({ anchor, adapts: false })),
      () => V.presentAlert(ui, { title: 'Sure?', actions: [{ title: 'No' }, { title: 'Yes', role: 'destructive' }] }),
      () => V.showToast(ui, { text: 'Saved' }),
      () => {
        const button = ui.addChild(new V.Button({ title: 'Hint', y: 200 }));
        V.attachTooltip(button, { text: 'Help' });
        settle({ render: false });
        ui.navigate('down');
        button.focus();
        step(1000);
      },
      () => {
        const root = screen();
        root.navigationItem = new V.NavigationItem({ toolbarItems: [new V.Button({ title: 'Edit' })] });
        ui.root = new V.NavigationController({ root: screen() });
        ui.root.push(root, { animated: false });
        settle({ render: false });
        driver.drag({ x: 100, y: 500 }, { y: -200 });
      },
    ];
    return openers.flatMap((show) => (ui.reset({ animated: false }), show(), partsShown()));
  });
  expect(SKIN_PARTS.filter((part) => !drawn.has(part) && !rest.includes(part))).toEqual([]);
});

test('feedback reports what the user does, and what opens and closes', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    const log = (window.log = []);
    ui.on('feedback', ({ type, target }) => log.push(`${type} ${target.label}`));
    const onPress = () => {
      const screen = new V.Controller({ label: 'Screen' });
      window.shown = ui.present(screen, V.sheet({ detents: ['medium', 'large'] }));
    };
    const children = [
      new V.Switch({ label: 'Sound' }),
      new V.Stepper({ label: 'Count' }),
      new V.Button({ label: 'Open', title: 'Open', onPress }),
    ];
    ui.root = new V.Controller({ content: new V.Stack({ align: 'start', children }) });
    children[0].value = true;
  });
  for (const name of ['Sound', 'Plus', 'Open']) await stage.tap(name).then(() => stage.settle());
  await stage.drag({ from: { x: 200, y: 600 }, by: { y: -400 } });
  await stage.settle();
  await stage.set(() => shown.dismiss());
  expect(await stage.log()).toEqual([
    'toggle Sound',
    'change Count',
    'press Open',
    'open Screen',
    'detent Screen',
    'close Screen',
  ]);
});

test('an unknown part, state or value is named, and the skin stays as it was', async () => {
  const stage = await openButton();
  const messages = await stage.run(() =>
    [
      () => (ui.theme = { skin: { buton: {} } }),
      () => (ui.theme = { skin: { button: { hovered: {} } } }),
      () => (ui.theme = { dark: { skin: { button: { pressed: { scale: NaN } } } } }),
      () => (ui.theme = { skin: { title: { text: { fontSize: 20 } } } }),
      () => V.sheet({ theme: { skin: { sheet: { background: 'blu' } } } }),
      () => V.setSkin(go, { slider: {} }),
      () => V.setSkinPart(go, 'knob'),
    ].map(thrownBy),
  );
  expect(messages).toEqual(
    ['buton', 'hovered', 'button.pressed.scale', 'textStyle()', 'sheet.background', 'slider', 'knob'].map((word) =>
      expect.stringContaining(word),
    ),
  );
  expect(await face(stage)).toEqual(RED);
});

test('the role-playing game can be played with a pad alone', async () => {
  const stage = await openWithPad('quest', { width: 1280, height: 720 });
  const bag = () => stage.run(() => scene.hero.bag.slice(0, 2).map((item) => item?.name));
  expect(await stage.pad('down A')).toBe('Explore');
  expect(await stage.run(() => scene.hero.purse.gold)).toBe(1325);
  await stage.run(() => step(3000));
  expect(await stage.pad('right A down left left left left left')).toBe('Dawnblade');
  await stage.pad('A right A');
  expect(await bag()).toEqual([expect.not.stringMatching('Dawnblade'), 'Dawnblade']);
  expect(await stage.pad('Y A right')).toBe('Discard');
  await stage.pad('A');
  expect((await bag())[1]).toBeFalsy();
  expect(await stage.pad('B right A down')).toBe('Name');
  await stage.pad('down left down A down');
  expect(await stage.pad('down down A down A down right down A')).toBe('Show subtitles');
  expect(await stage.run(() => scene.hero.settings)).toMatchObject({
    sounds: false,
    language: 1,
    party: 4,
    subtitles: false,
  });
});
