import type { Vitrine } from 'pixi-vitrine';
import { Container } from 'pixi.js';
import type { RunningScene } from '../scenes/scene.js';
import { element } from './gallery.js';
import type { Settings } from './settings.js';

const FILES = import.meta.glob<string>(['../*/*.ts', '!../page/*'], { query: '?raw', import: 'default' });

/** A value as the code that would make it. */
function toCode(value: unknown): string {
  if (typeof value === 'function') return String(value);
  if (typeof value === 'string') return `'${value.replaceAll("'", "\\'")}'`;
  if (typeof value === 'number') return String(Number(value.toPrecision(4)));
  if (Array.isArray(value)) return `[${value.map(toCode).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Container) return `new ${value.label}()`;
  if (value.constructor !== Object)
    return `${'look' in value ? 'glass' : 'blur'}({ sigma: ${Reflect.get(value, 'sigma')} })`;
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return entries.length > 0 ? `{ ${entries.map(([key, each]) => `${key}: ${toCode(each)}`).join(', ')} }` : '{}';
}

/** The file at `path`, and after it each of the playground's own that it needs. */
async function withImports(path: string, seen = new Set<string>()): Promise<string[]> {
  if (seen.has(path) || !FILES[path]) return [];
  seen.add(path);
  const source = await FILES[path]();
  const parts = [`// playground${path.slice(2)}\n${source}`];
  for (const [, relative] of source.matchAll(/(?:from |import\()'(\.[^']*)\.js'/g))
    parts.push(...(await withImports(`..${new URL(relative!, `file://${path.slice(2)}`).pathname}.ts`, seen)));
  return parts;
}

/** Shows the scene's own files, under the lines that start it as it is set now. */
export function offerSource(
  name: string,
  { ui, settings, running }: { ui: Vitrine; settings: Settings; running: RunningScene },
): void {
  const dialog = element<HTMLDialogElement>('dialog');
  const code = element('pre');
  element('#show-source').onclick = async () => {
    const { direction, quality, insets } = ui;
    const options = toCode({ theme: settings.theme, direction, quality, insets }).slice(2);
    const chosen = Object.entries(running.chosen?.() ?? {}).map(([call, given]) => `${call}(${toCode(given)});`);
    const start = [
      `await app.init({ preference: ['${settings.renderer}'] });`,
      `const ui = app.stage.addChild(new Vitrine({ renderer: app.renderer, ticker: app.ticker, ${options}));`,
      `await ${name}.build({ app, ui });`,
      ...(chosen.length > 0 ? ['', '// As chosen in the scene', ...chosen] : []),
    ];
    const file = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    code.textContent = [`${start.join('\n')}\n`, ...(await withImports(`../scenes/${file}.ts`))].join('\n');
    dialog.showModal();
  };
  element('#copy').onclick = () => {
    getSelection()?.selectAllChildren(code);
    // Only a secure page has a clipboard; on another the selection is left for the user to copy.
    void navigator.clipboard?.writeText(code.textContent);
  };
  element('#close-source').onclick = () => dialog.close();
}
