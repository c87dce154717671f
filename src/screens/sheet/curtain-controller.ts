import type { Container, DestroyOptions } from 'pixi.js';
import { checkKeys, checkOneOf } from '../../foundation/core/checks.js';
import { emitSafely, type Listen } from '../../foundation/core/events.js';
import { defineOptions } from '../../foundation/core/live-options.js';
import { custom, type OptionValues } from '../../foundation/core/options.js';
import { checkDetent, findDetent, type Detent } from '../../foundation/layout/detents.js';
import { boundsOf, type Size } from '../../foundation/layout/geometry.js';
import { isAnimated, type CommandOptions } from '../../foundation/physics/command.js';
import { SCREEN_QUERIES } from '../../runtime/controllers/containment.js';
import { Controller, type ControllerEvents, type ControllerOptions } from '../../runtime/controllers/controller.js';
import { stackLayers } from '../../runtime/controllers/presenter/layer-stack.js';
import { View } from '../../views/view.js';
import { checkSheetOptions, type SheetOptions } from './sheet-options.js';
import { Sheet, type SheetPresentation } from './sheet.js';

export type CurtainState = 'hidden' | 'minimum' | 'middle' | 'maximum';

/** Each is any detent. */
export interface CurtainHeights {
  /** Default a fraction of 0.2. */
  readonly minimum?: Detent;
  /** `null` for none. Default a fraction of 0.5. */
  readonly middle?: Detent | null;
  /** Default a fraction of 0.8. */
  readonly maximum?: Detent;
}

export interface CurtainControllerEvents extends ControllerEvents {
  /** By code or by the user. */
  stateChange: [state: CurtainState];
}

const HEIGHTS = { minimum: { fraction: 0.2 }, middle: { fraction: 0.5 }, maximum: { fraction: 0.8 } };
const SHEET: SheetOptions = {
  undimmedThrough: 'maximum',
  dismissOnSwipe: false,
  dismissOnTapOutside: false,
  flicksThrough: false,
  shrinksPresenter: false,
};

function detentsOf(heights: CurtainHeights): Detent[] {
  checkKeys('CurtainController: heights', heights, Object.keys(HEIGHTS));
  return (['minimum', 'middle', 'maximum'] as const).flatMap((id) => {
    if (id === 'middle' && heights.middle === null) return [];
    const detent = checkDetent(`CurtainController: heights.${id}`, heights[id] ?? HEIGHTS[id]);
    return [typeof detent === 'object' ? { ...detent, id } : { base: detent, id }];
  });
}

const CURTAIN_OPTIONS = {
  /** A detent for each state. Default fractions of 0.2, 0.5 and 0.8. */
  heights: custom<CurtainHeights>(),
  /** The state that the curtain starts in. Default `'minimum'`. */
  state: custom<CurtainState>(),
  /** What the curtain shows. It stays the caller's. Default none. */
  curtain: custom<Container | null>(),
};

export interface CurtainControllerOptions extends ControllerOptions, Partial<OptionValues<typeof CURTAIN_OPTIONS>> {
  /** The curtain's look and gestures. By default it is never dimmed or dismissed, and a flick moves it one state. */
  sheet?: Omit<SheetOptions, 'detents' | 'detent' | 'coversTabBar'>;
}

/** Content with a sheet over it that is never dismissed. It is a screen like any other, so it can be pushed. */
export class CurtainController extends Controller {
  static {
    defineOptions(this, 'CurtainController', CURTAIN_OPTIONS, { constructorOnly: ['sheet'] });
  }

  declare on: Listen<this, CurtainControllerEvents>;
  declare once: Listen<this, CurtainControllerEvents>;

  readonly #holder = new Controller({ label: 'Curtain', background: null });
  readonly #sheet: SheetPresentation;
  #heights: CurtainHeights;
  #announced: CurtainState;
  readonly #firstState: CurtainState;

