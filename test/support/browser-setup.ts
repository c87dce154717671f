import { afterAll, afterEach, expect } from 'vitest';
import { closeBrowsers, closePages } from './stage.ts';

afterEach(async () => {
  expect(await closePages(), 'errors and warnings in the console').toEqual([]);
});

afterAll(closeBrowsers);
