import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';
import { pointOf } from '../support/typing.ts';

const tap = (stage, ...names) => stage.run((all) => all.forEach((name) => (driver.tap(name), driver.settle())), names);

test('the keyboard slides up, previews a key, and offers accents', async () => {
  const stage = await open({ ...PHONE, resolution: 2, scene: 'keyboard' });
  await stage.run(() => (driver.tap('Message'), step(0), step(90)));
  await expectBaseline(stage, 'keyboard/rising');
  await stage.run(() => {
    settle();
    find('Message').insertText('The ferry leaves at six, so bring the tickets.\nSee you on the quay');
    settle();
  });
  const finger = await stage.press(await pointOf(stage, 'e'));
  await stage.step(0);
  await expectBaseline(stage, 'keyboard/preview');
  await stage.step(400);
  await expectBaseline(stage, 'keyboard/accents');
  await finger.up();
});

test('each kind of field has its keys', async () => {
  const stage = await open({ ...PHONE, resolution: 2, scene: 'keyboard' });
  await tap(stage, 'Card', ...'424242', 'Previous field', ...'5550123');
  await expectBaseline(stage, 'keyboard/phone');
  await stage.set(() => (ui.theme = 'dark'));
  await tap(stage, 'Previous field', 'Numbers');
  await expectBaseline(stage, 'keyboard/numbers-dark');
});

test('other scripts, and a selection in text of two directions', async () => {
  const stage = await open({ ...PHONE, resolution: 2, scene: 'keyboard' });
  await tap(
    stage,
    'Message',
    'Next language',
    'Nächste Sprache',
    'Langue suivante',
    'Siguiente idioma',
    'Верхний регистр',
    'Верхний регистр',
  );
  await expectBaseline(stage, 'keyboard/russian');
  await tap(stage, 'Следующий язык');
  await stage.set(() => {
    ui.direction = 'rtl';
    find('Message').value = 'تغادر العبارة Sea Star 2 عند الغروب، وتعود إلى الميناء الصغير قبل حلول الليل.';
    find('Message').selection = { start: 6, end: 17 };
  });
  await stage.settle();
  await expectBaseline(stage, 'keyboard/arabic');
});

test('on a television it keeps to its width, takes a skin and shows the focus of a pad', async () => {
  const stage = await open({ width: 1280, height: 720, scene: 'keyboard' });
  await stage.run(async () => {
    await applySkin(ui, 'fantasy');
    for (const input of ['down', 'confirm', 'down', 'right', 'confirm']) {
      ui.navigate(input);
      settle();
    }
  });
  await expectBaseline(stage, 'keyboard/fantasy');
});