  constructor(options: CurtainControllerOptions = {}) {
    const { curtain, heights = {}, state = 'minimum', sheet } = options;
    const detents = detentsOf(heights);
    checkOneOf('CurtainController: state', state, statesOf(heights));
    const detent = state === 'hidden' ? null : state;
    const values = checkSheetOptions('CurtainController: sheet', { ...SHEET, ...sheet, detents, detent });
    super({ label: 'CurtainController', ...options });
    this.#heights = heights;
    this.#announced = this.#firstState = state;
    if (curtain !== undefined) this.curtain = curtain;

    const owner = {
      keeps: true,
      screens: SCREEN_QUERIES,
      changed: () => this.#sync(),
      release: () => this.#holder.destroy(),
    };
    this.#sheet = new Sheet({ controller: this.#holder, container: this, previous: null, _owner: owner }, values);
    this.#sheet.on('willChangeDetent', () => this.#sync());
    this._addPart(this.#sheet._layer);
    this.#sheet._attach();
    if (state === 'hidden') void this.#sheet.dismiss();
    else void this.#sheet._open({ animated: false });
  }

  /** What the curtain shows. It stays the caller's. Default none. */
  get curtain(): Container | null {
    return this.#holder.content;
  }

  set curtain(curtain: Container | null) {
    this.#holder.content = curtain === null ? null : this._checkChild('CurtainController: curtain', curtain);
  }

  /** A detent for each state. Default fractions of 0.2, 0.5 and 0.8. */
  get heights(): CurtainHeights {
    return this.#heights;
  }

  set heights(heights: CurtainHeights) {
    this.#sheet.detents = detentsOf(heights);
    this.#heights = heights;
  }

  /** The target: it changes when a command is called or a finger lets go. Setting it is `moveTo`. */
  get state(): CurtainState {
    const { state, detent } = this.#sheet;
    return state === 'closing' || state === 'closed' ? 'hidden' : (detent as CurtainState);
  }

  set state(state: CurtainState) {
    void this.moveTo(state);
  }

  /** The curtain's sheet, for its live options, its `height` and its events. */
  get sheet(): Omit<
    SheetPresentation,
    'detents' | 'detent' | 'moveTo' | 'dismiss' | 'closed' | 'opened' | 'state' | 'controller'
  > {
    return this.#sheet;
  }

  /** Animates the curtain to `state`. */
  moveTo(state: CurtainState, options: CommandOptions = {}): Promise<boolean> {
    checkOneOf('moveTo: the state', state, statesOf(this.#heights));
    const animated = isAnimated('moveTo', options);
    if (this.destroyed) return Promise.resolve(false);
    if (state === 'hidden') return this.#sheet.dismiss(undefined, { animated });
    const shown = this.#sheet;
    // A hidden sheet opens at the detent, unless a listener chooses another.
    if (!shown._detents.select(findDetent(shown.detents, state))) return Promise.resolve(false);
    if (shown.progress === 0) shown._detents.moveHome({ animated: false });
    const arrivals = [shown._open({ animated }), shown.detent === state && shown.moveTo(state, { animated })];
    return Promise.all(arrivals).then((arrived) => arrived.every(Boolean) && shown.detent === state);
  }

  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    const { curtain } = this;
    super.destroy(options);
    if (options === true || (typeof options === 'object' && options.children)) curtain?.destroy(options);
  }

  /** The end of the content stays clear of the curtain at its lowest. */
  protected override arrange(size: Size): void {
    const sheet = this.#sheet;
    sheet._layOut();
    stackLayers([sheet._layer]);
    const covered =
      sheet.edge === 'bottom' && sheet._layer.pose.frame.width >= size.width
        ? Math.min(sheet.height, sheet._detents.position.floor)
        : 0;
    const safeArea = { ...this.safeArea, bottom: Math.max(this.safeArea.bottom, covered) };
    if (this.content instanceof View) this.place(this.content, boundsOf(size), safeArea);
  }

  /** @internal */
  override _reset(): void {
    void this.moveTo(statesOf(this.#heights).includes(this.#firstState) ? this.#firstState : 'minimum', {
      animated: false,
    });
  }

  #sync(): void {
    if (this.#sheet.state === 'closed') return;
    const { appearance } = this.#sheet._motion.transition;
    this.#sheet._layer.visible = appearance !== 'disappeared';
    this.#sheet._layer.setAppearance(appearance);
    if (this.state === this.#announced || this.destroyed) return;
    this.#announced = this.state;
    emitSafely(this, 'stateChange', this.state);
  }
}

function statesOf({ middle }: CurtainHeights): CurtainState[] {
  return middle === null ? ['hidden', 'minimum', 'maximum'] : ['hidden', 'minimum', 'middle', 'maximum'];
}
