// Class fields, and options whose effect no other test looks at.
import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const TABLET = { width: 1200, height: 700 };
const GREEN = [0, 255, 0];

test('a subclass’s class field sets its option, which stays live and checked', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    class Songs extends V.ListView {
      rowHeight = 60;
      count = 100;
      createRow = () => new V.Label();
    }
    class Greeting extends V.Label {
      text = 'Hello';
      fontSize = 40;
    }
    class Secret extends V.TextField {
      secure = true;
      value = 'abc';
    }
    class Volume extends V.Slider {
      min = 10;
      max = 20;
      value = 15;
    }
    class Page extends V.Controller {
      songs = new Songs({ flex: 1 });
      content = new V.Stack({ children: [new Secret(), new Volume({ label: 'Volume' }), this.songs] });
    }
    class Track extends V.PopupItem {
      title = 'Low Tide';
    }
    class Player extends V.PopupContainer {
      barStyle = 'prominent';
      content = new Page();
    }
    class Fixed extends V.Presentation {
      dismissible = false;
      pose = ({ size }) => ({ frame: { x: 0, y: 0, ...size } });
    }
    class Tall extends V.Sheet {
      detents = [{ id: 'peek', height: 200 }];
    }
    const { songs } = (ui.root = new Player()).content;
    ui.root.presentBar(new V.Controller({ popupItem: new Track() }));
    const [fixed, tall] = [Fixed, Tall].map((Type) =>
      ui.present(new V.Controller(), { createPresentation: (context) => new Type(context) }),
    );
    settle();
    const first = [songs.maxOffset > 5000, songs.rowAt(0).height, find('FieldValue').text, find('Volume').value];
    songs.rowHeight = 30;
    step();
    return [
      ...first,
      new Greeting().fittingSize().height,
      [find('Title').text, ui.root.bar.height],
      [tall.detent, tall.height],
      [ui.back(), ui.back(), settle(), fixed.state],
      songs.rowAt(0).height,
      thrownBy(() => (songs.rowHeight = -1)),
    ];
  });
  expect(seen).toEqual([
    true,
    60,
    '•••',
    15,
    49,
    ['Low Tide', 64 + 34],
    ['peek', 234],
    [true, true, null, 'open'],
    30,
    'VitrineError: ListView: rowHeight is -1, but must be a number from 1 to 100000.',
  ]);
});

test('a wrong class field is reported, and a node that only shares an option’s name is left alone', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    class Wrong extends V.Stack {
      gap = -1;
    }
    class Card extends V.Controller {
      title = new V.Label();
      border = this.addChild(new PIXI.Graphics());
    }
    const card = (ui.root = new Card({ content: new Wrong({ children: [block(10), block(10)] }) }));
    step();
    return [card.content.children[1].y - card.content.children[0].y, card.title.label, card.border.parent === card];
  });
  expect(seen).toEqual([10, 'Label', true]);
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('Stack: gap is -1')]);
});

test('a subclass’s accessor can wrap an option, and the constructor goes through it', async () => {
  const stage = await open(PHONE);
  const drawn = await stage.run(() => {
    class Shout extends V.Label {
      get text() {
        return super.text;
      }
      set text(text) {
        super.text = text.toUpperCase();
      }
    }
    const label = ui.addChild(new Shout({ text: 'hey' }));
    step();
    return label.children[0].text;
  });
  expect(drawn).toBe('HEY');
});

/** Runs `read` before and after `change`, with a settled frame before each. */
const around = (stage, change, read) => stage.run(`[() => {}, ${change}].map((act) => (act(), settle(), (${read})()))`);

test('the popup bar’s buttons, sizes, colours and shadow follow their options', async () => {
  const stage = await open(PHONE);
  await stage.set(() => (popupApp(), (player.popupItem.image = PIXI.Texture.WHITE)));
  const lead = () => (player.popupItem.leadingButtons = [new V.View({ label: 'Lead', width: 50, height: 20 })]);
  const [plain, led] = await around(stage, lead, () => rectOf('Artwork').x);
  expect([led - plain, (await stage.rectOf('Lead')).x + 50]).toEqual([42, led]);

  const resize = () => (popup.barAppearance = { titleSize: 20, subtitleSize: 8 });
  expect(await around(stage, resize, () => [find('Title').height, find('Subtitle').height])).toEqual([
    [16, 15],
    [25, 10],
  ]);
  for (const [appearance, label] of [
    [{ titleSize: 30, titleColor: '#00ff00' }, 'Title'],
    [{ subtitleSize: 30, subtitleColor: '#00ff00' }, 'Subtitle'],
    [{ imageShadow: { color: '#00ff00', blur: 0, offsetY: 4 } }, 'Artwork'],
  ]) {
    await stage.set((given) => (popup.barAppearance = given), appearance);
    const [green, { x, y, height }] = [(await stage.picture()).boundsOf(GREEN), await stage.rectOf(label)];
    expect([label, Math.abs(green?.x - x) < 6, green?.y >= y && green.y <= y + height]).toEqual([label, true, true]);
  }
});

test('a marquee waits for `marqueeDelay`, and then moves at `marqueeSpeed`', async () => {
  const stage = await open(PHONE);
  const offsets = await stage.run(() => {
    popupApp();
    popup.barAppearance = { marqueeDelay: 500, marqueeSpeed: 100 };
    player.popupItem.title = 'Nobody Is Awake but the Refrigerator and Me, and It Is Humming';
    return [0, 0, 490, 510].map((ms) => (step(ms), find('Title').pivot.x));
  });
  expect(offsets).toEqual([0, 0, 0, 50]);
});

