import { expect, test } from 'vitest';
import { open, PHONE } from '../../support/pages.ts';

const TABLET = { width: 1100, height: 700 };

test('a popup bar takes a font, weights, a tint for its buttons alone, and a direction of its own', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    const play = new V.Button({ label: 'Play', title: 'Play' });
    const popupItem = new V.PopupItem({ title: 'Low Tide', subtitle: 'Lights', progress: 0.5, buttons: [play] });
    ui.root = new V.PopupContainer({ content: new V.Controller() });
    void ui.root.presentBar(new V.Controller({ popupItem }));
    const read = (barAppearance) => {
      ui.root.barAppearance = barAppearance;
      settle();
      const [title, subtitle] = [find('Title'), find('Subtitle')];
      return [
        title.fontFamily,
        title.fontWeight,
        subtitle.fontWeight,
        play.theme.accent,
        rectOf(play).x < 100,
        ui.root.direction,
      ];
    };
    return [
      { tint: '#00ff00' },
      { fontFamily: 'serif', titleWeight: 800, subtitleWeight: 500, buttonTint: '#ff0000', direction: 'rtl' },
      null,
    ].map(read);
  });
  const usual = [null, 600, 400, '#0060d6', false, 'ltr'];
  expect(seen).toEqual([usual, ['serif', 800, 500, '#ff0000', true, 'ltr'], usual]);
});

test('a card stack takes a dim colour, a share of the width, initial velocities, and hides a locked card’s grabber', async () => {
  const stage = await open(TABLET);
  const seen = await stage.run(() => {
    const card = (height) => new V.Controller({ content: block(height) });
    const run = (options) => {
      const stack = ui.present(card(100), V.cardStack(options));
      const opened = (step(0), step(16), stack.progress);
      settle();
      void stack.replace(card(300));
      const grown = (step(0), step(16), find('StackCard').height);
      settle();
      void stack.push(card(100));
      const pushed = (step(0), step(16), ui.getChildrenByLabel('StackCard', true)[1].y);
      return (settle(), { stack, opened, grown, pushed });
    };
    const plain = run({});
    void plain.stack.dismiss(undefined, { animated: false });
    const thrown = run({
      initialVelocity: 8,
      morphInitialVelocity: 8,
      widthFraction: 0.4,
      dim: 0.5,
      dimColor: '#ff0000',
      hidesGrabberWhenLocked: true,
    });
    const grabber = () => (step(16), step(16), ui.getChildrenByLabel('Grabber', true)[1].visible);
    const grabbers = [grabber(), ((thrown.stack.cards[1].preventsDismissal = true), grabber())];
    return {
      faster: [thrown.opened - plain.opened > 0.05, thrown.grown - plain.grown > 10, plain.pushed - thrown.pushed > 10],
      grabbers,
      behind: rectOf('StackCard'),
      width: find('StackCard').width,
    };
  });
  expect(seen).toMatchObject({ faster: [true, true, true], grabbers: [true, false], width: 440 });
  expect((await stage.picture()).at(550, seen.behind.y + 6)).toEqual([
    expect.closeTo(255, -1),
    expect.closeTo(127, -1),
    expect.closeTo(127, -1),
  ]);
});

test('a sheet with a resistance of 1 stays put while its list scrolls, and a detent move follows its timing', async () => {
  const stage = await open(PHONE);
  await stage.set(() =>
    showSheet({
      detents: [{ height: 266 }, { height: 666 }],
      resistance: 1,
      detentTiming: { duration: 1000, ease: (time) => time * time },
    }),
  );
  await stage.drag({ from: { x: 200, y: 750 }, by: { y: -150 }, holdAtEnd: true });
  expect(await stage.run(() => (settle(), [shown.height, list.offset > 100]))).toEqual([300, true]);
  await stage.drag({ from: { x: 200, y: 560 }, by: { y: 280 }, speed: 3000 });
  expect(await stage.run(() => (settle(), [shown.state, shown.height]))).toEqual(['open', 300]);
  expect(
    await stage.run(
      () => (shown.moveTo(1), [500, 499, 1].map((ms) => (step(ms), [Math.round(shown.height), ui.settled]))),
    ),
  ).toEqual([
    [400, false],
    [699, false],
    [700, true],
  ]);
  expect(await stage.run(() => thrownBy(() => V.sheet({ detentTiming: { duration: 100, ease: 'linear' } })))).toMatch(
    /detentTiming\.ease/,
  );
});

