import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';
import { distance } from '../../../support/picture.ts';

const inPage =
  (script) =>
  ({ page }) =>
    page.evaluateOnNewDocument(script);

/** As ANGLE on Direct3D does: whatever a loop with a `break` reads, it reads at level 0. */
function readLevelZeroInLoops() {
  const { shaderSource } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
    const loop = /for ?\(int [^{]*\{(?:[^{}]|\{[^{}]*\})*\}/g;
    const outside = source.replace(loop, '');
    const reads = (code) => /readSlot\(/.test(code.slice(code.search(/vec4 imageColor/)).split('if (v_style.z')[0]);
    const onlyInLoop = source.includes('imageColor') && !reads(outside);
    shaderSource.call(this, shader, onlyInLoop ? source.replace(/(texture\(\w+,uv)[^)]*/g, '$1,-15.') : source);
  };
}

test.each([
  ['ANGLE on Windows', { before: inPage(readLevelZeroInLoops) }],
  ['WebGL 1', { app: { preferWebGLVersion: 1 } }],
  ['WebGPU', { renderer: 'webgpu' }],
])('a large texture in a small view is even, with or without mipmaps, on %s', async (_, options) => {
  const stage = await open({ width: 300, height: 300, ...options });
  const sides = [14, 44, 130];
  await stage.set((all) => {
    [true, false].forEach((mipmaps, column) => {
      const image = canvasTexture(500, 500, (context) => {
        Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 500, 500);
        for (let x = 0; x < 500; x += 2) Object.assign(context, { fillStyle: 'black' }).fillRect(x, 0, 1, 500);
      });
      image.source.autoGenerateMipmaps = mipmaps;
      for (const side of all) {
        const frame = { x: column * 150, y: side, width: side, height: side };
        const fill = new V.View({ frame, background: V.picture({ image }) });
        ui.addChild(side === 14 ? fill : new V.ImageView({ image, frame, cornerRadius: 4 }));
      }
    });
  }, sides);
  const picture = await stage.picture();
  for (const x of [0, 150]) {
    for (const side of sides) {
      const row = picture.within({ x: x + 2, y: side * 1.5, width: side - 4, height: 1 });
      expect(Math.max(...row.map((pixel) => distance(pixel, [128, 128, 128]))), `${x} ${side}`).toBeLessThan(12);
    }
  }
});

/** As a GPU that works in tiles may: the canvas's stencil is gone after a copy. */
function loseStencilOnCopies() {
  const { copyTexSubImage2D } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.copyTexSubImage2D = function (...args) {
    copyTexSubImage2D.apply(this, args);
    this.clearStencil(77);
    this.clear(this.STENCIL_BUFFER_BIT);
    this.clearStencil(0);
  };
}

test.each(['Android 14', 'an unknown device'])(
  'with antialias on %s, blurred cards scroll in a clip',
  async (agent) => {
    const before = async ({ page }) => {
      await page.setUserAgent({ userAgent: agent });
      await page.evaluateOnNewDocument(loseStencilOnCopies);
    };
    const stage = await open({ width: 200, height: 200, app: { antialias: true }, before });
    await stage.set(() => {
      const card = () => {
        const sprite = new PIXI.Sprite({ texture: PIXI.Texture.WHITE, tint: 'red', width: 100, height: 60 });
        return new V.Stack({ material: V.blur({ sigma: 4 }), children: [sprite] });
      };
      const content = new V.Stack({ children: [card(), card(), card()] });
      ui.addChild(new V.ScrollView({ content, frame: { x: 20, y: 20, width: 100, height: 100 } })).scrollTo(30, {
        animated: false,
      });
    });
    expect((await stage.picture()).boundsOf([255, 0, 0])).toEqual({ x: 20, y: 20, width: 100, height: 100 });
  },
);

test('an antialiased canvas is read once for a tall blur, and once for the corners of a clip', async () => {
  const stage = await open({ width: 64, height: 2532, app: { antialias: true } });
  const reads = await stage.run(() => {
    const sprite = new PIXI.Sprite({ texture: PIXI.Texture.WHITE, width: 64, height: 64 });
    const clip = new V.View({ width: 64, height: 64, cornerRadius: 12, clip: true });
    clip.addChild(sprite);
    return [new V.View({ width: 64, height: 2532, material: V.blur() }), clip].map((view) => {
      const calls = countCalls(app.renderer.gl, ['copyTexSubImage2D', 'blitFramebuffer']);
      ui.addChild(view);
      step();
      view.destroy({ children: true });
      return calls.copyTexSubImage2D + calls.blitFramebuffer;
    });
  });
  expect(reads).toEqual([1, 1]);
});

test('a circular clip as large as the canvas needs no texture that is larger', async () => {
  const stage = await open({ width: 384, height: 224 });
  await stage.set(() => {
    const clip = ui.addChild(new V.View({ width: 224, height: 224, cornerRadius: Infinity, clip: true }));
    clip.addChild(new PIXI.Sprite({ texture: PIXI.Texture.WHITE, tint: 'red', width: 224, height: 224 }));
  });
  const widths = await stage.run(() =>
    app.renderer.texture.managedTextures.filter((each) => each?.label === 'vitrine-scratch').map(({ width }) => width),
  );
  expect(Math.max(...widths)).toBeLessThanOrEqual(384);
  const picture = await stage.picture();
  const greens = [20, 112, 204].flatMap((y) => [20, 112, 204].map((x) => picture.at(x, y)[1]));
  expect(greens).toEqual([255, 0, 255, 0, 0, 0, 255, 0, 255]);
});

test('on another engine’s transparent context, a blur keeps the alpha of what is behind it', async () => {
  const stage = await open({ width: 100, height: 100 });
  const alpha = await stage.run(async () => {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { alpha: true, stencil: true, antialias: false });
    const renderer = new PIXI.WebGLRenderer();
    await renderer.init({ context, canvas, width: 100, height: 100, clearBeforeRender: false });
    context.clearColor(0.5, 0, 0, 0.5);
    context.clear(context.COLOR_BUFFER_BIT);
    const view = new V.View({ width: 100, height: 100, material: V.blur({ sigma: 6 }) });
    renderer.render(view);
    const pixel = new Uint8Array(4);
    context.readPixels(50, 50, 1, 1, context.RGBA, context.UNSIGNED_BYTE, pixel);
    view.destroy();
    return pixel[3];
  });
  expect(Math.abs(alpha - 128)).toBeLessThan(3);
});

test.each(['a layer puts behind it', 'is a mask'])('an opaque sibling that %s hides no material', async (kind) => {
  const stage = await open({ width: 100, height: 100 });
  await stage.set((layered) => {
    const layer = ui.addChild(new PIXI.RenderLayer());
    ui.addChild(new V.View({ width: 100, height: 100, material: V.blur({ tint: 'blue' }) }));
    const sibling = ui.addChild(new V.View({ width: 100, height: 100, background: 'red' }));
    if (layered) layer.attach(sibling);
    else ui.addChild(new PIXI.Container()).mask = sibling;
  }, kind !== 'is a mask');
  expect(distance((await stage.picture()).at(50, 50), [0, 0, 255])).toBeLessThan(4);
});
