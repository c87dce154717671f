import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);
const PUBLIC_MEMBER = /(?<=(?:^ +|[{;] |readonly |get |set |protected |static |abstract ))[\w$]+/gm;
const LETTERS = 'etnrisoalcudfphmgvybxSCwTEDOkAjMNPFILRzBVHUWGKqJYXZQ';

const read = (...path) => readFileSync(join(...path), 'utf8');

function nodesOf(code) {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), ts.forEachChild(node, visit));
  visit(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true));
  return nodes;
}

const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);
const isShorthand = (node) =>
  ts.isShorthandPropertyAssignment(node) ||
  (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.propertyName && !node.dotDotDotToken);

function isPropertyName(node) {
  const { parent } = node;
  if (!ts.isIdentifier(node)) return false;
  if (ts.isBindingElement(parent) && parent.propertyName === node) return true;
  const holdsProperty = isMember(parent) || ts.isObjectLiteralElement(parent) || ts.isPropertyAccessExpression(parent);
  return parent.name === node && (holdsProperty || isShorthand(parent));
}

const propertiesOf = (code) => nodesOf(code).filter(isPropertyName);

/** The names that a class or an interface of ours declares, and that nothing outside the package can know. */
function internalNames() {
  const lib = dirname(require.resolve('typescript'));
  const foreign = [
    ...readdirSync(lib).flatMap((file) => (/^lib\..*d\.ts$/.test(file) ? read(lib, file) : [])),
    read(dirname(require.resolve('pixi.js')), '../dist/pixi.mjs'),
    read(require.resolve('gsap')),
    read(require.resolve('hammerjs')),
  ];
  const ours = readdirSync(join(root, 'src'), { recursive: true }).flatMap((file) =>
    file.endsWith('.ts') ? nodesOf(read(root, 'src', file)) : [],
  );
  const kept = new Set([
    ...read(root, 'docs/api-report.md').match(PUBLIC_MEMBER),
    ...foreign.flatMap(propertiesOf).map(({ text }) => text),
    // These members are @pixi/ui's.
    ...propertiesOf(read(root, 'src/forms/pixi-ui/widget-types.ts')).map(({ text }) => text),
    // A string with no spaces may be a key, or be made from one, as `aria-live` is.
    ...ours.flatMap((node) => (ts.isStringLiteralLike(node) && /^[\w-]+$/.test(node.text) ? node.text.split('-') : [])),
  ]);
  const declared = ours.filter((node) => isPropertyName(node) && isMember(node.parent)).map(({ text }) => text);
  // What we store in the browser, such as a history entry's state, has keys that start with `vitrine`.
  const isInternal = (name) => name.length > 3 && !kept.has(name) && !name.startsWith('vitrine');
  return { kept, names: new Set(declared.filter(isInternal)) };
}

/** A Vite plugin that shortens the names of internal members, which an app's minifier must leave as they are. */
export const mangleInternals = {
  name: 'mangle-internals',
  apply: ({ build }) => Boolean(build?.lib),
  generateBundle(_, bundle) {
    const { kept, names } = internalNames();
    const chunks = Object.values(bundle).flatMap((chunk) =>
      chunk.code ? { chunk, uses: propertiesOf(chunk.code) } : [],
    );
    const counts = new Map();
    for (const { text } of chunks.flatMap(({ uses }) => uses)) counts.set(text, (counts.get(text) ?? 0) + 1);
    const free = ['', ...LETTERS]
      .flatMap((second) => [...LETTERS].map((first) => first + second))
      .filter((name) => !kept.has(name) && !counts.has(name));
    const chosen = [...counts].filter(([name]) => names.has(name)).sort((a, b) => b[1] - a[1]);
    // Members that start with `_` lie on classes that users extend, so theirs must be names that no user would pick.
    const short = new Map(chosen.map(([name], index) => [name, (name[0] === '_' ? '_$' : '') + free[index]]));
    for (const { chunk, uses } of chunks) {
      for (const node of uses.filter(({ text }) => short.has(text)).sort((a, b) => b.end - a.end)) {
        const replacement = short.get(node.text) + (isShorthand(node.parent) ? `: ${node.text}` : '');
        chunk.code = chunk.code.slice(0, node.end - node.text.length) + replacement + chunk.code.slice(node.end);
      }
    }
  },
};
