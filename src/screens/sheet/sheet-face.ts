import type { ColorSource, Container, PointData } from 'pixi.js';
import { describe } from '../../engine/semantics/semantics.js';
import { ramp } from '../../foundation/core/math.js';
import type { Edge } from '../../foundation/layout/docking.js';
import { boundsOf, EDGES, insetRect, NO_INSETS, toDirectional, toPhysical } from '../../foundation/layout/geometry.js';
import type { DirectionalInsets, Rect, Size } from '../../foundation/layout/geometry.js';
import { TARGET } from '../../views/controls/pressable.js';
import { skinned } from '../../views/skin/skinning.js';
import { Label } from '../../views/text/label.js';
import type { Theme } from '../../views/theme.js';
import { sizeOf, View } from '../../views/view.js';
import { PartSlot } from './part-slot.js';
import { SheetBody } from './sheet-body.js';
import { CloseButton } from './sheet-controls.js';
import { isVertical, OPPOSITE } from './sheet-geometry.js';
import type { SheetSettings } from './sheet-options.js';

/** The room that a sheet's own parts take. */
export interface Chrome {
  /** Kept clear at the far side, for the grabber. */
  readonly strip: number;
  readonly header: number;
  readonly footer: number;
}

export interface FaceState {
  readonly edge: Edge;
  readonly chrome: Chrome;
  readonly drawerRatio: number;
  readonly radius: number;
  /** How much longer than what shows the content is laid out. */
  readonly surplus: number;
  /** The height of content that the body must scroll if it does not fit; else 0. */
  readonly rigidHeight: number;
}

/** With the grabber's strip, as tall as a navigation bar in a sheet. */
const HEADER_HEIGHT = 56;
const CLOSE_MARGIN = 9;
export const CLOSE_ROOM = TARGET + CLOSE_MARGIN;
/** Content fades in over its first room, so that none shows in the safe area under a bare header. */
const FADE_ROOM = 24;

/** How much white a light material needs to look as bright over a scrim as it does without one. */
const SCRIM_OFFSET = 0.6;

const separator = (theme: Theme): ColorSource => theme.separator;

/** A view fills it. A plain Pixi node is only moved, into the safe area. */
class BackgroundHolder extends View {
  protected override arrange(size: Size): void {
    const { x, y } = this.safeFrame;
    for (const child of this.children)
      if (child instanceof View) this.place(child, boundsOf(size), this.safeArea);
      else this.place(child, { ...size, x, y });
  }
}

