import { relative, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const STYLES = ['src/screens/dialogs/side-panel.ts', 'src/screens/cards/card.ts', 'src/screens/cards/cover.ts'];
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
);
const program = ts.createProgram(['src/index.ts'], options);
const checker = program.getTypeChecker();
const resolved = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exported = new Set(
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile('src/index.ts'))).map(resolved),
);

/** An override of one of Pixi's members is tagged only to keep it out of the declarations. */
const isInternal = (name, declaration) =>
  name.startsWith('_') ||
  (ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal') &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Override));

/** The internal members that a file uses or overrides. A helper that is not exported must do without them too. */
function internalsUsedBy(file) {
  const [found, seen] = [new Set(), new Set()];
  const visit = (node) => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isImportDeclaration(node)) return;
    ts.forEachChild(node, visit);
    if (!ts.isIdentifier(node)) return;
    const symbol = resolved(checker.getSymbolAtLocation(node));
    const declaration = symbol?.valueDeclaration;
    if (!declaration || relative(resolve('src'), declaration.getSourceFile().fileName).startsWith('..')) return;
    const isMember =
      ts.isClassElement(declaration) || ts.isTypeElement(declaration) || ts.isObjectLiteralElement(declaration);
    if (isMember && isInternal(node.text, declaration)) found.add(node.text);
    if (isMember || exported.has(symbol) || seen.has(symbol)) return;
    seen.add(symbol);
    visit(declaration);
  };
  visit(program.getSourceFile(file));
  return [...found];
}

test.each(STYLES)('%s uses only what a user’s style could', (file) => {
  expect(internalsUsedBy(file)).toEqual([]);
});

test('the check finds internal members in a style, and in the helpers that it imports', () => {
  expect(internalsUsedBy('src/screens/dialogs/alert.ts')).toEqual(expect.arrayContaining(['_layer', '_addPart']));
});
