import type { PointData } from 'pixi.js';
import { clamp } from '../../foundation/core/math.js';
import type { Rect, Size } from '../../foundation/layout/geometry.js';
import type { ReturnKey } from '../../views/fields/text-input.js';
import { evenText } from '../../views/text/even-text.js';
import { View } from '../../views/view.js';
import type { Key, PlacedKey } from './key-grid.js';
import { KeyView, type KeyHooks, type KeySettings, type Legend } from './key-view.js';
import type { KeyboardStrings } from './layouts/keyboard-layout.js';

export interface Wording {
  readonly strings: KeyboardStrings;
  readonly returnKey: ReturnKey;
  readonly spaceText: string;
}

/** Half of the room between two keys. */
const GAP = { x: 3, y: 5 };
/** A row lower than this has less of a gap. */
const ROOMY = 50;

function legendsOf({ action, texts }: Key, { strings, returnKey, spaceText }: Wording): Legend[] {
  if (action === 'character') return [...new Set(texts)].map((text) => ({ name: text, text }));
  if (action === 'space') return [{ name: strings.space, text: spaceText }];
  if (action === 'return')
    return [
      { name: strings[returnKey], ...(returnKey === 'enter' ? { sign: 'enter' } : { text: strings[returnKey] }) },
    ];
  if (action === 'shift')
    return (['shift', 'shift', 'capsLock'] as const).map((sign) => ({ name: strings[sign], sign }));
  if (action === 'letters' || action === 'numbers' || action === 'symbols')
    return [{ name: strings[action], text: { letters: strings.abc, numbers: '123', symbols: '#+=' }[action] }];
  return [{ name: strings[action], sign: action }];
}

function partOf({ action }: Key, { returnKey }: Wording): KeySettings['part'] {
  if (action === 'character' || action === 'space') return 'key';
  return action === 'return' && returnKey !== 'enter' ? 'returnKey' : 'functionKey';
}

const distanceTo = ({ x, y, width, height }: Rect, point: PointData): number =>
  Math.hypot(point.x - clamp(point.x, x, x + width), point.y - clamp(point.y, y, y + height));

/** Keys in their cells. They keep their places in right-to-left, as on any keyboard. */
export class KeyPage extends View {
  readonly keys: readonly KeyView[];
  readonly #cells: readonly Rect[];

  constructor(label: string, keys: readonly PlacedKey[], wording: Wording, hooks: KeyHooks, bare = false) {
    super({ label });
    this.#cells = keys.map(({ cell }) => cell);
    this.keys = keys.map((key) =>
      this._addPart(new KeyView(key, { part: partOf(key, wording), legends: legendsOf(key, wording), bare }, hooks)),
    );
  }

  /** The key that lies nearest to a point of the stage, so that a finger in a gap still types. */
  keyNear(at: PointData, reach: number): KeyView | undefined {
    const point = this.toLocal(at);
    const distances = this.keys.map(({ frame }) => distanceTo(frame, point));
    const least = Math.min(...distances);
    return least <= reach ? this.keys[distances.indexOf(least)] : undefined;
  }

  /** @internal */
  override _didLayOut(): void {
    evenText(this, true);
  }

  protected override arrange({ width, height }: Size): void {
    const gapY = GAP.y * clamp((this.#cells[0]!.height * height) / ROOMY, 0.4, 1) ** 2;
    this.keys.forEach((key, index) => {
      const cell = this.#cells[index]!;
      key.frame = {
        x: cell.x * width + GAP.x,
        y: cell.y * height + gapY,
        width: Math.max(0, cell.width * width - 2 * GAP.x),
        height: Math.max(0, cell.height * height - 2 * gapY),
      };
    });
  }
}
