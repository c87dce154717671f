import { AbstractText, Container, Matrix } from 'pixi.js';
import { paintOf } from '../../engine/render/paint/paint.js';
import { SQUARE, type Corners } from '../../engine/render/primitives/shape.js';
import type { RenderPortal } from '../../engine/render/render-portal.js';
import { boundsOf, outsetRect, type Rect, type Size } from '../../foundation/layout/geometry.js';
import { PresentationLayer } from '../../runtime/controllers/presentation/presentation-layer.js';
import { presentationOf } from '../../runtime/controllers/presentation/presentation.js';
import { ImageView } from '../../views/image/image-view.js';
import { Scrollable } from '../../views/scroll/scrollable.js';
import { Label } from '../../views/text/label.js';
import { TextLine } from '../../views/text/text-line.js';
import { View } from '../../views/view.js';
import { boxOf } from './affine.js';
import { intersectRegions, spares, rectRegion, touches, type ClipRegion } from './clip-region.js';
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

function roundedTo({ width, height }: Rect, radii: Corners): Corners {
  return radii.map((radius) => Math.min(radius, width / 2, height / 2)) as unknown as Corners;
}

/** A bare label is as large as its text, so that the text is what flies. */
function boxIn(node: Container): Rect {
  if (node instanceof Label && node._paint.isBlank) return textFrameOf(node);
  if (node instanceof View) return boundsOf(node);
  const { x, y, width, height } = node.getLocalBounds();
  return { x, y, width, height };
}

/** Measures the stage for one frame, in the coordinates of the outermost view around a transition. */
export class FlightGeometry {
  readonly #root: View;
  readonly #overlay: View;
  #screens: readonly Container[];
  readonly #places = new Map<Container | null, Place>();
  readonly #cuts = new Map<Container, ClipRegion>();
  readonly #texts = new WeakMap<Container, AbstractText | undefined>();
  #stage: ClipRegion | undefined;

  /** Clips above `screens` cut the overlay too, so they do not count. */
  constructor(overlay: View, screens: readonly Container[]) {
    let root = overlay;
    while (root.parent instanceof View) root = root.parent;
    this.#root = root;
    this.#overlay = overlay;
    this.#screens = screens;
  }

  /** Has no ancestor's clip count for these. */
  spare(nodes: readonly Container[]): void {
    this.#screens = [...this.#screens, ...nodes];
  }

