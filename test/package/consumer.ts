import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { pack } from '../support/projects.ts';

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};

/** An app's folder, with the package as `npm pack` makes it. Its other packages are this checkout's. */
export function createConsumer() {
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-consumer-'));
  const modules = join(folder, 'node_modules');
  mkdirSync(join(modules, 'pixi-vitrine'), { recursive: true });
  const tarball = pack(folder);
  execFileSync('tar', ['xzf', tarball, '--strip-components=1', '-C', join(modules, 'pixi-vitrine')]);
  for (const name of readdirSync('node_modules')) symlinkSync(resolve('node_modules', name), join(modules, name));
  symlinkSync(resolve('node_modules/puppeteer-core'), join(modules, 'puppeteer'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return {
    /** The type errors in `files`, which maps names to code. */
    errorsIn(files, options = {}) {
      const paths = Object.entries(files).map(
        ([name, code]) => (writeFileSync(join(folder, name), code), join(folder, name)),
      );
      const all = { ...OPTIONS, typeRoots: [join(modules, '@types')], ...options };
      const host = { ...ts.createCompilerHost(all), getCurrentDirectory: () => folder };
      return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram(paths, all, host)), host);
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}
