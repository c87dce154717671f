import type { WebGLRenderer } from 'pixi.js';
import batchGlsl from '../../../../shaders/batch.glsl?raw';
import { Program, type Variant } from '../gpu/program.js';
import type { GpuRenderer } from '../gpu/quads.js';
import { ATTRIBUTES, BLENDED, CLIPPED, lengthFor, SHADOWED, SHAPED, TEXTURED } from './vertex.js';

/** A way to draw a batch. It takes any quad whose features are among its own. */
export interface BatchProgram {
  readonly features: number;
  /** The time for a pixel, as a multiple of a translucent colour's. It was measured in software. */
  readonly cost: number;
  readonly textures: number;
  readonly variant: Variant;
}

function variantFor(features: number, textures: number): Variant {
  const used = ATTRIBUTES.slice(0, lengthFor(features) / 4);
  const each = (names: readonly string[], line: (name: string, index: number) => string): string =>
    names.map(line).join('');
  const slots = Array.from({ length: Math.max(1, textures) }, (_, slot) => `${slot || ''}`);
  const others = slots.slice(1);
  const last = slots[slots.length - 1];
  const glslRead = (slot = ''): string => `return texture(uTexture${slot},uv,bias);`;
  const wgslRead = (slot = ''): string =>
    `return textureSampleGrad(uTexture${slot},uSampler${slot},uv,slopes.xy*exp2(bias),slopes.zw*exp2(bias));`;
  const choose = (read: (slot?: string) => string): string =>
    each(slots.slice(0, -1), (slot, index) => `if(slot<${index}.5){${read(slot)}}`) + read(last);
  const position = (uniforms: string, vector: string): string =>
    ['X', 'Y'].map((axis) => `dot(${uniforms}toClip${axis}.xyz,${vector}(a_point.xy,1.))`).join();
  const stages = {
    vertexGlsl: `${each(used, (name) => `in vec4 a_${name};out vec4 v_${name};`)}
      void main(){${each(used, (name) => `v_${name}=a_${name};`)}gl_Position=vec4(${position('u_', 'vec3')},0.,1.);}`,
    fragmentGlsl: `${each(ATTRIBUTES, (name, index) => (index < used.length ? `in vec4 v_${name};` : `const vec4 v_${name}=vec4(1.);`))}
      out vec4 finalColor;${each(slots, (slot) => `uniform sampler2D uTexture${slot};`)}
      vec4 readSlot(float slot,vec2 uv,float bias){${choose(glslRead)}}
      vec4 shade();void main(){finalColor=shade();}`,
    wgsl: `${each(others, (slot) => `@group(1) @binding(${2 * +slot}) var uTexture${slot}: texture_2d<f32>;\n@group(1) @binding(${2 * +slot + 1}) var uSampler${slot}: sampler;\n`)}
      ${each(ATTRIBUTES, (name) => `var<private> v_${name}:vec4f;`)}
      struct Varyings{@builtin(position) position:vec4f,${each(used, (name, index) => `@location(${index}) ${name}:vec4f,`)}}
      @vertex fn vertexMain(${used.map((name, index) => `@location(${index}) a_${name}: vec4f`).join()}) -> Varyings {
      return Varyings(vec4f(${position('u.', 'vec3f')},0.,1.),${each(used, (name) => `a_${name},`)});}
      @fragment fn fragmentMain(v:Varyings) -> @location(0) vec4f {${each(used, (name) => `v_${name}=v.${name};`)}slopes=vec4f(dpdx(v.point.zw),dpdy(v.point.zw));return shade();}
      var<private> slopes:vec4f;fn readSlot(slot:f32,uv:vec2f,bias:f32)->vec4f{${choose(wgslRead)}}`,
  };
  const flags = { TEXTURED, SHAPED, SHADOWED, CLIPPED };
  const names = Object.keys(flags) as (keyof typeof flags)[];
  const source = { name: 'batch', glsl: batchGlsl, uniforms: [], flags: names };
  return new Program({ ...source, stages, textures }).variant(
    Object.fromEntries(names.map((name) => [name, (features & flags[name]) > 0])),
  );
}

/** The programs that `renderer` can run, from the cheapest. The oldest GPUs have too few varyings for the last. */
export function batchPrograms(renderer: GpuRenderer): BatchProgram[] {
  const { gl } = renderer as Partial<WebGLRenderer>;
  const slots = renderer.limits.maxTextures < 16 ? 8 : 12;
  const canClip = !gl || (gl.getParameter(gl.MAX_VARYING_VECTORS) as number) >= ATTRIBUTES.length;
  const program = (features: number, cost: number, textures = 0): BatchProgram => ({
    features,
    cost,
    textures,
    variant: variantFor(features, textures),
  });
  const solid = program(BLENDED, 1);
  const programs = [
    { ...solid, features: 0, cost: 0.5 },
    solid,
    program(BLENDED | TEXTURED, 1.5, 1),
    program(BLENDED | SHAPED, 3),
    program(BLENDED | SHAPED | SHADOWED, 4),
    program(BLENDED | SHAPED | TEXTURED, 7, slots),
    program(BLENDED | SHAPED | TEXTURED | SHADOWED | CLIPPED, 12, slots),
  ];
  return canClip ? programs : programs.slice(0, -1);
}
