// Each shader is written once, in the part of GLSL that reads as WGSL after a few substitutions. That part has
// `select` and `saturate` but no `?:`, braces after every `if`, and no assignment to a parameter or to a swizzle.
// Apart from the last of `mix`, a built-in's arguments must all have one type.

const TYPES: Record<string, string> = {
  float: 'f32',
  int: 'i32',
  vec2: 'vec2f',
  vec3: 'vec3f',
  vec4: 'vec4f',
  mat2: 'mat2x2f',
};
const TYPE = '\\b(float|int|bool|vec\\d|mat2) ';

/** WGSL's two functions, for GLSL. */
export const GLSL_PRELUDE = ['float', 'vec2', 'vec4']
  .map(
    (type) =>
      `${type} select(${type} a,${type} b,bool c){return c?b:a;}${type} saturate(${type} a){return clamp(a,0.,1.);}`,
  )
  .join('');

export function toWgsl(glsl: string): string {
  const parameters = (list: string): string => list.replace(/(\w+) (\w+)/g, '$2:$1');
  return glsl
    .replace(
      RegExp(`${TYPE}(\\w+)\\((.*?)\\)`, 'g'),
      (_, type: string, name: string, list: string) => `fn ${name}(${parameters(list)})->${type} `,
    )
    .replace(
      RegExp(`(const )?${TYPE}(\\w+) ?=`, 'g'),
      (_, constant: string, type: string, name: string) => `${constant || 'var '}${name}:${type}=`,
    )
    .replace(/\b(float|int|vec\d|mat2)\b/g, (type) => TYPES[type]!)
    .replace(/\bu_(\w+)\((.*?)\)/g, 'u.$1[$2]')
    .replace(/\bu_/g, 'u.')
    .replace(/inversesqrt/g, 'inverseSqrt');
}
