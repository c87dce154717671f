/** Counts the fonts that have arrived in a document. Safari never fires `loadingdone`, so each face is watched itself. */
export class FontLoads {
  readonly #fonts: FontFaceSet;
  readonly #watched = new WeakSet<FontFace>();
  #count = 0;
  #size = -1;
  #status = '';

  constructor(fonts: FontFaceSet) {
    this.#fonts = fonts;
  }

  /** Goes up with every arrival. It allocates nothing unless something has changed. */
  poll(): number {
    const { size, status } = this.#fonts;
    if (size === this.#size && status === this.#status) return this.#count;
    // A face that is added already loaded, as Pixi's asset loader does it, is announced by nothing.
    if (size !== this.#size) this.#count++;
    this.#size = size;
    this.#status = status;
    this.#fonts.forEach((face) => {
      if (this.#watched.has(face)) return;
      this.#watched.add(face);
      // Asking for this promise starts no download.
      if (face.status !== 'loaded')
        face.loaded.then(
          () => this.#count++,
          () => {},
        );
    });
    return this.#count;
  }

  /** For `loadingdone`, which also tells of a face that took the place of another. */
  recheck(): void {
    this.#size = -1;
  }
}

const loads = new WeakMap<FontFaceSet, FontLoads>();

/** One for each document, so that a face that never loads holds on to nothing of a Vitrine's. */
export function fontLoadsOf(fonts: FontFaceSet): FontLoads {
  if (!loads.has(fonts)) loads.set(fonts, new FontLoads(fonts));
  return loads.get(fonts)!;
}
