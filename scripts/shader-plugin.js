import { readdirSync, readFileSync } from 'node:fs';

function sourcesIn(folder, ending) {
  const root = new URL(`../${folder}/`, import.meta.url);
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(ending));
  return files.toSorted().map((file) => readFileSync(new URL(file, root), 'utf8'));
}

/** The GLSL functions that only GLSL files call, whose names can therefore change. */
function privateFunctions() {
  const declared = sourcesIn('shaders', '.glsl').flatMap(
    (source) => source.match(/(?<=^\w+ )\w+(?=\(.*\) \{$)/gm) ?? [],
  );
  const others = [...sourcesIn('shaders', '.wgsl'), ...sourcesIn('src/engine/render', '.ts')].join();
  return [...new Set(declared)].filter((name) => name !== 'main' && !others.includes(`${name}(`));
}

function renameFunctions(source) {
  const names = privateFunctions();
  return source.replace(/(?<![.\w])\w+(?=\()/g, (word) =>
    names.includes(word) ? `F${names.indexOf(word).toString(36)}` : word,
  );
}

/** Gives each function's parameters and variables names of one letter. */
function renameLocals(source) {
  return source.replace(/^\w+ \w+(\(.*\) \{\n[^]*?^\})/gm, (whole, body) => {
    const declared = body.matchAll(/\b(?:float|int|bool|vec\d|mat2) (\w+)/g);
    const names = [...new Set(Array.from(declared, ([, name]) => name))];
    const shortened = body.replace(/(?<![.\w])\w+/g, (word) =>
      names.includes(word) ? (names.indexOf(word) + 10).toString(36).toUpperCase() : word,
    );
    return whole.replace(body, () => shortened);
  });
}

/** `<` and `>` keep their spaces, and so do two signs in a row: they could join into other tokens. */
function compact(source) {
  return renameFunctions(renameLocals(source.replace(/\/\/.*/g, '')))
    .replace(/\s+/g, ' ')
    .replace(/(?<![<>]) ?([=,*/?:;{}]|&&|\|\|) ?/g, '$1')
    .replace(/ ([+-]) (?![+-])/g, '$1')
    .replace(/\b(if|for) \(/g, '$1(')
    .replace(/\b(\d+\.)0\b/g, '$1')
    .replace(/\b0(\.\d)/g, '$1');
}

/**
 * A Vite plugin that inlines shaders without their comments and spacing, which no minifier would take out of a string.
 * Each becomes one line, so the preprocessor's directives belong in `Program`.
 */
export const compactShaders = {
  name: 'compact-shaders',
  enforce: 'pre',
  load(id) {
    if (!/\.(glsl|wgsl)\?raw$/.test(id)) return null;
    return `export default ${JSON.stringify(compact(readFileSync(id.replace('?raw', ''), 'utf8')))};`;
  },
};
