import { test } from 'vitest';
import { expectBaseline } from '../support/baseline.ts';
import { open, PHONE } from '../support/pages.ts';

test('other scripts, right to left', async () => {
  await expectBaseline(await open({ ...PHONE, resolution: 2, scene: 'languages' }), 'access/languages');
});

test('fields, with a selection and the focus ring', async () => {
  const stage = await open({ ...PHONE, resolution: 2, scene: 'signUp' });
  await stage.set(() => ([scene.fields[0].value, scene.fields[3].value] = ['Sam Rivers', 'secret']));
  await stage.keys('Tab', 'End', ...Array(6).fill('Shift+ArrowLeft'));
  await stage.step(16);
  await expectBaseline(stage, 'access/fields');
  await stage.set(() => Object.assign(ui, { textScale: 2, moreContrast: true, theme: 'dark' }));
  await stage.keys('Enter', 'Enter', 'Enter', 'Enter');
  await stage.step(0);
  await expectBaseline(stage, 'access/alert-large-contrast');
});

test('text at 200%', async () => {
  const stage = await open({ ...PHONE, scene: 'music' });
  await stage.set(() => (ui.textScale = 2));
  await stage.keys('Tab', 'Tab', 'Tab');
  await stage.step(0);
  await expectBaseline(stage, 'access/music-large');
  await stage.set(() => scene.tabs.select(2, { animated: false }));
  await expectBaseline(stage, 'access/settings-large');
  await stage.set(() => scene.popup.open({ animated: false }));
  await expectBaseline(stage, 'access/player-large');
  await stage.run(() => remount('maps'));
  await stage.set(() => ((ui.textScale = 2), (scene.search.value = 'Harbour')));
  await stage.settle();
  await expectBaseline(stage, 'access/maps-large');
});
