import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  'examples/README.md',
  ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];

/** The code blocks of a page that are in one of `languages`, such as 'ts|html'. */
export function samplesOf(page, languages = 'ts') {
  const blocks = readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`(?:${languages})\\n(.*?)^\`\`\``, 'gms'));
  return Array.from(blocks, ([, code]) => code);
}
