import type { Container } from 'pixi.js';
import { TAP_EVENTS } from '../../engine/pointers/pixi-events.js';
import { semanticsOf } from '../../engine/semantics/semantics.js';
import { lineOf } from '../../foundation/core/tree.js';
import { NO_INSETS, UNBOUNDED, type Size } from '../../foundation/layout/geometry.js';
import type { Environment } from '../../views/environment.js';
import { Slot } from '../../views/slot.js';
import { sizeOf, View } from '../../views/view.js';

/** In device pixels to a layout unit. Text that is drawn finer than this would outgrow its textures. */
const FINEST = 4;

function isControl(node: Container): boolean {
  const semantics = semanticsOf(node);
  return (semantics?.activate ?? semantics?.adjust ?? semantics?.field) !== undefined;
}

function holdsFocusable(node: Container): boolean {
  const semantics = semanticsOf(node);
  if (!node.visible || semantics?.hidden) return false;
  return (isControl(node) && !semantics?.disabled) || node.children.some(holdsFocusable);
}

/** The content at its own size, which is scaled as a whole. */
class ZoomCanvas extends View {
  readonly slot = new Slot(this, 'ZoomView: content');
  #sharpness = 1;
  #forChildren: { from: Environment; made: Environment } | undefined;

  constructor() {
    super({ label: 'Zoomed' });
    this.isRenderGroup = true;
  }

  /** Has text and SVG drawn again for `zoom`. It is for a zoom that has come to rest. */
  sharpen(zoom: number): void {
    this.#sharpness = 2 ** Math.max(0, Math.ceil(Math.log2(zoom) - 0.1));
    for (const child of this.children) if (child instanceof View) child._inherit(this._environmentForChildren());
  }

  override _environmentForChildren(): Environment {
    const from = this._environment;
    const sharpness = this.#sharpness;
    const known = this.#forChildren;
    const pixelRatio = Math.min(from.pixelRatio * sharpness, Math.max(from.pixelRatio, FINEST));
    if (pixelRatio === from.pixelRatio) return from;
    if (known?.from !== from || known.made.pixelRatio !== pixelRatio)
      this.#forChildren = { from, made: { ...from, pixelRatio } };
    return this.#forChildren!.made;
  }

  protected override measure(): Size {
    return this.slot.node ? sizeOf(this.slot.node, UNBOUNDED) : { width: 0, height: 0 };
  }

  protected override arrange(size: Size): void {
    if (this.slot.node) this.place(this.slot.node, { x: 0, y: 0, ...size }, NO_INSETS);
  }
}

/** What a `ZoomView` scrolls: the scaled content, in the middle of at least the room that shows. */
export class ZoomContent extends View {
  readonly canvas = this._addPart(new ZoomCanvas());
  readonly #state: () => { room: Size; zoom: number };

  constructor(state: () => { room: Size; zoom: number }) {
    super({ label: 'ZoomContent' });
    this.#state = state;
  }

  get node(): Container | null {
    return this.canvas.slot.node;
  }

  /** Whether the focus has somewhere to go in it. */
  get hasControls(): boolean {
    return this.node !== null && holdsFocusable(this.node);
  }

  /** Whether a tap on `target` is a control's. A listener on the whole content, as on a map, leaves room for a double tap. */
  takesTap(target: Container): boolean {
    const line = lineOf(target);
    const listens = (node: Container): boolean => TAP_EVENTS.some((type) => node.listenerCount(type) > 0);
    const inside = line.slice(0, Math.max(0, line.indexOf(this.canvas)));
    return inside.some((node) => isControl(node) || (node !== this.node && listens(node)));
  }

  /** At a zoom of 1. Content that asks for no size gets that of the `room`. */
  naturalSize(room: Size): Size {
    const { width, height } = this.canvas.fittingSize();
    return { width: width || room.width, height: height || room.height };
  }

  protected override measure(): Size {
    const { room, zoom } = this.#state();
    const { width, height } = this.naturalSize(room);
    // Rounding must not leave content that just fits a hair to scroll.
    const atLeast = (length: number, least: number): number => (length < least + 0.01 ? least : length);
    return { width: atLeast(width * zoom, room.width), height: atLeast(height * zoom, room.height) };
  }

  protected override arrange({ width, height }: Size): void {
    const { room, zoom } = this.#state();
    const size = this.naturalSize(room);
    this.canvas.frame = size;
    this.canvas.scale.set(zoom);
    this.canvas.position.set((width - size.width * zoom) / 2, (height - size.height * zoom) / 2);
    this.canvas._node.assignSafeArea(NO_INSETS);
  }
}
