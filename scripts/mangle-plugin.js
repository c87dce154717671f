import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const require = createRequire(import.meta.url);
const PUBLIC_MEMBER = /(?<=(?:^ +|[{;] |readonly |get |set |protected |static |abstract ))[\w$]+/gm;
const LETTERS = 'etnrisoalcudfphmgvybxSCwTEDOkAjMNPFILRzBVHUWGKqJYXZQ';

/** These declare members of @pixi/ui and of @pixi/layout. */
const FOREIGN_TYPES = ['src/integrations/pixi-ui/widget-types.ts', 'src/integrations/pixi-layout/layout-types.ts'];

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
  if (ts.isStringLiteral(node)) return parent.operatorToken?.kind === ts.SyntaxKind.InKeyword && parent.left === node;
  if (!ts.isIdentifier(node)) return false;
  if (ts.isBindingElement(parent) && parent.propertyName === node) return true;
  const holdsProperty = isMember(parent) || ts.isObjectLiteralElement(parent) || ts.isPropertyAccessExpression(parent);
  return parent.name === node && (holdsProperty || isShorthand(parent));
}

/** A string with no spaces may be a key, or be made from one, as `aria-live` is. */
const mayBeKey = (node) =>
  ts.isStringLiteralLike(node) &&
  /^[\w-]+$/.test(node.text) &&
  !isPropertyName(node) &&
  !ts.findAncestor(node, (outer) => ts.isIndexedAccessTypeNode(outer) || /^(Pick|Omit)$/.test(outer.typeName?.text));

const propertiesOf = (code) => nodesOf(code).filter(isPropertyName);

/**
 * The families of classes that have each member, for the names that only instances of classes have.
 * Two such members with no family in common are never on one object, so they can share a short name.
 */
function familiesByMember(nodes) {
  const baseOf = (node) => node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const classes = nodes.filter(ts.isClassLike);
  const bases = new Set(classes.map((node) => baseOf(node)?.expression.getText()));
  const families = new Map();
  const elsewhere = new Set();
  for (const { text, parent } of nodes.filter(isPropertyName)) {
    if (ts.isClassElement(parent) && ts.isClassLike(parent.parent)) {
      const owner = parent.parent;
      const family = baseOf(owner) || bases.has(owner.name?.text) ? 'inheriting' : owner;
      families.set(text, [...(families.get(text) ?? []), family]);
    } else if (ts.isObjectLiteralElement(parent) && !ts.isClassLike(parent.parent)) elsewhere.add(text);
    // A member that is optional, or tested with `in`, is also looked for on objects that lack it.
    if (parent.questionToken || parent.operatorToken || text[0] === '_') elsewhere.add(text);
  }
  for (const name of elsewhere) families.delete(name);
  return families;
}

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
    ...FOREIGN_TYPES.flatMap((file) => propertiesOf(read(root, file))).map(({ text }) => text),
    ...ours.flatMap((node) => (mayBeKey(node) ? node.text.split('-') : [])),
  ]);
  const declared = ours.filter((node) => isPropertyName(node) && isMember(node.parent)).map(({ text }) => text);
  // What we store in the browser, such as a history entry's state, has keys that start with `vitrine`.
  const isInternal = (name) => name.length > 3 && !kept.has(name) && !name.startsWith('vitrine');
  return { kept, names: new Set(declared.filter(isInternal)), families: familiesByMember(ours) };
}

/** Gives each of `names` the first of `free` that it can have. */
function shorten(names, free, families) {
  // Members that start with `_` lie on classes that users extend, so theirs must be names that no user would pick.
  const unlikely = [...'0123456789ABCDEFGHIJKLMNOPQRSTUVW', ...free.map((name) => `$${name}`)].map(
    (name) => `_${name}`,
  );
  const holders = new Map();
  const canShare = (one, other) =>
    families.get(one)?.every((family) => families.get(other)?.includes(family) === false);
  return new Map(
    names.map((name) => {
      const short = (name[0] === '_' ? unlikely : free).find((each) =>
        (holders.get(each) ?? []).every((other) => canShare(name, other)),
      );
      holders.set(short, [...(holders.get(short) ?? []), name]);
      return [name, short];
    }),
  );
}

/** A Vite plugin that shortens the names of internal members, which an app's minifier must leave as they are. */
export const mangleInternals = {
  name: 'mangle-internals',
  apply: ({ build }) => Boolean(build?.lib),
  generateBundle(_, bundle) {
    const { kept, names, families } = internalNames();
    const chunks = Object.values(bundle).flatMap((chunk) =>
      chunk.code ? { chunk, uses: propertiesOf(chunk.code) } : [],
    );
    const counts = new Map();
    // The shortest names go to the code that most apps bundle.
    const common = new Set(['host/vitrine.js', 'sheet/sheet.js']);
    for (const file of common) for (const imported of bundle[file]?.imports ?? []) common.add(imported);
    for (const { chunk, uses } of chunks)
      for (const { text } of uses) counts.set(text, (counts.get(text) ?? 0) + (common.has(chunk.fileName) ? 100 : 1));
    const free = ['', ...LETTERS]
      .flatMap((second) => [...LETTERS].map((first) => first + second))
      .filter((name) => !kept.has(name) && !counts.has(name));
    const chosen = [...counts].filter(([name]) => names.has(name)).sort((a, b) => b[1] - a[1]);
    const short = shorten(
      chosen.map(([name]) => name),
      free,
      families,
    );
    for (const { chunk, uses } of chunks) {
      for (const node of uses.filter(({ text }) => short.has(text)).sort((a, b) => b.end - a.end)) {
        const end = node.end - Number(ts.isStringLiteral(node));
        const replacement = short.get(node.text) + (isShorthand(node.parent) ? `: ${node.text}` : '');
        chunk.code = chunk.code.slice(0, end - node.text.length) + replacement + chunk.code.slice(end);
      }
    }
  },
};
