import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

test('shelves on a television', async () => {
  const stage = await open({ width: 1280, height: 720, scene: 'television' });
  await stage.keys('ArrowDown', 'ArrowDown', ...Array(5).fill('ArrowRight'));
  await stage.settle();
  await expectBaseline(stage, 'lists/television');
});

test('a chat, as a message comes in', async () => {
  const stage = await open({ ...PHONE, scene: 'chat' });
  await stage.run(() => {
    find('Message').value = 'Is there a café on board?';
    driver.tap('Send');
    step(0);
    step(110);
  });
  await expectBaseline(stage, 'lists/chat');
});

test('a mailbox is swiped, loses a row, refreshes and finds nothing', async () => {
  const stage = await open({ ...PHONE, scene: 'mailbox' });
  await stage.run(() => (driver.drag(scene.list.rowAt(2), { x: -140 }, { fling: false }), settle()));
  await expectBaseline(stage, 'lists/mail-swiped');
  await stage.run(() => (driver.tap('Delete'), step(0), step(70)));
  await expectBaseline(stage, 'lists/mail-deleting');
  await stage.run(() => (settle(), driver.drag(scene.list.rowAt(0), { y: 220 }, { fling: false }), settle()));
  await expectBaseline(stage, 'lists/mail-refreshing');
  await stage.step(1200);
  await stage.run(() => (find('SearchField').insertText('zebra'), settle()));
  await expectBaseline(stage, 'lists/mail-empty');
});

test('the music queue, as a row is carried', async () => {
  const stage = await open({ ...PHONE, scene: 'music' });
  await stage.run(() => {
    scene.popup.open({ animated: false });
    driver.tap('Queue');
    settle();
    driver.press(driver.findAll('Handle')[2]).move({ y: 135 });
    step(400);
  });
  await expectBaseline(stage, 'lists/queue');
});

test('a map, on its way in from a double tap', async () => {
  const stage = await open({ ...PHONE, scene: 'zoom' });
  await stage.run(() => {
    scene.open();
    settle();
    for (const _ of 'ab') driver.tap({ x: 120, y: 360 });
    step(0);
    step(110);
  });
  await expectBaseline(stage, 'lists/zooming');
});
