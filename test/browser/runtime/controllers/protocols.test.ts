// A user's container and a user's style take part as the built-in ones do.
import { describe, expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

const TABLET = { width: 1200, height: 800 };

async function openWithSlideshow(options = PHONE) {
  const stage = await open(options);
  await stage.run(() => {
    /** Written against the released methods alone: it declares no delegate. */
    window.Slideshow = class extends V.Controller {
      constructor(...slides) {
        super();
        this.slides = slides;
        for (const slide of slides) this.addChildController(slide, { appearance: 'disappeared' });
        this.show(0);
      }
      show(index) {
        this.index = index;
        this.slides.forEach((slide, each) =>
          this.setChildAppearance(slide, each === index ? 'appeared' : 'disappeared'),
        );
      }
      arrange(size) {
        for (const slide of this.slides) this.place(slide, { x: 0, y: 0, ...size });
      }
    };
  });
  return stage;
}

describe.each([
  ['a user’s container', `new Slideshow(screen, new V.Controller())`, PHONE],
  ['a plain view', `new V.Controller({ content: new V.DockView({ content: screen }) })`, PHONE],
  ['a collapsed split', `new V.SplitController({ sidebar: screen, detail: new V.Controller() })`, PHONE],
  ['a split’s sidebar', `new V.SplitController({ sidebar: screen, detail: new V.Controller() })`, TABLET],
  ['a split’s detail', `new V.SplitController({ sidebar: new V.Controller(), detail: screen })`, TABLET],
])('inside %s in a sheet', (_, container, size) => {
  test('a screen’s veto, status bar, detents and stack all count', async () => {
    const stage = await openWithSlideshow(size);
    const seen = await stage.run(`{
      const form = new V.Controller({ preventsDismissal: true, statusBar: 'dark', sheetDetents: [{ id: 'own', height: 300 }] });
      const screen = new V.NavigationController({ root: form });
      const shown = logEvents(ui.present(${container}, V.sheet({ regularWidth: 'full' })), ['dismissAttempt']);
      settle();
      const asked = [ui.statusBar, shown.detent];
      screen.push(new V.Controller());
      settle();
      const depths = [0, 1].map(() => (ui.back(), settle(), screen.stack.length));
      [...asked, depths, shown.state, log.splice(0)];
    }`);
    expect(seen).toEqual(['dark', 'own', [1, 1], 'open', ['dismissAttempt back']]);
  });
});

test('only the child on show counts, and it gives a user’s container its height and its name', async () => {
  const stage = await openWithSlideshow();
  await stage.set(() => {
    const form = new V.Controller({ title: 'Form', preventsDismissal: true, content: block(200) });
    showSheet({ detents: ['content'] }, new Slideshow(form, new V.Controller({ title: 'Done', content: block(100) })));
  });
  const afterTapOutside = async () => {
    await stage.settle();
    const [height, [name]] = [await stage.run(() => shown.height), await stage.spoken()];
    await stage.tap({ x: 200, y: 100 });
    await stage.settle();
    return [height, name.split('"')[1], await stage.run(() => shown.state)];
  };
  expect(await afterTapOutside()).toEqual([234, 'Form', 'open']);
  await stage.set(() => presented.show(1));
  expect(await afterTapOutside()).toEqual([134, 'Done', 'closed']);
});

test.each([
  ['tab bar', `new V.TabController({ tabs: [screen] })`],
  ['toolbar', `new V.NavigationController({ root: screen })`],
])(
  'a popup bar rests on a %s inside a user’s container as it does without one, and hides with its screen',
  async (_, inner) => {
    const stage = await openWithSlideshow();
    const [direct, wrapped] = await stage.run(`[false, true].map((wraps) => {
    const screen = new V.Controller({ navigationItem: new V.NavigationItem({ toolbarItems: [new V.Button({ title: 'Edit' })] }) });
    const popup = (ui.root = new V.PopupContainer({ content: wraps ? new Slideshow(${inner}) : ${inner} }));
    popup.presentBar(new V.Controller());
    settle();
    const resting = [rectOf(popup.bar).y, screen.safeArea.bottom];
    screen.hidesPopupBar = true;
    settle();
    return [...resting, popup.bar.alpha];
  })`);
    expect(direct[0]).toBeLessThan(844 - 34 - 48 - 40);
    expect([wrapped, direct[2]]).toEqual([direct, 0]);
  },
);

test('a delegate adds steps of going back and bars of its own, and one that throws is reported', async () => {
  const stage = await openWithSlideshow();
  const seen = await stage.run(() => {
    const wizard = new Slideshow(...[100, 200].map((height) => new V.Controller({ content: block(height) })));
    V.setContainerDelegate(wizard, { barsHeight: () => 50 });
    V.setContainerDelegate(wizard, {
      backActions: (inner, pops) => (pops && wizard.index > 0 ? [...inner, () => wizard.show(0)] : inner),
    });
    wizard.show(1);
    showSheet({ detents: ['content'] }, wizard);
    const heights = [shown.height, (ui.back(), settle(), shown.height)];
    V.setContainerDelegate(wizard, { backActions: () => wizard.missing() });
    return [heights, ui.back(), shown.state, thrownBy(() => V.setContainerDelegate(wizard, { backAction() {} }))];
  });
  expect(seen).toEqual([[284, 184], true, 'closing', expect.stringContaining('has a key that is "backAction"')]);
  expect(await stage.takeProblems()).toEqual([expect.stringContaining('missing')]);
});

test('`createStyle` gives a user’s style checked, live options, and its delegate is heard', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(() => {
    class Banner extends V.Presentation {
      polls = 0;
      constructor(context, options) {
        super(context, options);
        V.setPresentationDelegate(this, {
          pollsAtRest: () => false,
          title: () => 'News',
          backActions: () => (this.depth > 50 ? [() => (this.depth = 50)] : []),
        });
      }
      poll() {
        this.polls++;
      }
      pose({ size }) {
        return { frame: { x: 0, y: 0, width: size.width, height: this.depth } };
      }
    }
    const checkDepth = (subject, depth) => {
      if (!(depth > 0)) throw new RangeError(`${subject} must be above 0.`);
      return depth;
    };
    const banner = (given) =>
      V.createStyle(
        { name: 'banner', presentation: Banner, options: { depth: [50, checkDepth] }, defaults: { scrimBlur: 3 } },
        given,
      );
    const shown = ui.present(new V.Controller(), banner({ depth: 80 }));
    const heights = [() => {}, () => (shown.depth = 120), () => ui.back()].map(
      (act) => (act(), settle(), shown.controller.height),
    );
    const polls = [0, 1].map(() => (Array.from({ length: 5 }, () => step(16)), shown.polls));
    return [
      heights,
      polls[1] - polls[0],
      shown.scrimBlur,
      document.querySelector('[role=dialog]').ariaLabel,
      thrownBy(() => (shown.depth = 0)),
      thrownBy(() => banner({ deep: 1 })),
    ];
  });
  expect(seen).toEqual([
    [80, 120, 50],
    0,
    3,
    'News',
    'RangeError: banner: depth must be above 0.',
    expect.stringContaining('"deep"'),
  ]);
});

