import { Container, Matrix, type Renderer } from 'pixi.js';
import { Paint } from '../../engine/render/paint/paint.js';
import { painterFor } from '../../engine/render/painters.js';
import { CLEAR } from '../../engine/render/primitives/color.js';
import { SQUARE } from '../../engine/render/primitives/shape.js';
import { clamp } from '../../foundation/core/math.js';
import { boundsOf } from '../../foundation/layout/geometry.js';
import type { Environment } from '../../views/environment.js';
import { matrixOf } from './affine.js';
import { spares } from './clip-region.js';
import type { Place } from './flight-geometry.js';
import type { Look } from './look.js';

const BLANK = { fill: null, art: null, border: null, shadow: null, material: null, image: null, clip: false };

function packed([red, green, blue]: readonly number[]): number {
  const byte = (channel = 1): number => Math.round(clamp(channel, 0, 1) * 255);
  return byte(red) | (byte(green) << 8) | (byte(blue) << 16);
}

/** Draws a look, in the middle of Pixi's frame. It holds no GPU object and takes no snapshot. */
export class FlightPainter {
  /** Stands where a view would, to tell the painter the transform and colour. */
  readonly #node = new Container();
  readonly #paint = new Paint(this.#node);
  #window: Paint | undefined;

  /**
   * `space` is the container whose children are being drawn now, and `place` is where that truly is.
   * If it is itself drawn elsewhere, the look goes with it. With `windowed`, its ancestors' clips are made up for.
   */
  draw(
    renderer: Renderer,
    look: Look,
    at: { space: Container; place: Place; environment: Environment; windowed: boolean },
  ): void {
    const { space, place, environment, windowed } = at;
    const alpha =
      place.alpha > 0 ? Math.min(1, look.alpha / place.alpha) * (space.renderGroup ? 1 : space.groupAlpha) : 0;
    const matrix = matrixOf(look.box);
    if (alpha === 0 || !(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c) > 0)) return;
    const painter = painterFor(renderer);
    const toSpace = place.matrix.clone().invert();
    const inSpace = matrix.clone().prepend(toSpace);
    const tint = packed(look.tint);
    const node = this.#node;
    const paint = this.#paint;
    const stand = (transform: Matrix, opacity: number): void => {
      node.groupTransform.appendFrom(transform, space.groupTransform);
      node.groupColorAlpha = tint + (((alpha * opacity * 255) | 0) << 24);
    };

    const { window, box, radii, continuous, fill, border, shadow } = look;
    const cut =
      windowed && window.cuts
        ? {
            shape: { ...boundsOf(window.box), radii: window.radii, continuous: window.continuous },
            matrix: matrixOf(window.box),
          }
        : null;
    const frame = cut && !spares(cut, box, matrix) ? (this.#window ??= new Paint(node)) : null;
    const toWindow = cut?.matrix.prepend(toSpace);
    if (frame) {
      Object.assign(frame, cut!.shape, { clip: true });
      stand(toWindow!, 1);
      painter.open(frame);
    }

    const shape = {
      width: box.width,
      height: box.height,
      radii,
      continuous,
      quality: environment.quality,
      rtl: environment.direction === 'rtl',
    };
    const paintWith = (layers: Partial<Paint>, opacity = 1): void => {
      stand(inSpace, opacity);
      painter.open(Object.assign(paint, shape, BLANK, layers));
    };
    const clip = look.clip && look.contents.length > 0;
    // With a material it comes first, since a panel must not blur its own shadow.
    for (const { material, dark, alpha: opacity } of look.materials) paintWith({ material, dark }, opacity);
    if (shadow) paintWith({ shadow });
    const rimmed = clip || look.pictures.length + look.arts.length > 0;
    if (clip || fill || (border && !rimmed)) paintWith({ fill, clip, border: rimmed ? null : border });
    for (const { art, alpha: opacity } of look.arts) paintWith({ art, fill: CLEAR }, opacity);
    for (const picture of look.pictures) paintWith({ image: picture, ...(clip && { radii: SQUARE }) }, picture.alpha);
    if (border && rimmed && !clip) paintWith({ border });

    const world = inSpace.clone().prepend(space.worldTransform);
    const groupAlpha = (renderer.globalUniforms.globalUniformData.worldColor >>> 24) / 255;
    for (const { portal, x, y, scaleX, scaleY, alpha: opacity } of look.contents)
      portal.draw(renderer, new Matrix(scaleX, 0, 0, scaleY, x, y).prepend(world), tint, groupAlpha * alpha * opacity);

    if (clip) {
      stand(inSpace, 1);
      painter.close(Object.assign(paint, shape, BLANK, { clip, border }));
    }
    if (!frame) return;
    stand(toWindow!, 1);
    painter.close(frame);
  }
}
