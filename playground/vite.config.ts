import { defineConfig } from 'vite';
import library from '../vite.config.js';

// Relative paths, so that the built files work from any folder of any static server.
export default defineConfig({ base: './', resolve: library.resolve, build: { chunkSizeWarningLimit: 2000 } });
