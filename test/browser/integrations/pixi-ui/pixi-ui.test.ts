import { expect, test } from 'vitest';
import { openWithPad } from '../../../support/pad.ts';
import { PHONE } from '../../../support/pages.ts';

/** One of each widget, 100 apart, in a sheet that a drag could move. */
async function openWidgets() {
  const stage = await openWithPad(undefined, PHONE);
  await stage.set(() => {
    const log = (window.log = []);
    const box = (width = 200, height = 40) => new PIXI.Graphics().rect(0, 0, width, height).fill('#cccccc');
    const check = (text) => new PixiUI.CheckBox({ text, style: { checked: box(30, 30), unchecked: box(30, 30) } });
    const items = { items: ['Elf', 'Dwarf', 'Orc'], backgroundColor: 0xdddddd, width: 200, height: 40 };
    window.widgets = {
      Play: new PixiUI.FancyButton({ defaultView: box(), text: 'Play' }),
      Volume: new PixiUI.Slider({ bg: box(), fill: box(), slider: box(10), min: 0, max: 100, value: 50 }),
      Hints: check('Hints'),
      Level: new PixiUI.RadioGroup({ type: 'vertical', elementsMargin: 4, items: [check('Easy'), check('Hard')] }),
      Name: new PixiUI.Input({ bg: box(), placeholder: 'Your name', maxLength: 4 }),
      Race: new PixiUI.Select({ closedBG: box(), openBG: box(200, 160), items, scrollBox: { height: 120 } }),
    };
    const { Play, Volume, Hints, Level, Name, Race } = widgets;
    const signals = {
      play: Play.onPress,
      volume: Volume.onChange,
      hints: Hints.onCheck,
      level: Level.onChange,
      name: Name.onEnter,
      race: Race.onSelect,
    };
    for (const [name, signal] of Object.entries(signals))
      signal.connect((value) => log.push(name === 'play' ? name : `${name} ${value}`));
    const content = new V.View();
    Object.entries(widgets).forEach(([label, widget], index) => {
      widget.position.set(40, 20 + index * 100);
      content.addChild(V.adoptWidget(widget, /Play|Hints/.test(label) ? {} : { label }));
    });
    window.heard = [];
    ui.on(
      'feedback',
      ({ type, target }) => type !== 'focus' && Object.values(widgets).includes(target) && heard.push(type),
    );
    window.shown = showSheet({ detents: ['large'] }, content);
    window.at = (name, x = 15, y = 15) => widgets[name].toGlobal({ x, y });
  });
  await stage.settle();
  return stage;
}

test('each widget has a role, a name and a state', async () => {
  const stage = await openWidgets();
  expect((await stage.spoken()).filter((line) => !/^(dialog|text |button "Close")/.test(line))).toEqual([
    'button "Play"',
    'slider "Volume" = 50',
    'checkbox "Hints"',
    'radiogroup "Level"',
    'radio "Easy" checked',
    'radio "Hard"',
    'textbox "Name"',
    'combobox "Race, Elf"',
  ]);
});

test('each works by keys, through its own signals', async () => {
  const stage = await openWidgets();
  await stage.keys('Tab', 'Enter', 'Tab', 'ArrowRight', 'Tab', 'Space', 'Tab', 'ArrowDown', 'Tab');
  await stage.keys(...'Wrens', 'Tab', 'Enter', 'ArrowDown', 'Enter');
  expect(await stage.log()).toEqual(['play', 'volume 55', 'hints true', 'level 1', 'name Wren', 'race 1']);
  expect([await stage.focused(), await stage.run(() => shown.state)]).toEqual(['Race, Dwarf', 'open']);
  expect(await stage.run(() => heard)).toEqual(['press', 'change', 'toggle', 'change', 'change']);
});

test('each works by a pad', async () => {
  const stage = await openWidgets();
  expect(await stage.pad('down A down left down A down down A down')).toBe('Name');
  expect(await stage.log()).toEqual(['play', 'volume 45', 'hints true', 'level 1']);
  expect(await stage.pad('down A down down A')).toBe('Race, Orc');
  expect((await stage.log()).at(-1)).toBe('race 2');
});

test.each(['touch', 'mouse'])(
  'each works by %s, and a slanting drag on the slider leaves the sheet still',
  async (type) => {
    const stage = await openWidgets();
    const tap = async (...where) => {
      await stage.tap(await stage.run((...all) => at(...all), ...where), { with: type });
      await stage.run(() => (step(400), settle()));
    };
    await tap('Play');
    await tap('Hints');
    await tap('Race');
    await tap('Race', 15, 100);
    expect(await stage.log()).toEqual(['play', 'hints true', 'race 1']);
    const finger = await stage.press(await stage.run(() => at('Volume', 100)), { with: type });
    await finger.move({ x: 40, y: 200 });
    expect(await stage.run(() => [widgets.Volume.value, shown.progress])).toEqual([70, 1]);
    await finger.up();
    await tap('Name');
    await stage.keys('A', 'b', 'Enter');
    expect(await stage.log()).toEqual(['volume 70', 'name Ab']);
    expect(await stage.run(() => heard)).toEqual(['press', 'toggle', 'change', 'change']);
  },
);

test('anything else is refused', async () => {
  const stage = await openWidgets();
  expect(await stage.run(() => thrownBy(() => V.adoptWidget(new PIXI.Sprite())))).toMatch(
    /adoptWidget: the widget.*FancyButton/,
  );
});
