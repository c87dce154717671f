import { copyFileSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const STYLE =
  'body{font:15px system-ui;background:#ddd;margin:24px}div{display:flex;gap:16px}figure{margin:0;flex:1}img{max-width:100%;max-height:90vh}';

/** Writes one page with the expected, actual and diff picture of every failure in `output`. Returns its path, if any. */
export function writeFailurePage(output, baselines) {
  const files = existsSync(output) ? readdirSync(output, { recursive: true }) : [];
  const names = files
    .filter((file) => file.endsWith('.actual.png'))
    .map((file) => file.replace('.actual.png', '').replaceAll(sep, '/'));
  if (names.length === 0) return undefined;
  const sections = names.toSorted().map((name) => {
    const baseline = join(baselines, `${name}.png`);
    if (existsSync(baseline)) copyFileSync(baseline, join(output, `${name}.expected.png`));
    const figure = (kind) => {
      const file = `${name}.${kind}.png`;
      return `<figure><figcaption>${kind}</figcaption>${existsSync(join(output, file)) ? `<img src="${file}" alt="${kind}">` : 'none'}</figure>`;
    };
    return `<h2>${name}</h2><div>${['expected', 'actual', 'diff'].map(figure).join('')}</div>`;
  });
  const path = join(output, 'index.html');
  writeFileSync(
    path,
    `<!doctype html><meta charset="utf-8"><title>Screenshots that differ</title><style>${STYLE}</style>${sections.join('\n')}`,
  );
  return path;
}
