import { readFileSync } from 'node:fs';

/** Lines of the preprocessor keep their own line, and `<`, `>`, `+` and `-` their spaces: they could join into other tokens. */
function compact(source) {
  const lines = source.split('\n').map((line) => line.replace(/\/\/.*/, '').trim());
  const tight = (line) => line.replace(/(?<![<>]) ?([=,*/?:;{}]|&&|\|\|) ?/g, '$1').replace(/(?<![;{},])$/, ' ');
  return lines.map((line) => (line.startsWith('#') ? `\n${line}\n` : line && tight(line))).join('');
}

/** A Vite plugin that inlines shaders without their comments and spacing, which no minifier would take out of a string. */
export const compactShaders = {
  name: 'compact-shaders',
  enforce: 'pre',
  load(id) {
    if (!/\.(glsl|wgsl)\?raw$/.test(id)) return null;
    const source = readFileSync(id.replace('?raw', ''), 'utf8');
    return `export default ${JSON.stringify(compact(source))};`;
  },
};
