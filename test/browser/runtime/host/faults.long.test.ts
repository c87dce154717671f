import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

/** A popup bar under a sheet that is on its way up, with a matched view in flight and a snapshot behind. */
async function openBusy(options = {}) {
  const stage = await open({ ...PHONE, ...options });
  await stage.set(() => {
    popupApp();
    const boxed = (height) =>
      new V.Stack({
        children: [
          V.shift(new V.Label({ text: 'Matched', fontSize: height }), { id: height === 17 ? 'behind' : 'a' }),
          block(100),
        ],
      });
    const cards = ui.present(new V.Controller({ content: boxed(17) }), V.cardStack({ snapshotsBehind: true }), {
      animated: false,
    });
    cards.push(new V.Controller({ content: boxed(20) }), { animated: false });
    step();
    window.shown = ui.present(
      new V.Controller({ content: boxed(40) }),
      V.sheet({ detents: ['small'], material: V.glass(), transition: V.shiftTransition() }),
    );
    step(0);
    step(120);
  });
  return stage;
}

test('after the context is lost twice, in flight and at rest, text, snapshots and glass are as they were', async () => {
  const stage = await openBusy();
  for (const moment of [() => step(0), () => settle()]) {
    await stage.run(moment);
    const before = await stage.picture();
    for (let round = 0; round < 2; round++) {
      await stage.run(async () => {
        const restored = new Promise((contextChange) => app.renderer.runners.contextChange.add({ contextChange }));
        app.renderer.context.forceContextLoss();
        // A host goes on drawing while it is lost.
        step(0);
        await restored;
        step(0);
      });
      expect((await stage.picture()).differenceFrom(before)).toBe(0);
    }
  }
  expect((await stage.takeProblems()).filter((problem) => !/CONTEXT_LOST_WEBGL/.test(problem))).toEqual([]);
});

test.each([
  ['another resolution', () => app.renderer.resize(390, 844, 2)],
  ['a canvas of no size', () => app.renderer.resize(0, 0, 1)],
])('%s in flight, and back, ends in the picture that it would have', async (_, change) => {
  const calm = await openBusy();
  await calm.settle();
  const expected = await calm.picture();
  const stage = await openBusy();
  await stage.set(change);
  await stage.step(30);
  await stage.set(() => app.renderer.resize(390, 844, 1));
  await stage.settle();
  expect((await stage.picture()).differenceFrom(expected)).toBe(0);
});

test('a tab that is hidden under a finger lets go, and an hour later all has arrived', async () => {
  const stage = await open(PHONE);
  await stage.set(() => showSheet({ detents: ['medium', 'large'] }));
  const finger = await (await stage.press({ x: 200, y: 600 })).move({ y: -120 });
  const other = await stage.page.browser().newPage();
  await stage.page.waitForFunction(() => document.hidden, { polling: 20 });
  await other.close();
  await stage.page.bringToFront();
  await stage.step(3_600_000);
  expect(await stage.run(() => [ui.settled, shown.height])).toEqual([true, 422]);
  await finger.cancel();
  await stage.tap('Row 2');
  expect(await stage.log()).toEqual(['Row 2']);
});

test('whatever of the user’s throws is reported, and the rest keeps working', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    const fail = (name) => () => {
      throw new Error(name);
    };
    class Faulty extends V.View {
      arrange = fail('arrange');
    }
    const list = new V.ListView({ height: 40, count: 1, createRow: () => new V.View(), bindRow: fail('binder') });
    const button = new V.Button({ label: 'Bad', title: 'Bad', onPress: fail('callback') });
    const good = new V.Button({ label: 'Good', title: 'Good', onPress: () => log.push('good') });
    const root = new V.Controller({ content: new V.Stack({ children: [new Faulty(), list, button, good] }) });
    const navigation = (ui.root = new V.NavigationController({ root: root.on('didAppear', fail('listener')) }));
    step();
    const thrown = [() => ui.present(fail('factory'), V.sheet()), () => navigation.push(fail('factory'))].map(thrownBy);
    showSheet({ shouldDismiss: fail('veto'), header: fail('header') }, block(10));
    ui.back();
    void shown.dismiss();
    settle();
    return [thrown, ui.isModal, navigation.stack.length];
  });
  expect(seen).toEqual([['Error: factory', 'Error: factory'], false, 1]);
  await stage.tap('Bad');
  await stage.tap('Good');
  expect(await stage.log()).toEqual(['good']);
  const reported = new Set((await stage.takeProblems()).map((problem) => problem.replace(/^.*Error: /, '')));
  expect(reported).toEqual(new Set(['arrange', 'binder', 'listener', 'header', 'veto', 'callback']));
});
