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

/** Draws everything with one eight-vertex geometry that uniforms stretch, so animation rebuilds nothing. */
export class Quads {
  readonly #renderer: GpuRenderer;
  readonly #geometry = createGeometry();
  readonly #state = State.for2d();
  readonly #shaders = new Map<Variant, Shader>();
  readonly #slots = new UniformSlots();
  readonly #textures = new BindGroup({ 0: Texture.EMPTY.source, 1: Texture.EMPTY.source.style });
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
    const shader = this.#shaders.get(variant) ?? this.#createShader(variant);
    if (shader.gpuProgram) shader.groups[0] = this.#slots.take();
    if (texture) this.#bind(texture);
    this.#state.blendMode = blend === 'replace' ? 'none' : blend;
    const { start, size } = PARTS[part];
    this.#renderer.encoder.draw({ geometry: this.#geometry, shader, state: this.#state, start, size });
    // A bound texture could not be collected, and Pixi warns when one is destroyed.
    if (texture) this.#bind(Texture.EMPTY.source);
  }

  destroy(): void {
    for (const shader of this.#shaders.values()) shader.destroy();
    this.#shaders.clear();
    this.#slots.destroy();
    this.#textures.destroy();
    this.#uniforms.destroy();
    this.#geometry.destroy(true);
  }

  #bind(texture: TextureSource): void {
    this.#textures.setResource(texture, 0);
    this.#textures.setResource(texture.style, 1);
  }

  #createShader(variant: Variant): Shader {
    const groups = { 0: this.#uniforms, 1: this.#textures };
    const groupMap = { 0: { 0: 'u' }, 1: { 0: 'uTexture', 1: 'uSampler' } };
    const shader =
      this.#renderer.type === RendererType.WEBGPU
        ? new Shader({ gpuProgram: variant.gpu(), groups, groupMap })
        : new Shader({ glProgram: variant.gl(), groups, groupMap });
    this.#shaders.set(variant, shader);
    return shader;
  }
}
