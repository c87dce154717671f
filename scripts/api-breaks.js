// Compares two API reports by their types, and lists what a program written against the older one would lose.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const FILES = Object.fromEntries(
  ['released', 'current', 'probes'].map((name) => [name, fileURLToPath(new URL(`${name}.ts`, import.meta.url))]),
);
const { factory, SyntaxKind, ModifierFlags, SymbolFlags } = ts;

/** A report's declarations, and the entry point that exports each name. */
function readReport(report) {
  const entries = new Map();
  const statements = [...report.matchAll(/^## (.*)\n\n```text\n([^]*?)^```/gm)].flatMap(([, title, text]) => {
    // The components have the names of their classes, so they cannot be in one module with those.
    if (title.endsWith('/react')) return [];
    const source = ts.createSourceFile(
      'report.d.ts',
      text.replace(/^(\w+):/gm, 'const $1:'),
      ts.ScriptTarget.Latest,
      true,
    );
    if (title.startsWith('pixi-vitrine')) for (const each of source.statements) entries.set(nameOf(each), title);
    return [...source.statements];
  });
  const named = (kind) => new Set(statements.filter(kind).map(nameOf));
  const classes = named(ts.isClassDeclaration);
  for (const statement of statements)
    if (partsOf(statement).some(({ typeName }) => classes.has(typeName?.text))) classes.add(nameOf(statement));
  return { entries, statements, names: named(Boolean), classes };
}

/** What an alias joins. `SheetPresentation` is a class and its settings, and counts as a class. */
function partsOf(statement) {
  if (!ts.isTypeAliasDeclaration(statement)) return [];
  return ts.isIntersectionTypeNode(statement.type) ? [...statement.type.types] : [statement.type];
}

function nameOf(statement) {
  return (statement.name ?? statement.declarationList.declarations[0].name).text;
}

/**
 * Prints the declarations as a module. A class with protected members is assignable to no copy of itself,
 * so where a type names one of `classes`, it names the current one.
 */
function toModule({ statements, names }, classes = new Set()) {
  const current = (name) => factory.createQualifiedName(factory.createIdentifier('Current'), name);
  const printed = statements.map((statement) => {
    const anyArguments = statement.typeParameters?.map(({ name }) => factory.createTypeReferenceNode(name.text));
    const redirect = (context) => {
      const visit = (node) => {
        const next = ts.visitEachChild(node, visit, context);
        if (node.kind === SyntaxKind.ThisType && classes.has(nameOf(statement)))
          return factory.createTypeReferenceNode(current(nameOf(statement)), anyArguments);
        const isShared = ts.isTypeReferenceNode(node) && classes.has(node.typeName.text);
        if (isShared && !partsOf(statement).includes(node))
          return factory.createTypeReferenceNode(current(node.typeName.text), next.typeArguments);
        return next;
      };
      return visit;
    };
    const [node] = ts.transform(statement, [redirect]).transformed;
    return `export declare ${ts.createPrinter().printNode(ts.EmitHint.Unspecified, node, statement.getSourceFile())}`;
  });
  const text = printed.join('\n');
  const fromPixi = PIXI_NAMES.filter((name) => !names.has(name));
  return `import { ${fromPixi.join()} } from 'pixi.js';\nimport * as Current from './current.js';\n${text}`;
}

/** The types of Pixi's that the API is written in. A name that is missing here is reported as an error. */
const PIXI_NAMES = [
  'ColorSource',
  'Container',
  'ContainerChild',
  'ContainerOptions',
  'DestroyOptions',
  'EventEmitter',
  'Matrix',
  'PointData',
  'Renderer',
  'Texture',
  'TextureSource',
  'Ticker',
];

/** A variable for each export, on both sides. Type parameters stand at their constraints. */
function toProbes(statements) {
  const lines = statements.flatMap((statement) => {
    const name = nameOf(statement);
    const parameters = statement.typeParameters?.map(({ constraint }) => (constraint ? 'never' : 'unknown'));
    const isValue = ts.isFunctionDeclaration(statement) || ts.isVariableStatement(statement);
    const type = (side) =>
      isValue ? `typeof ${side}.${name}` : `${side}.${name}${parameters ? `<${parameters}>` : ''}`;
    const statics = (side) => (ts.isClassDeclaration(statement) ? `typeof ${side}.${name}` : 'never');
    return `let ${name}: [${type('Released')}, ${type('Current')}, ${statics('Released')}, ${statics('Current')}];`;
  });
  return `import * as Released from './released.js';\nimport * as Current from './current.js';\n${[...new Set(lines)].join('\n')}`;
}

