import { Rectangle, type Container, type DestroyOptions } from 'pixi.js';
import { isWithin } from '../../../engine/pointers/pixi-events.js';
import { yieldToDrags } from '../../../engine/pointers/scrim.js';
import { blur } from '../../../engine/render/materials/blur.js';
import { guarded } from '../../../foundation/core/errors.js';
import { clamp, ramp } from '../../../foundation/core/math.js';
import { lineOf } from '../../../foundation/core/tree.js';
import { boundsOf, toPhysical, type Size } from '../../../foundation/layout/geometry.js';
import { sizeClassOf, type SizeClass } from '../../../foundation/layout/size-class.js';
import { EnvironmentScope } from '../../../views/environment-scope.js';
import type { Environment } from '../../../views/environment.js';
import { onEachFrame } from '../../../views/lifetime/host-effects.js';
import { skinned } from '../../../views/skin/skinning.js';
import { overrideTheme, type Theme } from '../../../views/theme.js';
import { View } from '../../../views/view.js';
import { PresenceScope } from '../transitions/presence-scope.js';
import { lighten } from './lighten.js';
import type { Pose } from './pose.js';
import type { PresentationSettings } from './presentation-options.js';
import { DEEPEST, depthTransform, type StackDepth, type DepthTransform } from './stack-depth.js';

export interface LayerHooks {
  readonly settings: PresentationSettings;
  /** What a presented controller has for a background, unless it names its own. */
  contentBackground(theme: Theme): Theme['background'];
  reservedCorner(): number;
  /** The node that has the presentation's shape. */
  surface(): Container;
  readonly onFrame: () => void;
  onScrimTap(): void;
  onHostChange(): void;
  /** The layer is being destroyed, or its controller has been taken away. */
  onLost(): void;
}

function fill(view: View): void {
  for (const child of view.children)
    if (child instanceof View) child.frame = { ...view._contentFrame, x: view._node.padding.left };
}

class Panel extends View {
  protected override arrange(): void {
    fill(this);
  }
}

/** Holds a presented controller, which fills it. */
export class ContentHolder extends EnvironmentScope {
  /** Draws the content from a texture, made now and whenever its size changes. */
  set frozen(frozen: boolean) {
    if (frozen === this.isCachedAsTexture || this.destroyed) return;
    this.cacheAsTexture(frozen && { resolution: this._environment.pixelRatio || 1, antialias: false });
    this._node.invalidateArrangement();
  }

  protected override arrange(size: Size): void {
    fill(this);
    this.boundsArea = this.isCachedAsTexture ? new Rectangle(0, 0, size.width, size.height) : undefined!;
    if (this.isCachedAsTexture) this.updateCacheTexture();
  }
}

/** What is drawn of one presentation: a scrim over its whole room, and a panel with the controller somewhere inside. */
export class PresentationLayer extends PresenceScope {
  /** Apart from the scrim, since a blur that is faded would show the sharp picture through it. */
  readonly #frost = this._addPart(new View({ label: 'ScrimBlur', eventMode: 'none' }));
  #sigma = 0;
  readonly scrim = this._addPart(skinned(new View({ label: 'Scrim', alpha: 0 }), 'scrim'));
  readonly panel: View = this._addPart(new Panel({ label: 'Panel', eventMode: 'static' }));
  readonly overlay = this._addPart(new View({ label: 'Overlay' }));
  readonly content = this._addPart(this.createHolder(), this.panel);
  pose: Pose = { frame: { x: 0, y: 0, width: 0, height: 0 } };
  readonly #hooks: LayerHooks;
  #widthClass: SizeClass['width'] | undefined;
  /** The panel's corners are set from here, rather than by the style. */
  #rounds = false;
  #lightened = this.panel;

  constructor(hooks: LayerHooks) {
    super({ label: 'Presentation' }, ({ theme }) => ({ theme: overrideTheme(theme, hooks.settings.theme) }));
    this.#hooks = hooks;
    this.setAppearance('disappeared');
    // Sliding it then changes one uniform.
    this.panel.isRenderGroup = true;
    yieldToDrags(this.scrim).on('pointertap', ({ button }) => button === 0 && guarded(() => hooks.onScrimTap()));
    this.content.on('childRemoved', () => hooks.onLost());
    onEachFrame(this, () => guarded(hooks.onFrame));
  }

