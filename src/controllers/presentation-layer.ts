import type { DestroyOptions } from 'pixi.js';
import { guarded } from '../core/errors.js';
import { clamp, mix } from '../core/math.js';
import { boundsOf, toPhysical, type Size } from '../layout/geometry.js';
import { sizeClassOf, type SizeClass } from '../layout/size-class.js';
import { blur } from '../render/blur.js';
import type { Environment } from '../views/environment.js';
import { Scope } from '../views/scope.js';
import { overrideTheme, type Theme } from '../views/theme.js';
import { View } from '../views/view.js';
import { RECEDED_PEEK, RECEDED_SCALE, type Pose } from './pose.js';
import type { PresentationSettings } from './presentation-options.js';

export interface LayerHooks {
  readonly settings: PresentationSettings;
  /** What a presented controller has for a background, unless it names its own. */
  contentBackground(theme: Theme): Theme['background'];
  onFrame(): void;
  onScrimTap(): void;
  onHostChange(): void;
  /** It is being destroyed, or its controller has been taken away. */
  onLost(): void;
}

function fill(view: View, size: Size): void {
  for (const child of view.children) if (child instanceof View) child.frame = boundsOf(size);
}

class Panel extends View {
  protected override arrange(size: Size): void {
    fill(this, size);
  }
}

class Content extends Scope {
  protected override arrange(size: Size): void {
    fill(this, size);
  }
}

/** What is drawn of one presentation: a scrim over its whole room, and a panel with the controller somewhere inside. */
export class PresentationLayer extends Scope {
  readonly scrim = this._addPart(new View({ label: 'Scrim', alpha: 0 }));
  readonly panel: View = this._addPart(new Panel({ label: 'Panel', eventMode: 'static' }));
  readonly content: Scope = this._addPart(
    new Content({ label: 'Presented' }, (from) => this.#forContent(from)),
    this.panel,
  );
  pose: Pose = { frame: { x: 0, y: 0, width: 0, height: 0 }, scrim: 0 };
  readonly #hooks: LayerHooks;
  #widthClass: SizeClass['width'] | undefined;
  #stopObserving: (() => void) | undefined;

  constructor(hooks: LayerHooks) {
    super({ label: 'Presentation' }, ({ theme }) => ({ theme: overrideTheme(theme, hooks.settings.theme) }));
    this.#hooks = hooks;
    // Sliding it then changes one uniform.
    this.panel.isRenderGroup = true;
    this.scrim.on('pointertap', ({ button }) => button === 0 && guarded(() => hooks.onScrimTap()));
    this.content.on('childRemoved', () => hooks.onLost());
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
    const strength = clamp(pose.scrim, 0, 1);
    const sigma = scrimBlur * strength;
    this.pose = pose;
    if (scrim.background !== scrimColor) scrim.background = scrimColor;
    if (sigma !== (typeof scrim.material === 'object' ? (scrim.material?.sigma ?? 0) : 0))
      scrim.material = sigma > 0 ? blur({ sigma }) : null;
    scrim.alpha = strength;

    const { width } = sizeClassOf(pose.frame);
    const changed = width !== (this.#widthClass ?? this.sizeClass.width);
    this.#widthClass = width;
    if (changed) this.content.refresh();
    this._node.invalidateArrangement();
  }

  /** Shrinks the panel behind a later presentation, with no layout. `highest` is as far up as it may go. */
  recede(amount: number, highest: number): void {
    const { width, y } = this.pose.frame;
    const scale = mix(1, RECEDED_SCALE, amount);
    const lift = clamp(y - highest, 0, RECEDED_PEEK) * amount;
    this.panel.scale.set(scale);
    this.panel.pivot.set((width * (scale - 1)) / (2 * scale), lift / scale);
  }

  override destroy(options?: DestroyOptions): void {
    if (!this.destroyed) this.#hooks.onLost();
    super.destroy(options);
  }

  protected override arrange(size: Size): void {
    const { frame, safeArea } = this.pose;
    this.place(this.scrim, boundsOf(size));
    this.place(this.panel, frame, safeArea && toPhysical(safeArea, this.direction));
  }

  override _environmentChanged(previous: Environment): void {
    const { host } = this._environment;
    if (host === previous.host) return;
    previous.host?.modals.delete(this);
    this.#stopObserving?.();
    this.#stopObserving = host?.clock.observe(() => guarded(() => this.#hooks.onFrame()));
    this.#hooks.onHostChange();
  }

  #forContent({ theme, sizeClass }: Environment): Partial<Environment> {
    return {
      theme: { ...theme, background: guarded(() => this.#hooks.contentBackground(theme)) ?? theme.raisedBackground },
      sizeClass: { ...sizeClass, width: this.#widthClass ?? sizeClass.width },
    };
  }
}
