import { defineConfig } from 'vitest/config';

const inBrowser = {
  setupFiles: ['test/support/browser-setup.ts'],
  // Nothing of a test lives in Node, so a worker can keep its browser from one file to the next.
  isolate: false,
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    globalSetup: ['test/support/serve.js'],
    maxWorkers: 2,
    projects: [
      { test: { name: 'unit', include: ['test/unit/**/*.test.ts'], setupFiles: ['test/support/node-setup.ts'] } },
      { test: { name: 'browser', include: ['test/browser/**/*.test.ts'], ...inBrowser } },
      { test: { name: 'screenshots', include: ['test/screenshots/**/*.test.ts'], ...inBrowser } },
      { test: { name: 'engines', include: ['test/engines/*.test.ts'], testTimeout: 120_000, hookTimeout: 180_000 } },
      { test: { name: 'package', include: ['test/package/*.test.ts'], ...inBrowser, testTimeout: 600_000 } },
    ],
  },
});
