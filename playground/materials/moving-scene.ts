import { Container, Sprite, Text } from 'pixi.js';
import { drawCover } from '../../assets/artwork.js';
import { FONT_FAMILY } from '../../assets/fonts.js';

const TILE = 130;
const COVERS = 8;
/** In units per millisecond. */
const SPEED = 0.018;
const WORDS = 'Light bends at the rim · ';

/** A stand-in for a game: plain Pixi sprites and text that drift along, under the Vitrine. */
export class MovingScene extends Container {
  readonly #rows: { row: Container; period: number; sense: number }[] = [];
  #time = 0;

  constructor(size: { width: number; height: number }) {
    super({ label: 'MovingScene' });
    const textures = Array.from({ length: COVERS }, (_, index) => drawCover(index).texture);
    // Wide and tall enough for the screen either way up.
    const longest = Math.max(size.width, size.height);
    for (let line = 0; line * TILE < longest; line++) {
      const row = this.addChild(new Container({ y: line * TILE }));
      for (let column = 0; column * TILE < longest + COVERS * TILE; column++) {
        row.addChild(
          new Sprite({ texture: textures[(column + line * 3) % COVERS], x: column * TILE, width: TILE, height: TILE }),
        );
      }
      this.#rows.push({ row, period: COVERS * TILE, sense: line % 2 ? 1 : -1 });
    }

    const banner = this.addChild(new Container({ y: 1.45 * TILE }));
    const style = { fontFamily: FONT_FAMILY, fontSize: 34, fontWeight: '700', fill: '#ffffff' } as const;
    const period = Math.round(new Text({ text: WORDS, style }).width);
    for (let x = 0; x < longest + period; x += period) banner.addChild(new Text({ text: WORDS, style, x }));
    this.#rows.push({ row: banner, period, sense: -2 });
  }

  advance(ms: number): void {
    this.#time += ms;
    for (const { row, period, sense } of this.#rows)
      row.x = (((this.#time * SPEED * sense) % period) - period) % period;
  }
}
