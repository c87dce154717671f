import type { Track } from './catalogue.js';
import { renderLoop } from './synthesiser.js';

/** Going back later than this, in seconds, restarts the track instead. */
const RESTART_AFTER = 3;

/** Plays the catalogue through Web Audio. Its position is the audio clock's, so the picture follows the sound. */
export class Player {
  /** The order that the tracks play in, which the user can change. */
  readonly queue: Track[];
  readonly #listeners = new Set<() => void>();
  #track: Track;
  #playing = false;
  #volume = 0.7;
  /** The position at which the present source began, or at which playback is paused. */
  #from = 0;
  #output: GainNode | undefined;
  #loop: { track: Track; buffer: Promise<AudioBuffer> } | undefined;
  #source: { node: AudioBufferSourceNode; startedAt: number } | undefined;
  #request = 0;

  constructor(tracks: readonly Track[]) {
    this.queue = [...tracks];
    this.#track = tracks[0]!;
  }

  get track(): Track {
    return this.#track;
  }

  get playing(): boolean {
    return this.#playing;
  }

  /** In seconds. */
  get position(): number {
    const source = this.#source;
    return Math.min(
      this.#track.seconds,
      this.#from + (source ? source.node.context.currentTime - source.startedAt : 0),
    );
  }

  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    this.#volume = volume;
    this.#output?.gain.setTargetAtTime(volume ** 2, this.#output.context.currentTime, 0.02);
  }

  /** Calls `listener` now, and whenever the track changes or playback starts or stops. Returns a function that ends this. */
  watch(listener: () => void): () => void {
    this.#listeners.add(listener);
    listener();
    return () => this.#listeners.delete(listener);
  }

  play(track: Track): void {
    this.#go(track, 0, true);
  }

  /** Goes to `track`, and plays only if it was playing. */
  cue(track: Track): void {
    this.#go(track, 0, this.#playing);
  }

  toggle(): void {
    this.#go(this.#track, this.position, !this.#playing);
  }

  seek(seconds: number): void {
    this.#go(this.#track, seconds, this.#playing);
  }

  skip(by: 1 | -1): void {
    if (by < 0 && this.position > RESTART_AFTER) return this.seek(0);
    const index = (this.queue.indexOf(this.#track) + by) % this.queue.length;
    this.#go(this.queue[index < 0 ? index + this.queue.length : index]!, 0, this.#playing);
  }

  #go(track: Track, position: number, playing: boolean): void {
    this.#source?.node.stop();
    this.#source = undefined;
    this.#track = track;
    this.#from = position;
    this.#playing = playing;
    const request = ++this.#request;
    if (playing) void this.#sound(() => request === this.#request);
    for (const listener of this.#listeners) listener();
  }

  async #sound(isLatest: () => boolean): Promise<void> {
    // Browsers allow sound only from a gesture, so the context is made on the first play.
    if (!this.#output) {
      this.#output = new GainNode(new AudioContext(), { gain: this.#volume ** 2 });
      this.#output.connect(this.#output.context.destination);
    }
    const context = this.#output.context as AudioContext;
    void context.resume();
    const track = this.#track;
    if (this.#loop?.track !== track) this.#loop = { track, buffer: renderLoop(track.seed) };
    const buffer = await this.#loop.buffer;
    if (!isLatest()) return;

    const node = new AudioBufferSourceNode(context, { buffer, loop: true });
    node.connect(this.#output);
    node.addEventListener('ended', () => isLatest() && this.skip(1));
    node.start(0, this.#from % buffer.duration);
    node.stop(context.currentTime + track.seconds - this.#from);
    this.#source = { node, startedAt: context.currentTime };
  }
}
