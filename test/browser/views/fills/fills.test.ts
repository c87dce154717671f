import { describe, expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

const BOARD = { width: 200, height: 200 };
const COLORS = { r: [255, 0, 0], g: [0, 255, 0], b: [0, 0, 255], y: [255, 255, 0], k: [0, 0, 0], w: [255, 255, 255] };

/** `art('rg by')` is a texture with a letter for each cell. `show` puts a view 120 square at 40, 40 on white. */
async function openBoard(options = {}) {
  const stage = await open({ ...BOARD, ...options });
  await stage.run((colors) => {
    window.art = (rows, cell = 10) => {
      const lines = rows.split(' ');
      return canvasTexture(lines[0].length * cell, lines.length * cell, (context) =>
        lines.forEach((line, y) =>
          [...line].forEach((letter, x) => {
            context.fillStyle = `rgb(${colors[letter] ?? [255, 0, 255]})`;
            context.fillRect(x * cell, y * cell, cell, cell);
          }),
        ),
      );
    };
    ui.addChild(new V.View({ width: 200, height: 200, background: 'white' }));
    window.show = (background, more) => {
      window.view?.destroy();
      window.view = ui.addChild(new V.View({ frame: { x: 40, y: 40, width: 120, height: 120 }, background, ...more }));
    };
  }, COLORS);
  return stage;
}

const letterOf = (color) => Object.keys(COLORS).find((letter) => distance(COLORS[letter], color) <= 8) ?? '?';

/** The colours at these distances across and down the view. */
async function seen(stage, across, down = across) {
  const picture = await stage.picture();
  return down.map((y) => across.map((x) => letterOf(picture.at(40 + x, 40 + y))).join('')).join(' ');
}

describe.each(['webgl', 'webgpu', 'canvas'])('on %s', (renderer) => {
  test('a nine-slice keeps its corners, stretches or tiles the rest, and is mirrored right-to-left', async () => {
    const stage = await openBoard({ renderer });
    await stage.set(() => show(V.nineSlice({ image: art('rgb gkg ygr'), insets: 10 })));
    expect(await seen(stage, [8, 30, 111])).toBe('rgb gkg ygr');
    await stage.set(() => show(V.nineSlice({ image: art('rgb gkg ygr'), insets: 10, scale: 4 })));
    expect(await seen(stage, [30, 60, 90])).toBe('rgb gkg ygr');
    await stage.set(() => show(V.nineSlice({ image: art('kkkk krbk kkkk'), insets: 10, tiled: true })));
    expect(await seen(stage, [5, 15, 25, 35, 45, 115], [55])).toBe('krbrbk');
    await stage.set(() => {
      show(V.nineSlice({ image: art('rgb'), insets: { left: 10, right: 10 } }));
      ui.direction = 'rtl';
    });
    expect(await seen(stage, [5, 60, 115], [60])).toBe('bgr');
    await stage.set(() => (view.background = V.picture({ image: art('rb'), contentMode: 'stretch', mirrors: false })));
    expect(await seen(stage, [5, 115], [60])).toBe('rb');
  });

  test("an atlas's frame shows nothing of its neighbours, trimmed and rotated too, and gives its own borders", async () => {
    const stage = await openBoard({ renderer });
    await stage.set(() => {
      const { source } = art('.... .rg. .by. ....');
      const frame = new PIXI.Rectangle(10, 10, 20, 20);
      window.framed = (more) => new PIXI.Texture({ source, frame, ...more });
      show(V.picture({ image: framed() }));
    });
    expect(await seen(stage, [0, 119])).toBe('rg by');
    await stage.set(() => show(V.pattern({ image: framed(), scale: 3 })));
    expect(await seen(stage, [0, 59, 60, 119], [0, 59])).toBe('rgrg byby');
    // A packer turns a frame clockwise.
    await stage.set(() => show(V.picture({ image: framed({ rotate: 2 }) })));
    expect(await seen(stage, [0, 119])).toBe('gy rb');
    await stage.set(() => {
      const [orig, trim] = [new PIXI.Rectangle(0, 0, 40, 40), new PIXI.Rectangle(5, 5, 20, 20)];
      const defaultBorders = { left: 15, top: 15, right: 15, bottom: 15 };
      show(V.nineSlice({ image: framed({ orig, trim, defaultBorders }) }));
    });
    expect(await seen(stage, [2, 8, 60, 110])).toBe('wwww wrgw wbyw wwww');
  });

  test('a nine-slice that is smaller than its image keeps its outline sharp', async () => {
    const stage = await openBoard({ renderer });
    await stage.set(() => {
      const rows = Array.from({ length: 24 }, (_, row) => (row % 23 ? `y${'b'.repeat(22)}y` : 'y'.repeat(24)));
      const image = art(rows.join(' '), 2).source.resource;
      show(V.nineSlice({ image, insets: 14 }), { frame: { x: 40, y: 40, width: 32, height: 32 } });
    });
    expect(await seen(stage, [0, 4, 16])).toBe('yyy ybb ybb');
  });

  test('gradients run as in CSS, and every fill is cut to the corners, under the border', async () => {
    const stage = await openBoard({ renderer });
    await stage.set(() => show(V.gradient({ colors: ['red', 'blue'] })));
    expect(await seen(stage, [0, 119])).toBe('rr bb');
    expect(distance((await stage.picture()).at(100, 100), [127, 0, 128])).toBeLessThan(4);
    await stage.set(() => show(V.gradient({ colors: ['red', 'red', 'blue'], stops: [0, 0.5, 0.6], angle: 90 })));
    expect(await seen(stage, [55, 80])).toBe('rb rb');
    await stage.set(() => show(V.radialGradient({ colors: ['red', 'blue'] })));
    expect(await seen(stage, [0, 60])).toBe('bb br');
    for (const kind of ['gradient', 'picture', 'pattern', 'nineSlice']) {
      await stage.set((name) => {
        const options = name === 'gradient' ? { colors: ['red', 'red'] } : { image: art('rrr rrr rrr') };
        if (name === 'nineSlice') options.insets = 10;
        show(V[name](options), { cornerRadius: 40, border: { width: 4, color: 'blue' } });
      }, kind);
      expect([kind, await seen(stage, [2, 60])]).toEqual([kind, 'wb br']);
    }
  });

  test('pixel art has hard edges and even pixels, at a scale that is not whole', async () => {
    const stage = await openBoard({ renderer, resolution: 1.5 });
    await stage.set(() => show(V.pattern({ image: art('rb', 1), scale: 3.2, pixelated: true })));
    const row = (await stage.picture()).within({ x: 60, y: 100, width: 180, height: 1 });
    expect(row.map(letterOf).join('')).toBe('rrrrrbbbbb'.repeat(18));
  });
});

test('a fill lies over a material, and its padding holds the content off', async () => {
  const stage = await openBoard();
  const frames = await stage.run(() => {
    const material = V.blur({ sigma: 4, tint: 'blue' });
    show(V.picture({ image: art('r'), contentMode: 'fit' }), { material, height: 60 });
    const background = V.nineSlice({ image: art('ggg ggg ggg'), insets: 10, padding: { leading: 7, top: 3 } });
    const stack = ui.addChild(new V.Stack({ background, children: [new V.View({ width: 20, height: 10 })] }));
    step();
    return [stack.frame, stack.children[0].frame];
  });
  expect(frames).toEqual([
    { x: 0, y: 0, width: 27, height: 13 },
    { x: 7, y: 3, width: 20, height: 10 },
  ]);
  expect(await seen(stage, [10, 60], [30])).toBe('br');
  await stage.set(() => {
    const background = V.pattern({ image: art('g'), padding: 20 });
    ui.addChild(new V.ImageView({ image: art('k', 40), background, x: 40, y: 40 }));
  });
  expect((await stage.picture()).boundsOf(COLORS.k)).toEqual({ x: 60, y: 60, width: 40, height: 40 });
});

test('a matched view keeps its fill in flight, with corners of their own size', async () => {
  const stage = await openBoard();
  await stage.set(() => {
    const background = V.nineSlice({ image: art('rrr rgr rrr'), insets: 10 });
    const screen = (side) => {
      const card = V.shift(new V.View({ background, frame: { x: 0, y: 0, width: side, height: side } }), { id: 'a' });
      const content = new V.View({ background: 'white' });
      content.addChild(card);
      return new V.Controller({ content });
    };
    ui.root = screen(40);
    step();
    ui.present(screen(200), V.cover({ transition: V.shiftTransition() }));
    for (let frame = 0; frame < 7; frame++) step(16);
  });
  const picture = await stage.picture();
  const [outer, inner] = [picture.boundsOf(COLORS.r), picture.boundsOf(COLORS.g)];
  expect(outer.width).toBeGreaterThan(60);
  expect(outer.width).toBeLessThan(190);
  // The stretched middle is smoothed into its border over half a texel.
  expect(Math.abs(inner.x - outer.x - 10)).toBeLessThan(outer.width / 20);
});

test.each(['nineSlice', 'tiled', 'pixelated', 'gradient'])(
  '200 cards with a fill (%s) take a handful of draws and no copy',
  async (kind) => {
    const stage = await openBoard({ width: 800, height: 600 });
    const { draws, copies } = await stage.run((name) => {
      const background =
        name === 'gradient'
          ? V.gradient({ colors: ['red', 'blue'] })
          : V.nineSlice({
              image: art('rgb gkg ygr'),
              insets: 10,
              tiled: name === 'tiled',
              pixelated: name === 'pixelated',
            });
      ui.children[0].destroy();
      viewCards(200, { background });
      step();
      return countFrame();
    }, kind);
    expect(draws).toBeGreaterThan(0);
    expect(draws).toBeLessThanOrEqual(4);
    expect(copies).toBe(0);
  },
);

test('an image that arrives late is drawn then; one that fails is reported, and its button still works', async () => {
  const stage = await openBoard();
  const late = await stage.run(async () => {
    const fill = V.picture({ image: art('g').source.resource.toDataURL(), color: 'red' });
    show(fill);
    step();
    const before = ui.needsRender;
    return [before, await fill.loaded, (ui.update(16), ui.needsRender)];
  });
  await stage.step(0);
  expect([late, await seen(stage, [60])]).toEqual([[false, true, true], 'g']);
  const loaded = await stage.run(() => {
    const background = V.nineSlice({ image: 'data:image/png;base64,AAAA', insets: 4, color: 'blue' });
    ui.theme = { skin: { button: { background } } };
    const frame = { x: 40, y: 40, width: 120, height: 120 };
    ui.addChild(new V.Button({ title: 'Go', variant: 'filled', frame, onPress: () => log.push('pressed') }));
    return background.loaded;
  });
  await stage.step(0);
  expect([loaded, await seen(stage, [10])]).toEqual([false, 'b']);
  await stage.tap({ x: 100, y: 100 });
  expect(await stage.log()).toEqual(['pressed']);
  expect(await stage.takeProblems()).toEqual([expect.stringMatching(/nineSlice: .* could not be loaded/)]);
});

test('wrong options are named', async () => {
  const stage = await openBoard();
  const messages = await stage.run(() =>
    [
      () => V.nineSlice({ image: art('rgb'), insets: 8 }),
      () => V.nineSlice({ image: art('rgb') }),
      () => V.nineSlice({ insets: 2 }),
      () => V.pattern({ image: art('r'), scale: 0 }),
      () => V.gradient({ colors: ['red'] }),
      () => V.gradient({ colors: ['red', 'blu'] }),
      () => V.gradient({ colors: ['red', 'blue'], stops: [1, 0] }),
    ].map(thrownBy),
  );
  expect(messages).toEqual(
    [
      'nineSlice: insets take 16 by 16, but the image is only 30 by 10',
      'nineSlice: insets',
      'nineSlice: image',
      'pattern: scale',
      'gradient: colors',
      'gradient: colors[1]',
      'gradient: stops',
    ].map((start) => expect.stringContaining(start)),
  );
});
