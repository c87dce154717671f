import { readFileSync } from 'node:fs';

/** A Vite plugin that inlines shaders without their comments and indentation, which no minifier would take out of a string. */
export const compactShaders = {
  name: 'compact-shaders',
  enforce: 'pre',
  load(id) {
    if (!/\.(glsl|wgsl)\?raw$/.test(id)) return null;
    const source = readFileSync(id.replace('?raw', ''), 'utf8');
    return `export default ${JSON.stringify(source.replace(/ *\/\/.*/g, '').replace(/^\s+/gm, ''))};`;
  },
};
