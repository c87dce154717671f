// A game renders to textures as well as to its canvas, and its page may be a frame or never come to rest.
import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('a render to a texture does not use up a change that the canvas still lacks', async () => {
  const stage = await open();
  const needs = await stage.run(() => {
    const [label, sprite] = [ui.addChild(new V.Label({ text: 'One' })), ui.addChild(new PIXI.Sprite())];
    const target = PIXI.RenderTexture.create({ width: 10, height: 10 });
    const renders = [
      () => app.renderer.extract.pixels(app.stage),
      () => app.renderer.extract.pixels(ui),
      () => app.renderer.render({ container: app.stage, target }),
      () => app.renderer.render({ container: new PIXI.Container(), target }),
    ];
    const results = renders.flatMap((render) =>
      [() => (label.text += '!'), () => sprite.x++, () => {}].map((change) => {
        step();
        change();
        ui.update(0);
        render();
        return ui.needsRender;
      }),
    );
    target.destroy(true);
    return results;
  });
  expect(needs).toEqual(Array(4).fill([true, true, false]).flat());
});

test('a Vitrine that is rendered only into a texture is modal under a sheet, and comes to need no render', async () => {
  const stage = await open();
  const states = await stage.run(() => {
    const screen = new V.Vitrine({ renderer: app.renderer });
    const target = PIXI.RenderTexture.create({ width: 100, height: 100 });
    screen.present(new V.Controller(), V.cover(), { animated: false });
    screen.update(0);
    app.renderer.render({ container: screen, target });
    app.render();
    const result = [screen.isModal, screen.coversStage, screen.needsRender];
    screen.destroy({ children: true });
    target.destroy(true);
    return result;
  });
  expect(states).toEqual([true, false, false]);
});

test.each([
  ['a screen that does not scroll', (field) => new V.Stack({ justify: 'end', children: [field] })],
  ['a scroll view', (field) => new V.ScrollView({ content: new V.Stack({ children: [block(740), field] }) })],
])('during an endless animation, a low field in %s rises above the keyboard', async (_, create) => {
  const stage = await open(PHONE);
  await stage.set((code) => {
    V.connectKeyboard(ui);
    window.field = new V.TextField();
    ui.root = new V.Controller({ content: (0, eval)(code)(field) });
    if (field.parent.parent === ui.root) field.parent.ignoresSafeArea = true;
    void V.animate(ui, ui.addChild(new V.View()), { alpha: 0 }, { duration: 300, repeat: Infinity });
  }, String(create));
  const [covered, top] = await stage.run(() => {
    const wait = () => Array.from({ length: 60 }, () => step(16, { render: false }));
    field.focus();
    wait();
    const { y, height } = rectOf(field);
    const over = y + height - (ui.height - ui.keyboardInset);
    field.blur();
    wait();
    return [over, rectOf(ui.root).y];
  });
  expect([covered <= 0, top]).toEqual([true, 0]);
});

test('in a frame, a field rises above the keyboard that only the top window hears of', async () => {
  const stage = await open(PHONE);
  const { page } = stage;
  await page.evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), { src: location.href });
    frame.style.cssText = 'position:fixed;left:0;top:100px;width:390px;height:744px;border:0';
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  });
  const inner = page.frames()[1];
  await inner.evaluate(async () => {
    await mount({ width: 390, height: 744, resolution: 1 });
    window.field = new V.TextField();
    ui.root = new V.Stack({ justify: 'end', children: [field] });
    const { focus } = HTMLElement.prototype;
    HTMLElement.prototype.focus = function (options) {
      log.push(options.preventScroll);
      focus.call(this, options);
    };
    field.focus();
  });
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, 'height', { value: 544 });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  const seen = await inner.evaluate(() => (step(16), settle(), [100 + rectOf(field).y + field.height, log]));
  expect(seen).toEqual([544, [false]]);
});
