import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PAGES, samplesOf } from '../support/samples.ts';

const CONTEXT = resolve('test/package/sample-context.d.ts');
const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ['node'],
  paths: {
    'pixi-vitrine': [resolve('dist/index.d.ts')],
    'pixi-vitrine/testing': [resolve('dist/testing.d.ts')],
    puppeteer: [resolve('node_modules/puppeteer-core')],
  },
};
const EXPORTS = readFileSync('dist/index.d.ts', 'utf8').match(/\w+(?=,| })/g);

/** A sample with no imports of its own gets all of ours, but for the names that it declares. */
function asModule(sample) {
  if (/^import /m.test(sample)) return sample;
  const names = EXPORTS.filter((name) => !new RegExp(`(class|const|function) ${name}\\b`).test(sample));
  return `import { ${names} } from 'pixi-vitrine'; import { UPDATE_PRIORITY } from 'pixi.js'; ${sample}`;
}

function errorsIn(samples) {
  const files = new Map(samples.map(([name, code]) => [resolve(`${name}.ts`), asModule(code)]));
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (file) => files.get(file) ?? readFile(file);
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([CONTEXT, ...files.keys()], OPTIONS, host));
  return ts.formatDiagnostics(diagnostics, host);
}

test('every sample in the docs type-checks against the built package, and a wrong one would not', () => {
  const samples = PAGES.flatMap((page) => samplesOf(page).map((code, index) => [`${page}-${index + 1}`, code]));
  expect(samples.length).toBeGreaterThan(30);
  expect(errorsIn(samples)).toBe('');
  expect(errorsIn([['wrong', `ui.present(new Settings(), sheet({ detents: ['huge'] }));`]])).toMatch('"huge"');
});

test("a dialog's promise is typed by its actions", () => {
  const ask = `await presentAlert(ui, { actions: [{ title: 'Delete', id: 'delete' }, { title: 'Keep' }] })`;
  const errors = errorsIn([
    ['right', `const choice: 'delete' | 'Keep' | null = ${ask};`],
    ['wrong', `if ((${ask}) === 'Delete') ui.reset();`],
  ]);
  expect(errors.trim().split('\n')).toEqual([expect.stringMatching(/^wrong\.ts.*have no overlap/)]);
});

test('our declarations have no error of their own, and the reference is generated from them', () => {
  const program = ts.createProgram(['dist/index.d.ts', 'dist/testing.d.ts'], { ...OPTIONS, skipLibCheck: false });
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('node_modules/'));
  expect(ours.flatMap((file) => program.getSemanticDiagnostics(file)).map(({ messageText }) => messageText)).toEqual(
    [],
  );

  execFileSync('npm', ['run', 'docs'], { stdio: 'pipe' });
  const page = readdirSync('docs/api/interfaces').find((file) => file.endsWith('.SheetSettings.html'));
  expect(readFileSync(`docs/api/interfaces/${page}`, 'utf8')).toContain('undimmedThrough');
});

test('every link and picture in the docs leads to a file, and to a heading that it has', () => {
  const broken = PAGES.flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/(?:\]\(|<img src=")(?!https:)([^)"#]*)#?([^)"]*)/g))
      .filter(([, path, heading]) => {
        const file = path ? resolve(dirname(page), path) : page;
        if (!existsSync(file)) return true;
        const headings = heading && readFileSync(file, 'utf8').toLowerCase().replaceAll(' ', '-');
        return heading && !headings.replace(/[`(),]/g, '').includes(`#-${heading}\n`);
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
