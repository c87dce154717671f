import { expect, test } from 'vitest';
import { open, PHONE } from '../../../support/pages.ts';

async function openCoin(options = PHONE) {
  const stage = await open(options);
  await stage.set(() => {
    window.coin = app.stage.addChild(new PIXI.Sprite(PIXI.Texture.WHITE));
    window.speedOf = (read) => {
      const before = read();
      ui.update(0.01);
      return (read() - before) * 1e5;
    };
  });
  return stage;
}

test('a sprite, a view and a plain object arrive exactly, and the Vitrine is busy only until then', async () => {
  const stage = await openCoin();
  const seen = await stage.run(async () => {
    const [view, plain] = [
      ui.addChild(new V.View({ width: 10, height: 10, background: '#000000' })),
      { score: 0, nested: { a: 1 } },
    ];
    settle();
    const all = [
      V.animate(ui, coin, { x: 300, alpha: 0, scale: 2, tint: 0xff0000, angle: 90 }),
      V.animate(
        ui,
        view,
        { frame: { width: 110 }, cornerRadius: 8, background: '#ffffff' },
        { duration: 200, ease: 'none' },
      ),
      V.animate(ui, plain, { score: 100, nested: { a: 3 } }, { duration: 200, ease: 'power1.in' }),
    ];
    step(100);
    const half = [
      ui.settled,
      view.width,
      view.background,
      plain.score,
      plain.nested.a,
      coin.x > 100 && coin.x < 300,
      coin.tint >> 16,
    ];
    settle();
    ui.update(16);
    const end = [
      coin.x,
      coin.alpha,
      coin.scale.y,
      coin.tint,
      coin.angle,
      view.width,
      view.background,
      plain.score,
      ui.needsRender,
    ];
    return [half, end, await Promise.all(all)];
  });
  expect(seen).toEqual([
    [false, 60, 'rgba(128, 128, 128, 1)', 25, 1.5, true, 255],
    [300, 0, 2, 0xff0000, 90, 110, '#ffffff', 100, false],
    [true, true, true],
  ]);
});

test('a plain object’s motion asks for a render, and has a kept blur made again', async () => {
  const stage = await openCoin({ ...PHONE, ui: { stillScene: true } });
  const seen = await stage.run(() => {
    const calls = countCalls(ui, ['invalidateBackdrop']);
    void V.animate(ui, { a: 0 }, { a: 1 });
    step(16);
    calls.invalidateBackdrop = 0;
    ui.update(16);
    return [ui.needsRender, calls.invalidateBackdrop];
  });
  expect(seen).toEqual([true, 1]);
});

test.each([
  ['a spring', 'a spring', {}, {}],
  ['a spring', 'an ease', {}, { ease: 'circ.out', duration: 400 }],
  ['an ease', 'a spring', { ease: 'power2.inOut', duration: 200 }, { spring: { dampingRatio: 0.4 } }],
  ['an ease', 'an ease', { ease: 'none', duration: 300 }, { ease: 'power3.in', duration: 300 }],
])('%s gives way to %s with no jump in position or velocity', async (_, __, first, second) => {
  const stage = await openCoin();
  const { before, after, jump, results, end } = await stage.run(
    async (one, other) => {
      const calls = [V.animate(ui, coin, { x: 300, y: 50 }, one)];
      step(100);
      const [speed, { x }] = [speedOf(() => coin.x), coin];
      calls.push(V.animate(ui, coin.position, { x: -100 }, other));
      ui.update(0);
      const measured = { before: speed, jump: coin.x - x, after: speedOf(() => coin.x) };
      settle();
      return { ...measured, results: await Promise.all(calls), end: [coin.x, coin.y] };
    },
    first,
    second,
  );
  expect(before).toBeGreaterThan(900);
  expect(after / before).toBeCloseTo(1, 1);
  expect(jump).toBeCloseTo(0, 9);
  expect([results, end]).toEqual([
    [false, true],
    [-100, 50],
  ]);
});

test('the picture is the same at every frame rate, through a delayed takeover and with a new goal on every frame', async () => {
  const stage = await openCoin();
  const [positions, chased] = await stage.run(() => {
    const at = (frames) => {
      const point = { x: 0 };
      void V.animate(ui, point, { x: 300 });
      void V.animate(ui, point, { x: 0 }, { delay: 70 });
      for (let frame = 0; frame < frames; frame++) ui.update(200 / frames);
      return point.x;
    };
    const chase = () => void V.animate(ui, coin, { x: 100 });
    const found = [1, 6, 29].map(at);
    ui.on('frame', chase);
    for (let frame = 0; frame < 40; frame++) ui.update(16);
    return [found, coin.x];
  });
  expect(positions[0]).toBeGreaterThan(50);
  for (const position of positions) expect(position).toBeCloseTo(positions[0], 6);
  expect(chased).toBeCloseTo(100, 0);
});