test('a sheet that does not attach in compact height fills the screen there, and has its detents back when upright', async () => {
  const stage = await open({ width: 844, height: 390, ui: { insets: { left: 47, right: 47, bottom: 21 } } });
  const seen = await stage.run(() => {
    showSheet({ detents: [{ height: 100 }, 'large'] });
    const frame = () => (settle(), Object.values(rectOf('Sheet')));
    const attached = frame();
    shown.attachesInCompactHeight = false;
    return [attached, frame(), presented.safeArea.left, (ui.resize(390, 844), frame())[3]];
  });
  expect(seen).toEqual([[47, 269, 750, 121], [0, 0, 844, 390], 47, 121]);
});

test('a drawer says when its state changes, and a scroll view fits its content up to its maxHeight', async () => {
  const stage = await open(PHONE);
  await stage.set(() =>
    logEvents(showSheet({ form: 'drawer', detents: ['small', 'medium', 'large'] }), ['drawerStateChange']),
  );
  await stage.run(() => (shown.moveTo('medium'), settle()));
  await stage.drag({ from: { x: 200, y: 600 }, by: { y: -450 }, holdAtEnd: true });
  await stage.run(() => (settle(), shown.moveTo('small'), settle()));
  expect(await stage.log()).toEqual(
    ['expanded', 'fullScreen', 'collapsed'].map((state) => `drawerStateChange ${state}`),
  );
  const heights = await stage.run(() => {
    const [content, list] = [block(100), rowList(60, { maxHeight: 200 })];
    const scroll = new V.ScrollView({ content, maxHeight: 300 });
    showSheet({ detents: ['content'] }, new V.Stack({ children: [scroll, list] }));
    return [100, 900].map(
      (height) => ((content.children[0].height = height), settle(), [shown.height, scroll.maxOffset]),
    );
  });
  expect(heights).toEqual([
    [334, 0],
    [534, 600],
  ]);
});

test('a popover points at a unit point of its anchor, and at what adjustAnchorRect makes of that', async () => {
  const stage = await open(TABLET);
  const seen = await stage.run(() => {
    const anchor = ui.addChild(new V.View({ frame: { x: 300, y: 100, width: 400, height: 200 } }));
    const screen = new V.Controller({ preferredSize: { width: 100, height: 50 } });
    const shown = ui.present(screen, V.popover({ anchor, arrowEdges: ['top'] }));
    const tip = (options) => (Object.assign(shown, options), settle(), [rectOf(screen).x + 50, rectOf(screen).y - 11]);
    return [
      tip({}),
      tip({ anchorPoint: { x: 0.25, y: 0.5 } }),
      tip({ adjustAnchorRect: (rect) => ({ ...rect, y: rect.y + 30 }) }),
      ((ui.direction = 'rtl'), tip({})),
      thrownBy(() => (shown.anchorPoint = { x: 2, y: 0 })).slice(0, 42),
    ];
  });
  expect(seen).toEqual([[500, 300], [400, 200], [400, 230], [600, 230], 'VitrineError: popover: anchorPoint.x is 2,']);
});

