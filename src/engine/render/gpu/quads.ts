import {
  BindGroup,
  Geometry,
  RendererType,
  Shader,
  State,
  Texture,
  UniformGroup,
  type BLEND_MODES,
  type TextureSource,
  type WebGLRenderer,
  type WebGPURenderer,
} from 'pixi.js';
import { UNIFORM_VECTORS, uniformData, type Variant } from './program.js';
import { UniformSlots } from './uniform-slots.js';

export type GpuRenderer = WebGLRenderer | WebGPURenderer;

/** `'whole'` is the outer rectangle, `'core'` the inner one, and `'ring'` what lies between them. */
export type QuadPart = 'whole' | 'ring' | 'core';

/** `'replace'` turns blending off. */
export type Blend = BLEND_MODES | 'replace';

/** Pixi uploads only the names that a program declares. */
const BLOCK = { value: uniformData, type: 'vec4<f32>', size: UNIFORM_VECTORS } as const;
const CORNERS = [0, 0, 1, 0, 1, 1, 0, 1];
const SIDES = [0, 1, 2, 3];
const PARTS: Record<QuadPart, { start: number; size: number }> = {
  whole: { start: 0, size: 6 },
  core: { start: 6, size: 6 },
  ring: { start: 12, size: 24 },
};

function createGeometry(): Geometry {
  const vertices = [0, 1].flatMap((inner) =>
    SIDES.flatMap((corner) => [...CORNERS.slice(corner * 2, corner * 2 + 2), inner]),
  );
  const quad = (a: number, b: number, c: number, d: number): number[] => [a, b, c, a, c, d];
  const ring = SIDES.flatMap((side) => quad(side, (side + 1) % 4, 4 + ((side + 1) % 4), 4 + side));
  return new Geometry({
    label: 'vitrine-quad',
    attributes: { aVertex: { buffer: new Float32Array(vertices), format: 'float32x3' } },
    indexBuffer: new Uint16Array([...quad(0, 1, 2, 3), ...quad(4, 5, 6, 7), ...ring]),
  });
}

interface IndexRange {
  readonly geometry: Geometry;
  readonly start: number;
  readonly size: number;
}

function bind(group: BindGroup, slot: number, texture: TextureSource): void {
  group.setResource(texture, 2 * slot);
  group.setResource(texture.style, 2 * slot + 1);
}

/** Issues every draw call. A batch brings its own geometry; a material uses eight vertices that uniforms stretch. */
export class Quads {
  readonly #renderer: GpuRenderer;
  readonly #geometry = createGeometry();
  readonly #state = State.for2d();
  readonly #shaders = new Map<Variant, Shader>();
  readonly #slots = new UniformSlots();
  /** By how many textures they hold. */
  readonly #textureGroups = new Map<number, BindGroup>();
  readonly #uniforms = new BindGroup({
    0: new UniformGroup({ uData: { ...BLOCK }, uVertexData: { ...BLOCK } }),
  });

  constructor(renderer: GpuRenderer) {
    this.#renderer = renderer;
  }

  beginFrame(): void {
    this.#slots.reset();
  }

  draw(variant: Variant, part: QuadPart, blend: Blend, texture?: TextureSource): void {
    this.drawRange(variant, { geometry: this.#geometry, ...PARTS[part] }, blend, texture ? [texture] : []);
  }

  drawRange(
    variant: Variant,
    { geometry, start, size }: IndexRange,
    blend: Blend,
    textures: readonly TextureSource[],
  ): void {
    const shader = this.#shaders.get(variant) ?? this.#createShader(variant);
    if (shader.gpuProgram) shader.groups[0] = this.#slots.take();
    const group = shader.groups[1]!;
    textures.forEach((texture, slot) => bind(group, slot, texture));
    this.#state.blendMode = blend === 'replace' ? 'none' : blend;
    this.#renderer.encoder.draw({ geometry, shader, state: this.#state, start, size });
    // A bound texture could not be collected, and Pixi warns when one is destroyed.
    textures.forEach((_, slot) => bind(group, slot, Texture.EMPTY.source));
  }

  destroy(): void {
    for (const shader of this.#shaders.values()) shader.destroy();
    this.#shaders.clear();
    this.#slots.destroy();
    for (const group of this.#textureGroups.values()) group.destroy();
    this.#uniforms.destroy();
    this.#geometry.destroy(true);
  }

  #createShader(variant: Variant): Shader {
    const textures = this.#textureGroups.get(variant.textures) ?? new BindGroup();
    const names: Record<number, string> = {};
    for (let slot = 0; slot < variant.textures; slot++) {
      bind(textures, slot, Texture.EMPTY.source);
      Object.assign(names, { [2 * slot]: `uTexture${slot || ''}`, [2 * slot + 1]: `uSampler${slot || ''}` });
    }
    this.#textureGroups.set(variant.textures, textures);
    const groups = { 0: this.#uniforms, 1: textures };
    const groupMap = { 0: { 0: 'u' }, 1: names };
    const shader =
      this.#renderer.type === RendererType.WEBGPU
        ? new Shader({ gpuProgram: variant.gpu(), groups, groupMap })
        : new Shader({ glProgram: variant.gl(), groups, groupMap });
    this.#shaders.set(variant, shader);
    return shader;
  }
}
