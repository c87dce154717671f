import { minify } from 'terser';
import ts from 'typescript';

const ALIASES = 'built-ins';
const BUILT_INS = [
  ...['max', 'min', 'abs', 'round', 'floor', 'ceil', 'hypot', 'sqrt', 'log'].map((name) => `Math.${name}`),
  ...['assign', 'entries', 'fromEntries', 'keys', 'values'].map((name) => `Object.${name}`),
  'Array.from',
];
const aliasOf = (name) => name.replace('.', '_');

const isPlain = (element) => ts.isBindingElement(element) && !element.initializer && !element.dotDotDotToken;
const isFixed = (node) => ts.isIdentifier(node) || /^(null|true|false|\d+)$/.test(node.getText());
const pairsUp = (pattern, values) =>
  values &&
  ts.isArrayLiteralExpression(values) &&
  pattern.elements.length === values.elements.length &&
  !values.elements.some(ts.isSpreadElement);
const zip = (pattern, values) =>
  pattern.elements.map((each, index) => `${textOf(each)} = ${textOf(values.elements[index])}`).join(', ');

const isSetByConstructor = ({ name, parent }) =>
  new RegExp(`this\\.${name.text}(,|\\]| =) `).test(parent.members.find(ts.isConstructorDeclaration)?.getText() ?? '');

/** Each rule returns a shorter text with the same meaning for the nodes that it knows. */
const RULES = [
  // `const [a, b] = [x, y]` becomes `const a = x, b = y`.
  (node) =>
    ts.isVariableDeclaration(node) &&
    ts.isArrayBindingPattern(node.name) &&
    node.name.elements.every(isPlain) &&
    pairsUp(node.name, node.initializer) &&
    zip(node.name, node.initializer),
  // So does `[this.a, this.b] = [a, b]`, where no assignment can change a later value.
  (node) =>
    ts.isBinaryExpression(node) &&
    ts.isExpressionStatement(node.parent) &&
    ts.isArrayLiteralExpression(node.left) &&
    node.left.elements.every(ts.isPropertyAccessExpression) &&
    pairsUp(node.left, node.right) &&
    node.right.elements.slice(1).every(isFixed) &&
    zip(node.left, node.right),
  // A field with no value need not be declared, if the constructor gives it one.
  (node) =>
    ts.isPropertyDeclaration(node) &&
    ts.isIdentifier(node.name) &&
    !node.initializer &&
    !node.modifiers &&
    isSetByConstructor(node) &&
    ' ',
  // `Reflect.get(object, key)`, which spares the source a cast, becomes `object[key]`.
  (node) =>
    ts.isCallExpression(node) &&
    node.expression.getText() === 'Reflect.get' &&
    node.arguments.length === 2 &&
    !ts.isCallExpression(node.parent) &&
    `(${textOf(node.arguments[0])})[${textOf(node.arguments[1])}]`.replace(/^\(([\w.#]+)\)/, '$1'),
  // Outside a function, a bundler has to recognise the call to know that it may drop it.
  (node) =>
    ts.isPropertyAccessExpression(node) &&
    BUILT_INS.includes(node.getText()) &&
    ts.findAncestor(node, ts.isFunctionLike) &&
    aliasOf(node.getText()),
];

function textOf(node) {
  for (const rule of RULES) {
    const shorter = rule(node);
    if (shorter) return shorter;
  }
  const { text } = node.getSourceFile();
  let [result, at] = ['', node.getStart()];
  ts.forEachChild(node, (child) => {
    result += text.slice(at, child.getStart()) + textOf(child);
    at = child.end;
  });
  return result + text.slice(at, node.end);
}

const usesThis = (node) =>
  node.kind === ts.SyntaxKind.ThisKeyword || (!ts.isClassLike(node) && ts.forEachChild(node, usesThis));
const canBeArrow = (node) => ts.isFunctionDeclaration(node) && !node.asteriskToken && !usesThis(node);

function arrowOf({ modifiers = [], name, parameters, body }) {
  const keyword = (word) => (modifiers.some((each) => each.getText() === word) ? `${word} ` : '');
  return `${keyword('export')}const ${name.text} = ${keyword('async')}(${parameters.map(textOf).join(', ')}) => ${textOf(body)};`;
}

/** A Vite plugin that makes the rewrites that save bytes and that an app's minifier does not make. */
export const compactCode = {
  name: 'compact-code',
  enforce: 'post',
  apply: ({ build }) => Boolean(build?.lib),
  resolveId: (id) => (id === ALIASES ? `\0${ALIASES}` : null),
  load: (id) =>
    id === `\0${ALIASES}` ? BUILT_INS.map((name) => `export const ${aliasOf(name)} = ${name};`).join('\n') : null,
  transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    const { statements } = ts.createSourceFile('code.js', code, ts.ScriptTarget.Latest, true);
    const rewrite = (node) => code.slice(node.pos, node.getStart()) + (canBeArrow(node) ? arrowOf(node) : textOf(node));
    // Arrow functions are not hoisted, so they move to the top.
    const ordered = [...statements.filter(canBeArrow), ...statements.filter((node) => !canBeArrow(node))];
    return `import { ${BUILT_INS.map(aliasOf)} } from '${ALIASES}';\n${ordered.map(rewrite).join('\n')}`;
  },
  // Terser finds rewrites that the bundler's minifier does not. It may not inline a function, which would allocate on each call.
  async renderChunk(code, { isEntry }) {
    const compress = { passes: 1, inline: 1, reduce_funcs: false, keep_classnames: true };
    const format = { beautify: true, preserve_annotations: true };
    return isEntry ? null : (await minify(code, { module: true, ecma: 2020, mangle: false, compress, format })).code;
  },
};
