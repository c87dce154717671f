import { afterEach } from 'vitest';
import { closePages } from './stage.ts';

afterEach(async () => {
  const problems = await closePages();
  if (problems.length > 0) throw new Error(`The page reported errors or warnings:\n${problems.join('\n')}`);
});
