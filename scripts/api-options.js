// The declarations derive options from tables, as in `OptionValues<typeof BUTTON_OPTIONS>`. The report names them.
import ts from 'typescript';

const { factory } = ts;

const nameOf = (node) => (node.typeName ?? node.expression)?.text;
const isReference = (node) => ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node);

/** Returns a function that gives a declaration with the options of its tables written out. */
export function optionWriter(checker) {
  /** The entries of the table that `node` names, if it is written out as `name: Option<Type>` throughout. */
  const entriesOf = (node) => {
    const table = ts.isTypeQueryNode(node) ? checker.getTypeAtLocation(node).symbol?.declarations?.[0] : node;
    const entries = table?.members;
    return entries?.every(({ type }) => type && (type.qualifier?.text ?? nameOf(type)) === 'Option')
      ? entries
      : undefined;
  };

  const membersOf = (node, optional = false) => {
    if (!isReference(node) || !node.typeArguments) return undefined;
    const [argument] = node.typeArguments;
    if (nameOf(node) === 'Partial') return membersOf(argument, true);
    if (nameOf(node) !== 'OptionValues') return undefined;
    const mark = optional ? factory.createToken(ts.SyntaxKind.QuestionToken) : undefined;
    return entriesOf(argument)?.map(({ name, type }) =>
      factory.createPropertySignature(undefined, name.text, mark, copyOf(type.typeArguments[0])),
    );
  };

  /** The table may be in another file, whose literals the printer would look for in the wrong text. */
  const copyOf = (type) => factory.createTypeReferenceNode(printType(visit(type), type.getSourceFile()));

  const writeOutInterface = (node) => {
    const bases = node.heritageClauses?.[0]?.types ?? [];
    const declared = checker.getSymbolAtLocation(node.name).members;
    const options = bases.flatMap((base) => membersOf(base) ?? []).filter(({ name }) => !declared.has(name.text));
    const others = bases.filter((base) => !membersOf(base));
    const heritage =
      others.length > 0 ? [factory.createHeritageClause(ts.SyntaxKind.ExtendsKeyword, others)] : undefined;
    const members = [...options, ...node.members];
    return factory.updateInterfaceDeclaration(node, node.modifiers, node.name, node.typeParameters, heritage, members);
  };

  const visit = (node) => {
    if (ts.isInterfaceDeclaration(node)) return writeOutInterface(node);
    const members = ts.isTypeReferenceNode(node) && membersOf(node);
    return members ? factory.createTypeLiteralNode(members) : ts.visitEachChild(node, visit, undefined);
  };
  return visit;
}

const printer = ts.createPrinter({ removeComments: true });

function printType(type, file) {
  return printer.printNode(ts.EmitHint.Unspecified, type, file).replace(/\s*\n\s*/g, ' ');
}
