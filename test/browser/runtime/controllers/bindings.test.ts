import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

async function openPage() {
  const stage = await open(PHONE);
  await stage.run(() => {
    window.tall = (height, more) => new V.Controller({ content: block(height), ...more });
    ui.root = tall(10);
  });
  return stage;
}

test('a dialog between two bound presentations does not take the upper one along', async () => {
  const stage = await openPage();
  const seen = await stage.run(() => {
    const bound = V.bindPresentation(ui, { screen: tall, style: () => V.sheet() });
    bound.value = 100;
    V.presentAlert(ui, { title: 'Sure?', actions: [{ title: 'OK' }] });
    settle();
    bound.value = 200;
    settle();
    return [bound.value, ui.getChildrenByLabel('Presentation', true).length];
  });
  expect(seen).toEqual([200, 1]);
});

test('a value that is set from the screen’s own listener wins', async () => {
  const stage = await openPage();
  const seen = await stage.run(() => {
    step();
    const screen = (height) => tall(height).on('willAppear', () => height === 100 && (bound.value = 200));
    const bound = V.bindPresentation(ui, { screen, style: V.sheet() });
    bound.value = 100;
    settle();
    const { value } = bound;
    bound.value = null;
    settle();
    return [value, ui.isModal];
  });
  expect(seen).toEqual([200, false]);
});

test('a bound card stack shows its new item in the middle of a morph', async () => {
  const stage = await openPage();
  const heights = await stage.run(() => {
    const bound = V.bindPresentation(ui, { screen: tall, style: V.cardStack() });
    bound.value = 100;
    settle();
    bound.presentation.replace(() => tall(150));
    step(50);
    bound.value = 300;
    settle();
    return ui.getChildrenByLabel('Presentation', true).map((layer) => layer.getChildByLabel('Block', true).height);
  });
  expect(heights).toEqual([300]);
});

test('a stack’s front card speaks for it, and turns round when the stack is closing', async () => {
  const stage = await openPage();
  const seen = await stage.run(() => {
    const second = tall(150, { statusBar: 'light' });
    const stack = ui.present(tall(100, { statusBar: 'dark' }), V.cardStack());
    stack.push(second);
    settle();
    const { statusBar } = ui;
    stack.dismiss();
    step(50);
    const again = ui.present(second, V.cardStack());
    settle();
    return [statusBar, stack.state, again.state, second.appearance];
  });
  expect(seen).toEqual(['light', 'closed', 'open', 'appeared']);
});