  createHolder(): ContentHolder {
    return new ContentHolder({ label: 'Presented' }, (from) => this.#forContent(from));
  }

  /** Only a `modal` one keeps input from what is behind, and only an `active` one gives it to its content. */
  derive({ modal, active }: { modal: boolean; active: boolean }): void {
    this.scrim.eventMode = modal ? 'static' : 'none';
    this.panel.interactiveChildren = active;
    const modals = this._environment.host?.modals;
    if (modal) modals?.add(this);
    else modals?.delete(this);
  }

  show(pose: Pose): void {
    const { scrimColor, scrimBlur } = this.#hooks.settings;
    const { scrim } = this;
    const sigma = scrimBlur * clamp(pose.scrim ?? 0, 0, 1);
    this.pose = pose;
    if (scrim.background !== scrimColor) scrim.background = scrimColor;
    if (sigma !== this.#sigma) this.#frost.material = sigma > 0 ? blur({ sigma }) : null;
    this.#sigma = sigma;

    const { width } = sizeClassOf(pose.frame);
    const changed = width !== (this.#widthClass ?? this.sizeClass.width);
    this.#widthClass = width;
    if (changed) this.content.refresh();
    this._node.invalidateArrangement();
  }

  /** Applies the parts of its pose that need no layout, and what later presentations do to it. */
  applyDepth(stackDepth: StackDepth): DepthTransform {
    const { panel, pose } = this;
    const { frame, scale = 1, alpha = 1, origin = { x: frame.width / 2, y: frame.height / 2 } } = pose;
    const look = depthTransform(stackDepth, frame.y, (pose.hidesFrom ?? Infinity) <= 0);
    const own = typeof scale === 'number' ? { x: scale, y: scale } : scale;
    const scaleX = own.x * look.scale;
    const scaleY = own.y * look.scale;
    const originX = this.direction === 'rtl' ? frame.width - origin.x : origin.x;
    const inward =
      (this.width / 2 - frame.x - frame.width / 2) * (1 - look.spread) * (this.direction === 'rtl' ? -1 : 1);
    const x = inward + (frame.width / 2) * (1 - look.scale) + look.scale * originX * (1 - own.x);
    const y = look.drop + look.scale * origin.y * (1 - own.y);
    panel.scale.set(scaleX, scaleY);
    panel.pivot.set(scaleX === 0 ? 0 : -x / scaleX, scaleY === 0 ? 0 : -y / scaleY);
    panel.alpha = clamp(alpha, 0, 1) * look.alpha;
    this.scrim.alpha = clamp(pose.scrim ?? 0, 0, 1) * (1 - ramp(stackDepth.depth, DEEPEST, DEEPEST + 1));
    if (look.blackens !== (this.background !== null)) this.background = look.blackens ? '#000000' : null;

    const radius = Math.max(pose.cornerRadius ?? 0, look.cornerRadius);
    if (radius > 0 || this.#rounds) Object.assign(panel, { cornerRadius: radius, clip: radius > 0 });
    this.#rounds = radius > 0;

    const surface = this.#hooks.surface();
    const shaped = !this.#rounds && surface instanceof View ? surface : panel;
    if (shaped !== this.#lightened) lighten(this.#lightened, 0);
    lighten((this.#lightened = shaped), look.lightening);
    return look;
  }

  override destroy(options?: DestroyOptions): void {
    if (!this.destroyed) this.#hooks.onLost();
    // The surface may be a view that outlives the presentation.
    lighten(this.#lightened, 0);
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    const { frame, safeArea } = this.pose;
    for (const view of [this.#frost, this.scrim, this.overlay]) this.place(view, boundsOf(size));
    this.place(this.panel, frame, safeArea && toPhysical(safeArea, this.direction));
  }

  override _environmentChanged(previous: Environment): void {
    const { host } = this._environment;
    if (host === previous.host) return;
    previous.host?.modals.delete(this);
    this.#hooks.onHostChange();
  }

  #forContent({ theme, sizeClass }: Environment): Partial<Environment> {
    return {
      theme: overrideTheme(theme, {
        // A skin's surface shows through, in place of the controller's own.
        background: lineOf(this.content).some(
          (outer) => isWithin(outer, this.panel) && theme.skin?.[(outer as View)._part!]?.background,
        )
          ? 'transparent'
          : (guarded(() => this.#hooks.contentBackground(theme)) ?? theme.raisedBackground),
      }),
      reservedCorner: this.#hooks.reservedCorner(),
      sizeClass: { ...sizeClass, width: this.#widthClass ?? sizeClass.width },
    };
  }
}
