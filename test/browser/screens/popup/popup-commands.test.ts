import { describe, expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const APPEARS = ['player willAppear', 'player didAppear'];
const DISAPPEARS = ['player willDisappear', 'player didDisappear'];

async function openPopup(options, stageOptions) {
  const stage = await open({ ...PHONE, ...stageOptions });
  await stage.run((given) => popupApp(given), options);
  return stage;
}

describe('commands', () => {
  test('what a factory makes is destroyed once it has left, after its last event; an instance never is', async () => {
    const stage = await openPopup({ presented: false });
    const seen = await stage.run(() => {
      const made = [];
      const make = () => made[made.push(logLifeCycle(new V.Controller(), made.length)) - 1];
      const after = (command) => (command(), settle(), [made.map((each) => each.destroyed), ...log.splice(0)]);
      popup.on('didClose', (controller) => log.push(`didClose ${controller.destroyed}`));
      return [
        after(() => popup.presentBar(make, { open: true })),
        after(() => popup.presentBar(make)),
        after(() => (popup.dismissBar(), step(50), popup.presentBar(popup.popupContent))).slice(0, 1),
        after(() => (popup.open({ animated: false }), (log.length = 0), popup.dismissBar())),
        after(() => (popup.presentBar(player), popup.presentBar(make), ui.addChild(made[2]))).slice(0, 1),
        thrownBy(() => popup.presentBar(() => null)),
        after(() => (popup.presentBar(make), popup.destroy())).slice(0, 1),
        player.destroyed,
      ];
    });
    expect(seen).toEqual([
      [[false], '0 willAppear', '0 didAppear'],
      [[true, false], '0 willDisappear', '0 didDisappear', '1 willAppear', '1 didAppear'],
      [[true, false]],
      [[true, true], '1 willDisappear', '1 didDisappear', 'didClose false'],
      [[true, true, false]],
      expect.stringMatching(/^VitrineError: presentBar: what the factory made .*a Controller/),
      [[true, true, false, true]],
      false,
    ]);
  });

  test.each([
    ['animated', true, false],
    ['not animated', false, false],
    ['with reduced motion', true, true],
  ])('%s: the same states, events and promises', async (_, animated, reducedMotion) => {
    const stage = await openPopup({ presented: false }, { ui: { reducedMotion } });
    const steps = await stage.run(
      async (options) => {
        const results = [];
        for (const command of ['presentBar', 'open', 'close', 'open', 'dismissBar']) {
          const promise = command === 'presentBar' ? popup.presentBar(player, options) : popup[command](options);
          const { state } = popup;
          const waited = (await outcome(promise)) === 'pending';
          settle();
          results.push([state, popup.progress, ui.isModal, waited, await outcome(promise), ...log.splice(0)]);
        }
        return results;
      },
      { animated },
    );
    const waits = animated;
    expect(steps).toEqual([
      ['bar', 0, false, waits, true],
      ['open', 1, true, waits, true, ...APPEARS],
      ['bar', 0, false, waits, true, ...DISAPPEARS],
      ['open', 1, true, waits, true, ...APPEARS],
      ['hidden', 0, false, waits, true, ...DISAPPEARS],
    ]);
    expect(await stage.run(() => [popup.bar.visible, player.parent, player.destroyed])).toEqual([false, null, false]);
  });

  test('with nothing to do, they resolve at once', async () => {
    const stage = await openPopup({ presented: false });
    expect(await stage.run(() => Promise.all([popup.dismissBar(), popup.close()]))).toEqual([true, true]);
  });

  test('closing in flight turns round with its velocity, and supersedes the opening', async () => {
    const stage = await openPopup();
    const result = await stage.run(async () => {
      const opening = popup.open();
      step(60);
      const turnedAt = popup.progress;
      const closing = popup.close();
      step(4);
      const carriedOn = popup.progress - turnedAt;
      const superseded = await outcome(opening);
      settle();
      return { turnedAt, carriedOn, superseded, closed: await closing };
    });
    expect(result).toMatchObject({ superseded: false, closed: true });
    expect(result.turnedAt).toBeCloseTo(0.304, 2);
    expect(result.carriedOn).toBeGreaterThan(0.01);
    expect(await stage.log()).toEqual(['player willAppear', ...DISAPPEARS]);
  });

  test('a bar that is leaving turns round from where it is, and shows the new item', async () => {
    const stage = await openPopup();
    const result = await stage.run(async () => {
      const leaving = popup.dismissBar();
      step(100);
      const { alpha } = popup.bar;
      const next = new V.Controller({ title: 'Next Track' });
      const arriving = popup.presentBar(next);
      step(0);
      const jump = popup.bar.alpha - alpha;
      settle();
      return [alpha > 0 && alpha < 1, jump, await leaving, await arriving, find('Title').text, player.parent];
    });
    expect(result).toEqual([true, 0, false, true, 'Next Track', null]);
  });

  test('the same controller turns round too, and another replaces it in an open popup', async () => {
    const stage = await openPopup();
    await stage.run(() => {
      void popup.dismissBar();
      step(50);
      void popup.presentBar(player);
      void popup.open();
      settle();
      void popup.presentBar(logLifeCycle(new V.Controller(), 'next'));
      settle();
    });
    expect(await stage.log()).toEqual([...APPEARS, ...DISAPPEARS, 'next willAppear', 'next didAppear']);
    expect(await stage.run(() => [popup.state, popup.progress])).toEqual(['open', 1]);
  });

  test('a listener may call any command, and one that throws stops nothing', async () => {
    const stage = await openPopup();
    const result = await stage.run(async () => {
      player.once('willAppear', () => {
        throw new Error('from a listener');
      });
      player.once('willAppear', () => void popup.dismissBar());
      const opening = popup.open();
      settle();
      return [await opening, popup.state, ui.isModal, popup.popupContent];
    });
    expect(result).toEqual([false, 'hidden', false, null]);
    expect(await stage.log()).toEqual(['player willAppear', ...DISAPPEARS]);
    expect(await stage.takeProblems()).toEqual([expect.stringContaining('from a listener')]);
  });

  test('30, 60 and 144 Hz draw the same picture at the same time', async () => {
    const stage = await openPopup();
    const pictures = [];
    for (const rate of [30, 60, 144]) {
      await stage.run((hertz) => {
        void popup.close({ animated: false });
        void popup.open();
        for (let frame = 0; frame < hertz / 6; frame++) step(1000 / hertz, { render: false });
        app.render();
      }, rate);
      pictures.push(await stage.picture());
    }
    expect(await stage.run(() => popup.progress)).toBeCloseTo(0.81, 1);
    expect(pictures.map((picture) => picture.distanceTo(pictures[0]))).toEqual([0, 0, 0]);
  });

  test('any sequence of commands, from listeners too, ends in the last state asked for', async () => {
    const stage = await openPopup({ presented: false });
    const faults = await stage.run(async () => {
      let seed = 1;
      const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
      const controllers = [player, logLifeCycle(new V.Controller(), 'other')];
      const promises = [];
      let [wanted, fromListeners] = ['hidden', 0];
      const command = () => {
        const [name, controller] = [pick(['presentBar', 'open', 'close', 'dismissBar']), pick(controllers)];
        const options = { animated: pick([true, true, false]) };
        const refused = controller.parent && (wanted !== 'hidden' || controller !== popup.popupContent);
        if ((name === 'open' && wanted === 'hidden') || (name === 'presentBar' && refused)) return;
        const keeps = (name === 'presentBar') !== (wanted === 'hidden') && (name === 'presentBar' || name === 'close');
        if (!keeps) wanted = { presentBar: 'bar', open: 'open', close: 'bar', dismissBar: 'hidden' }[name];
        promises.push(name === 'presentBar' ? popup.presentBar(controller, options) : popup[name](options));
      };
      for (const event of ['willAppear', 'didAppear', 'willDisappear', 'didDisappear']) {
        for (const controller of controllers)
          controller.on(event, () => fromListeners-- > 0 && pick([0, 1]) && command());
      }
      const found = [];
      for (let run = 0; run < 600; run++) {
        fromListeners = pick([0, 2, 5]);
        for (let count = pick([1, 3, 8]); count > 0; count--) {
          command();
          ui.update(pick([0, 0, 16, 100, 60_000]));
        }
        while (!ui.settled) ui.update(200);
        ui.update(0);
        const last = (name) => log.findLast((entry) => entry.startsWith(name))?.endsWith('didAppear') ?? false;
        const facts = [
          popup.state === wanted && popup.progress === Number(wanted === 'open') && ui.isModal === (wanted === 'open'),
          popup.bar.visible === (wanted !== 'hidden') && popup.bar.alpha === Number(wanted !== 'hidden'),
          controllers.filter(({ parent }) => parent).length === Number(wanted !== 'hidden'),
          ['player', 'other'].filter(last).length === Number(wanted === 'open'),
          list.safeArea.bottom === (wanted === 'hidden' ? 96 : 160),
          (await outcome(Promise.all(promises.splice(0)))) !== 'pending',
        ];
        if (facts.includes(false)) found.push({ run, wanted, facts });
      }
      return found.slice(0, 3);
    });
    expect(faults).toEqual([]);
  });
});

describe('layout', () => {
  test("the children's safe area follows the bar frame by frame, and the last row stays clear of it", async () => {
    const stage = await openPopup({ presented: false });
    const { insets, row, bar } = await stage.run(() => {
      list.offset = 1e6;
      const seen = [list.safeArea.bottom];
      void popup.presentBar(player);
      step(80);
      seen.push(Math.round(list.safeArea.bottom));
      settle();
      return { insets: [...seen, list.safeArea.bottom], row: rectOf('Row 39'), bar: rectOf(popup.bar) };
    });
    expect(insets).toEqual([96, 124, 160]);
    expect(bar.y - (row.y + row.height)).toBe(8);
  });

  test('it rests on the tab bar in either style, and on the safe area when that is hidden', async () => {
    const stage = await openPopup();
    const bottoms = await stage.run(() =>
      [() => {}, () => (tabs.barStyle = 'classic'), () => (tabs.tabBar.visible = false)].map((change) => {
        change();
        step();
        return rectOf(popup.bar).y + popup.bar.height;
      }),
    );
    expect(bottoms).toEqual([748 - 8, 761 - 8, 810 - 8]);
  });

  test('with no tab bar, the background reaches the edge and the controls stay above the inset', async () => {
    const stage = await openPopup({ docked: false });
    await stage.set(() => (library.background = '#ff0000'));
    const { y, height } = await stage.rectOf('Pause');
    expect(y + height).toBeLessThanOrEqual(844 - 34);
    expect((await stage.picture()).at(5, 843)).toEqual([255, 0, 0]);
    expect(await stage.run(() => list.safeArea.bottom)).toBe(34 + 64);
  });

  test('the bar grows into the content while the tab bar slides away, and a rotation in flight keeps its progress', async () => {
    const stage = await openPopup();
    const result = await stage.run(() => {
      void popup.open();
      step(70);
      const [progress, card, tabBar] = [popup.progress, rectOf('PopupCard'), rectOf(tabs.tabBar)];
      app.renderer.resize(844, 390);
      step(0);
      const kept = popup.progress === progress;
      settle();
      return { card, tabBar, kept, opened: rectOf(player) };
    });
    expect(result.card.height).toBeGreaterThan(300);
    expect(result.tabBar.y).toBeGreaterThan(result.card.y + result.card.height);
    expect(result).toMatchObject({ kept: true, opened: { x: 0, y: 0, width: 844, height: 390 } });
  });

  test('right to left, the bar mirrors but its buttons keep their order and their hit areas', async () => {
    const stage = await openPopup();
    await stage.set(() => {
      ui.direction = 'rtl';
      const next = new V.Button({ label: 'Next', title: '>', onPress: () => log.push('Next') });
      Object.assign(player.popupItem, { title: 'المد والجزر', image: PIXI.Texture.WHITE });
      player.popupItem.buttons = [...player.popupItem.buttons, next];
    });
    const rects = await Promise.all(['Pause', 'Next', 'Title', 'Artwork'].map((label) => stage.rectOf(label)));
    rects.slice(1).forEach(({ x }, index) => expect(x).toBeGreaterThanOrEqual(rects[index].x + rects[index].width));
    await stage.tap('Next');
    expect(await stage.log()).toEqual(['Next']);
  });
});

describe('the item', () => {
  test('is live, and can be replaced', async () => {
    const stage = await openPopup();
    const shown = () => stage.run(() => [find('Title').text, find('Progress').width / find('Track').width]);
    await stage.set(() => Object.assign(player.popupItem, { title: 'Cairn', progress: 0.25 }));
    expect(await shown()).toEqual(['Cairn', 0.25]);
    await stage.set(() => (player.popupItem = new V.PopupItem({ title: 'Noon', progress: 7 })));
    expect(await shown()).toEqual(['Noon', 1]);
    await stage.set(() => (player.popupItem.progress = NaN));
    expect(await shown()).toEqual(['Noon', 0]);
  });

  test('a change of progress needs a render but no layout', async () => {
    const stage = await openPopup();
    const result = await stage.run(() => {
      const passes = countCalls(ui._node, ['run']);
      player.popupItem.progress = 0.5;
      ui.update(16);
      return [ui.needsRender, passes.run];
    });
    expect(result).toEqual([true, 0]);
  });
});

describe('bad input and teardown', () => {
  test('wrong calls throw a VitrineError and change nothing', async () => {
    const stage = await openPopup({ presented: false });
    const result = await stage.run(() => {
      const gone = new V.Controller();
      gone.destroy();
      const hidden = [() => popup.open(), () => popup.presentBar(gone), () => popup.presentBar(library)];
      hidden.push(
        () => popup.presentBar(),
        () => popup.presentBar(popup),
        () => popup.presentBar(player, { animated: 0 }),
      );
      const errors = hidden.map(thrownBy);
      const state = [popup.state, ui.settled, library.parent === tabs, player.parent];
      void popup.presentBar(player);
      return { errors: [...errors, thrownBy(() => popup.presentBar(player))], state };
    });
    expect(result.state).toEqual(['hidden', true, true, null]);
    const causes = ['no bar', 'destroyed', 'already shown', 'undefined', 'contains', 'animated is 0', 'already shown'];
    expect(result.errors).toEqual(
      causes.map((cause) => expect.stringMatching(new RegExp(`^VitrineError: .*${cause}`))),
    );
  });

  test('destroying the open content takes the popup away', async () => {
    const stage = await openPopup();
    const result = await stage.run(() => {
      void popup.open({ animated: false });
      step();
      player.destroy({ children: true });
      settle();
      return [popup.state, ui.isModal, tabs.renderable, list.safeArea.bottom];
    });
    expect(result).toEqual(['hidden', false, true, 96]);
    expect(await stage.log()).toEqual([...APPEARS, ...DISAPPEARS]);
  });

  test.each([
    'popup.destroy()',
    'ui.destroy()',
    'app.stage.removeChildren()[0].destroy({ children: true })',
    'app.destroy()',
    'app.destroy(true, true)',
  ])('%s in flight settles promises, and leaves the content to its owner', async (teardown) => {
    const stage = await openPopup();
    const result = await stage.run(async (source) => {
      const opening = popup.open();
      step(50);
      (0, eval)(source);
      ui.update(16);
      if (app.renderer) app.render();
      ui.destroy();
      return [await outcome(opening), player.destroyed, player.popupItem.buttons[0].destroyed, log.at(-1)];
    }, teardown);
    expect(result).toEqual([false, false, false, 'player didDisappear']);
  });
});
