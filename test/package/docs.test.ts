import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PAGES } from '../support/samples.ts';

test('our declarations have no error of their own, and the reference is generated from them', () => {
  const program = ts.createProgram(['dist/index.d.ts', 'dist/react.d.ts', 'dist/testing.d.ts'], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('node_modules/'));
  expect(ours.flatMap((file) => program.getSemanticDiagnostics(file)).map(({ messageText }) => messageText)).toEqual(
    [],
  );

  execFileSync('npm', ['run', 'docs'], { stdio: 'pipe' });
  expect(readFileSync('docs/api/classes/index.Sheet.html', 'utf8')).toContain('undimmedThrough');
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
