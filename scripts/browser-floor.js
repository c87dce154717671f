// Finds built-ins that the oldest supported browsers lack. The type checker says what a name is, and MDN's data who has it.
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** By MDN's names. README.md and docs/limits.md state the same. */
export const FLOOR = { chrome: 86, safari: 15, firefox: 115 };

/** Where TypeScript's name for an interface differs from MDN's. */
const OWNERS = {
  ReadonlyArray: ['Array'],
  RelativeIndexable: ['Array'],
  ReadonlyMap: ['Map'],
  ReadonlySet: ['Set'],
  IteratorObject: ['Iterator'],
  CSSStyleProperties: ['CSSStyleDeclaration'],
};

/** Options that an older browser ignores, with the same result. */
const HINTS = ['willReadFrequently'];

/** Syntax of regular expressions, which a bundler cannot lower. */
const PATTERNS = [
  [/\(\?<[=!]/, 'lookbehind_assertion'],
  [/\(\?[ims-]+:/, 'modifier'],
];
const FLAGS = { d: 'hasIndices', v: 'unicodeSets' };

/** The browsers of the floor that lack a feature. */
function lacking(feature) {
  return Object.keys(FLOOR).filter((browser) => {
    const statements = [feature?.__compat?.support[browser] ?? { version_added: '0' }].flat();
    const version = (text) => parseFloat(String(text).replace('≤', ''));
    return !statements.some(
      ({ version_added: added, version_removed: removed, flags, prefix, alternative_name: alias }) =>
        !flags && !prefix && !alias && version(added) <= FLOOR[browser] && !(version(removed) <= FLOOR[browser]),
    );
  });
}

function interfaceNamed(name) {
  return /^(Ui|I|Fl|Big)\w+\d+(Clamped)?Array$/.test(name)
    ? data.javascript.builtins.TypedArray
    : (data.javascript.builtins[name] ?? data.api[name]);
}

/** MDN's entry for what `node` names, if that is a built-in. */
function featureOf(node, checker, isBuiltIn) {
  const { parent, text: name } = node;
  const isMember = ts.isPropertyAccessExpression(parent) && parent.name === node;
  const isUnpacked =
    ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    (parent.propertyName ?? parent.name) === node;
  const holder = isMember ? parent.expression : isUnpacked ? parent.parent : undefined;
  const type = holder && checker.getTypeAtLocation(holder).getNonNullableType();
  const symbol = type ? checker.getApparentType(type).getProperty(name) : checker.getSymbolAtLocation(node);
  const declaration = symbol?.declarations?.find(isBuiltIn);
  if (!declaration) return undefined;
  const container = declaration.parent;
  if (!type) return interfaceNamed(name) ?? data.api[name] ?? data.api.Window[name];
  const scope = ts.findAncestor(container, (each) => each.name !== undefined)?.name.text ?? '';
  // A member may be declared in a mixin, which MDN lists under each interface that has it.
  const related = (each) => [each.symbol?.name, ...(each.types ?? each.getBaseTypes() ?? []).flatMap(related)];
  const owners = [scope, ...related(type)].flatMap((each = '') => OWNERS[each] ?? each.replace(/Constructor$/, ''));
  // An object of a newer interface can only have come from a use that is checked itself.
  const found = owners
    .map(interfaceNamed)
    .flatMap((each) => (lacking(each).length > 0 ? [] : (each?.[name] ?? each?.[`${name}_static`] ?? [])));
  return found[0] ?? (owners.includes('Window') || owners.includes('globalThis') ? data.api[name] : undefined);
}

/** MDN's entries for the keys of an options object that is passed to a built-in, such as a listener's `signal`. */
function optionsOf(call, checker, isBuiltIn) {
  const callee = call.expression.name ?? call.expression;
  const feature = ts.isIdentifier(callee) ? featureOf(callee, checker, isBuiltIn) : undefined;
  const within = (entry, key) =>
    Object.entries(entry ?? {}).flatMap(([name, inner]) =>
      name === '__compat' ? [] : name.endsWith(`_${key}_parameter`) ? [inner] : within(inner, key),
    );
  const start = ts.isNewExpression(call) ? feature?.[callee.text] : feature;
  return (start ? (call.arguments ?? []) : [])
    .flatMap((argument) => (ts.isObjectLiteralExpression(argument) ? argument.properties : []))
    .flatMap(({ name }) =>
      name && !HINTS.includes(name.text) ? within(start, name.text).map((option) => [name, option]) : [],
    );
}

/** Whether the code only asks if the feature is there, or goes on without it. */
function isTest(node) {
  const use = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node;
  const { parent } = use;
  const operators = [ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.AmpersandAmpersandToken];
  return (
    ts.isTypeOfExpression(parent) ||
    (parent.questionDotToken !== undefined && parent.expression === use) ||
    (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken) ||
    (ts.isIfStatement(parent) && parent.expression === use) ||
    parent.condition === use ||
    (parent.left === use && operators.includes(parent.operatorToken?.kind))
  );
}

/** A function with a test for a feature is taken to have a fallback for it. */
function scopeOf(node) {
  return ts.findAncestor(node, (each) => ts.isSourceFile(each.parent ?? each) || ts.isClassLike(each.parent));
}

function problemsIn(file, checker, isBuiltIn) {
  const uses = [];
  const visit = (node) => {
    if (ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node)) return;
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isIdentifier(node)) uses.push([node, featureOf(node, checker, isBuiltIn)]);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) uses.push(...optionsOf(node, checker, isBuiltIn));
    const isRegExp = ts.isRegularExpressionLiteral(node);
    if (isRegExp || (ts.isStringLiteralLike(node) && node.parent.expression?.text === 'RegExp')) {
      for (const [pattern, name] of PATTERNS)
        if (pattern.test(node.text)) uses.push([node, data.javascript.regular_expressions[name]]);
      for (const flag of isRegExp ? node.text.match(/\w*$/)[0] : '')
        uses.push([node, data.javascript.builtins.RegExp[FLAGS[flag]]]);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  const newer = uses.filter(([, feature]) => lacking(feature).length > 0);
  const hasFallback = ([node, feature]) =>
    newer.some(([other, same]) => same === feature && isTest(other) && scopeOf(other) === scopeOf(node));
  return newer
    .filter((use) => !hasFallback(use))
    .map(([node, feature]) => {
      const { line } = file.getLineAndCharacterOfPosition(node.getStart());
      const browsers = lacking(feature).map((browser) => `${browser} ${FLOOR[browser]}`);
      return `${relative(root, file.fileName)}:${line + 1}: ${node.getText()} is not in ${browsers.join(', ')}`;
    });
}

/** Returns a line for each use of a newer built-in with no fallback: in `files`, or else in all that the project ships. */
export function findNewerBuiltIns(files) {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(files ?? fileNames, { ...options, lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'] });
  const isBuiltIn = (node) => program.isSourceFileDefaultLibrary(node.getSourceFile());
  return program
    .getSourceFiles()
    .filter(({ isDeclarationFile }) => !isDeclarationFile)
    .flatMap((file) => problemsIn(file, program.getTypeChecker(), isBuiltIn));
}