test('a user’s own transition can be pinched away', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    window.shown = ui.present(
      new V.Controller(),
      V.cover({ transition: { begin: () => ({ update() {} }), pinches: true } }),
      { animated: false },
    );
  });
  const [upper, lower] = [
    await stage.press({ x: 200, y: 200 }, { id: 1 }),
    await stage.press({ x: 200, y: 600 }, { id: 2 }),
  ];
  await lower.move({ y: -250 });
  for (const finger of [lower, upper]) await finger.up({ after: 1000 });
  await stage.settle();
  expect(await stage.run(() => shown.state)).toBe('closed');
});

test('a destroyed container calls no factory, and what a factory made as it destroyed one is destroyed too', async () => {
  const stage = await open(PHONE);
  const seen = await stage.run(async () => {
    const ways = [() => [new V.PopupContainer(), 'presentBar'], () => [new V.NavigationController(), 'push']];
    const results = [];
    for (const [container, command] of ways.map((way) => way())) {
      let made;
      const first = container[command](() => (container.destroy(), (made = new V.Controller())));
      const second = container[command](() => (log.push('called'), new V.Controller()));
      results.push([await first, await second, made.destroyed]);
    }
    return [results, log];
  });
  expect(seen).toEqual([Array(2).fill([false, false, true]), []]);
});

test('a change in one Vitrine does not wake another', async () => {
  const stage = await open(PHONE);
  const dirty = await stage.run(() => {
    popupApp();
    const other = app.stage.addChild(new V.Vitrine({ renderer: app.renderer, root: new V.Controller() }));
    const frame = () => (other.update(16), step(16));
    for (let count = 0; count < 5; count++) frame();
    Object.assign(player, { title: 'Another' }).popupItem.progress = 0.5;
    frame();
    return [ui._clock.dirty, other._clock.dirty];
  });
  expect(dirty).toEqual([true, false]);
});

test('a pull that starts and ends within one frame leaves no snapshot, and gives input back', async () => {
  const stage = await open(PHONE);
  await stage.set(() => {
    ui.root = rowList(5);
    window.screen1 = new V.Controller({ background: '#00ff00' });
    window.shown = logEvents(ui.present(screen1, V.cover({ pullToDismiss: 'snapshot' }), { animated: false }), [
      'pullStart',
      'pullEnd',
    ]);
    window.pull = (distance) => {
      const send = (type, y) =>
        app.canvas.dispatchEvent(
          new PointerEvent(type, {
            pointerId: 9,
            pointerType: 'touch',
            isPrimary: true,
            clientX: 200,
            clientY: y,
            buttons: 1,
            bubbles: true,
          }),
        );
      send('pointerdown', 100);
      send('pointermove', 130);
      const frozen = screen1.parent.isCachedAsTexture;
      send('pointermove', 100 + distance);
      send('pointerup', 100 + distance);
      settle();
      return [frozen, screen1.parent?.isCachedAsTexture ?? null, shown.state, log.splice(0)];
    };
  });
  // Real input cannot be held to one frame, so these events are made up.
  expect(await stage.run(() => pull(0))).toEqual([true, false, 'open', ['pullStart', 'pullEnd false']]);
  expect(await stage.run(() => pull(600))).toEqual([true, null, 'closed', ['pullStart', 'pullEnd true']]);
  await stage.tap('Row 1');
  expect([await stage.log(), (await stage.picture()).boundsOf([0, 255, 0])]).toEqual([['Row 1'], null]);
});
