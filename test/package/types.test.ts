// What a consumer's compiler makes of the packed package.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PAGES, samplesOf } from '../support/samples.ts';
import { createConsumer } from './consumer.ts';

const CONTEXT = readFileSync('test/package/sample-context.d.ts', 'utf8');
const EXPORTS = readFileSync('src/index.ts', 'utf8')
  .replaceAll(/\/\/.*/g, '')
  .match(/\w+(?=,| })/g);
const COMPONENTS = readFileSync('src/react.ts', 'utf8').match(/\w+(?=,| })/g);
let consumer;

beforeAll(() => void (consumer = createConsumer()));
afterAll(() => consumer.remove());

/** A sample with no imports of its own gets all of ours, but for the names that it declares. */
function asModule(sample) {
  if (/^import /m.test(sample)) return sample;
  const names = EXPORTS.filter((name) => !new RegExp(`(class|const|function|type) ${name}\\b`).test(sample));
  return `import { ${names} } from 'pixi-vitrine'; import { UPDATE_PRIORITY } from 'pixi.js'; ${sample}`;
}

function errorsIn(samples, options) {
  const files = Object.entries(samples).map(([name, code]) => [`${name}.ts`, asModule(code)]);
  return consumer.errorsIn({ 'context.d.ts': CONTEXT, ...Object.fromEntries(files) }, options);
}

test('every sample in the docs compiles, and a wrong one would not', () => {
  // The tutorial's files import each other, so the install test compiles them.
  const samples = PAGES.filter((page) => page !== 'docs/tutorial.md').flatMap((page) =>
    samplesOf(page).map((code, index) => [`${page.replace('/', '-')}-${index + 1}`, code]),
  );
  expect(samples.length).toBeGreaterThan(30);
  expect(errorsIn(Object.fromEntries(samples))).toBe('');
  expect(errorsIn({ wrong: `ui.present(new Settings(), sheet({ detents: ['huge'] }));` })).toMatch('"huge"');
});

test('every React sample compiles, and wrong props would not', () => {
  const imports = `import { ${COMPONENTS} } from 'pixi-vitrine/react'; import { useState } from 'react';
    import { attachTooltip, shiftTransition } from 'pixi-vitrine'; import type * as V from 'pixi-vitrine';
    declare const asking: boolean, setAsking: (open: boolean) => void;`;
  const errorsInJsx = (samples) => {
    const files = samples.map((code, index) => [
      `react-${index}.tsx`,
      code.startsWith('import ') ? code : imports + code,
    ]);
    return consumer.errorsIn({ 'context.d.ts': CONTEXT, ...Object.fromEntries(files) }, { jsx: ts.JsxEmit.ReactJSX });
  };
  const wrong = [
    '<Sheet detents={["large"]} />',
    '<Switch defaultValue="on" />',
    '<ListView data={[1]} renderItem={(item) => item.title} />',
    '<NavigationController path={[1]} routes={(route: string) => route} />',
    '<Alert open actions={[{ title: "A" }]} onAction={(id) => id === "B"} />',
  ];
  expect(samplesOf('docs/react.md', 'tsx').length).toBeGreaterThan(5);
  expect(errorsInJsx(samplesOf('docs/react.md', 'tsx'))).toBe('');
  expect(new Set(errorsInJsx(wrong).match(/^react-\d/gm)).size).toBe(wrong.length);
});

test("a dialog's promise is typed by its actions", () => {
  const ask = `await presentAlert(ui, { actions: [{ title: 'Delete', id: 'delete' }, { title: 'Keep' }] })`;
  const errors = errorsIn({
    right: `const choice: 'delete' | 'Keep' | null = ${ask};`,
    wrong: `if ((${ask}) === 'Delete') ui.reset();`,
  });
  expect(errors.trim().split('\n')).toEqual([expect.stringMatching(/^wrong\.ts.*have no overlap/)]);
});

test('what the docs say of sizes, detents, class fields and sheets compiles', () => {
  const program = `import { Controller, Label, ListView, Sheet, View } from 'pixi-vitrine';
    const screen = new Controller({ sheetDetents: ['medium'] });
    screen.sheetDetents = null;
    new View().width = new View().height = null;
    if (screen.presentation instanceof Sheet) void screen.presentation.moveTo(screen.presentation.detents.length - 1);
    class Songs extends ListView { rowHeight = 60; }
    class Greeting extends Label { text = 'Hello'; }`;
  expect(consumer.errorsIn({ 'program.ts': program })).toBe('');
});

/** For each exported class of a report: its name, its type arguments, and its accessors and properties with those it inherits. */
function classesIn(report) {
  const parse = (text) =>
    ts.createSourceFile('report.ts', text, ts.ScriptTarget.Latest, true).statements.filter(ts.isClassDeclaration);
  const [exported, , others] = Array.from(report.matchAll(/```text\n([^]*?)^```/gm), ([, text]) => parse(text));
  const membersOf = ({ members, heritageClauses }) => {
    const base = [...exported, ...others].find(
      ({ name }) => name.text === heritageClauses?.[0].types[0].expression.text,
    );
    return [...members, ...(base ? membersOf(base) : [])];
  };
  return exported.map((type) => ({ name: type.name.text, members: membersOf(type) }));
}

test('a subclass can still override each released accessor by an accessor, and each property by a field', () => {
  const TYPES_ONLY = ['Material', 'ShiftModifiers'];
  const report = readFileSync('test/package/released/api-report-0.2.0.md', 'utf8');
  const classes = classesIn(report).filter(({ name }) => !TYPES_ONLY.includes(name));
  /** The options that a class has from its table, and so does not declare. */
  const optionsOf = (name) => {
    const table = new RegExp(`^interface ${name} extends OptionValues<typeof (\\w+)>`, 'm').exec(report)?.[1];
    const entries = new RegExp(`^${table}: \\{\\n([^]*?)^\\}`, 'm').exec(report)?.[1] ?? '';
    return Array.from(entries.matchAll(/^ {4}(\w+): Option</gm), ([, key]) => key);
  };
  const accessor = (key, hasSetter) =>
    `override get ${key}() { return super.${key}; } ${hasSetter ? `override set ${key}(value) { super.${key} = value!; }` : ''}`;
  const subclassOf = ({ name, members }) => {
    const kinds = new Map(
      members
        .filter((member) => member.name)
        .map((member) => [member.name.text, member])
        .reverse(),
    );
    const overrides = Array.from(kinds, ([key, member]) => {
      if (ts.isPropertyDeclaration(member)) return `override ${key} = null as never;`;
      if (!ts.isAccessor(member)) return '';
      const hasSetter = members.some((other) => ts.isSetAccessor(other) && other.name.text === key);
      return accessor(key, hasSetter);
    });
    overrides.push(...optionsOf(name).flatMap((key) => (kinds.has(key) ? [] : accessor(key, true))));
    return `export abstract class My${name} extends V.${name} {\n${overrides.join('\n')}\n}`;
  };
  const program = `import * as V from 'pixi-vitrine';\n${classes.map(subclassOf).join('\n')}`;
  expect(program.match(/override set /g).length).toBeGreaterThan(300);
  expect(consumer.errorsIn({ 'subclasses.ts': program }, { noImplicitOverride: true })).toBe('');
});
