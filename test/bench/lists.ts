import { median, timeFrame } from './timing.ts';

const ROW_HEIGHT = 44;
const ROW_WIDTH = 130;
const STEP = 30;
const FRAMES = 40;

const CASES = [
  ...['fixed', 'measured'].flatMap((kind) => [1000, 10_000, 1_000_000].map((count) => ({ kind, count }))),
  ...['fixed, horizontal', 'measured, horizontal'].flatMap((kind) =>
    [1000, 1_000_000].map((count) => ({ kind, count })),
  ),
  ...['ScrollBox', 'ScrollBox, culled'].flatMap((kind) => [1000, 10_000].map((count) => ({ kind, count }))),
];

/** Titles are equally long at every count, so that rasterising them costs the same. */
const titleOf = (index) => `Row ${String(index).padStart(7, '0')}`;

function createOurs({ kind, count }) {
  const [measures, horizontal] = [kind.startsWith('measured'), kind.endsWith('horizontal')];
  const length = horizontal ? ROW_WIDTH : ROW_HEIGHT;
  const list = new V.ListView({
    count,
    axis: horizontal ? 'horizontal' : 'vertical',
    estimatedRowWidth: ROW_WIDTH,
    [horizontal ? 'rowWidth' : 'rowHeight']: measures ? 'auto' : length,
    createRow: () => new V.Label(),
    bindRow: (row, index) => {
      row.text = titleOf(index);
      if (measures) row[horizontal ? 'width' : 'height'] = length + ((index % 3) - 1) * 10;
    },
  });
  ui.root = list;
  return {
    node: list,
    toEnd: () => (list.offset = Infinity),
    scrollBack: () => (list.offset -= STEP),
    offset: () => list.offset,
  };
}

function createPeer({ kind, count }) {
  const style = new PIXI.TextStyle({ fontFamily: 'Inter', fontSize: 17, lineHeight: ROW_HEIGHT });
  const items = Array.from({ length: count }, (_, index) => new PIXI.Text({ text: titleOf(index), style }));
  const { width, height } = app.screen;
  const box = app.stage.addChild(new PixiUI.ScrollBox({ width, height, type: 'vertical', items }));
  const scrollTo = (y) => {
    box.scrollToPosition({ y });
    // The shared ticker would call this, and nothing runs that here.
    box.update();
    // By itself it draws every row until two seconds after a scroll.
    if (kind.endsWith('culled')) box.updateVisibleItems();
  };
  let offset = count * ROW_HEIGHT - height;
  return {
    node: box,
    toEnd: () => scrollTo(offset),
    scrollBack: () => scrollTo((offset -= STEP)),
    offset: () => -box.list.y,
  };
}

/** Builds a list and draws its first frame, then scrolls back from its far end. */
function exercise(options) {
  // What the last case left for the GPU must not be charged to this one.
  timeFrame();
  const start = performance.now();
  const list = options.kind.startsWith('ScrollBox') ? createPeer(options) : createOurs(options);
  const build = performance.now() - start;
  const firstFrame = timeFrame();
  list.toEnd();
  timeFrame();
  const end = list.offset();
  const frames = Array.from({ length: FRAMES }, () => {
    const before = performance.now();
    list.scrollBack();
    timeFrame();
    return performance.now() - before;
  });
  // Measured rows correct their estimates on the way, which moves the offset a little.
  const moved = end - list.offset();
  if (end < options.count * 30 || Math.abs(moved / (FRAMES * STEP) - 1) > 0.1)
    throw new Error(`${options.kind} moved ${moved} from ${end}, and not ${FRAMES * STEP} from its end.`);
  return { node: list.node, build, firstFrame, frame: median(frames) };
}

export function prepareList(options) {
  return exercise(options).node;
}

export async function measureLists({ rounds }) {
  const samples = CASES.map(() => []);
  // The first round only compiles shaders and warms the JIT.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, options] of CASES.entries()) {
      const { node, ...times } = exercise(options);
      node.destroy({ children: true });
      if (round > 0) samples[index].push(times);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  return CASES.map((options, index) => {
    const [build, firstFrame, frame] = ['build', 'firstFrame', 'frame'].map((key) =>
      median(samples[index].map((sample) => sample[key])),
    );
    return { ...options, build, firstFrame, frame };
  });
}

/** The time to take new keys: a tenth of the items are gone, as many are new, and one has moved. */
export async function measureKeys({ rounds }) {
  const counts = [10_000, 100_000];
  const samples = counts.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, count] of counts.entries()) {
      let keys = Array.from({ length: count }, (_, id) => `item ${id}`);
      const list = (ui.root = new V.ListView({
        createRow: () => new V.Label(),
        bindRow: (row, at) => (row.text = keys[at]),
      }));
      V.setRowKeys(list, keys);
      list.selected = [count - 2];
      timeFrame();
      keys = keys.map((key, id) => (id % 10 === 3 ? `new ${id}` : key));
      keys.push(keys.shift());
      const start = performance.now();
      V.setRowKeys(list, keys);
      ui.update(0);
      if (round > 0) samples[index].push(performance.now() - start);
      if (list.selected[0] !== count - 3 || list.rowAt(2).text !== 'new 3')
        throw new Error('The list did not take its keys.');
      list.destroy({ children: true });
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  return counts.map((count, index) => ({ count, ms: median(samples[index]) }));
}
