import { expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

test('each list of things that become views has a limit, and a longer one is refused by name', async () => {
  const stage = await open();
  const errors = await stage.run(() => {
    const many = (count, make) => Array.from({ length: count }, make);
    const actions = many(201, (_, index) => ({ title: `No. ${index}` }));
    return [
      () => V.presentAlert(ui, { actions }),
      () => V.presentActionSheet(ui, { actions }),
      () => new V.TabController({ tabs: many(101, () => new V.Controller()) }),
      () => new V.PopupItem({ buttons: many(101, () => new V.Button()) }),
      () => V.connectKeyboard(ui, { layouts: many(101, () => V.englishKeyboard) }),
      () => V.maskFormatter('#'.repeat(257)),
    ].map(thrownBy);
  });
  expect(errors).toEqual(
    ['actions.*200', 'actions.*200', 'tabs.*100', 'buttons.*100', 'layouts.*100', 'mask.*256'].map((words) =>
      expect.stringMatching(`^VitrineError: .*${words}`),
    ),
  );
});