  /** Call when anything may have moved. */
  reset(): void {
    this.#places.clear();
    this.#cuts.clear();
    this.#stage = undefined;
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

  /** Lays out a view that stands in a plain container, which would otherwise wait until it is drawn. */
  catchUp(node: Container): void {
    if (node instanceof View && !(node.parent instanceof View)) node._catchUpAsRoot(this.#root._environment);
  }

  /** Whether any of `node` lies within its screen and its ancestors' clips, with no panel over it. */
  shows(node: Container): boolean {
    const { matrix, alpha } = this.placeOf(node);
    return alpha > 0 && touches(this.#cutIn(node.parent), boxIn(node), matrix) && !this.#isCovered(node);
  }

  /** How a node looks at rest. */
  lookOf(portal: RenderPortal): Look {
    const { node } = portal;
    const { matrix, alpha, tint } = this.placeOf(node);
    const rect = boxIn(node);
    const placed = new Matrix().translate(rect.x, rect.y).prepend(matrix);
    const paint = paintOf(node);
    if (!this.#texts.has(node)) this.#texts.set(node, firstText(node));
    const text = this.#texts.get(node);
    const bareText = text === node || (node instanceof Label && paint!.isBlank);
    const hasContent = !paint || node.children.length > 0;
    return {
      box: boxOf(placed, rect),
      alpha,
      tint,
      radii: paint ? roundedTo(rect, paint.radii) : SQUARE,
      continuous: paint?.continuous ?? true,
      fill: (!paint?.art && paint?.fill) || null,
      arts: paint?.art ? [{ art: paint.art, alpha: 1 }] : [],
      border: paint?.border ?? null,
      shadow: paint?.shadow ?? null,
      materials: paint?.material ? [{ material: paint.material, dark: paint.dark, alpha: 1 }] : [],
      pictures: paint?.image
        ? [{ ...paint.image, source: node instanceof ImageView ? node.image : node, alpha: 1 }]
        : [],
      contents: hasContent ? [{ portal, x: -rect.x, y: -rect.y, scaleX: 1, scaleY: 1, alpha: 1 }] : [],
      clip: paint?.clip ?? false,
      window: this.#windowOf(node, rect, placed),
      kind: text && bareText ? 'text' : paint ? 'view' : 'plain',
      text:
        text && !text.destroyed ? { size: text.style.fontSize, value: bareText ? text.text : String(node.uid) } : null,
    };
  }

  /** Whether its middle lies under an earlier presentation, which a flight would pop through. */
  #isCovered(node: Container): boolean {
    const own = this.#overlay.parent;
    if (!(own instanceof PresentationLayer)) return false;
    const { x, y, width, height } = boxIn(node);
    const middle = this.placeOf(node).matrix.apply({ x: x + width / 2, y: y + height / 2 });
    const floor = presentationOf(node)?._layer.zIndex ?? 0;
    return (own.parent?.children ?? []).some((layer) => {
      const between = layer instanceof PresentationLayer && layer.zIndex > floor && layer.zIndex < own.zIndex;
      const surface = between && presentationOf(layer)?._surface;
      if (!surface) return false;
      const at = this.placeOf(surface).matrix.applyInverse(middle);
      return at.x >= 0 && at.y >= 0 && at.x <= surface.width && at.y <= surface.height;
    });
  }

  #windowOf(node: Container, size: Size, matrix: Matrix): Look['window'] {
    const cut = this.#screens.includes(node) ? this.#stageCut : this.#cutIn(node.parent);
    const { shape } = cut;
    const box = boxOf(new Matrix().translate(shape.x, shape.y).prepend(cut.matrix), shape);
    return {
      box,
      radii: shape.radii,
      continuous: shape.continuous,
      cuts: cut !== this.#stageCut && !spares(cut, size, matrix),
    };
  }

  /** Room for anything that may show, also beside a Vitrine that does not fill the canvas. */
  get #stageCut(): ClipRegion {
    const root = this.#root;
    return (this.#stage ??= rectRegion(
      outsetRect(boundsOf(root), root._node.fixed.width === undefined ? 0 : 4096),
      Matrix.IDENTITY.clone(),
    ));
  }

  /** What the children of `node` are cut to. */
  #cutIn(node: Container | null): ClipRegion {
    if (!node) return this.#stageCut;
    let cut = this.#cuts.get(node);
    if (cut) return cut;
    const own = this.#ownCut(node);
    // A screen may have slid off the stage, and what is in it still counts as on show.
    if (this.#screens.includes(node) && node instanceof View)
      cut = own ?? rectRegion(boundsOf(node), this.placeOf(node).matrix);
    else cut = own ? intersectRegions(own, this.#cutIn(node.parent)) : this.#cutIn(node.parent);
    this.#cuts.set(node, cut);
    return cut;
  }

  #ownCut(node: Container): ClipRegion | null {
    if (node.mask instanceof Container) return rectRegion(node.mask.getLocalBounds(), this.placeOf(node.mask).matrix);
    const paint = paintOf(node);
    const { matrix } = this.placeOf(node);
    if (!paint?.clip) return null;
    // What has scrolled under a bar must not appear over it.
    const { top, bottom } = node instanceof Scrollable ? coveredEndsOf(node) : { top: 0, bottom: 0 };
    const rect = { x: 0, y: top, width: paint.width, height: Math.max(0, paint.height - top - bottom) };
    const radii = top + bottom > 0 ? SQUARE : roundedTo(rect, paint.radii);
    return { shape: { ...rect, radii, continuous: paint.continuous }, matrix };
  }
}

/** How much of each end has scrolled content under a bar. */
function coveredEndsOf({ _tracks, safeArea: { top, bottom } }: Scrollable): { top: number; bottom: number } {
  const { offset, max, collapsibleLength } = _tracks.vertical.scroller;
  return { top: offset > 0 ? Math.max(0, top - collapsibleLength) : 0, bottom: offset < max ? bottom : 0 };
}

/** The part of a label's frame that its text takes. */
function textFrameOf(label: Label): Rect {
  const font = label._drawnFont ?? label._font;
  const lines = label.children.filter((child) => child instanceof TextLine);
  const width = lines.reduce((widest, line) => Math.max(widest, font.widthOf(line.text)), 0);
  const height = lines.length * font.lineHeight;
  return { x: (label.width - width) * label._share, y: (label.height - height) / 2, width, height };
}