/** A sheet's surface and what is on it: background, header, body, footer and close button. */
export class SheetFace extends View {
  readonly body: SheetBody;
  readonly #title = this._addPart(
    new Label({ label: 'SheetTitle', fontWeight: 600, align: 'center', growsTaller: false }),
  );
  readonly #holder = this.addChildAt(this._addPart(new BackgroundHolder({ label: 'Background' })), 0);
  readonly #background = new PartSlot(this.#holder, 'sheet: backgroundView');
  readonly #header = new PartSlot(this, 'sheet: header');
  readonly #footer = new PartSlot(this, 'sheet: footer');
  readonly #rules = ['HeaderRule', 'FooterRule'].map((label) =>
    this._addPart(new View({ label, background: separator, eventMode: 'none', zIndex: 1, alpha: 0 })),
  ) as [View, View];
  readonly #close: CloseButton;
  #state: FaceState | undefined;
  #headerBottom = 0;

  constructor(content: View, onClose: () => void) {
    super({ label: 'Sheet', clip: true });
    this.body = this._addPart(new SheetBody(content));
    this.#close = this._addPart(new CloseButton(onClose));
    this.#close.zIndex = 2;
    describe(skinned(this.#title, 'title', 'text'), { role: 'heading' });
    describe(this, { readsDownward: true });
  }

  /** What holds the `backgroundView`; `null` if none shows. */
  get backgroundHolder(): View | null {
    return this.#background.node && this.#holder;
  }

  /** Whether a point is in the header, or where one would be, or by the grabber. */
  isInHeader({ x, y }: PointData): boolean {
    const fromLeading = this.direction === 'rtl' ? this.width - x : x;
    const depths = { bottom: y, top: this.height - y, leading: this.width - fromLeading, trailing: fromLeading };
    return y < this.#headerBottom || depths[this.#state?.edge ?? 'bottom'] < TARGET / 2;
  }

  /** With `null`, it gives back the user's views. */
  adopt(settings: SheetSettings | null): void {
    this.#background.set(settings?.backgroundView ?? null, false);
    this.#header.set(settings?.header ?? null);
    this.#footer.set(settings?.footer ?? null);
    if (!settings) return;
    this.#title.text = settings.title;
    this.#title.visible = settings.title !== '' && settings.header === null;
    this.#close.visible = settings.closeButton;
    if (this.material !== settings.material) this.material = settings.material;
    if (this.shadow !== settings.shadow) this.shadow = settings.shadow;
  }

  /** `topStrip` is the part of the grabber's strip that lies above the header. */
  measureChrome(width: number, topStrip: number): Omit<Chrome, 'strip'> {
    const heightOf = (node: Container | null, room: number): number =>
      node ? sizeOf(node, { width: Math.max(0, room), height: Infinity }).height : 0;
    return {
      header: this.#title.visible ? HEADER_HEIGHT - topStrip : heightOf(this.#header.node, width - this.#closeRoom),
      footer: heightOf(this.#footer.node, width),
    };
  }

  show(state: FaceState): void {
    this.#state = state;
    this._node.invalidateArrangement();
  }

  /** A white material shows the scrim behind it as a muddy grey. This lays white over it, as far as the scrim is in. */
  offsetScrim(strength: number): void {
    const isWhite = this._paint.material?._flatTint(this._paint).every((channel) => channel > 0.9);
    this.#holder.background = isWhite && strength ? `rgba(255, 255, 255, ${strength * SCRIM_OFFSET})` : null;
  }

  /** Draws a line under the header and over the footer as far as content is hidden beyond them. */
  showRules(hidden: { above: number; below: number }): void {
    const { chrome, drawerRatio = 0 } = this.#state ?? {};
    const [top, bottom] = this.#rules;
    top.alpha = chrome?.header ? Math.max(drawerRatio, ramp(hidden.above, 0, 10)) * this.body.alpha : 0;
    bottom.alpha = chrome?.footer ? ramp(hidden.below, 0, 10) * this.body.alpha : 0;
  }

  protected override arrange(size: Size): void {
    if (!this.#state) return;
    const { edge, chrome, drawerRatio, radius } = this.#state;
    const { width, height } = size;
    const safe = toDirectional(this.safeArea, this.direction);
    const insets = { ...safe, [OPPOSITE[edge]]: safe[OPPOSITE[edge]] + chrome.strip * (1 - drawerRatio) };
    const top = chrome.header > 0 ? insets.top + chrome.header : 0;
    const bottom = chrome.footer > 0 ? insets.bottom + chrome.footer : 0;
    this.#headerBottom = top || HEADER_HEIGHT + safe.top;

    this.place(this.#holder, boundsOf(size), this.safeArea);
    this.#put(
      this.#header.node,
      { x: 0, y: 0, width, height: top },
      { ...insets, bottom: 0, trailing: insets.trailing + this.#closeRoom },
    );
    this.#put(this.#footer.node, { x: 0, y: height - bottom, width, height: bottom }, { ...insets, top: 0 });
    const margin = Math.max(insets.leading, insets.trailing) + Math.max(16, this.#closeRoom);
    // The title is centred in the whole bar, less a little for the grabber.
    const corner = chrome.header > 0 ? CLOSE_MARGIN : Math.max(CLOSE_MARGIN, radius / 3);
    const rowTop = this.#title.visible ? top - TARGET - 3 : Math.max(insets.top - 3, safe.top + corner);
    this.place(
      this.#title,
      { x: margin, y: rowTop, width: Math.max(0, width - 2 * margin), height: TARGET },
      NO_INSETS,
    );
    const closeX = width - insets.trailing - corner - TARGET;
    this.place(this.#close, { x: closeX, y: rowTop, width: TARGET, height: TARGET }, NO_INSETS);
    const thickness = 1 / Math.max(1, this._environment.pixelRatio);
    this.#rules.forEach((rule, index) =>
      this.place(rule, { ...this._contentFrame, y: index ? height - bottom : top - thickness, height: thickness }),
    );

    // The body keeps inside a skin's frame, which its content would otherwise scroll over.
    const padding = toDirectional(this._node.padding, this.direction);
    const margins = { ...padding, top: top || padding.top, bottom: bottom || padding.bottom };
    const inner = Object.fromEntries(EDGES.map((each) => [each, Math.max(0, insets[each] - margins[each])]));
    this.#arrangeBody(insetRect(boundsOf(size), margins), inner as unknown as DirectionalInsets, this.#state);
  }

  get #closeRoom(): number {
    return this.#close.visible ? CLOSE_ROOM : 0;
  }

  #arrangeBody(frame: Rect, insets: DirectionalInsets, { edge, chrome, surplus, rigidHeight }: FaceState): void {
    const { body } = this;
    const [wider, taller] = isVertical(edge) ? [0, surplus] : [surplus, 0];
    const needed = rigidHeight > 0 ? rigidHeight + insets.top + insets.bottom : 0;
    const scrolls = needed > frame.height + taller + 1;
    body.show({
      frame: {
        // What is left over lies beyond the near side, as if the sheet had slid.
        x: edge === 'leading' ? -wider : 0,
        y: edge === 'top' && !scrolls ? -taller : 0,
        width: frame.width + wider,
        height: scrolls ? needed : frame.height + taller,
      },
      safeArea: toPhysical(insets, this.direction),
      scrolls,
    });
    // The face's own clip does for a body that fills it.
    body.clip = chrome.header + chrome.footer + this._node.padding.top > 0;
    body.alpha =
      chrome.header > 0 ? ramp(frame.height - insets.bottom, 0, Math.min(FADE_ROOM, rigidHeight || Infinity)) : 1;
    body.eventMode = body.alpha > 0 ? 'static' : 'none';
    this.place(body, frame, NO_INSETS);
  }

  /** A plain Pixi node cannot keep to a safe area by itself. */
  #put(node: Container | null, frame: Rect, insets: DirectionalInsets): void {
    if (node instanceof View) this.place(node, frame, toPhysical(insets, this.direction));
    else if (node) this.place(node, { ...frame, x: insets.leading, y: frame.y + insets.top });
  }
}
