import { median, timeFrame } from './timing.ts';

const COUNT = 100_000;
const STEP = 30;
const FRAMES = 120;
const DATA = Array.from({ length: COUNT }, (_, index) => `Row ${String(index).padStart(7, '0')}`);
const ROW = { axis: 'horizontal', align: 'center', gap: 12, padding: { leading: 16, trailing: 16 } };

/** The same rows, made by hand and by React. */
const KINDS = {
  'one label': {
    createRow: () => new V.Label(),
    bindRow: (row, index) => (row.text = DATA[index]),
    renderItem: (title) => h(R.Label, { text: title }),
  },
  'two labels and a switch': {
    createRow: () => new V.Stack({ ...ROW, children: [new V.Label({ flex: 1 }), new V.Label(), new V.Switch()] }),
    bindRow: ({ children: [title, number, toggle] }, index) => {
      [title.text, number.text, toggle.value] = [DATA[index], String(index % 1000), index % 3 === 0];
    },
    renderItem: (title, index) =>
      h(
        R.Stack,
        ROW,
        h(R.Label, { flex: 1, text: title }),
        h(R.Label, null, index % 1000),
        h(R.Switch, { value: index % 3 === 0 }),
      ),
  },
};

const tasks = [];
const runTasks = () => {
  while (tasks.length > 0) tasks.shift()();
};

/** React's scheduler prefers `setImmediate`. Its tasks can then be timed alone, with none of the browser's in between. */
function catchTasks() {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = runTasks;
  window.setImmediate = (task) => (tasks.push(task), port2.postMessage(0));
}

async function show(kind, list) {
  const { createRow, bindRow, renderItem } = KINDS[kind];
  await renderBare(null);
  await flush();
  ui.destroy({ children: true });
  const props = { data: DATA, renderItem, keyExtractor: String, recyclesState: list === 'React, recycling' };
  if (list !== 'plain') await renderApp(() => h(R.ListView, props));
  else {
    const root = new V.ListView({ count: COUNT, createRow, bindRow });
    window.ui = app.stage.addChild(new V.Vitrine({ renderer: app.renderer, root, theme: { fontFamily: 'Inter' } }));
  }
  step(0);
  return ui.root;
}

/** Means, since only some frames bind a row. React renders between frames, and that time is counted. */
async function exercise(kind, name) {
  const list = await show(kind, name);
  list.offset = Infinity;
  await rest();
  let [script, drawing] = [0, 0];
  for (let frame = 0; frame < FRAMES; frame++) {
    const start = performance.now();
    list.offset -= STEP;
    ui.update(16);
    runTasks();
    script += performance.now() - start;
    drawing += timeFrame();
  }
  const row = list.firstVisibleRow + 1;
  if (row > COUNT - 90 || !texts(list.rowAt(row)).includes(DATA[row]))
    throw new Error(`${name} does not show row ${row}.`);
  return { frame: (script + drawing) / FRAMES, script: script / FRAMES };
}

export async function measureReactList({ rounds }) {
  catchTasks();
  await loadReact();
  const cases = Object.keys(KINDS).flatMap((kind) =>
    ['plain', 'React', 'React, recycling'].map((list) => ({ kind, list, samples: [] })),
  );
  // The first round only compiles shaders and warms the JIT.
  for (let round = 0; round <= rounds; round++) {
    for (const { kind, list, samples } of cases) samples[Math.max(0, round - 1)] = await exercise(kind, list);
  }
  return cases.map(({ samples, ...names }) => {
    const [frame, script] = ['frame', 'script'].map((key) => median(samples.map((sample) => sample[key])));
    return { ...names, frame, script };
  });
}
