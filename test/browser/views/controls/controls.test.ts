import { describe, expect, test } from 'vitest';
import { open } from '../../../support/pages.ts';

/** The control sits in a list, so that it has to compete for its drags. */
async function openControl(kind, options, direction = 'ltr') {
  const stage = await open({ width: 228, height: 300, ui: { direction } });
  await stage.set(
    (name, given) => {
      ui.root = window.list = rowList(30);
      window.control = new V[name]({ label: 'control', ...given });
      if ('onChange' in control) control.onChange = (value) => log.push(value);
      if (name === 'Slider') control.onCommit = (value) => log.push(`commit ${value}`);
      list.content.addChildAt(control, 3);
    },
    kind,
    options,
  );
  stage.state = () => stage.run(() => (settle(), [control.value ?? control.selectedIndex, Math.round(list.offset)]));
  return stage;
}

describe('Slider', () => {
  test.each([
    ['touch', 'ltr', 1],
    ['mouse', 'rtl', -1],
  ])('it keeps a %s that drifts along the list, %s', async (type, direction, sign) => {
    const stage = await openControl('Slider', { max: 100, step: 10, value: 50 }, direction);
    const pointer = await stage.press({ x: 114 + 12, y: 172 }, { with: type });
    expect(await stage.log()).toEqual([]);
    await pointer.move({ x: 60 * sign, y: -120 }, { steps: 3 });
    await stage.run(() => (control.value = 0));
    await pointer.up();
    expect([await stage.state(), await stage.log()]).toEqual([
      [80, 0],
      [60, 70, 80, 'commit 80'],
    ]);
  });

  test('disabled in mid-drag, it goes back and commits nothing', async () => {
    const stage = await openControl('Slider', { value: 0.5 });
    const finger = await stage.press('Thumb');
    await finger.move({ x: 50 }, { steps: 1 });
    await stage.set(() => (control.enabled = false));
    await finger.move({ x: 20 });
    await finger.up();
    expect(await stage.log()).toEqual([0.75, 0.5]);
  });

  test('a second finger is ignored, a cancel goes back, and a disabled one stays', async () => {
    const stage = await openControl('Slider', { value: 0.5 });
    const finger = await stage.press('Thumb');
    await finger.move({ x: 50 }, { steps: 1 });
    await stage.drag({ from: { x: 20, y: 172 }, by: { x: 30 }, with: 'mouse' });
    await finger.cancel();
    expect(await stage.log()).toEqual([0.75, 0.5]);
    await stage.set(() => Object.assign(control, { enabled: false, value: 7 }));
    await stage.tap({ x: 20, y: 172 });
    expect([await stage.state(), await stage.log()]).toEqual([[1, 0], []]);
  });
});

test('a switch flips by a tap or a slide, lets the list scroll, and does not report what code sets', async () => {
  const stage = await openControl('Switch', {});
  await stage.tap('control');
  await stage.settle();
  await stage.drag({ from: 'Knob', by: { x: -40 } });
  await stage.settle();
  await stage.drag({ from: 'Knob', by: { y: -60 }, holdAtEnd: true });
  await stage.set(() => Object.assign(control, { value: true, enabled: false }));
  await stage.tap('control');
  expect([await stage.state(), await stage.log()]).toEqual([
    [true, 50],
    [true, false],
  ]);
});

test('a segmented control reports a new choice once, and its mark slides there', async () => {
  const stage = await openControl('SegmentedControl', { segments: ['One', 'Two', 'Three', 'Four'] });
  await stage.tap({ x: 140, y: 172 });
  await stage.tap({ x: 140, y: 172 });
  expect([await stage.state(), await stage.log(), (await stage.rectOf('Thumb')).x]).toEqual([[2, 0], [2], 114]);
  await stage.set(() => (control.segments = ['Only']));
  expect(await stage.state()).toEqual([0, 0]);
});

test('progress is exact, held to its range, and runs no layout', async () => {
  const stage = await openControl('ProgressView', { width: 200 });
  const result = await stage.run(() => {
    const passes = countCalls(ui._node, ['run']);
    const seen = [0.125, 0.29, 7, NaN].map((progress) => {
      control.progress = progress;
      step();
      return [control.progress, find('Progress').width];
    });
    return [...seen, passes.run];
  });
  expect(result).toEqual([[0.125, 25], [0.29, 58], [1, 200], [0, 0], 0]);
});

test('the title of a filled button contrasts with its colour', async () => {
  const stage = await openControl('Button', { title: 'Go', variant: 'filled', color: 'yellow' });
  const ink = () => stage.run(() => control.getChildByLabel('Text', true).style.fill);
  expect(await ink()).toBe('rgba(0, 0, 0, 1)');
  await stage.set(() => (control.color = 'navy'));
  expect(await ink()).toBe('rgba(255, 255, 255, 1)');
});
