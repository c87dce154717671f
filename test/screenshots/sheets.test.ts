import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

const RETINA = { ...PHONE, resolution: 2 };
const TABLET = { width: 1180, height: 820, ui: { insets: { top: 24, bottom: 20 } } };
const LANDSCAPE = { width: 844, height: 390, ui: { insets: { left: 47, right: 47, bottom: 21 } } };

/** Runs `script` in the page, lets all motion end, and compares the picture. */
async function expectAfter(stage, name, script) {
  await stage.set(script);
  await stage.settle();
  await expectBaseline(stage, `sheets/${name}`);
}

test('maps: at each detent, and under a place', async () => {
  const stage = await open({ ...RETINA, scene: 'maps' });
  await expectBaseline(stage, 'sheets/maps-medium');
  await expectAfter(stage, 'maps-header', () => scene.places.moveTo('header'));
  await expectAfter(stage, 'maps-large', () => scene.places.moveTo('large'));
  await expectAfter(stage, 'maps-place', () => scene.list.onPress(2));
});

test('checkout: opening, open, on its way to large, and asking', async () => {
  const stage = await open({ ...RETINA, scene: 'checkout' });
  await stage.set(() => (window.shown = scene.open()));
  await stage.step(100);
  await expectBaseline(stage, 'sheets/checkout-100ms');
  await stage.settle();
  await stage.tap('Gift wrapping');
  await expectAfter(stage, 'checkout', () => {});
  await stage.set(() => shown.moveTo('large'));
  await stage.step(100);
  await expectBaseline(stage, 'sheets/checkout-expanding');
  await stage.settle();
  await stage.tap('CloseButton');
  await expectAfter(stage, 'checkout-asking', () => {});
});

test('the pairing card, and its push', async () => {
  const stage = await open({ ...RETINA, scene: 'pairing' });
  await expectAfter(stage, 'pairing', () => scene.open());
  await stage.tap('Connect');
  await stage.step(120);
  await expectBaseline(stage, 'sheets/pairing-pushing');
  await expectAfter(stage, 'pairing-connected', () => (ui.theme = 'dark'));
});

test('the drawer on its way to full screen, and a curtain', async () => {
  const stage = await open({ ...RETINA, scene: 'drawer' });
  await expectAfter(stage, 'drawer', () => (window.shown = scene.open()));
  const finger = await (await stage.press({ x: 200, y: 600 })).move({ y: -400 }, { steps: 2 });
  await expectBaseline(stage, 'sheets/drawer-forming');
  await finger.move({ y: -120 }, { steps: 2 });
  await finger.up({ after: 500 });
  await expectAfter(stage, 'drawer-full', () => {});
  await expectAfter(stage, 'curtain', () => (shown.dismiss(), scene.pushCurtain()));
});

test('forms on a phone', async () => {
  const stage = await open({ ...PHONE, scene: 'sheets' });
  await expectAfter(stage, 'options', () => (window.shown = scene.open()));
  await expectAfter(stage, 'stacked-dark', () => ((ui.theme = 'dark'), shown.moveTo('large'), scene.stackAnother()));
  await expectAfter(stage, 'top', () => {
    ui.theme = 'light';
    void shown.dismiss(null, { animated: false });
    window.shown = Object.assign(scene.open(), { edge: 'top', theme: 'dark', grabberStyle: { placement: 'outside' } });
  });
  await expectAfter(stage, 'trailing-rtl', () => {
    ui.direction = 'rtl';
    Object.assign(shown, {
      edge: 'trailing',
      theme: null,
      grabberStyle: {},
      form: 'floating',
      detents: [{ height: 330 }],
      grabber: true,
    });
  });
  await expectAfter(stage, 'under-tab-bar', () => {
    ui.direction = 'ltr';
    void shown.dismiss(null, { animated: false });
    ui.present(shown.controller, V.sheet({ detents: ['medium'], title: 'Options', coversTabBar: false }));
  });
});

test('on a tablet: a page, a form and a panel', async () => {
  const stage = await open({ ...TABLET, scene: 'sheets' });
  await expectAfter(stage, 'tablet-page', () => (window.shown = scene.open()).moveTo('large'));
  await expectAfter(stage, 'tablet-form', () => {
    const content = new V.Label({ text: 'A form over a page', align: 'center' });
    ui.present(new V.Controller({ content }), V.sheet({ regularWidth: 'form', title: 'Form', closeButton: true }));
  });
  await expectBaseline(await open({ ...TABLET, scene: 'maps' }), 'sheets/tablet-panel');
});

test('in compact height, on WebGPU', async () => {
  const stage = await open({ ...LANDSCAPE, scene: 'checkout', renderer: 'webgpu' });
  await expectAfter(stage, 'landscape', () => scene.open());
});
