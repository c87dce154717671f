import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { compactShaders } from '../../scripts/shader-plugin.js';
import { writeFailurePage } from './failure-page.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Builds the given pages from source and serves them on the loopback address. `library` gives the path of each of our entry points. */
export async function servePages(
  pages,
  { target, plugins = [], library = (entry) => join(root, `src/${entry}.ts`) } = {},
) {
  const outDir = mkdtempSync(join(tmpdir(), 'vitrine-pages-'));
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [compactShaders, ...plugins],
    resolve: {
      alias: {
        'pixi-vitrine/react': library('react'),
        'pixi-vitrine/testing': library('testing'),
        'pixi-vitrine': library('index'),
      },
    },
    build: {
      outDir,
      target,
      minify: false,
      // The polyfill would use `document` in the chunks that a worker shares.
      modulePreload: { polyfill: false },
      rolldownOptions: { input: pages.map((page) => join(root, page)) },
    },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  const close = async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
  return { url: server.resolvedUrls.local[0], close };
}

export default async function setup(project) {
  const output = join(root, 'test/output');
  rmSync(output, { recursive: true, force: true });
  const pages = ['test/support/page/index.html', 'test/support/page/strict.html', 'playground/index.html'];
  const library = process.env.VITRINE_BUILT ? (entry) => join(root, `dist/${entry}.js`) : undefined;
  const { url, close } = await servePages(pages, { library });
  project.provide('url', url);
  project.provide('updateBaselines', project.config.snapshotOptions.updateSnapshot === 'all');
  return () => {
    const page = writeFailurePage(output, join(root, 'test/screenshots/baselines'));
    if (page) console.log(`The screenshots that differ are on one page: ${page}`);
    return close();
  };
}
