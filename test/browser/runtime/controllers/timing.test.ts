import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('a style’s timing eases it in, past its place if the ease overshoots', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    const ease = (time) => (time < 0.5 ? 2.2 * time : 1.2 - 0.2 * time);
    const shown = ui.present(new V.Controller(), V.sidePanel({ timing: { duration: 1000, ease } }));
    step(0);
    return [250, 250, 490, 20].map((ms) => (step(ms), [shown.progress.toFixed(2), shown.state]));
  });
  expect(seen).toEqual([
    ['0.55', 'opening'],
    ['1.00', 'opening'],
    ['1.00', 'opening'],
    ['1.00', 'open'],
  ]);
});

test.each(['slideTransition', 'dissolveTransition', 'flipTransition'])(
  '%s takes an ease in a style and a stack',
  async (name) => {
    const stage = await open(PHONE);
    const seen = await stage.run((maker) => {
      const transition = V[maker]({ duration: 1000, ease: (time) => time * time });
      const stack = (ui.root = new V.NavigationController({ root: new V.Controller(), transition }));
      step(0);
      stack.push(new V.Controller());
      const shown = ui.present(new V.Controller(), V.cover({ transition }));
      step(0);
      step(500);
      return [stack.activeOperation.progress, shown.progress];
    }, name);
    expect(seen).toEqual([0.25, 0.25]);
  },
);

test('an ease’s name is refused, with what to write instead', async () => {
  const stage = await open(PHONE);
  expect(await stage.run(() => thrownBy(() => V.sheet({ timing: { duration: 300, ease: 'back.out' } })))).toMatch(
    /sheet: timing\.ease is .back\.out.*gsap\.parseEase/,
  );
});

test('a duration of null is refused, in a spring as in a timing', async () => {
  const stage = await open(PHONE);
  const errors = await stage.run(() => {
    const given = { duration: null };
    const calls = [
      () => V.sheet({ spring: given }),
      () => V.sheet({ detentTiming: given }),
      () => V.flipTransition(given),
    ];
    return calls.map((call) => thrownBy(call));
  });
  expect(errors).toEqual(Array(3).fill(expect.stringContaining('duration is null')));
});

test('a presentation emits each of its states once', async () => {
  const stage = await open(PHONE);
  await stage.run(() => {
    const shown = ui.present(new V.Controller(), V.sheet()).on('stateChange', (state) => log.push(state));
    settle();
    shown.dismiss();
    shown.dismiss();
    settle();
  });
  expect(await stage.log()).toEqual(['open', 'closing', 'closed']);
});

test('a listener that dismisses does not make a later one hear the states out of order', async () => {
  const stage = await open(PHONE);
  await stage.run(() => {
    const shown = ui.present(new V.Controller(), V.sheet());
    shown.on('stateChange', (state) => state === 'open' && shown.dismiss(null, { animated: false }));
    shown.on('stateChange', (state) => log.push(state));
    settle();
  });
  expect(await stage.log()).toEqual(['open', 'closing', 'closed']);
});

test('a card that overshoots keeps its content down to the edge', async () => {
  const stage = await open(PHONE);
  await stage.run(() => {
    const timing = { duration: 1000, ease: (time) => Math.min(1.1, 4 * time) };
    ui.present(new V.Controller({ background: '#ff0000' }), V.card({ timing }));
    step(0);
    step(500);
  });
  expect((await stage.picture()).at(195, 840)).toEqual([255, 0, 0]);
});
