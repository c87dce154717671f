import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { compactShaders } from './scripts/shader-plugin.js';

const inRepository = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  plugins: [compactShaders],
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
    sourcemap: true,
    reportCompressedSize: false,
    rolldownOptions: {
      external: ['pixi.js', 'gsap', 'hammerjs', 'react', '@pixi/react'],
      // One file a module, so that an app's bundler can leave out what it does not use.
      output: { preserveModules: true, preserveModulesRoot: 'src' },
    },
  },
});
