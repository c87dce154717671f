// Prints what the built package adds to an app: minified and gzipped, without pixi.js and gsap.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));

/** In bytes. Neither `goal` is met; CI holds the `ceiling`, so that the size at least does not creep. */
export const APPS = {
  'Vitrine, Controller and sheet': { names: '{ Vitrine, Controller, sheet }', goal: 45_000, ceiling: 88_000 },
  Everything: { names: '*', goal: 100_000, ceiling: 162_000 },
};

export async function bundle(names) {
  const source = `export ${names} from ${JSON.stringify(`${root}dist/index.js`)};`;
  const plugins = [
    { name: 'app', resolveId: (id) => (id === 'app' ? '\0app' : null), load: (id) => (id === '\0app' ? source : null) },
  ];
  const rolldownOptions = { input: 'app', preserveEntrySignatures: 'strict', external: [/^pixi\.js/, /^gsap/] };
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins,
    build: { write: false, rolldownOptions },
  });
  const [{ code, modules }] = output;
  return {
    bytes: gzipSync(code, { level: 9 }).length,
    files: Object.keys(modules).filter((file) => modules[file].renderedLength > 0),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, { names, goal }] of Object.entries(APPS))
    console.log(`${name}: ${((await bundle(names)).bytes / 1000).toFixed(1)} kB, of a goal of ${goal / 1000}`);
}
