import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize, sep } from 'node:path';
import { expect, test } from 'vitest';

const FLOORS = [
  ['core'],
  ['motion', 'layout'],
  ['render', 'input', 'access'],
  ['views'],
  ['controllers'],
  ['sheet', 'navigation', 'shift', 'host'],
  ['animation', 'gestures'],
  ['popup', 'cards', 'dialogs', 'overlay'],
  ['forms', 'kiosk', 'scrolling', 'skins'],
  ['react', 'testing'],
];
/** These work on numbers alone. */
const PURE = ['motion', 'layout'];

const folderOf = (file) => file.split(sep)[0];
const floorOf = (file) => FLOORS.findIndex((folders) => folders.includes(folderOf(file)));

const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts') && file.includes(sep));
const sources = new Map(files.map((file) => [file, readFileSync(join('src', file), 'utf8')]));
const specifiersOf = (source) =>
  [...source.matchAll(/(?:from|import|module)\s*\(?'([^']+)'/g)].map((match) => match[1]);
const graph = new Map(
  [...sources].map(([file, source]) => {
    const own = specifiersOf(source).filter((specifier) => specifier.startsWith('.') && specifier.endsWith('.js'));
    return [file, own.map((specifier) => normalize(join(dirname(file), specifier)).replace(/\.js$/, '.ts'))];
  }),
);

function upwardImports(imports) {
  return [...imports].flatMap(([file, targets]) =>
    targets
      .filter(
        (target) => folderOf(target) !== folderOf(file) && !(floorOf(target) >= 0 && floorOf(target) < floorOf(file)),
      )
      .map((target) => `${file} -> ${target}`),
  );
}

function findCycle(imports) {
  const cleared = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    const cycle = (imports.get(file) ?? []).map((target) => visit(target, [...path, file])).find(Boolean);
    cleared.add(file);
    return cycle;
  };
  return [...imports.keys()].map((file) => visit(file, [])).find(Boolean);
}

test('every source file is on a floor, and imports only from the floors under it', () => {
  expect(files.filter((file) => floorOf(file) < 0)).toEqual([]);
  expect(graph.get(join('host', 'vitrine.ts'))).toContain(join('views', 'view.ts'));
  expect(upwardImports(graph)).toEqual([]);
});

test('there is no import cycle, not even of types', () => {
  expect(findCycle(graph)).toBeUndefined();
});

test('the folders inside a folder have no cycle among them', () => {
  const folders = new Map();
  for (const [file, targets] of graph) {
    const others = targets.map(dirname).filter((folder) => folder.includes(sep) && folder !== dirname(file));
    if (dirname(file).includes(sep)) folders.set(dirname(file), [...(folders.get(dirname(file)) ?? []), ...others]);
  }
  expect(folders.get(join('views', 'list'))).toContain(join('views', 'scroll'));
  expect(findCycle(folders)).toBeUndefined();
});

test('no folder has more than twenty files', () => {
  const folders = files.map(dirname);
  expect([...new Set(folders)].filter((folder) => folders.filter((each) => each === folder).length > 20)).toEqual([]);
});

test('Controller and the host name neither the popup nor the sheet', () => {
  const checked = files.filter((file) => file === join('controllers', 'controller.ts') || folderOf(file) === 'host');
  expect(checked.filter((file) => /popup|sheet/i.test(sources.get(file)))).toEqual([]);
});

test('motion and layout use neither Pixi nor the DOM', () => {
  const impure = [...sources].filter(
    ([file, source]) =>
      PURE.includes(folderOf(file)) && /'pixi\.js'|'@pixi\/|\b(window|document|navigator)\./.test(source),
  );
  expect(impure.map(([file]) => file)).toEqual([]);
});

test('nothing tells the time but the clock', () => {
  const timed = [...sources].filter(([, source]) =>
    /setTimeout|setInterval|requestAnimationFrame|Ticker\.shared(?!\.remove)|Date\.now|performance\.now/.test(source),
  );
  expect(timed.map(([file]) => file)).toEqual([join('core', 'wall-clock.ts')]);
});

test('the checks notice an upward import, a sideways one and a cycle', () => {
  const [view, popup, render, arena] = ['views/a.ts', 'popup/b.ts', 'render/c.ts', 'input/d.ts'].map(normalize);
  const planted = new Map([
    [view, [popup]],
    [popup, [view]],
    [render, [arena]],
  ]);
  expect(upwardImports(planted)).toEqual([`${view} -> ${popup}`, `${render} -> ${arena}`]);
  expect(findCycle(planted)).toEqual([view, popup, view]);
});
