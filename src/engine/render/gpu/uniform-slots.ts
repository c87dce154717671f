import { BindGroup, Buffer, BufferResource, BufferUsage } from 'pixi.js';
import { uniformData } from './program.js';

const SLOTS_PER_BUFFER = 64;

/** WebGPU runs a frame's draws after all its uploads, so each draw needs a range of its own. */
export class UniformSlots {
  readonly #buffers: Buffer[] = [];
  readonly #groups: BindGroup[] = [];
  #used = 0;

  reset(): void {
    this.#used = 0;
  }

  /** Uploads the present uniforms, and returns the group that binds them. */
  take(): BindGroup {
    const slot = this.#used++;
    const size = uniformData.byteLength;
    const offset = (slot % SLOTS_PER_BUFFER) * size;
    const buffer = (this.#buffers[Math.floor(slot / SLOTS_PER_BUFFER)] ??= new Buffer({
      data: new Float32Array(uniformData.length * SLOTS_PER_BUFFER),
      usage: BufferUsage.UNIFORM | BufferUsage.COPY_DST,
      label: 'vitrine-uniforms',
    }));
    buffer.autoGarbageCollect = false;
    buffer.data.set(uniformData, offset / Float32Array.BYTES_PER_ELEMENT);
    buffer.update(size, offset);
    return (this.#groups[slot] ??= new BindGroup({ 0: new BufferResource({ buffer, offset, size }) }));
  }

  destroy(): void {
    for (const group of this.#groups.splice(0)) group.destroy();
    for (const buffer of this.#buffers.splice(0)) buffer.destroy();
  }
}
