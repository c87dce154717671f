import { readFileSync } from 'node:fs';

/** `<` and `>` keep their spaces, and so do two signs in a row: they could join into other tokens. */
function compact(source) {
  return source
    .replace(/\/\/.*/g, '')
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
