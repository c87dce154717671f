import { describe } from '../../engine/semantics/semantics.js';
import { clamp } from '../../foundation/core/math.js';
import { boundsOf, centred, type Size } from '../../foundation/layout/geometry.js';
import { trackStates } from '../../views/controls/pressable.js';
import { setState, skinned } from '../../views/skin/skinning.js';
import { Label } from '../../views/text/label.js';
import { View } from '../../views/view.js';
import type { Key } from './key-grid.js';
import { KEY_LOOKS, KEY_RADIUS, KEY_SHADOW, RAISED_SHADOW, type KeyPart } from './key-looks.js';
import { KeySign, type SignName } from './key-signs.js';
import { SHIFT, type Shift } from './shift-state.js';

/** How a key looks and is named in one state of the shift key. */
export interface Legend {
  readonly name: string;
  readonly text?: string;
  readonly sign?: SignName;
}

export interface KeySettings {
  readonly part: KeyPart;
  /** With shift off, on and locked. The last one stands for the rest. */
  readonly legends: readonly Legend[];
  /** It has no face at rest, as in the bar and among the alternates. */
  readonly bare?: boolean;
}

export interface KeyHooks {
  /** By a key, a pad or a screen reader. */
  activate(key: KeyView): void;
  openAlternates(key: KeyView): void;
}

const FONT_SIZES = { character: 23, word: 15, least: 9 };
/** The height of a key that those sizes are for. */
const USUAL_HEIGHT = 44;
const SIGN = 22;
/** How far the preview reaches past each side of its key, and how far above that it ends. */
const PREVIEW = { side: 7, gap: 5 };
const DISABLED_ALPHA = 0.3;

/**
 * One key. Every look that it can have is made and laid out beforehand, and a press or the shift key only picks what is
 * drawn. So typing runs no layout and rasterises nothing.
 */
export class KeyView extends View {
  readonly key: Key;
  readonly #settings: KeySettings;
  readonly #face: View;
  readonly #pressedFace: View;
  readonly #preview: View | undefined;
  readonly #legends: readonly View[];
  #shift: Shift = SHIFT.off;
  #enabled = true;

  constructor(key: Key, settings: KeySettings, hooks: KeyHooks) {
    super({ label: 'Key', cornerRadius: KEY_RADIUS, eventMode: 'static', cursor: 'pointer' });
    this.key = key;
    this.#settings = settings;
    const { part, legends, bare } = settings;
    const { rest, pressed, ink } = KEY_LOOKS[part];
    const face = (options: ConstructorParameters<typeof View>[0], isPressed = false): View => {
      const view = new View({ cornerRadius: KEY_RADIUS, shadow: KEY_SHADOW, eventMode: 'none', ...options });
      if (isPressed) view._states = { pressed: true };
      return Object.assign(this._addPart(skinned(view, part)), { renderable: false });
    };
    trackStates(this);
    this.#face = face({ background: rest });
    this.#pressedFace = face({ background: pressed }, true);
    const previews = key.action === 'character' && !bare;
    this.#preview = previews
      ? face({ label: 'KeyPreview', background: rest, shadow: RAISED_SHADOW, cornerRadius: 10 })
      : undefined;
    this.#legends = legends.map(({ text = '', sign }) => {
      const label = (): Label =>
        new Label({ label: 'KeyLabel', text, color: ink, align: 'center', growsTaller: false, eventMode: 'none' });
      return describe(this._addPart(sign ? new KeySign(sign, part, ink) : skinned(label(), part, 'text')), {
        hidden: true,
      });
    });
    describe(this, () => ({
      role: 'button',
      disabled: !this.#enabled,
      activate: () => hooks.activate(this),
      ...(key.alternates.length > 0 && { openMenu: () => hooks.openAlternates(this) }),
      ...(key.action === 'shift' && { states: { pressed: this.#shift !== SHIFT.off } }),
    }));
    this.showShift(SHIFT.off);
  }

  /** What it types now. */
  get text(): string {
    return this.key.texts[this.#shift === SHIFT.off ? 0 : 1];
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  set enabled(enabled: boolean) {
    this.#enabled = enabled;
    setState(this, 'disabled', !enabled);
    this.alpha = enabled ? 1 : DISABLED_ALPHA;
  }

  showShift(shift: Shift): void {
    const index = Math.min(shift, this.#legends.length - 1);
    const label = this.#settings.legends[index]!.name;
    this.#shift = shift;
    this.#legends.forEach((legend, each) => (legend.renderable = each === index));
    if (label !== this.accessibility.label) this.accessibility = { label };
    if (this.key.action === 'shift' || !this.parent) this.showPress('none');
  }

  /** A preview is the key's own label, moved up to where the finger does not hide it. */
  showPress(press: 'none' | 'pressed' | 'preview'): void {
    if (this.destroyed) return;
    const preview = press === 'preview' ? this.#preview : undefined;
    const lit = press !== 'none' || (this.key.action === 'shift' && this.#shift !== SHIFT.off);
    this.#face.renderable = !lit && !this.#settings.bare;
    this.#pressedFace.renderable = lit;
    if (this.#preview) this.#preview.renderable = preview !== undefined;
    const sinks = press === 'pressed' ? (this.#pressedFace._look.offsetY ?? 0) : 0;
    for (const legend of this.#legends)
      if (preview)
        legend.pivot.set((this.width - preview.width) / 2 - preview.x, (this.height - preview.height) / 2 - preview.y);
      else legend.pivot.set(0, -sinks);
  }

  protected override arrange(size: Size): void {
    const { width, height } = size;
    for (const face of [this.#face, this.#pressedFace]) face.frame = boundsOf(size);
    if (this.#preview) {
      const wide = width + 2 * PREVIEW.side;
      const room = this.parent!.width;
      const x = clamp(this.x - PREVIEW.side, 0, room - wide) - this.x;
      this.#preview.frame = { x, y: -height - PREVIEW.gap, width: wide, height };
    }
    const scale = clamp(height / USUAL_HEIGHT, 0.75, 1.25);
    for (const legend of this.#legends) {
      if (legend instanceof Label) this.#fit(legend, scale);
      const side = clamp(width - 6, 0, SIGN * scale);
      legend.frame = legend instanceof Label ? boundsOf(size) : centred({ width: side, height: side }, boundsOf(size));
    }
  }

  /** A word that is too long for its key is made smaller rather than cut. */
  #fit(label: Label, scale: number): void {
    const isWord = this.key.action !== 'character' || label.text.length > 2;
    const room = this.width - (isWord ? 8 : 1);
    const size = isWord ? FONT_SIZES.word * scale : Math.min(FONT_SIZES.character * scale, this.width * 0.72);
    label.fontSize = Math.max(FONT_SIZES.least, Math.round(size));
    const natural = label._font.widthOf(label.text) / this.textScale;
    if (natural > room) label.fontSize = Math.max(FONT_SIZES.least, Math.floor((label.fontSize * room) / natural));
  }
}
