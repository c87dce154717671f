import { expect, test } from 'vitest';
import { open } from '../support/pages.ts';

const RED = [255, 0, 0];
const GREEN = [0, 255, 0];
const BLUE = [0, 0, 255];

test('the borders of an atlas at scale 2 are as wide as those at scale 1', async () => {
  const stage = await open({ width: 200, height: 200 });
  await stage.run(async () => {
    const texture = canvasTexture(64, 64, (context) => {
      Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 64, 64);
      Object.assign(context, { fillStyle: 'blue' }).fillRect(20, 20, 24, 24);
    });
    const panel = { frame: { x: 0, y: 0, w: 64, h: 64 }, borders: { left: 20, top: 20, right: 20, bottom: 20 } };
    const { panel: image } = await new PIXI.Spritesheet(texture, { frames: { panel }, meta: { scale: 2 } }).parse();
    ui.addChild(new V.View({ width: 100, height: 100, background: V.nineSlice({ image }) }));
    step();
  });
  expect((await stage.picture()).boundsOf(BLUE)).toEqual({ x: 10, y: 10, width: 80, height: 80 });
});

test.each(['webgl', 'webgpu'])('a pixelated fill takes any texture, and follows it, on %s', async (renderer) => {
  const stage = await open({ width: 200, height: 200, renderer });
  await stage.set(() => {
    const resource = new Uint8Array([255, 0, 0, 255, 0, 0, 255, 255]);
    const source = new PIXI.BufferImageSource({ resource, width: 2, height: 1, format: 'rgba8unorm' });
    const target = PIXI.RenderTexture.create({ width: 2, height: 1 });
    const buffer = new PIXI.Texture({ source });
    window.paint = (...color) => {
      resource.set(color);
      source.update();
      app.renderer.render({ container: new PIXI.Sprite(buffer), target });
    };
    paint(255, 0, 0);
    [buffer, target].forEach((image, row) =>
      ui.addChild(
        new V.View({ y: row * 50, width: 100, height: 50, background: V.picture({ image, pixelated: true }) }),
      ),
    );
  });
  const left = { x: 0, y: 0, width: 50, height: 100 };
  const before = await stage.picture();
  expect([before.boundsOf(RED), before.boundsOf(BLUE)]).toEqual([left, { ...left, x: 50 }]);
  await stage.set(() => paint(0, 255, 0));
  expect((await stage.picture()).boundsOf(GREEN)).toEqual(left);
});
