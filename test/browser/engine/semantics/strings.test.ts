import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

test('the idle question speaks the words of ui.strings, to its last second', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    ui.strings = { idleTitle: 'Noch da?', idleMessage: 'Noch {seconds} s', idleStay: 'Ja', idleLeave: 'Neu' };
    V.resetWhenIdle(ui, { timeout: 100, countdown: 3000 });
    const texts = (node) => (node instanceof V.Label ? [node.text] : node.children.flatMap(texts));
    return [200, 2500].map((ms) => (step(ms), step(0), texts(ui).filter(Boolean).toSorted()));
  });
  expect(seen).toEqual([
    ['Ja', 'Neu', 'Noch 3 s', 'Noch da?'],
    ['Ja', 'Neu', 'Noch 1 s', 'Noch da?'],
  ]);
});

test('a refresh control and the keyboard speak them too, unless a layout has its own', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    ui.strings = { refresh: 'Actualiser', space: 'Espace' };
    window.field = new V.TextField();
    V.attachRefreshControl((ui.root = new V.ScrollView({ content: field })), { onRefresh() {} });
  });
  const spokenWith = async (layout) => {
    await stage.set((name) => (V.connectKeyboard(ui, { layouts: [V[name]] }), field.focus()), layout);
    await stage.settle();
    return (await stage.spoken()).join();
  };
  expect(await spokenWith('englishKeyboard')).toMatch(/"Actualiser".*"Espace"/);
  await stage.set(() => (ui.strings = { space: 'Espacio' }));
  await stage.settle();
  expect((await stage.spoken()).join()).toContain('"Espacio"');
  expect(await spokenWith('germanKeyboard')).toContain('"Leerzeichen"');
});
