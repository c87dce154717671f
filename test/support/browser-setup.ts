import { afterAll, afterEach } from 'vitest';
import { closeSpare, releasePages } from './pages.ts';

afterEach(async ({ task }) => {
  const problems = await releasePages({ passed: task.result?.state !== 'fail' });
  if (problems.length > 0) throw new Error(`The page reported errors or warnings:\n${problems.join('\n')}`);
});

// No file depends on which one ran before it.
afterAll(closeSpare);
