import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';
import { fc } from '../../../support/properties.ts';

test('the middle of a slider from −0.3 to 0.3 is 0, with steps and without', async () => {
  const stage = await open();
  for (const step of [0.1, 0]) {
    await stage.set((size) => {
      window.slider = new V.Slider({ label: 'Slider', min: -0.3, max: 0.3, step: size });
      ui.root = new V.Stack({ children: [slider] });
    }, step);
    await stage.tap('Slider');
    expect(await stage.run(() => (step(500), slider.focus(), String(slider.value)))).toBe('0');
    await stage.keys('ArrowRight', 'ArrowLeft');
    expect(await stage.run(() => String(slider.value))).toBe('0');
  }
});

// All in thousandths, so that whole numbers say what is right.
const range = fc.record({
  min: fc.oneof(fc.integer({ min: -3000, max: 3000 }), fc.constantFrom(-300, 0, 1e9)),
  step: fc.constantFrom(1, 10, 50, 100, 250, 300, 700, 1000, 5000),
  count: fc.integer({ min: 1, max: 30 }),
  spare: fc.constantFrom(0, 0, 0.4, 0.7),
});
const KEYS = { ArrowUp: 1, ArrowLeft: -1, PageUp: 'page', Home: -Infinity, End: Infinity };
const key = fc.record({ key: fc.constantFrom(...Object.keys(KEYS)) });
const share = fc.integer({ min: -10, max: 110 }).map((percent) => percent / 100);

test.each([
  ['Slider', 5, fc.oneof(key, fc.record({ dragTo: share }), fc.record({ assign: share }))],
  ['Stepper', 10, fc.oneof(key, fc.record({ tap: fc.constantFrom('Plus', 'Minus') }))],
])('whatever is pressed, dragged or set, the value of a %s is the step that was meant', async (kind, page, action) => {
  const stage = await open({ width: 228, height: 100 });
  const check = async ({ min, step, count, spare }, actions) => {
    const span = (count + spare) * step;
    const options = { min: min / 1000, max: (min + span) / 1000, step: step / 1000, value: min / 1000 };
    await stage.set(
      (type, given) => {
        window.control = new V[type](type === 'Slider' ? { ...given, showsThumb: false } : given);
        ui.root = new V.Stack({ align: 'start', children: [control] });
      },
      kind,
      options,
    );
    let at = 0;
    for (const { key: name, tap, dragTo, assign } of actions) {
      if (name) await stage.run(() => control.focus()).then(() => stage.keys(name));
      if (tap) await stage.tap(tap);
      if (assign !== undefined) await stage.run((value) => (control.value = value), (min + assign * span) / 1000);
      if (dragTo !== undefined)
        await stage.drag({ from: { x: 80, y: 22 }, by: { x: Math.max(0, dragTo * 160) - 80 || 1e-4 }, steps: 1 });
      const value = await stage.run(() => (step(400), control.value));
      const by = { Plus: 1, Minus: -1 }[tap] ?? (KEYS[name] === 'page' ? page : KEYS[name]);
      const wanted = by === undefined ? ((dragTo ?? assign) * span) / step : at + by;
      at = Math.round((value * 1000 - min) / step);
      expect(Math.abs(at - Math.min(count, Math.max(0, wanted)))).toBeLessThanOrEqual(0.501);
      expect(value).toBe((min + at * step) / 1000);
    }
  };
  await fc.assert(fc.asyncProperty(range, fc.array(action, { minLength: 4, maxLength: 6 }), check), { numRuns: 12 });
});
