import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const TABLET = { width: 1100, height: 700 };

test('a card’s `backFade` dims what is behind, and `grabberAreaHeight` insets its content', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    ui.root = new V.Controller({ background: '#ffffff' });
    window.shown = ui.present(new V.Controller(), V.card({ backFade: 0.4, grabberAreaHeight: 40 }), {
      animated: false,
    });
  });
  expect((await stage.picture()).at(195, 55)).toEqual([102, 102, 102]);
  expect(await stage.run(() => shown.controller.safeArea.top)).toBe(40);
});

test('a card stack’s `dim` darkens the card behind, and `morphSpring` times a morph', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.page = (height) => new V.Controller({ content: block(height) });
    window.shown = ui.present(page(200), V.cardStack({ dim: 0.5, scrimColor: null, shadow: null }), {
      animated: false,
    });
    shown.push(page(200), { animated: false });
  });
  const { y } = await stage.rectOf('StackCard');
  expect((await stage.picture()).at(195, y + 8)).toEqual([128, 128, 128].map((level) => expect.closeTo(level, -0.5)));
  const settled = await stage.run(() =>
    [100, 2000].map((duration, index) => {
      shown.morphSpring = { duration };
      shown.replace(page(300 + 100 * index));
      step(300);
      return ui.settled;
    }),
  );
  expect(settled).toEqual([true, false]);
});

test('a card stack takes a dim colour, a share of the width, initial velocities, and hides a locked card’s grabber', async () => {
  const stage = await open(TABLET);
  const seen = await stage.run(() => {
    const card = (height) => new V.Controller({ content: block(height) });
    const run = (options) => {
      const stack = ui.present(card(100), V.cardStack(options));
      const opened = (step(0), step(16), stack.progress);
      settle();
      void stack.replace(card(300));
      const grown = (step(0), step(16), find('StackCard').height);
      settle();
      void stack.push(card(100));
      const pushed = (step(0), step(16), ui.getChildrenByLabel('StackCard', true)[1].y);
      return (settle(), { stack, opened, grown, pushed });
    };
    const plain = run({});
    void plain.stack.dismiss(undefined, { animated: false });
    const thrown = run({
      initialVelocity: 8,
      morphInitialVelocity: 8,
      widthFraction: 0.4,
      dim: 0.5,
      dimColor: '#ff0000',
      hidesGrabberWhenLocked: true,
    });
    const grabber = () => (step(16), step(16), ui.getChildrenByLabel('Grabber', true)[1].visible);
    const grabbers = [grabber(), ((thrown.stack.cards[1].preventsDismissal = true), grabber())];
    return {
      faster: [thrown.opened - plain.opened > 0.05, thrown.grown - plain.grown > 10, plain.pushed - thrown.pushed > 10],
      grabbers,
      behind: rectOf('StackCard'),
      width: find('StackCard').width,
    };
  });
  expect(seen).toMatchObject({ faster: [true, true, true], grabbers: [true, false], width: 440 });
  expect((await stage.picture()).at(550, seen.behind.y + 6)).toEqual([
    expect.closeTo(255, -1),
    expect.closeTo(127, -1),
    expect.closeTo(127, -1),
  ]);
});
