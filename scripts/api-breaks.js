// Compares two API reports by their types, and lists what a program written against the older one would lose.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const FILES = Object.fromEntries(
  ['released', 'current', 'probes'].map((name) => [name, fileURLToPath(new URL(`${name}.ts`, import.meta.url))]),
);
const { factory, SyntaxKind, ModifierFlags, SymbolFlags } = ts;

const REACT = 'pixi-vitrine/react';
/** The components have the names of their classes, so they get this before them in the one module that holds both. */
const COMPONENT = 'React$';

/** A section of a report as TypeScript. The React entry point knows the class `Label` as `LabelClass`. */
function toSource(title, text, report) {
  const declared = text.replace(/^(\w+):/gm, 'const $1:');
  const renamed =
    title === REACT ? declared.replace(/^(const|function) (?=[A-Z])/gm, (start) => start + COMPONENT) : declared;
  const isClass = (name) => new RegExp(`^(abstract )?class ${name}\\b`, 'm').test(report);
  const source = renamed.replace(/\b(\w+)Class\b/g, (alias, name) => (isClass(name) ? name : alias));
  return ts.createSourceFile('report.d.ts', source, ts.ScriptTarget.Latest, true);
}

/** A report's declarations, and the entry point that exports each name. */
function readReport(report) {
  const entries = new Map();
  const statements = [...report.matchAll(/^## (.*)\n\n```text\n([^]*?)^```/gm)].flatMap(([, title, text]) => {
    const source = toSource(title, text, report);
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
  return [
    `import { ${fromPixi.join()} } from 'pixi.js';`,
    `import { ReactElement, ReactNode, Ref } from 'react';`,
    `import * as Current from './current.js';`,
    text,
  ].join('\n');
}

/** The types of Pixi's that the API is written in. A name that is missing here is reported as an error. */
const PIXI_NAMES = [
  'ColorSource',
  'Container',
  'ContainerChild',
  'ContainerOptions',
  'DestroyOptions',
  'EventEmitter',
  'FederatedPointerEvent',
  'FederatedWheelEvent',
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
    const isWhole = !parameters || (isValue && !name.startsWith(COMPONENT));
    const type = (side) => `${isValue ? 'typeof ' : ''}${side}.${name}${isWhole ? '' : `<${parameters}>`}`;
    const statics = (side) => (ts.isClassDeclaration(statement) ? `typeof ${side}.${name}` : 'never');
    return `let ${name}: [${type('Released')}, ${type('Current')}, ${statics('Released')}, ${statics('Current')}];`;
  });
  return `import * as Released from './released.js';\nimport * as Current from './current.js';\n${[...new Set(lines)].join('\n')}`;
}

/** Declared as properties, but only ever called. */
const LISTENERS = ['on', 'once', 'off'];

/** How many objects and calls deep a lost key is looked for. */
const DEEPEST_KEY = 4;

