import type { ColorSource } from 'pixi.js';
import { blur } from '../../../engine/render/materials/blur.js';
import { glass } from '../../../engine/render/materials/glass.js';
import { boundsOf, centred, type Rect, type Size } from '../../../foundation/layout/geometry.js';
import { AnimatedValue } from '../../../foundation/physics/animated-value.js';
import { springFromSettlingTime } from '../../../foundation/physics/spring.js';
import { skinned } from '../../../views/skin/skinning.js';
import type { Theme } from '../../../views/theme.js';
import { View, type ViewOptions } from '../../../views/view.js';
import type { PopupSettings } from '../model/popup-options.js';

type Style = Exclude<PopupSettings['closeButtonStyle'], 'none'>;

interface CloseLook {
  readonly target: Size;
  /** What the button takes from the top of the content's safe area. */
  readonly room: number;
  readonly position: 'leading' | 'center' | 'trailing';
  readonly disc: (ViewOptions & Size) | null;
  /** Two arms that meet in the middle, each turned by `angle`; or, with `cross`, that pass through it. */
  readonly arms: {
    readonly length: number;
    readonly thickness: number;
    readonly angle: number;
    readonly cross?: boolean;
  };
  readonly color: (theme: Theme) => ColorSource;
}

const MARGIN = 12;
const FLATTENING = springFromSettlingTime(300);
const WIDE = { width: 88, height: 44 };
const SQUARE = { width: 44, height: 44 };
const grey = (): ColorSource => '#a4a4aa';
const ink = (theme: Theme): ColorSource => theme.label;

export const CLOSE_LOOKS: Record<Style, CloseLook> = {
  grabber: {
    target: WIDE,
    room: 28,
    position: 'center',
    disc: null,
    arms: { length: 42, thickness: 5, angle: 0, cross: true },
    color: grey,
  },
  chevron: {
    target: WIDE,
    room: 28,
    position: 'center',
    disc: null,
    arms: { length: 23.5, thickness: 5, angle: 21.3 },
    color: grey,
  },
  round: {
    target: SQUARE,
    room: 44,
    position: 'leading',
    disc: {
      width: 28,
      height: 28,
      material: blur({ preset: 'regular' }),
      shadow: { color: 'rgba(0, 0, 0, 0.15)', blur: 8 },
    },
    arms: { length: 9.5, thickness: 2, angle: 40 },
    color: ink,
  },
  glass: {
    target: SQUARE,
    room: 68,
    position: 'trailing',
    disc: { ...SQUARE, material: glass({ interactive: true }), shadow: null },
    arms: { length: 20, thickness: 2, angle: 45, cross: true },
    color: ink,
  },
};

/** Where the button goes in `strip`, the top of the content between its safe sides. */
export function closeFrame(
  style: Style,
  position: PopupSettings['closeButtonPosition'],
  strip: Omit<Rect, 'height'>,
): Rect {
  const { target, room, position: usual } = CLOSE_LOOKS[style];
  const middle = centred(target, { ...strip, height: room });
  const places = {
    leading: strip.x + MARGIN,
    center: middle.x,
    trailing: strip.x + strip.width - MARGIN - target.width,
  };
  return { ...middle, x: places[position === 'auto' ? usual : position] };
}

/** What the close button shows. */
export class CloseFace extends View {
  readonly #disc = this._addPart(skinned(new View({ label: 'CloseDisc', cornerRadius: Infinity }), 'closeButton'));
  readonly #arms = [-1, 1].map(() =>
    this._addPart(new View({ label: 'CloseArm', cornerRadius: Infinity, eventMode: 'none' })),
  );
  readonly #flatness = new AnimatedValue({
    tolerance: 0.004,
    clock: () => this._motionClock,
    onChange: () => this._node.invalidateArrangement(),
  });
  #style: Style = 'grabber';

  show(style: Style): void {
    const { disc, color } = CLOSE_LOOKS[style];
    this.#style = style;
    Object.assign(this.#disc, {
      visible: disc !== null,
      material: disc?.material ?? null,
      shadow: disc?.shadow ?? null,
    });
    for (const arm of this.#arms)
      (disc ? skinned(arm, 'closeButton', 'ink') : skinned(arm, 'grabber')).background = color;
    // A grabber's second arm would lie on its first.
    this.#arms[1]!.visible = style !== 'grabber';
    this._node.invalidateArrangement();
  }

  /** A chevron is flat under a drag. */
  flatten(flat: boolean): void {
    const target = Number(flat && this.#style === 'chevron');
    if (target !== this.#flatness.target) this.#flatness.spring(target, FLATTENING);
  }

  protected override arrange(size: Size): void {
    const { disc, arms } = CLOSE_LOOKS[this.#style];
    const { length, thickness, cross } = arms;
    const angle = arms.angle * (1 - this.#flatness.position);
    const drop = cross ? 0 : ((length - thickness) * Math.sin((angle * Math.PI) / 180)) / 2;
    if (disc) this.place(this.#disc, centred(disc, boundsOf(size)));
    this.#arms.forEach((arm, index) => {
      arm.frame = { width: length, height: thickness };
      arm.position.set(size.width / 2, size.height / 2 + drop);
      arm.pivot.set(cross ? length / 2 : thickness / 2, thickness / 2);
      arm.angle = index === 0 ? -angle : 180 + angle;
    });
  }
}
