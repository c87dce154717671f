import { readFileSync } from 'node:fs';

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
  return renameLocals(source.replace(/\/\/.*/g, ''))
    .replace(/\s+/g, ' ')
    .replace(/(?<![<>]) ?([=,*/?:;{}]|&&|\|\|) ?/g, '$1')
    .replace(/ ([+-]) (?![+-])/g, '$1')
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