test('delay, stagger, repeat and yoyo', async () => {
  const stage = await openCoin();
  const seen = await stage.run(async () => {
    const [row, pulse] = [[{ x: 0 }, { x: 0 }, { x: 0 }], { x: 0 }];
    const linear = { duration: 100, ease: 'none' };
    const all = [
      V.animate(ui, row, { x: 100 }, { ...linear, delay: 20, stagger: 30 }),
      V.animate(ui, pulse, { x: 100 }, { ...linear, repeat: 3, yoyo: true }),
    ];
    const frames = [70, 60, 90].map((ms) => (ui.update(ms), [...row, pulse].map(({ x }) => Math.round(x))));
    const waiting = await Promise.all(all.map(outcome));
    settle();
    return [...frames, waiting, pulse.x, await all[1]];
  });
  expect(seen).toEqual([[50, 20, 0, 70], [100, 80, 50, 70], [100, 100, 100, 20], [true, 'pending'], 0, true]);
});

test('it stops for a destroyed target, a signal, a reset and the Vitrine’s end', async () => {
  const stage = await openCoin();
  const seen = await stage.run(async () => {
    const [stopped, reset, looping, last, abort] = [{ x: 0 }, { x: 0 }, { x: 0 }, { x: 0 }, new AbortController()];
    const all = [V.animate(ui, coin, { x: 9, scale: { x: 3 } }), V.animate(ui, coin.pivot, { y: 4 }, { delay: 500 })];
    all.push(V.animate(ui, stopped, { x: 100 }, { signal: abort.signal, duration: 200, ease: 'none' }));
    step(100);
    coin.destroy();
    abort.abort();
    const early = await Promise.all(all.map(outcome));
    step(16);
    const { settled } = ui;
    const later = [V.animate(ui, reset, { x: 100 }), V.animate(ui, looping, { x: 100 }, { repeat: Infinity })];
    ui.reset();
    const afterReset = [reset.x, ...(await Promise.all(later.map(outcome)))];
    later.push(V.animate(ui, last, { x: 100 }));
    ui.destroy();
    later.push(V.animate(ui, last, { x: 5 }), V.animate(ui, coin, { x: 5 }));
    return [early, settled, stopped.x, afterReset, await Promise.all(later), last.x];
  });
  expect(seen).toEqual([
    [false, false, false],
    true,
    50,
    [100, false, 'pending'],
    [false, false, false, false, false],
    5,
  ]);
});

test('under reduced motion it jumps, after its delay, and an endless one ends', async () => {
  const stage = await openCoin({ ...PHONE, ui: { reducedMotion: true } });
  const seen = await stage.run(async () => {
    const all = [
      V.animate(ui, coin, { x: 300 }),
      V.animate(ui, coin, { alpha: 0 }, { delay: 900 }),
      V.animate(ui, coin, { y: 9 }, { repeat: Infinity, yoyo: true }),
    ];
    const first = [coin.x, coin.y];
    step(800);
    first.push(coin.alpha);
    step(100);
    return [first, coin.alpha, ui.settled, await Promise.all(all)];
  });
  expect(seen).toEqual([[300, 0, 1], 0, true, [true, true, true]]);
});

test('a bounce does not pass what a view accepts', async () => {
  const stage = await openCoin();
  const least = await stage.run(() => {
    const view = ui.addChild(new V.View({ width: 200, height: 10, cornerRadius: 20, background: '#ff0000' }));
    void V.animate(ui, view, { width: 0, cornerRadius: 0, background: null }, { spring: { dampingRatio: 0.2 } });
    const widths = [];
    while (!ui.settled) widths.push((ui.update(16), view.width));
    return [Math.min(...widths), Math.max(...widths.slice(widths.indexOf(0))) > 10, view.background];
  });
  expect(least).toEqual([0, true, null]);
});