const holdsClass = (type) => (type.types ?? [type]).some((part) => part.symbol?.flags & SymbolFlags.Class);
const labelOf = (name) => (name.startsWith(COMPONENT) ? `<${name.slice(COMPONENT.length)}>` : name);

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
    // A key that a mapped type has made up, such as an event's prop, is declared nowhere.
    const isOurs = ({ declarations }) => declarations?.some((node) => this.ours.has(node.getSourceFile())) ?? true;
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
    else yield* this.ofKeys(name, before, after);
  }

  /** A component's props are an object that users make. */
  *ofComponent(name, before, after) {
    const [was, is] = [before, after].map((type) => type.getCallSignatures()[0]?.getTypeParameterAtPosition(0));
    const found = was && is ? [...this.ofMembers(name, was, is, { isClass: false })] : [];
    yield* found;
    if (found.length === 0 && !this.fits(after, before)) yield `${name} has another signature`;
  }

  /** The one kind of plain object or function among what `type` may be, or among the items of its array. */
  shapeIn(type) {
    const { checker } = this;
    const isObject = ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    const objects = (type.isUnion() ? type.types : [type]).filter((part) => isObject(part) && !holdsClass(part));
    if (objects.length !== 1) return undefined;
    return checker.isArrayType(objects[0]) ? this.shapeIn(checker.getTypeArguments(objects[0])[0]) : objects[0];
  }

  /** A type that has lost an optional key still fits, so those that no export stands for are searched for such keys. */
  *ofKeys(name, beforeType, afterType, depth = DEEPEST_KEY) {
    const { checker } = this;
    const [before, after] = [beforeType, afterType].map((type) => this.shapeIn(type));
    if (!before || !after || before === after || depth === 0) return;
    if (depth < DEEPEST_KEY && this.exported.has((before.aliasSymbol ?? before.symbol)?.name)) return;
    const [called, calls] = [before, after].map((type) => type.getCallSignatures());
    if (called.length === 1 && calls.length === 1) {
      const typesOf = (signature) => [
        signature.getReturnType(),
        ...signature.parameters.map((_, index) => signature.getTypeParameterAtPosition(index)),
      ];
      const now = typesOf(calls[0]);
      for (const [index, was] of typesOf(called[0]).slice(0, now.length).entries())
        yield* this.ofKeys(`${name}()`, was, now[index], depth - 1);
    }
    for (const was of this.membersOf(before)) {
      const is = checker.getPropertyOfType(after, was.name);
      const member = `${name}.${was.name}`;
      if (is) yield* this.ofKeys(member, checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), depth - 1);
      else yield `${member} is gone`;
    }
  }

  /** Users read an instance of a class and may write to it. Any other object they may also make themselves. */
  *ofMembers(name, before, after, { isClass }) {
    const { checker } = this;
    const flagsOf = ({ declarations = [] }) =>
      declarations.reduce((all, node) => all | ts.getCombinedModifierFlags(node), 0);
    const writes = (symbol) =>
      symbol.flags & SymbolFlags.Accessor
        ? symbol.flags & SymbolFlags.SetAccessor
        : !(flagsOf(symbol) & ModifierFlags.Readonly);
    const writeType = (symbol) => {
      const setter = symbol.declarations?.find(ts.isSetAccessorDeclaration);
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
      else yield* this.ofKeys(member, wasType, isType, DEEPEST_KEY - 1);
    }
    for (const is of this.membersOf(after)) {
      const required = isClass ? flagsOf(is) & ModifierFlags.Abstract : !(is.flags & SymbolFlags.Optional);
      if (required && !checker.getPropertyOfType(before, is.name)) yield `${name}.${is.name} is new and required`;
    }
  }

  *ofExport(name, statement, [before, after, beforeStatics, afterStatics]) {
    if (name.startsWith(COMPONENT)) return yield* this.ofComponent(labelOf(name), before, after);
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

/** The names in backticks in the "Upgrading" sections of the releases after `version`. */
export function namesWithSteps(changelog, version) {
  const isNewer = (release) => release.localeCompare(version, 'en', { numeric: true }) > 0;
  const steps = changelog
    .split(/^## /m)
    .filter((release) => isNewer(/^\d+\.\d+\.\d+/.exec(release)?.[0] ?? version))
    .flatMap((release) => release.split(/^### /m).filter((section) => section.startsWith('Upgrading')))
    .join('\n')
    .replace(/^ *```[^]*?^ *```/gm, '');
  return new Set([...steps.matchAll(/`([^`]+)`/g)].flatMap(([, code]) => code.match(/[\w$]+/g) ?? []));
}

/** The export or member that a complaint is about. Naming a class does not excuse the loss of its members. */
function subjectOf(complaint) {
  return complaint.replace(/^new /, '').split(' ')[0].match(/\w+/g).at(-1);
}

/**
 * Returns a sentence for each thing in `releasedReport` that `currentReport` has lost or narrowed, unless its name is
 * among those that are `excused`.
 */
export function findBreaks(releasedReport, currentReport, excused = new Set()) {
  const [released, current] = [releasedReport, currentReport].map(readReport);
  const isKept = (name) => current.entries.get(name) === released.entries.get(name);
  const gone = [...released.entries]
    .filter(([name]) => !isKept(name))
    .map(([name, from]) => `${labelOf(name)} is gone from ${from}`);
  const exports = new Map();
  for (const statement of released.statements) {
    const name = nameOf(statement);
    // Pixi's emitter takes any name, so a lost event shows only in its map.
    const isCompared = released.entries.has(name) ? isKept(name) : name.endsWith('Events') && current.names.has(name);
    if (isCompared && (!exports.has(name) || ts.isClassDeclaration(statement))) exports.set(name, statement);
  }
  const shared = new Set([...released.classes].filter((name) => current.classes.has(name)));
  // Two copies of a conditional type that names itself never fit each other.
  const isUnchanged = (alias) => current.statements.some((other) => other.getText() === alias.getText());
  for (const each of released.statements)
    if (partsOf(each).some(ts.isConditionalTypeNode) && isUnchanged(each)) shared.add(nameOf(each));
  const program = compile({
    released: toModule(released, shared),
    current: toModule(current),
    probes: toProbes([...exports.values()]),
  });
  // A name that is not found, or is declared twice, has the type `any`, which would fit everything.
  const unknown = ts
    .getPreEmitDiagnostics(program)
    .filter(({ code }) => [2300, 2304, 2305, 2552, 2694, 2307, 2314, 2315].includes(code))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  const comparison = Object.assign(new Comparison(program), { exported: new Set([...exports.keys(), ...PIXI_NAMES]) });
  const narrowed = program
    .getSourceFile(FILES.probes)
    .statements.filter(ts.isVariableStatement)
    .flatMap((probe) => {
      const types = probe.declarationList.declarations[0].type.elements.map(comparison.checker.getTypeFromTypeNode);
      return [...comparison.ofExport(nameOf(probe), exports.get(nameOf(probe)), types)];
    });
  const unexcused = [...gone, ...narrowed].filter((complaint) => !excused.has(subjectOf(complaint)));
  return [...new Set([...unknown, ...unexcused])];
}
