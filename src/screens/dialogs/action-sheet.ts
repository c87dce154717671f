import { boundsOf, NO_INSETS, type Size } from '../../foundation/layout/geometry.js';
import { Controller } from '../../runtime/controllers/controller.js';
import type { Pose, Room } from '../../runtime/controllers/presentation/pose.js';
import type { Anchor } from '../../views/anchor.js';
import type { Theme } from '../../views/theme.js';
import { View } from '../../views/view.js';
import { checkSheetOptions, type SheetOptions } from '../sheet/sheet-options.js';
import { DIALOG_RADIUS, DialogGroup } from './dialog-group.js';
import {
  checkDialog,
  type Dialog,
  type DialogAction,
  type DialogChoice,
  type DialogOptions,
} from './dialog-options.js';
import { Popover, POPOVER_OPTIONS } from './popover.js';
import { presentDialog } from './present-dialog.js';

export interface ActionSheetOptions<Action extends DialogAction = DialogAction> extends DialogOptions<Action> {
  /** What the action sheet points at as a popover. Default none: it lies in the middle. */
  anchor?: Anchor | null;
}

const GAP = 8;
const POPOVER_WIDTH = 304;
const POPOVER_SHADOW = { color: 'rgba(0, 0, 0, 0.2)', blur: 32 };
const LOOK = { rowHeight: 56, fontSize: 20, quiet: true };
const SHEET: SheetOptions = {
  detents: ['content'],
  regularWidth: 'panel',
  dragFrom: 'none',
  background: 'transparent',
  shadow: null,
  shrinksPresenter: false,
  cornerRadius: DIALOG_RADIUS,
  spring: { duration: 404 },
};

const raised = (theme: Theme): Theme['background'] => theme.raisedBackground;

/** The actions, and under them the cancel button, which a popover leaves out: a tap outside does its job. */
class ActionList extends View {
  readonly #main: DialogGroup;
  readonly #cancel: DialogGroup | null;
  #inPopover = false;

  constructor(dialog: Dialog, choose: (id: string) => void) {
    super({ label: 'ActionList' });
    const [cancels, others] = [true, false].map((cancel) =>
      dialog.actions.filter(({ role }) => (role === 'cancel') === cancel),
    );
    const group = (part: Dialog): DialogGroup =>
      this.addChild(Object.assign(new DialogGroup(part, LOOK, choose), { background: raised }));
    const apart = cancels!.length > 0 && others!.length > 0;
    this.#main = group(apart ? { ...dialog, actions: others! } : dialog);
    this.#cancel = apart ? group({ title: '', message: '', actions: cancels! }) : null;
  }

  set inPopover(inPopover: boolean) {
    if (inPopover === this.#inPopover) return;
    this.#inPopover = inPopover;
    if (this.#cancel) this.#cancel.visible = !inPopover;
    this.invalidateLayout();
  }

  protected override measure(available: Size): Size {
    if (this.#inPopover)
      return this.#main.fittingSize({ width: Math.min(POPOVER_WIDTH, available.width), height: Infinity });
    const { height } = this.#main.fittingSize({ width: Math.max(0, available.width - 2 * GAP), height: Infinity });
    return { width: available.width === Infinity ? 0 : available.width, height: height + this.#cancelRoom + GAP };
  }

  protected override arrange(size: Size): void {
    if (this.#inPopover) return this.place(this.#main, boundsOf(size), NO_INSETS);
    const { x, y, width, height } = this.safeFrame;
    const column = { x: x + GAP, width: Math.max(0, width - 2 * GAP) };
    const main = Math.max(0, height - this.#cancelRoom - GAP);
    this.place(this.#main, { ...column, y, height: main }, NO_INSETS);
    if (this.#cancel)
      this.place(this.#cancel, { ...column, y: y + main + GAP, height: this.#cancelRoom - GAP }, NO_INSETS);
  }

  get #cancelRoom(): number {
    return this.#cancel ? this.#cancel.fittingSize().height + GAP : 0;
  }
}

class ActionSheet extends Popover {
  protected override pose(room: Room): Pose {
    (this.controller.content as ActionList).inPopover = this.isPopover;
    this.shadow = this.isPopover ? POPOVER_SHADOW : null;
    return super.pose(room);
  }

  override get _surfacePart(): undefined {
    return undefined;
  }

  /** The groups of actions paint the surface. */
  override get _arrowBackground(): View['background'] {
    const { background = raised } = this.panel.theme.skin?.dialog ?? {};
    return background;
  }
}

/** Offers choices from the bottom, or in regular width in a popover. Resolves to the id chosen, once it has gone. */
export function presentActionSheet<const Action extends DialogAction>(
  presenter: View,
  options: ActionSheetOptions<Action>,
): Promise<DialogChoice<Action> | null> {
  const dialog = checkDialog('presentActionSheet', options, ['anchor']);
  const values = checkSheetOptions('presentActionSheet', { ...SHEET, anchor: options.anchor }, POPOVER_OPTIONS);
  const screen = (): Controller => {
    const content = new ActionList(dialog, (id) => void controller.dismiss(id));
    const controller = new Controller({ label: 'ActionSheet', background: null, content });
    return controller;
  };
  return presentDialog('presentActionSheet', presenter, options, {
    dialog,
    screen,
    createPresentation: (context) => new ActionSheet(context, values),
  });
}
