import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { compactCode } from './scripts/compact-plugin.js';
import { mangleInternals } from './scripts/mangle-plugin.js';
import { compactShaders } from './scripts/shader-plugin.js';

const inRepository = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  plugins: [compactShaders, compactCode, mangleInternals],
  resolve: {
    alias: {
      'pixi-vitrine/react': inRepository('src/react.ts'),
      'pixi-vitrine/testing': inRepository('src/testing.ts'),
      'pixi-vitrine': inRepository('src/index.ts'),
    },
  },
  build: {
    lib: {
      entry: ['src/index.ts', 'src/react.ts', 'src/testing.ts'].map(inRepository),
      formats: ['es'],
      fileName: (_, name) => `${name}.js`,
    },
    target: 'es2022',
    minify: false,
    reportCompressedSize: false,
    rolldownOptions: {
      external: ['pixi.js', 'gsap', 'hammerjs', 'react', '@pixi/react'],
      // One file a module, so that an app's bundler can leave out what it does not use.
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // An app's bundler turns our constants into variables, which its minifier then cannot inline. Names and lines stay.
        topLevelVar: false,
        minify: { compress: { target: 'es2022' }, mangle: false, codegen: { removeWhitespace: false } },
      },
    },
  },
});