test('a split view’s button hides and shows its sidebar, clear of bar items, and its detail keeps its widths', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    const column = (name) => {
      const navigationItem = new V.NavigationItem({ leadingItems: [new V.Button({ label: name, title: name })] });
      return new V.NavigationController({ root: new V.Controller({ navigationItem }) });
    };
    ui.root = new V.SplitController({ sidebar: column('Side'), detail: column('Main'), showsSidebarButton: true });
  });
  expect(await stage.run(() => [rectOf('Side').x, rectOf('Main').x])).toEqual([52, 308]);
  await stage.tap('SidebarButton');
  expect(await stage.run(() => (settle(), [ui.root.visibility, rectOf('Main').x]))).toEqual(['detail', 52]);
  expect(await stage.spoken()).toContain('button "Sidebar"');
  await stage.step(400);
  await stage.tap('SidebarButton');
  const widths = await stage.run(() =>
    [{}, { ideal: 850 }, { min: 950 }, { max: 600 }].map(
      (width) => ((ui.root.detailWidth = width), settle(), ui.root.detail.width),
    ),
  );
  expect(widths).toEqual([800, 850, 950, 600]);
});

test('the detail reaches under a translucent sidebar, which is its safe area', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    const [sidebar, detail] = [new V.Controller(), new V.Controller({ background: '#ff0000' })];
    ui.root = new V.SplitController({
      sidebar,
      detail,
      sidebarMaterial: V.blur({ sigma: 10, tint: 'rgba(255, 255, 255, 0.5)' }),
    });
  });
  expect(await stage.run(() => [ui.root.detail.width, ui.root.detail.safeArea.left, ui.coversStage])).toEqual([
    1100,
    300,
    true,
  ]);
  expect((await stage.picture()).at(150, 300)).toEqual([255, expect.closeTo(128, -1), expect.closeTo(128, -1)]);
});

test('a binding’s shortcut opens and closes an inspector, but not from under a sheet', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    ui.root = new V.Controller();
    window.binding = V.bindPresentation(ui.root, {
      screen: () => new V.Controller(),
      style: V.inspector(),
      shortcut: 'Control+I',
    });
  });
  const after = async (key) => (await stage.keys(key), stage.run(() => Boolean(binding.value)));
  expect([await after('i'), await after('Control+i'), await after('Control+i')]).toEqual([false, true, false]);
  await stage.set(() => showSheet());
  expect(await after('Control+i')).toBe(false);
  expect(
    await stage.run(() =>
      thrownBy(() => V.bindPresentation(ui, { screen() {}, style: V.inspector(), shortcut: 'Cmd+I' })),
    ),
  ).toMatch(/shortcut is "Cmd\+I"/);
});

test('a focused grabber’s ring keeps clear of the sheet’s title', async () => {
  const stage = await open(PHONE);
  await stage.set(() => showSheet({ detents: ['medium', 'large'], title: 'Title' }));
  await stage.keys('Tab');
  await stage.step(0);
  const [picture, sheet] = [await stage.picture(), await stage.rectOf('Sheet')];
  const ring = picture.boundsOf([0, 96, 214]);
  expect([ring.width > 40, ring.y + ring.height - sheet.y < 18]).toEqual([true, true]);
});

test('under the glass skin a finger slides the tab indicator, which is a lens meanwhile, and held thumbs are glass', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    const content = new V.Stack({
      padding: 40,
      align: 'start',
      children: [new V.Slider({ label: 'Level', value: 0.5 }), new V.Switch({ label: 'On' })],
    });
    ui.root = new V.TabController({
      tabs: ['A', 'B', 'C'].map((title, index) => new V.Controller({ title, content: index ? null : content })),
    });
    window.isLens = (label) => (step(300), [find(label)._paint.material !== null, find(label).scale.x > 1.15]);
  });
  const slide = async () => {
    const finger = await stage.press('Pill');
    await finger.move({ x: 200 });
    return [
      await stage.run(() => isLens('Pill')),
      await finger.up(),
      await stage.run(() => (settle(), [ui.root.selectedIndex, ...isLens('Pill')])),
    ];
  };
  expect(await slide()).toEqual([[false, false], undefined, [0, false, false]]);
  await stage.set(() => (ui.theme = { skin: V.glassSkin }));
  for (const thumb of ['Thumb', 'Knob']) {
    const finger = await stage.press(thumb);
    await finger.move({ x: 20 });
    expect(await stage.run((name) => isLens(name), thumb)).toEqual([true, true]);
    await finger.up();
    expect(await stage.run((name) => (settle(), isLens(name)), thumb)).toEqual([false, false]);
  }
  expect(await slide()).toEqual([[true, true], undefined, [2, false, false]]);
});