/** Declared as properties, but only ever called. */
const LISTENERS = ['on', 'once', 'off'];

const parsed = new Map();

function compile(sources) {
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  const { getSourceFile, fileExists } = host;
  const own = new Map(Object.entries(sources).map(([name, text]) => [FILES[name].replaceAll('\\', '/'), text]));
  host.fileExists = (file) => own.has(file) || fileExists(file);
  host.getSourceFile = (file, version) => {
    if (own.has(file)) return ts.createSourceFile(file, own.get(file), version, true);
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, version));
    return parsed.get(file);
  };
  return ts.createProgram([...own.keys()], options, host);
}

class Comparison {
  constructor(program) {
    this.checker = program.getTypeChecker();
    this.ours = new Set(Object.values(FILES).map((file) => program.getSourceFile(file)));
  }

  fits(from, to) {
    return this.checker.isTypeAssignableTo(from, to);
  }

  membersOf(type) {
    const isOurs = ({ declarations = [] }) => declarations.some((node) => this.ours.has(node.getSourceFile()));
    return this.checker.getPropertiesOfType(type).filter(isOurs);
  }

  /** TypeScript lets a method narrow its parameters, so they are compared here one by one. */
  acceptsCallsOf(signatures, others) {
    const isGeneric = ({ declaration, typeParameters }, index) =>
      typeParameters?.some(({ symbol }) => declaration.parameters[index].getText().includes(symbol.name));
    const accepts = (before, after) =>
      after.minArgumentCount <= before.minArgumentCount &&
      before.parameters.every((_, index) => {
        if (index >= after.parameters.length && !ts.hasRestParameter(after.declaration)) return false;
        const [was, is] = [before, after].map((signature) => signature.getTypeParameterAtPosition(index));
        // Type parameters of two declarations never match, so those are left to the check of the whole function.
        return isGeneric(before, index) || this.fits(was, is);
      });
    return signatures.every((before) => others.some((after) => accepts(before, after)));
  }

  *ofFunction(name, before, after) {
    if (!this.fits(after, before) || !this.acceptsCallsOf(before.getCallSignatures(), after.getCallSignatures()))
      yield `${name} has another signature`;
  }

  /** Users read an instance of a class and may write to it. Any other object they may also make themselves. */
  *ofMembers(name, before, after, { isClass }) {
    const { checker } = this;
    const flagsOf = ({ declarations }) =>
      declarations.reduce((all, node) => all | ts.getCombinedModifierFlags(node), 0);
    const writes = (symbol) =>
      symbol.flags & SymbolFlags.Accessor
        ? symbol.flags & SymbolFlags.SetAccessor
        : !(flagsOf(symbol) & ModifierFlags.Readonly);
    const writeType = (symbol) => {
      const setter = symbol.declarations.find(ts.isSetAccessorDeclaration);
      return setter && !setter.parent.typeParameters
        ? checker.getTypeAtLocation(setter.parameters[0])
        : checker.getTypeOfSymbol(symbol);
    };
    const kindOf = ({ flags }) =>
      flags & SymbolFlags.Accessor ? 'an accessor' : flags & SymbolFlags.Method ? 'a method' : 'a property';

    for (const was of this.membersOf(before)) {
      const [is, member] = [checker.getPropertyOfType(after, was.name), `${name}.${was.name}`];
      if (!is) {
        yield `${member} is gone`;
        continue;
      }
      const gained = flagsOf(is) & ~flagsOf(was);
      const [wasType, isType] = [was, is].map((symbol) => checker.getTypeOfSymbol(symbol));
      if (gained & (ModifierFlags.Protected | ModifierFlags.Private)) yield `${member} is less visible`;
      if (gained & ModifierFlags.Abstract) yield `${member} has become abstract`;
      if (writes(was) && !writes(is)) yield `${member} can no longer be set`;
      // A subclass must override a member with one of the same kind, but a mapped type's property may be overridden by either.
      const takesEither = kindOf(was) !== 'a method' && ts.getCheckFlags(is) & ts.CheckFlags.Mapped;
      if (isClass && kindOf(was) !== kindOf(is) && !takesEither)
        yield `${member} was ${kindOf(was)} and is ${kindOf(is)}`;
      if (was.flags & SymbolFlags.Method || LISTENERS.includes(was.name))
        yield* this.ofFunction(member, wasType, isType);
      else if (isClass && !this.fits(isType, wasType)) yield `${member} gives another type`;
      else if ((!isClass || writes(was)) && !this.fits(writeType(was), writeType(is))) yield `${member} takes less`;
    }
    for (const is of this.membersOf(after)) {
      const required = isClass ? flagsOf(is) & ModifierFlags.Abstract : !(is.flags & SymbolFlags.Optional);
      if (required && !checker.getPropertyOfType(before, is.name)) yield `${name}.${is.name} is new and required`;
    }
  }

