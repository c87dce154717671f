// Prints the public API from the built declarations: every export, and every type that one of them leads to.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { optionWriter } from './api-options.js';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const REPORT = inRepository('docs/api-report.md');
const REACT = 'pixi-vitrine/react';
const ENTRIES = {
  'pixi-vitrine': 'dist/index.d.ts',
  [REACT]: 'dist/react.d.ts',
  'pixi-vitrine/testing': 'dist/testing.d.ts',
};

/** Returns the report, and the exports and members that have no doc comment. */
export function surveyApi() {
  const program = ts.createProgram(Object.values(ENTRIES).map(inRepository), {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const resolve = (symbol) =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');
  const isTopLevel = (node) =>
    ts.isVariableDeclaration(node) || ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent);
  const declarationsOf = (symbol) =>
    (symbol?.declarations ?? []).filter((node) => !ts.isSourceFile(node) && isOurs(node) && isTopLevel(node));
  const withOptions = optionWriter(checker);
  const textOf = (node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, withOptions(node), node.getSourceFile())
      .replace(/^(export )?(declare )?/, '')
      .replace(/^ +#private;\n/m, '')
      .replace(/\[\n\s*((?:[^[\]]|\[\])*?)\s*\]/g, (_, items) => `[${items.replace(/\s*\n\s*/g, ' ')}]`)
      .replace(/import\("[^"]*"\)\./g, '');

  const exported = Object.entries(ENTRIES).map(([name, file]) => [
    name,
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(inRepository(file)))).map(resolve),
  ]);
  const direct = new Set(exported.flatMap(([, symbols]) => symbols));
  const reachedFrom = (symbols) => {
    const found = new Set(symbols);
    const visit = (node) => {
      const symbol = ts.isIdentifier(node) ? resolve(checker.getSymbolAtLocation(node)) : undefined;
      if (declarationsOf(symbol).length > 0) found.add(symbol);
      ts.forEachChild(node, visit);
    };
    for (const symbol of found) declarationsOf(symbol).forEach(visit);
    return found;
  };
  const reached = reachedFrom(direct);
  const plain = exported.filter(([name]) => name !== REACT);
  const withoutReact = reachedFrom(plain.flatMap(([, symbols]) => symbols));
  const allText = [...reached].flatMap(declarationsOf).map(textOf).join('\n');
  // A table whose options are written out wherever it is used.
  const isSpent = ({ flags, name }) => flags & ts.SymbolFlags.Variable && !allText.includes(`typeof ${name}`);
  const hidden = [...reached].filter((symbol) => !direct.has(symbol) && !isSpent(symbol));

  const section = ([title, symbols]) => {
    const texts = symbols.map((symbol) => [symbol.name, declarationsOf(symbol).map(textOf).toSorted().join('\n')]);
    return `## ${title}\n\n\`\`\`text\n${texts
      .toSorted((a, b) => (String(a) < String(b) ? -1 : 1))
      .map(([, text]) => text)
      .join('\n\n')}\n\`\`\`\n`;
  };
  const sections = [
    ...plain,
    ['Not exported, but named by the above', hidden.filter((symbol) => withoutReact.has(symbol))],
    ...exported.filter(([name]) => name === REACT),
    [`Not exported, but named by ${REACT}`, hidden.filter((symbol) => !withoutReact.has(symbol))],
  ];
  const preface = '# API report\n\nWritten by `npm run api`. CI fails if the API differs from it.\n';

  const hasDoc = (symbol) => symbol.getDocumentationComment(checker).length > 0;
  const undocumented = [...reached].flatMap((symbol) => {
    const members = declarationsOf(symbol)
      .flatMap((node) => node.members ?? [])
      .flatMap(({ name }) => (name && !ts.isPrivateIdentifier(name) ? checker.getSymbolAtLocation(name) : []));
    const own = direct.has(symbol) && symbol.flags & ts.SymbolFlags.Value && !hasDoc(symbol) ? [symbol.name] : [];
    return [...own, ...members.filter((member) => !hasDoc(member)).map((member) => `${symbol.name}.${member.name}`)];
  });
  return { report: [preface, ...sections.map(section)].join('\n'), undocumented: [...new Set(undocumented)] };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REPORT, surveyApi().report);