test.each([820, 400])('the sidebar button is level with the bar’s own, at a height of %i', async (height) => {
  const stage = await open({ width: 1100, height });
  await stage.set(() => {
    const navigationItem = new V.NavigationItem({ trailingItems: [new V.Button({ label: 'Side', title: 'Edit' })] });
    const sidebar = new V.NavigationController({ root: new V.Controller({ navigationItem }) });
    ui.root = new V.SplitController({ sidebar, detail: new V.Controller(), showsSidebarButton: true });
  });
  expect((await stage.centreOf('SidebarButton')).y).toBeCloseTo((await stage.centreOf('Side')).y, -0.2);
});

test('the sidebar button fades while the sidebar’s title slides under it, and keeps the focus', async () => {
  const stage = await open(TABLET);
  await stage.set(() => {
    const sidebar = new V.NavigationController({ root: new V.Controller({ title: 'Music' }) });
    ui.root = new V.SplitController({ sidebar, detail: new V.Controller(), showsSidebarButton: true });
  });
  await stage.keys('Tab');
  const seen = await stage.run(() => {
    const [button, title, alphas] = [find('SidebarButton'), find('Title'), new Set()];
    ui.navigate('confirm');
    while (!ui.settled) {
      step(8, { render: false });
      const [{ x, width }, under] = [rectOf(title), rectOf(button)];
      if (x < under.x + under.width && x + width > under.x) alphas.add(button.alpha);
    }
    return [[...alphas], button.alpha, ui.focused === button];
  });
  expect(seen).toEqual([[0], 1, true]);
});

test.each([
  ['a sheet under a sheet', 'sheet()', 'sheet()', 'webgl'],
  ['a card under a card', 'card()', 'card()', 'webgl'],
  ['a card under a card, on a 2D canvas', 'card()', 'card()', 'canvas'],
  ['a cover under a card', 'cover()', 'card()', 'webgl'],
])('in the dark, %s is lighter than it is in front', async (_, behind, over, renderer) => {
  const stage = await open({ ...PHONE, renderer, ui: { ...PHONE.ui, theme: 'dark' } });
  const present = (style) =>
    stage.run(`window.front = ui.present(() => new V.Controller(), V.${style}), settle(), rectOf(front.controller).y`);
  await stage.set(() => (ui.root = new V.Controller()));
  await present(behind);
  const alone = await stage.picture();
  const top = await present(over);
  expect((await stage.picture()).at(100, Math.round(top) - 5)[0] - alone.at(100, 400)[0]).toBeGreaterThan(6);
  await stage.run(() => (front.dismiss(), settle()));
  expect((await stage.picture()).differenceFrom(alone)).toBe(0);
});

test('in the dark, a black root can be told from the sheet over it and from the black behind it', async () => {
  const stage = await open({ ...PHONE, ui: { ...PHONE.ui, theme: 'dark' } });
  await stage.set(() => ((ui.root = new V.Controller()), showSheet({ detents: ['large'] }, block(0))));
  const [picture, { y }] = [await stage.picture(), await stage.rectOf('Sheet')];
  const [behind, root, sheet] = [20, y - 7, 400].map((at) => picture.at(100, at)[0]);
  expect([behind, root - sheet > 6]).toEqual([0, true]);
});