test.each([
  ['coin, { x: 5, speed: 1 }', 'animate: speed is no property of the target.'],
  ['coin, { x: 5, y: NaN }', 'animate: y is NaN, but must be a finite number.'],
  ['coin, { x: 5, y: "red" }', 'animate: y is "red", but must be a finite number.'],
  ['coin, { x: 5, visible: 1 }', 'animate: visible, as it is now, is true, but must be a finite number or a colour.'],
  ['coin, { x: 5, tint: "reddish" }', 'animate: tint is "reddish", but must be a colour'],
  ['coin, { x: 5, scale: { z: 1 } }', 'animate: scale.z is no property of the target.'],
  ['[coin, new V.View()], { x: 5, width: -1 }', 'animate: width is -1, but must be a finite number, 0 or more.'],
  ['new V.Label(), { fontSize: 0 }', 'Label: fontSize is 0'],
  ['ui, { idleTime: 0 }', 'animate: idleTime cannot be set'],
  ['null, { x: 5 }', 'animate: the target is null'],
  ['coin, { x: 5 }, { ease: "wobbly" }', 'animate: ease is "wobbly", but must be a gsap ease'],
  ['coin, { x: 5 }, { spring: {}, duration: 5 }', 'Give one or the other.'],
  ['coin, { x: 5 }, { delay: NaN }', 'animate: delay is NaN'],
  ['coin, { x: 5 }, { time: 5 }', 'animate: options has a key that is "time"'],
])('animate(ui, %s) says what is wrong, and changes nothing', async (args, message) => {
  const stage = await openCoin();
  expect(await stage.run(`thrownBy(() => V.animate(ui, ${args}))`)).toMatch(
    new RegExp(`^VitrineError: .*${message.replace(/[.()]/g, '\\$&')}`),
  );
  expect(await stage.run(() => [ui.settled, (step(100), coin.x)])).toEqual([true, 0]);
});

test('a timeline plays on the Vitrine’s clock, with its callbacks, its speed, in reverse and again', async () => {
  const stage = await openCoin();
  const seen = await stage.run(async () => {
    const timeline = gsap
      .timeline({ paused: true, onComplete: () => log.push('complete') })
      .to(coin, { x: 100, duration: 1, ease: 'none' });
    const first = V.playTimeline(ui, timeline);
    const after = (ms) => (ui.update(ms), coin.x);
    const xs = [after(250), ui.settled];
    const second = V.playTimeline(ui, timeline.timeScale(2));
    xs.push(after(125), after(1000), ui.settled);
    void V.playTimeline(ui, timeline);
    xs.push(after(250));
    const back = V.playTimeline(ui, timeline.timeScale(-1));
    xs.push(after(100), after(900));
    return [xs, await Promise.all([first, second, back]), log, timeline.paused()];
  });
  expect(seen).toEqual([[25, false, 50, 100, true, 50, 40, 0], [false, true, true], ['complete'], true]);
});

test('a timeline stops for a destroyed target, jumps under reduced motion, and must be paused', async () => {
  const stage = await openCoin();
  const seen = await stage.run(async () => {
    const lost = V.playTimeline(ui, gsap.timeline({ paused: true }).to(coin.scale, { x: 2 }).to(coin, { x: 9 }));
    step(100);
    coin.destroy();
    step(600);
    const [{ settled }, point, running] = [ui, { x: 0 }, gsap.timeline()];
    ui.reducedMotion = true;
    const jumped = V.playTimeline(ui, gsap.to(point, { x: 7, paused: true }));
    const errors = [running, {}].map((each) => thrownBy(() => V.playTimeline(ui, each)));
    running.kill();
    return [await lost, settled, point.x, await jumped, errors];
  });
  expect(seen).toEqual([
    false,
    true,
    7,
    true,
    [expect.stringContaining('{ paused: true }'), expect.stringContaining('must be a gsap timeline')],
  ]);
});

test('a timeline that is killed stops where it is', async () => {
  const stage = await openCoin();
  const seen = await stage.run(async () => {
    const timeline = gsap.timeline({ paused: true, repeat: -1 }).to(coin, { x: 100, duration: 1, ease: 'none' });
    const played = V.playTimeline(ui, timeline);
    step(100);
    timeline.kill();
    step(100);
    return [await outcome(played), coin.x, ui.settled];
  });
  expect(seen).toEqual([false, 10, true]);
});

test('frame is emitted after motion and before layout, and a listener that throws breaks nothing', async () => {
  const stage = await openCoin();
  const seen = await stage.run(() => {
    const label = ui.addChild(new V.Label());
    void V.animate(ui, coin, { x: 100 }, { duration: 100, ease: 'none' });
    ui.once('frame', () => JSON.parse('{'));
    ui.on('frame', (ms) => (label.text = `${ms} ${coin.x}`));
    ui.update(25);
    return [label.text, label.width > 0];
  });
  expect([seen, await stage.takeProblems()]).toEqual([['25 25', true], [expect.stringContaining('JSON')]]);
});
