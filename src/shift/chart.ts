import { AbstractText, Container, Matrix } from 'pixi.js';
import { boundsOf, contains, intersectionOf, outsetRect, overlaps, type Rect } from '../layout/geometry.js';
import type { Loan } from '../render/loan.js';
import { paintOf } from '../render/paint.js';
import { transformRect } from '../render/placement.js';
import { SQUARE, type Corners, type Shape } from '../render/shape.js';
import { ImageView } from '../views/image-view.js';
import { Label } from '../views/label.js';
import { Scrollable } from '../views/scrollable.js';
import { View } from '../views/view.js';
import { boxOf } from './affine.js';
import type { Look } from './look.js';

/** Where a node truly is, in the common coordinates, whatever is drawn in its stead. */
export interface Place {
  readonly matrix: Matrix;
  readonly alpha: number;
  readonly tint: readonly number[];
}

const WHITE = [1, 1, 1];

function channelsOf(tint: number): number[] {
  return [16, 8, 0].map((shift) => ((tint >> shift) & 255) / 255);
}

function firstText(node: Container): AbstractText | undefined {
  if (node instanceof AbstractText) return node;
  for (const child of node.children) {
    const found = child.visible ? firstText(child) : undefined;
    if (found) return found;
  }
  return undefined;
}

function roundedTo({ width, height }: Rect, radii: Corners, scale = 1): Corners {
  return radii.map((radius) => Math.min(radius * scale, width / 2, height / 2)) as unknown as Corners;
}

/** A bare label is as large as its text, so that the text is what flies. */
function boxIn(node: Container): Rect {
  if (node instanceof Label && node._paint.isBlank) return node._textFrame();
  if (node instanceof View) return boundsOf(node);
  const { x, y, width, height } = node.getLocalBounds();
  return { x, y, width, height };
}

/** Surveys the stage for one frame, in the coordinates of the outermost view around a transition. */
export class Chart {
  readonly #root: View;
  readonly #screens: readonly Container[];
  readonly #places = new Map<Container | null, Place>();
  readonly #windows = new Map<Container, Shape>();
  readonly #texts = new WeakMap<Container, AbstractText | undefined>();

  /** Clips above `screens` cut the overlay too, so they do not count. */
  constructor(overlay: View, screens: readonly Container[]) {
    let root = overlay;
    while (root.parent instanceof View) root = root.parent;
    this.#root = root;
    this.#screens = screens;
  }

  /** Call when anything may have moved. */
  reset(): void {
    this.#places.clear();
    this.#windows.clear();
  }

  placeOf(node: Container | null): Place {
    let place = this.#places.get(node);
    if (place) return place;
    if (node) {
      const outer = this.placeOf(node.parent);
      node.updateLocalTransform();
      const tint =
        node.tint === 0xffffff ? outer.tint : channelsOf(node.tint).map((own, index) => own * outer.tint[index]!);
      place = {
        matrix: new Matrix().appendFrom(node.localTransform, outer.matrix),
        alpha: node.alpha * outer.alpha,
        tint,
      };
    } else {
      place = { matrix: this.#root.getGlobalTransform(new Matrix(), false).invert(), alpha: 1, tint: WHITE };
    }
    this.#places.set(node, place);
    return place;
  }

  /** Whether any of `node` lies within its screen and its ancestors' clips. */
  shows(node: Container): boolean {
    const { matrix, alpha } = this.placeOf(node);
    return alpha > 0 && overlaps(outsetRect(transformRect(matrix, boxIn(node)), 1e-3), this.#windowIn(node.parent));
  }

  /** How a node looks at rest. */
  lookOf(loan: Loan): Look {
    const { node } = loan;
    const { matrix, alpha, tint } = this.placeOf(node);
    const rect = boxIn(node);
    const paint = paintOf(node);
    if (!this.#texts.has(node)) this.#texts.set(node, firstText(node));
    const text = this.#texts.get(node);
    const bareText = text === node || (node instanceof Label && paint!.isBlank);
    const hasContent = !paint || node.children.length > 0;
    return {
      box: boxOf(rect.x === 0 && rect.y === 0 ? matrix : new Matrix().translate(rect.x, rect.y).prepend(matrix), rect),
      alpha,
      tint,
      radii: paint ? roundedTo(rect, paint.radii) : SQUARE,
      continuous: paint?.continuous ?? true,
      fill: paint?.fill ?? null,
      border: paint?.border ?? null,
      shadow: paint?.shadow ?? null,
      materials: paint?.material ? [{ material: paint.material, dark: paint.dark, alpha: 1 }] : [],
      pictures: paint?.image
        ? [{ ...paint.image, source: node instanceof ImageView ? node.image : node, alpha: 1 }]
        : [],
      contents: hasContent ? [{ loan, x: -rect.x, y: -rect.y, scaleX: 1, scaleY: 1, alpha: 1 }] : [],
      clip: paint?.clip ?? false,
      window: this.#screens.includes(node) ? this.#everywhere : this.#windowIn(node.parent),
      kind: text && bareText ? 'text' : paint ? 'view' : 'plain',
      text:
        text && !text.destroyed ? { size: text.style.fontSize, value: bareText ? text.text : String(node.uid) } : null,
    };
  }

  /** Room enough for anything that shows on the stage. */
  get #everywhere(): Shape {
    const root = this.#root;
    return {
      ...outsetRect(boundsOf(root), root._node.fixed.width === undefined ? 0 : 4096),
      radii: SQUARE,
      continuous: true,
    };
  }

  /** What the children of `node` are cut to. */
  #windowIn(node: Container | null): Shape {
    if (!node) return this.#everywhere;
    let window = this.#windows.get(node);
    if (window) return window;
    const own = this.#cutOf(node);
    const isScreen = this.#screens.includes(node) && node instanceof View;
    const outer = isScreen ? null : this.#windowIn(node.parent);
    // A screen may have slid off the stage, and what is in it still counts as on show.
    window = outer ? (own ? cutTo(own, outer) : outer) : (own ?? this.#aroundScreen(node as View));
    this.#windows.set(node, window);
    return window;
  }

  #aroundScreen(screen: View): Shape {
    return { ...transformRect(this.placeOf(screen).matrix, boundsOf(screen)), radii: SQUARE, continuous: true };
  }

  #cutOf(node: Container): Shape | null {
    const [paint, { matrix }] = [paintOf(node), this.placeOf(node)];
    if (node.mask instanceof Container) {
      return {
        ...transformRect(this.placeOf(node.mask).matrix, node.mask.getLocalBounds()),
        radii: SQUARE,
        continuous: true,
      };
    }
    if (!paint?.clip) return null;
    // What has scrolled under a bar must not appear over it.
    const { top, bottom } = node instanceof Scrollable ? node._coveredEnds() : { top: 0, bottom: 0 };
    const rect = transformRect(matrix, {
      x: 0,
      y: top,
      width: paint.width,
      height: Math.max(0, paint.height - top - bottom),
    });
    const radii = top + bottom > 0 ? SQUARE : roundedTo(rect, paint.radii, Math.hypot(matrix.a, matrix.b));
    return { ...rect, radii, continuous: paint.continuous };
  }
}

/** The corners of whichever lies inside the other are kept. */
function cutTo(inner: Shape, outer: Shape): Shape {
  if (contains(outer, inner) && (inner.radii.some(Boolean) || !contains(inner, outer))) return inner;
  return contains(inner, outer) ? outer : { ...intersectionOf(inner, outer), radii: SQUARE, continuous: true };
}
