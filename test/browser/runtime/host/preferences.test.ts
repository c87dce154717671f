import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('motion, transparency, contrast, scheme and direction follow the page until the host sets them', async () => {
  const stage = await open(PHONE);
  const read = () =>
    stage.run(
      async () => (
        await new Promise(requestAnimationFrame),
        await new Promise(requestAnimationFrame),
        step(),
        [ui.reducedMotion, ui.reducedTransparency, ui.moreContrast, ui.theme.scheme, ui.direction]
      ),
    );
  expect(await read()).toEqual([false, false, false, 'light', 'ltr']);
  const wishes = {
    'reduced-motion': 'reduce',
    'reduced-transparency': 'reduce',
    contrast: 'more',
    'color-scheme': 'dark',
  };
  await stage.cdp.send('Emulation.setEmulatedMedia', {
    features: Object.entries(wishes).map(([name, value]) => ({ name: `prefers-${name}`, value })),
  });
  expect(await read()).toEqual([true, true, true, 'dark', 'ltr']);
  await stage.run(() => (document.documentElement.dir = 'rtl'));
  expect((await read())[4]).toBe('rtl');
  await stage.set(() =>
    Object.assign(ui, {
      reducedMotion: false,
      reducedTransparency: false,
      moreContrast: false,
      theme: 'light',
      direction: 'ltr',
    }),
  );
  expect(await read()).toEqual([false, false, false, 'light', 'ltr']);
});

test('text follows the browser’s font size, and not the page’s', async () => {
  const stage = await open({
    ...PHONE,
    before: ({ cdp }) => cdp.send('Page.setFontSizes', { fontSizes: { standard: 24 } }),
  });
  const heights = await stage.run(() => {
    document.documentElement.style.fontSize = '10px';
    const label = ui.addChild(new V.Label({ text: 'Text', fontSize: 20 }));
    return ['auto', 1, 2].map((scale) => ((ui.textScale = scale), step(), label.height));
  });
  expect(heights).toEqual([37, 25, 49]);
});

test('under reduced motion, or with no duration, everything has the same events and end, and only fades', async () => {
  const stage = await open(PHONE);
  const ways = [
    ...['sheet', 'card', 'cover', 'cardStack', 'sidePanel', 'inspector'].map(
      (name) => `go = () => (shown = ui.present(screen, V.${name}(options))); back = () => shown.dismiss()`,
    ),
    `ui.root = new V.NavigationController({ root: new V.Controller() }); go = () => ui.root.push(screen, command); back = () => ui.root.pop(command)`,
    `(ui.root = new V.PopupContainer()).presentBar(screen); go = () => ui.root.open(command); back = () => ui.root.close(command)`,
  ];
  for (const way of ways) {
    const [usual, calm, instant] =
      await stage.run(`[[false, false], [true, false], [false, true]].map(([reduced, instant]) => {
      const [options, command] = instant ? [{ spring: { duration: 0 } }, { animated: false }] : [];
      let go, back, shown;
      const screen = logLifeCycle(new V.Controller({ content: block(200) }), '');
      Object.assign(ui, { reducedMotion: reduced, root: new V.Controller() });
      ${way};
      settle();
      go();
      step(0);
      step(90);
      const opacity = (node) => (node ? node.alpha * (node._paint?.layerOpacity ?? 1) * opacity(node.parent) : 1);
      const half = { rect: rectOf(screen), opacity: opacity(screen) };
      settle();
      const end = rectOf(screen);
      back();
      settle();
      return { half, end, events: log.splice(0) };
    })`);
    expect([way, calm.events, calm.end, instant.events, instant.end]).toEqual([
      way,
      usual.events,
      usual.end,
      usual.events,
      usual.end,
    ]);
    // The three runs really differ: one is on its way, and one has arrived.
    expect([way, usual.half.rect]).not.toEqual([way, usual.end]);
    expect([way, instant.half]).toEqual([way, { rect: instant.end, opacity: 1 }]);
    expect([way, calm.half.rect, calm.half.opacity > 0.2 && calm.half.opacity < 0.8]).toEqual([way, calm.end, true]);
  }
});

test('a finger hits a small control within 44 units, and a mouse only where it is drawn', async () => {
  const stage = await open(PHONE);
  await stage.set(() =>
    ui.addChild(new V.Button({ frame: { x: 100, y: 100, width: 20, height: 20 }, onPress: () => log.push('hit') })),
  );
  const hits = async (at, type) => (await stage.tap(at, { with: type }), (await stage.log()).length);
  expect([
    await hits({ x: 131, y: 89 }),
    await hits({ x: 133, y: 110 }),
    await hits({ x: 131, y: 89 }, 'mouse'),
  ]).toEqual([1, 0, 0]);
  await stage.set(() => showSheet({ detents: ['medium', 'large'] }, block(100)));
  const grabber = await stage.centreOf('Grabber');
  await stage.tap({ ...grabber, y: grabber.y + 21 });
  expect(await stage.run(() => shown.detent)).toBe('large');
});

test('other scripts wrap within their width and are cut between graphemes, and a mirrored bar has room for all', async () => {
  const stage = await open({ ...PHONE, scene: 'languages' });
  const samples = await stage.run(() =>
    Object.entries(scene.SAMPLES).map(([name, text]) => {
      const linesOf = (label) => find(label).children.map((line) => line.text.replace(/[\u202b\u202c]/g, ''));
      const [lines, [cut]] = [linesOf(name), linesOf(`${name} cut`)];
      const starts = [...new Intl.Segmenter().segment(text)].map(({ index }) => index);
      const fits = find(name).children.every((line) => line.x >= -1 && line.x + line.width <= 359);
      return [
        name,
        lines.length > 1,
        fits,
        lines.join('').replaceAll(' ', '') === text.replaceAll(' ', ''),
        cut.at(-1),
        starts.includes(cut.length - 1),
      ];
    }),
  );
  for (const [name, ...found] of samples) expect([name, ...found]).toEqual([name, true, true, true, '…', true]);

  const order = () =>
    stage.run(() => ['Play', 'Next', 'Titles', 'Artwork'].toSorted((a, b) => rectOf(a).x - rectOf(b).x));
  expect(await order()).toEqual(['Play', 'Next', 'Titles', 'Artwork']);
  await stage.set(
    () => ((scene.popup.barAppearance = { mirrorsButtons: true }), (find('Next').onPress = () => log.push('Next'))),
  );
  await stage.tap('Next');
  expect([await order(), await stage.log()]).toEqual([['Next', 'Play', 'Titles', 'Artwork'], ['Next']]);
  await stage.step(3000);
  expect(await stage.run(() => find('Title').pivot.x)).toBeLessThan(0);
});

test('a theme that is spread with one change keeps its other values, and still follows the scheme', async () => {
  const stage = await open({ ui: { theme: { scheme: 'dark', accent: 'red', dark: { accent: 'pink' } } } });
  const seen = await stage.run(() => {
    ui.theme = { ...ui.theme, fontFamily: 'serif' };
    const { accent } = ui.theme;
    ui.theme = 'light';
    return [accent, ui.theme.accent, ui.theme.background, ui.theme.fontFamily];
  });
  expect(seen).toEqual(['pink', 'red', '#ffffff', 'serif']);
});
