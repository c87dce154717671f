import { expect, inject, onTestFinished, test } from 'vitest';
import { launch } from '../../../support/launch.js';

test('after the GPU process restarts, images and icons return, in new views too', async () => {
  const browser = await launch({ acceleratedCanvas: true });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${inject('url')}test/support/page/index.html`);
  await page.evaluate(async () => {
    await mount({ width: 300, height: 100, resolution: 1 });
    const square = canvasTexture(300, 300, (context) =>
      Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 300, 300),
    );
    const markup = '<svg viewBox="0 0 1 1" width="300" height="300"><path d="M0 0h1v1H0z" fill="red"/></svg>';
    window.sources = [square.source.resource.toDataURL(), markup, square.source.resource];
    window.add = (image, index, y = 0) =>
      ui.addChild(new V.ImageView({ image, frame: { x: index * 100, y, width: 50, height: 50 } }));
    await Promise.all(sources.map((image, index) => new Promise((resolve) => add(image, index).once('load', resolve))));
    step();
    window.restored = new Promise((contextChange) => app.renderer.runners.contextChange.add({ contextChange }));
  });
  await (await browser.target().createCDPSession()).send('Browser.crashGpuProcess');
  const colors = await page.evaluate(async () => {
    await restored;
    sources.slice(0, 2).forEach((image, index) => add(image, index, 50));
    step();
    const { data, width } = readFrame();
    return [
      [25, 25],
      [125, 25],
      [225, 25],
      [25, 75],
      [125, 75],
    ].map(([x, y]) => data.slice((y * width + x) * 4, (y * width + x) * 4 + 3).join());
  });
  expect(colors).toEqual(Array(5).fill('255,0,0'));
});