  *ofExport(name, statement, [before, after, beforeStatics, afterStatics]) {
    const holdsClass = (type) => (type.types ?? [type]).some((part) => part.symbol?.flags & SymbolFlags.Class);
    if (ts.isFunctionDeclaration(statement)) return yield* this.ofFunction(name, before, after);
    const isClass = name.endsWith('Events') || (!before.isUnion() && holdsClass(before));
    const found = before.isUnion() ? [] : [...this.ofMembers(name, before, after, { isClass })];
    yield* found;
    if (!isClass && found.length === 0 && !this.fits(before, after)) yield `${name} takes less`;
    if (!ts.isClassDeclaration(statement)) return;
    const [was, is] = [beforeStatics, afterStatics].map((type) => type.getConstructSignatures());
    const isAbstract = ({ symbol }) =>
      symbol?.declarations.some((node) => ts.getCombinedModifierFlags(node) & ModifierFlags.Abstract);
    if (!this.acceptsCallsOf(was, is) || (isAbstract(afterStatics) && !isAbstract(beforeStatics)))
      yield `new ${name} has another signature`;
    for (const base of this.basesOf(before.symbol))
      if (this.exported.has(base) && !this.basesOf(after.symbol).includes(base))
        yield `${name} no longer extends ${base}`;
  }

  basesOf(symbol) {
    const [base] = (symbol && this.checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes()) ?? [];
    return base?.symbol ? [base.symbol.name, ...this.basesOf(base.symbol)] : [];
  }
}

/** Returns a sentence for each thing in `releasedReport` that `currentReport` has lost or narrowed. */
export function findBreaks(releasedReport, currentReport) {
  const [released, current] = [releasedReport, currentReport].map(readReport);
  const isKept = (name) => current.entries.get(name) === released.entries.get(name);
  const gone = [...released.entries]
    .filter(([name]) => !isKept(name))
    .map(([name, from]) => `${name} is gone from ${from}`);
  const exports = new Map();
  for (const statement of released.statements) {
    const name = nameOf(statement);
    // Pixi's emitter takes any name, so a lost event shows only in its map.
    const isCompared = released.entries.has(name) ? isKept(name) : name.endsWith('Events') && current.names.has(name);
    if (isCompared && (!exports.has(name) || ts.isClassDeclaration(statement))) exports.set(name, statement);
  }
  const shared = new Set([...released.classes].filter((name) => current.classes.has(name)));
  const program = compile({
    released: toModule(released, shared),
    current: toModule(current),
    probes: toProbes([...exports.values()]),
  });
  // A name that is not found has the type `any`, which would fit everything.
  const unknown = ts
    .getPreEmitDiagnostics(program)
    .filter(({ code }) => [2304, 2552, 2694, 2307, 2314, 2315].includes(code))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  const comparison = Object.assign(new Comparison(program), { exported: new Set([...exports.keys(), ...PIXI_NAMES]) });
  const narrowed = program
    .getSourceFile(FILES.probes)
    .statements.filter(ts.isVariableStatement)
    .flatMap((probe) => {
      const types = probe.declarationList.declarations[0].type.elements.map(comparison.checker.getTypeFromTypeNode);
      return [...comparison.ofExport(nameOf(probe), exports.get(nameOf(probe)), types)];
    });
  return [...new Set([...gone, ...unknown, ...narrowed])];
}
