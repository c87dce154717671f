import { median, timeFrame } from './timing.ts';

const stackOf = (children) => new V.Stack({ children });

const word = (size) => 'Zm9vYmFy'.repeat(size / 8);
const marks = (size) => `e${'\u0301'.repeat(size - 1)}`;
const showLabel = (text, maxLines) =>
  (ui.root = new V.ScrollView({ content: new V.Label({ text, maxLines, width: 300 }) }));
const editField = (value) => {
  const field = new V.TextField({ value });
  ui.root = stackOf([field]);
  field.focus();
};

/** Each builds something of a usual size, or of ten times that, and puts it on the stage. */
export const JOBS = {
  'Text, characters': [2000, (size) => showLabel('some words '.repeat(size / 11), Infinity)],
  'One unbroken word, characters': [10_000, (size) => showLabel(word(size), Infinity)],
  'One unbroken word past 2,000 lines, characters': [100_000, (size) => showLabel(word(size), Infinity)],
  'Combining marks on one line, characters': [100_000, (size) => showLabel(marks(size), 1)],
  'One word in an edited field, characters': [10_000, (size) => editField(word(size))],
  'Combining marks in an edited field, characters': [10_000, (size) => editField(marks(size))],
  'Nesting, levels': [
    20,
    (size) =>
      (ui.root = Array.from({ length: size }).reduce(
        (inner) => stackOf([new V.View({ height: 2, background: '#888888' }), inner]),
        new V.View(),
      )),
  ],
  'Views in a stack': [
    100,
    (size) => (ui.root = stackOf(Array.from({ length: size }, () => new V.View({ height: 1, background: '#888888' })))),
  ],
  'Screens pushed': [
    10,
    (size) => {
      ui.root = new V.NavigationController({ root: new V.Controller() });
      for (let count = 0; count < size; count++)
        ui.root.push(() => new V.Controller({ content: block(50) }), { animated: false });
    },
  ],
  'Sheets presented': [
    4,
    (size) => {
      ui.root = new V.Controller();
      for (let count = 0; count < size; count++)
        ui.present(() => new V.Controller({ content: block(50) }), V.sheet(), { animated: false });
    },
  ],
  'Image, pixels': [
    1e6,
    (size) => {
      const canvas = new OffscreenCanvas(size ** 0.5, size ** 0.5);
      canvas.getContext('2d').fillRect(0, 0, 1e4, 1e4);
      ui.root = new V.ImageView({ image: canvas });
    },
  ],
};

export function clearJob() {
  ui.reset();
  ui.root?.destroy({ children: true });
  timeFrame();
}

/** Milliseconds to build it and draw its first frame. */
export function runJob({ name, times }) {
  const [size, build] = JOBS[name];
  const start = performance.now();
  build(size * times);
  timeFrame();
  return performance.now() - start;
}

export function timeJob(job) {
  return median(Array.from({ length: 5 }, () => (clearJob(), runJob(job))));
}