test.each([
  [0.2, 'bar'],
  [0.5, 'open'],
])('with a `snapFraction` of %d, a pull of 0.3 of the height leaves the state %s', async (snapFraction, state) => {
  const stage = await open(PHONE);
  await stage.set((given) => (popupApp(), Object.assign(popup, given).open({ animated: false })), {
    interaction: 'snap',
    snapFraction,
  });
  await stage.drag({ from: { x: 200, y: 200 }, by: { y: 260 }, holdAtEnd: true });
  expect(await stage.run(() => popup.state)).toBe(state);
});

test('the bar takes its dock’s background unless `inheritsDockAppearance` is false', async () => {
  const stage = await open(PHONE);
  await stage.set(() => (popupApp(), (tabs.tabBar.background = '#00ff00')));
  expect(
    await around(
      stage,
      () => (popup.inheritsDockAppearance = false),
      () => popup.bar.background,
    ),
  ).toEqual(['#00ff00', null]);
});

test('a custom bar can be `fullWidth`, and can do without its `highlight`', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    popupApp({ docked: false });
    Object.assign(popup, {
      customBar: new V.Controller(),
      barAppearance: { material: null, background: '#ffffff', highlightColor: '#00ff00' },
    });
  });
  const pressedColor = async () => {
    const finger = await stage.press('PopupBar');
    await stage.settle();
    const { x, y } = await stage.centreOf('PopupBar');
    const color = (await stage.picture()).at(x, y);
    await finger.cancel();
    await stage.settle();
    return color;
  };
  expect([await pressedColor(), (await stage.rectOf('PopupBar')).width]).toEqual([GREEN, 348]);
  await stage.set(() => (popup.customBar.customBarOptions = { fullWidth: true, highlight: false }));
  expect([await pressedColor(), (await stage.rectOf('PopupBar')).width]).toEqual([[255, 255, 255], 390]);
});

test('with no tab bar, an edge-to-edge bar paints down to the edge, and keeps its buttons above the inset', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    popupApp({ docked: false });
    Object.assign(popup, { barStyle: 'prominent', barAppearance: { material: null, background: '#00ff00' } });
  });
  const [painted, button] = [(await stage.picture()).boundsOf(GREEN), await stage.rectOf('Pause')];
  expect([painted.x, painted.width, painted.y + painted.height]).toEqual([0, 390, 844]);
  expect(button.y + button.height).toBeLessThanOrEqual(844 - 34);
});

test('a card’s `backFade` dims what is behind, and `grabberAreaHeight` insets its content', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    ui.root = new V.Controller({ background: '#ffffff' });
    window.shown = ui.present(new V.Controller(), V.card({ backFade: 0.4, grabberAreaHeight: 40 }), {
      animated: false,
    });
  });
  expect((await stage.picture()).at(195, 55)).toEqual([102, 102, 102]);
  expect(await stage.run(() => shown.controller.safeArea.top)).toBe(40);
});

test('a card stack’s `dim` darkens the card behind, and `morphSpring` times a morph', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.page = (height) => new V.Controller({ content: block(height) });
    window.shown = ui.present(page(200), V.cardStack({ dim: 0.5, scrimColor: null, shadow: null }), {
      animated: false,
    });
    shown.push(page(200), { animated: false });
  });
  const { y } = await stage.rectOf('StackCard');
  expect((await stage.picture()).at(195, y + 8)).toEqual([128, 128, 128].map((level) => expect.closeTo(level, -0.5)));
  const settled = await stage.run(() =>
    [100, 2000].map((duration, index) => {
      shown.morphSpring = { duration };
      shown.replace(page(300 + 100 * index));
      step(300);
      return ui.settled;
    }),
  );
  expect(settled).toEqual([true, false]);
});

test('a large sheet shrinks an opaque root unless `shrinksPresenter` is false', async () => {
  const stage = await open(PHONE);
  await stage.set(() => ((ui.root = new V.Controller()), showSheet()));
  const [shrunk, whole] = await around(
    stage,
    () => (shown.shrinksPresenter = false),
    () => rectOf(ui.root).width,
  );
  expect([Math.round(shrunk), whole]).toEqual([359, 390]);
});

test('an inspector opens at `idealWidth`, and goes to a new one', async () => {
  const stage = await open(TABLET);
  await stage.set(() => (window.shown = ui.present(new V.Controller(), V.inspector({ idealWidth: 260 }))));
  expect(
    await around(
      stage,
      () => (shown.idealWidth = 400),
      () => shown.controller.width,
    ),
  ).toEqual([260, 400]);
});

test('a split’s middle column has its `supplementaryWidth`, and a divider moves only while `resizable`', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    const [sidebar, supplementary, detail] = [0, 1, 2].map(() => new V.Controller());
    ui.root = new V.SplitController({
      sidebar,
      supplementary,
      detail,
      supplementaryWidth: { ideal: 280 },
      resizable: false,
    });
  });
  const widthAfterDrag = async () => {
    await stage.drag({ from: { x: 580, y: 300 }, by: { x: 60 }, holdAtEnd: true });
    return stage.run(() => (step(), ui.root.supplementary.width));
  };
  expect(await widthAfterDrag()).toBe(280);
  await stage.set(() => (ui.root.resizable = true));
  expect(await widthAfterDrag()).toBe(330);
});
