import { GlProgram, GpuProgram, type Matrix } from 'pixi.js';
import fragmentGlsl from '../../../../shaders/fragment.glsl?raw';
import quadGlsl from '../../../../shaders/quad.glsl?raw';
import quadWgsl from '../../../../shaders/quad.wgsl?raw';
import replayGlsl from '../../../../shaders/replay.glsl?raw';
import shapeGlsl from '../../../../shaders/shape.glsl?raw';
import { hasHighPrecision } from './limits.js';
import { GLSL_PRELUDE, toWgsl } from './shader-dialect.js';

/** Every program reads its uniforms from one block of this many vec4s. */
export const UNIFORM_VECTORS = 48;

/** The block for the next draw. Drawing is synchronous, so one serves all renderers. */
export const uniformData = new Float32Array(UNIFORM_VECTORS * 4);

/** One vec4 of the block. */
export class Uniform {
  readonly #offset: number;

  constructor(index: number) {
    this.#offset = index * 4;
  }

  set(x: number, y = 0, z = 0, w = 0): void {
    uniformData[this.#offset] = x;
    uniformData[this.#offset + 1] = y;
    uniformData[this.#offset + 2] = z;
    uniformData[this.#offset + 3] = w;
  }

  copy(values: ArrayLike<number>): void {
    uniformData.set(values, this.#offset);
  }
}

function uniformsFrom<Name extends string>(names: readonly Name[], first: number): Record<Name, Uniform> {
  return Object.fromEntries(names.map((name, index) => [name, new Uniform(first + index)])) as Record<Name, Uniform>;
}

const QUAD_NAMES = ['toClipX', 'toClipY', 'toUvX', 'toUvY', 'outer', 'inner'] as const;
const COMMON_NAMES = [...QUAD_NAMES, 'box', 'extents', 'squareness', 'pixel', 'opacity', 'erase'] as const;

/** The uniforms of the vertex stage and the shape, which all programs share. */
export const common = uniformsFrom(COMMON_NAMES, 0);

export function setClipTransform({ a, b, c, d, tx, ty }: Matrix): void {
  common.toClipX.set(a, c, tx);
  common.toClipY.set(b, d, ty);
}

export function setUvTransform({ a, b, c, d, tx, ty }: Matrix): void {
  common.toUvX.set(a, c, tx);
  common.toUvY.set(b, d, ty);
}

const QUAD_STAGES = { vertexGlsl: quadGlsl, fragmentGlsl, wgsl: quadWgsl };

export interface ProgramSource<Name extends string, Flag extends string> {
  readonly name: string;
  /** Defines `shade(local, uv, grain)`, in the dialect of `shader-dialect.ts`. Uniforms are `u_name`. */
  readonly glsl: string;
  readonly uniforms: readonly Name[];
  /** An array after the uniforms, read as `u_name(index)`. */
  readonly array?: { readonly name: string; readonly length: number };
  /** Compile-time booleans. Each combination in use is compiled once, with its dead branches dropped. */
  readonly flags: readonly Flag[];
  /** The entry points and their inputs. Default those of the quad that uniforms stretch. */
  readonly stages?: typeof QUAD_STAGES;
  /** How many textures it reads, as `uTexture`, `uTexture1` and so on. Default 1. */
  readonly textures?: number;
}

/** A program with its flags fixed. Pixi caches programs by their source, so these hold no GPU state. */
export interface Variant {
  readonly textures: number;
  gl(): GlProgram;
  gpu(): GpuProgram;
}

export class Program<Name extends string, Flag extends string = never> {
  readonly uniforms: Record<Name, Uniform>;
  /** The start of the source's array. */
  readonly array: Uniform;
  readonly #source: ProgramSource<Name, Flag>;
  readonly #variants = new Map<number, Variant>();

  constructor(source: ProgramSource<Name, Flag>) {
    this.#source = source;
    this.uniforms = uniformsFrom(source.uniforms, COMMON_NAMES.length);
    this.array = new Uniform(COMMON_NAMES.length + source.uniforms.length);
  }

  variant(flags: Partial<Record<Flag, boolean>> = {}): Variant {
    let key = 0;
    for (const flag of this.#source.flags) key = key * 2 + (flags[flag] ? 1 : 0);
    let variant = this.#variants.get(key);
    if (!variant) {
      variant = {
        textures: this.#source.textures || 1,
        gl: () => this.#glProgram(flags),
        gpu: () => this.#gpuProgram(flags),
      };
      this.#variants.set(key, variant);
    }
    return variant;
  }

  #glProgram(chosen: Partial<Record<Flag, boolean>>): GlProgram {
    const { name, glsl, uniforms, array, flags, stages = QUAD_STAGES } = this.#source;
    const count = COMMON_NAMES.length + uniforms.length;
    const header = (block: string): string =>
      [
        `uniform vec4 ${block}[${count + (array?.length ?? 0)}];`,
        array ? `#define u_${array.name}(index) ${block}[${count} + (index)]` : '',
        ...[...COMMON_NAMES, ...uniforms].map((uniform, index) => `#define u_${uniform} ${block}[${index}]`),
        ...flags.map((flag) => `const bool ${flag} = ${chosen[flag] ?? false};`),
      ].join('\n');
    // Stages can share a uniform only at one precision, and positions need the higher one.
    const vertexBlock = hasHighPrecision() ? 'uData' : 'uVertexData';
    return GlProgram.from({
      name: `vitrine-${name}`,
      vertex: `${header(vertexBlock)}\n${stages.vertexGlsl}`,
      fragment: [header('uData'), stages.fragmentGlsl, GLSL_PRELUDE, shapeGlsl, glsl].join('\n'),
      preferredVertexPrecision: 'highp',
      preferredFragmentPrecision: 'highp',
    });
  }

  #gpuProgram(chosen: Partial<Record<Flag, boolean>>): GpuProgram {
    const { name, glsl, uniforms, array, flags, stages = QUAD_STAGES } = this.#source;
    const fields = [...COMMON_NAMES, ...uniforms].map((uniform) => `${uniform}: vec4<f32>`);
    if (array) fields.push(`${array.name}: array<vec4<f32>, ${array.length}>`);
    const source = [
      `struct Uniforms { ${fields.join(', ')} }`,
      '@group(0) @binding(0) var<uniform> u: Uniforms;',
      '@group(1) @binding(0) var uTexture: texture_2d<f32>;',
      '@group(1) @binding(1) var uSampler: sampler;',
      ...flags.map((flag) => `const ${flag} = ${chosen[flag] ?? false};`),
      stages.wgsl,
      toWgsl(shapeGlsl + glsl),
    ].join('\n');
    return GpuProgram.from({
      name: `vitrine-${name}`,
      vertex: { source, entryPoint: 'vertexMain' },
      fragment: { source, entryPoint: 'fragmentMain' },
    });
  }
}

/** Shows a texture as it is. It is the cheapest program for the quad, so it writes the stencil too. */
export const replay = new Program({ name: 'replay', glsl: replayGlsl, uniforms: [], flags: [] });
