import { blur } from '../../engine/render/materials/blur.js';
import { describe } from '../../engine/semantics/semantics.js';
import { sorted } from '../../foundation/core/arrays.js';
import { mix } from '../../foundation/core/math.js';
import { boundsOf, centred, insetRect } from '../../foundation/layout/geometry.js';
import { Controller } from '../../runtime/controllers/controller.js';
import type { Pose, Room } from '../../runtime/controllers/presentation/pose.js';
import { Presentation, type PresentationContext } from '../../runtime/controllers/presentation/presentation.js';
import type { View } from '../../views/view.js';
import { DialogGroup } from './dialog-group.js';
import { checkDialog, type DialogAction, type DialogChoice, type DialogOptions } from './dialog-options.js';
import { presentDialog } from './present-dialog.js';

const WIDTH = 270;
const MARGIN = 20;
const ENTRY_SCALE = 1.2;
const LOOK = { rowHeight: 45, fontSize: 17, quiet: false };
const MATERIAL = blur({ preset: 'thick' });

class Alert extends Presentation {
  /** The alert's scale when it was dismissed: it leaves by a fade alone. */
  #scale = ENTRY_SCALE;

  constructor(context: PresentationContext, message: string) {
    super(context, { dismissOnTapOutside: false, spring: { duration: 404 } });
    describe(this._layer, { role: 'alertdialog', hint: message });
  }

  protected override pose({ size, safeArea, keyboard }: Room): Pose {
    const safe = insetRect(boundsOf(size), { ...safeArea, bottom: Math.max(safeArea.bottom, keyboard) });
    const bounds = insetRect(safe, { top: MARGIN, leading: MARGIN, bottom: MARGIN, trailing: MARGIN });
    const width = Math.min((this.panel.theme.skin?.dialog?.width ?? WIDTH) * this.panel.textScale, bounds.width);
    const { height } = this.preferredSize({ width, height: bounds.height });
    if (this.state !== 'closing') this.#scale = mix(ENTRY_SCALE, 1, this.entry);
    return { frame: centred({ width, height }, bounds), scrim: this.progress, alpha: this.entry, scale: this.#scale };
  }

  protected override poll(): void {
    // A font that arrives changes its height.
    if (this.content._node.dirty) this.invalidatePose();
  }
}

/** Asks a question in the middle of the screen. Resolves to the id of the action chosen, once the alert has gone. */
export function presentAlert<const Action extends DialogAction>(
  presenter: View,
  options: DialogOptions<Action>,
): Promise<DialogChoice<Action> | null> {
  return presentAlertWith(presenter, options);
}

export interface AlertHooks {
  /** Is given the alert's view, whose message can then be changed. */
  onGroup?(group: DialogGroup): void;
  /** Is called during the press itself, when a phone still lets a page raise its keyboard. */
  onChoose?(id: string): void;
}

/** As `presentAlert`, for the library's own questions. */
export function presentAlertWith<const Action extends DialogAction>(
  presenter: View,
  options: DialogOptions<Action>,
  { onGroup, onChoose }: AlertHooks = {},
): Promise<DialogChoice<Action> | null> {
  const dialog = checkDialog('presentAlert', options);
  const screen = (): Controller => {
    const group = new DialogGroup(dialog, LOOK, (id) => {
      void controller.dismiss(id);
      onChoose?.(id);
    });
    const controller = new Controller({ label: 'Alert', background: null, content: group });
    // As on iOS, cancel comes first in a row and last in a column. The titles are measured in the theme's font.
    controller.once('willAppear', () => {
      const row = dialog.actions.length === 2 && group.fitSideBySide(WIDTH);
      const rank = (index: number): number => Number(dialog.actions[index]!.role === 'cancel') * (row ? -1 : 1);
      group.arrangeActions(
        row ? 'horizontal' : 'vertical',
        sorted(dialog.actions.keys(), (a, b) => rank(a) - rank(b)),
      );
    });
    group.material = MATERIAL;
    onGroup?.(group);
    return controller;
  };
  return presentDialog('presentAlert', presenter, options, {
    dialog,
    screen,
    createPresentation: (context) => new Alert(context, dialog.title && dialog.message),
  });
}
