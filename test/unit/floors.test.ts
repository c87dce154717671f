import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize, sep } from 'node:path';
import { expect, test } from 'vitest';

/** Folders on one line do not import each other. */
const FLOORS = [
  ['foundation/core'],
  ['foundation/physics', 'foundation/layout'],
  ['engine/render', 'engine/pointers', 'engine/semantics'],
  ['views'],
  ['runtime/controllers'],
  ['runtime/host'],
  ['runtime/animation', 'runtime/gestures'],
  ['screens/sheet', 'screens/navigation', 'screens/shift'],
  ['screens/popup', 'screens/cards', 'screens/dialogs'],
  ['widgets/overlay', 'widgets/list', 'widgets/scroll'],
  ['widgets/keyboard', 'widgets/list-editing', 'widgets/pickers'],
  ['kiosk'],
  ['integrations/react', 'integrations/pixi-ui', 'integrations/pixi-layout', 'tools/testing'],
].map((folders) => folders.map(normalize));
/** These work on numbers alone. */
const PURE = FLOORS[1];

const folderOf = (file) => FLOORS.flat().find((folder) => file.startsWith(folder + sep));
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
  expect(graph.get(join('runtime', 'host', 'vitrine.ts'))).toContain(join('views', 'view.ts'));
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
  expect(folders.get(join('widgets', 'list'))).toContain(join('views', 'scroll'));
  expect(findCycle(folders)).toBeUndefined();
});

test('the tests of each kind lie in folders that the source has', () => {
  const folders = ['unit', 'browser']
    .flatMap((kind) => readdirSync(join('test', kind), { recursive: true }))
    .filter((file) => file.endsWith('.test.ts'))
    .map(dirname);
  expect(folders).toContain(join('screens', 'sheet'));
  expect(folders.filter((folder) => folder !== 'playground' && !existsSync(join('src', folder)))).toEqual([]);
});

test('no folder has more than twenty files', () => {
  const folders = files.map(dirname);
  expect([...new Set(folders)].filter((folder) => folders.filter((each) => each === folder).length > 20)).toEqual([]);
});

test('Controller and the host name neither the popup nor the sheet', () => {
  const checked = files.filter(
    (file) => file.endsWith(`${sep}controller.ts`) || folderOf(file) === join('runtime', 'host'),
  );
  expect(checked).toContain(join('runtime', 'controllers', 'controller.ts'));
  expect(checked.filter((file) => /popup|sheet/i.test(sources.get(file)))).toEqual([]);
});

test('physics and layout use neither Pixi nor the DOM', () => {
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
  expect(timed.map(([file]) => file)).toEqual([join('foundation', 'core', 'wall-clock.ts')]);
});

test('the checks notice an upward import, a sideways one and a cycle', () => {
  const [view, popup, render, arena] = [
    'views/a.ts',
    'screens/popup/b.ts',
    'engine/render/c.ts',
    'engine/pointers/d.ts',
  ].map(normalize);
  const planted = new Map([
    [view, [popup]],
    [popup, [view]],
    [render, [arena]],
  ]);
  expect(upwardImports(planted)).toEqual([`${view} -> ${popup}`, `${render} -> ${arena}`]);
  expect(findCycle(planted)).toEqual([view, popup, view]);
});
