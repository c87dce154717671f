import type { ColorSource } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { boundsOf, type Rect } from '../../foundation/layout/geometry.js';
import type { ImageSource } from '../image/image-source.js';
import { ImageView } from '../image/image-view.js';
import { skinned } from '../skin/skinning.js';
import { type Font } from '../text/font.js';
import { Label } from '../text/label.js';
import { pick, type Theme } from '../theme.js';
import { View } from '../view.js';

export interface DecorationSettings {
  readonly leadingIcon: ImageSource | null;
  readonly trailingIcon: ImageSource | null;
  readonly errorText: string;
}

type Place = (part: View, frame: Rect) => void;

const ICON = 20;
/** What an icon takes from the text. */
export const ICON_ROOM = ICON + 8;
/** As a share of the text's size. */
const MESSAGE_SIZE = 0.76;
const UNDER_MESSAGE = 8;
/** The message reaches this far into the padding under the text. */
const OVERLAP = 6;

/** Small text on a field's fill needs a stronger red than a button does. */
const errorColor = ({ scheme }: Theme): ColorSource => (scheme === 'dark' ? '#ff8f87' : '#b3241a');
const invalidColor = (theme: Theme): ColorSource => pick(theme.skin?.field?.invalid?.text?.color ?? errorColor, theme);
const muted = (theme: Theme): ColorSource => theme.secondaryLabel;

/** A field's icons, and the outline and message of its invalid state. Each is made only when it is needed. */
export class FieldDecoration {
  readonly #field: View;
  readonly #settings: DecorationSettings;
  readonly #icons: (ImageView | undefined)[] = [];
  #error: { alert: View; message: Label } | undefined;
  #outline: View | undefined;

  constructor(field: View, settings: DecorationSettings) {
    this.#field = field;
    this.#settings = settings;
  }

  /** Call when a setting has changed. */
  update(): void {
    const field = this.#field;
    const { leadingIcon, trailingIcon, errorText } = this.#settings;
    [leadingIcon, trailingIcon].forEach((image, index) => {
      if (!image) {
        this.#icons[index]?.destroy();
        this.#icons[index] = undefined;
        return;
      }
      const create = (): ImageView => new ImageView({ label: 'FieldIcon', color: muted, eventMode: 'none' });
      (this.#icons[index] ??= field._addPart(skinned(create(), 'field', 'text'))).image = image;
    });
    if (errorText === (this.#error?.message.text ?? '')) return;
    // An alert is read out as it enters the page, so each message gets a new one.
    this.#error?.alert.destroy();
    this.#error = errorText === '' ? undefined : this.#createError(errorText);
  }

  set outlined(outlined: boolean) {
    if (outlined === (this.#outline !== undefined)) return;
    this.#outline?.destroy();
    const look = { label: 'FieldOutline', border: { width: 1.5, color: invalidColor }, eventMode: 'none' } as const;
    this.#outline = outlined ? this.#field._addPart(new View(look)) : undefined;
  }

  /** What the message adds to the field's height, in a line of `width`. */
  heightIn(width: number, font: Font): number {
    if (this.#error) this.#error.message.fontSize = Math.round((MESSAGE_SIZE * font.size) / font.scale);
    return this.#error
      ? this.#error.message.fittingSize({ width, height: Infinity }).height + UNDER_MESSAGE - OVERLAP
      : 0;
  }

  /** `line` is the first line of text, with the room for the icons. The message starts at `bottom`. */
  arrange(line: Rect, bottom: number, place: Place): void {
    const y = line.y + (line.height - ICON) / 2;
    this.#icons.forEach(
      (icon, index) => icon && place(icon, { x: line.x + index * (line.width - ICON), y, width: ICON, height: ICON }),
    );
    const field = this.#field;
    if (this.#outline) {
      // A skin's look for the state takes the place of the outline.
      this.#outline.renderable = !field._look.invalid;
      this.#outline.cornerRadius = field._look.cornerRadius ?? field.cornerRadius;
      place(this.#outline, boundsOf(field));
    }
    if (!this.#error) return;
    const { alert, message } = this.#error;
    const size = { width: line.width, height: message.fittingSize({ width: line.width, height: Infinity }).height };
    place(alert, { x: line.x, y: bottom - OVERLAP, ...size });
    message.frame = size;
  }

  #createError(text: string): { alert: View; message: Label } {
    const field = this.#field;
    const alert = describe(field._addPart(new View({ eventMode: 'none' })), { role: 'alert', standsAlone: true });
    const message = alert._addPart(new Label({ label: 'FieldError', text, maxLines: 3, color: invalidColor }));
    return { alert, message };
  }
}
