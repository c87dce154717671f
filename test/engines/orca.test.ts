import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { chosenEngines } from '../../scripts/engines.js';
import { Desktop } from './desktop.js';
import { startOrca } from './orca.js';
import { serveRemotePage } from './remote-page.js';

describe.skipIf(!chosenEngines().includes('orca'))('Orca', () => {
  let [desktop, page, orca] = [];

  const untilSaid = (words) => vi.waitFor(() => expect(orca.said()).toContain(words), orca.patience);

  async function expectSaid(words, act) {
    orca.forget();
    await act();
    await untilSaid(words);
    await vi.waitUntil(() => page.run(() => ui.settled), orca.patience);
  }

  const expectOnKey = (key, words) => expectSaid(words, () => desktop.xdotool('key', key));

  /** Shows what `build` returns after a first button, which gets the focus. */
  let screens = 0;
  const show = (build) => {
    const first = `Start ${++screens}`;
    return expectSaid(first, () =>
      page.run(`() => {
        ui.reset();
        const start = button('${first}');
        const screen = new V.Controller({ title: 'Home', content: new V.Stack({ children: [start, ...(${build})()] }) });
        window.navigation = new V.NavigationController({ root: screen });
        ui.root = new V.PopupContainer({ content: navigation });
        start.focus();
      }`),
    );
  };

  beforeAll(async () => {
    [desktop, page] = [new Desktop(), await serveRemotePage()];
    orca = await startOrca(desktop, page);
    await page.run(async () => {
      await mount({ width: 390, height: 600, resolution: 1 });
      // A screen reader lives in real time, so here the clock does too.
      app.ticker.remove(app.render, app);
      app.ticker.add(({ elapsedMS }) => (ui.update(elapsedMS), ui.needsRender && app.render())).start();
      window.button = (title, onPress) => new V.Button({ title, onPress });
      window.screenWith = (title, options) =>
        new V.Controller({ content: new V.Stack({ children: [button(title)] }), ...options });
      ui.root = new V.Stack({ children: [button('First')] });
      ui.update(0);
    });
    await untilSaid('Finished loading');
    await expectOnKey('Tab', 'First push button');
  });

  afterAll(async () => {
    await desktop?.close();
    await page?.close();
  });

  test('a sheet is announced in the words of the browser’s own dialog, and so is the way back', async () => {
    await show(() => [button('Buy', () => ui.present(() => screenWith('Pay'), V.sheet({ title: 'Checkout' })))]);
    await page.run(() => {
      const control = (name) => `<div role="button" tabindex="0" aria-label="${name}" style="height: 20px"></div>`;
      window.native = document.body.appendChild(document.createElement('div'));
      native.innerHTML = `${control('Buy')}<dialog aria-label="Checkout">${control('Pay')}</dialog>`;
      // Not `showModal`: that makes the opener inert at once, and Orca then often loses its place and says nothing.
      native.firstChild.onkeydown = ({ key }) => key === 'Enter' && native.lastChild.show();
      native.lastChild.onkeydown = ({ key }) => key === 'Escape' && native.lastChild.close();
    });
    for (const opener of ['ours', 'the browser’s']) {
      await expectOnKey('Tab', 'Buy push button');
      await expectOnKey('Return', 'Checkout dialog | Pay push button');
      expect(await page.run(() => native.lastChild.open)).toBe(opener !== 'ours');
      await expectOnKey('Escape', 'Buy push button');
    }
  });

  test('a sheet with two detents is announced, and its grabber says the detent', async () => {
    await show(() => [
      button('Buy', () =>
        ui.present(() => screenWith('Pay'), V.sheet({ title: 'Checkout', detents: ['medium', 'large'] })),
      ),
    ]);
    await page.run(() => window.native?.remove());
    await expectOnKey('Tab', 'Buy push button');
    await expectOnKey('Return', 'Checkout dialog | Sheet size vertical slider Medium');
    await expectOnKey('Up', 'Large');
    await expectOnKey('Escape', 'Buy push button');
  });

  test('an alert is read with its message and its actions', async () => {
    await show(() => {
      const actions = [
        { id: 'keep', title: 'Keep', role: 'cancel' },
        { id: 'delete', title: 'Delete' },
      ];
      return [
        button('Remove', () => V.presentAlert(ui, { title: 'Delete song?', message: 'It cannot be undone.', actions })),
      ];
    });
    await expectOnKey('Tab', 'Remove push button');
    await expectOnKey('Return', 'Delete song? | It cannot be undone. | Keep push button. | Delete push button');
    await expectOnKey('Escape', 'Remove push button');
  });

  test('the popup is announced as it opens, and its bar as it closes', async () => {
    await show(() => []);
    await page.run(() =>
      ui.root.presentBar(
        screenWith('Pause', { title: 'Now Playing', popupItem: new V.PopupItem({ title: 'Low Tide' }) }),
      ),
    );
    await expectOnKey('Tab', 'Low Tide push button');
    await expectOnKey('Return', 'Now Playing dialog | Close push button');
    await expectOnKey('Escape', 'Low Tide push button');
  });

  test('a push leads to the new screen’s back button, and a pop to the button that pushed', async () => {
    await show(() => [button('Album', () => navigation.push(screenWith('Play', { title: 'Tides' })))]);
    await expectOnKey('Tab', 'Album push button');
    await expectOnKey('Return', 'Back, Home push button');
    await expectOnKey('Return', 'Album push button');
  });

  test('a slider, a switch and a field say their names and their changes', async () => {
    await show(() => [
      new V.Slider({ max: 10, step: 1, value: 4, accessibility: { label: 'Volume' } }),
      new V.Switch({ accessibility: { label: 'Sound' } }),
      new V.TextField({ placeholder: 'Name', value: 'Kim' }),
    ]);
    await expectOnKey('Tab', 'Volume horizontal slider 4');
    await expectOnKey('Right', '5');
    await expectOnKey('Tab', 'Sound switch off');
    await expectOnKey('space', '| on');
    await expectOnKey('Tab', 'Name entry Kim');
  });

  test('a field’s error is read out, and its own press on the on-screen keys types', async () => {
    await show(() => {
      window.removeKeyboard = V.connectKeyboard(ui);
      const onChange = (value) => value.length === 2 && (field.errorText = 'Wrong code');
      return [(window.field = new V.TextField({ placeholder: 'Code', inputMode: 'numeric', onChange }))];
    });
    await expectOnKey('Tab', 'Code entry');
    await orca.press('4');
    await vi.waitUntil(() => page.run(() => field.value === '4'), orca.patience);
    await expectSaid('Wrong code', () => orca.press('2'));
    expect(await page.run(() => [field.value, field.editing, removeKeyboard()])).toEqual(['42', true, null]);
  });

  test('a status is read out when it changes, and not again after a sheet', async () => {
    await show(() => {
      const status = new V.Label({ accessibility: { role: 'status' } });
      return [
        button('Save', () => (status.text = 'Saved')),
        button('Buy', () => ui.present(() => screenWith('Pay'), V.sheet())),
        status,
        button('End'),
      ];
    });
    await expectOnKey('Tab', 'Save push button');
    await expectOnKey('Return', 'Saved');
    await expectOnKey('Tab', 'Buy push button');
    await expectOnKey('Return', 'Pay push button');
    await expectOnKey('Escape', 'Buy push button');
    await desktop.xdotool('key', 'Tab');
    await untilSaid('End push button');
    expect(orca.said()).not.toContain('Saved');
  });

  test('its own press on a scrim or a button acts once, wherever that lies', async () => {
    await show(() => [
      button(
        'Buy',
        () => (log.push('Buy'), (window.shown = ui.present(() => screenWith('Pay'), V.sheet({ detents: ['large'] })))),
      ),
    ]);
    await expectSaid('Pay push button', () => orca.press('Buy'));
    await expectSaid('Buy push button', () => orca.press('Close'));
    expect(await page.run(() => [log, shown.state])).toEqual([['Buy'], 'closed']);
  });

  // This is the only Chromium here that has a window, and so a back button that skips entries.
  test('in its browser, the real back button pops one screen each time', async () => {
    await show(() => [
      button('Deep', () => [1, 2, 3].forEach((level) => navigation.push(screenWith(`Level ${level}`)))),
    ]);
    await page.run(() => void V.syncHistory(ui));
    await expectOnKey('Tab', 'Deep push button');
    await expectOnKey('Return', 'Back');
    for (const left of [3, 2, 1]) {
      await desktop.xdotool('click', 8);
      await expect.poll(() => page.run(() => navigation.stack.length), orca.patience).toBe(left);
    }
  });

  // Last, since it leaves Orca's cursor away from the focus.
  test('its own cursor reads a list of plain rows past the first screenful', async () => {
    await show(() => [
      new V.ListView({
        count: 500,
        height: 220,
        createRow: () => new V.Label(),
        bindRow: (row, index) => (row.text = `Song ${index}.`),
      }),
    ]);
    await page.run(() => {
      window.changedAt = performance.now();
      const options = { subtree: true, childList: true, attributes: true };
      new MutationObserver(() => (window.changedAt = performance.now())).observe(document.body, options);
    });
    for (let row = 0; row < 12; row++) {
      // A person listens to one row before asking for the next. Orca drops a key that comes while it hears of a scroll.
      await vi.waitUntil(() => page.run(() => performance.now() - changedAt > 500), orca.patience);
      await expectOnKey('Down', `Song ${row}.`);
    }
  });
});
