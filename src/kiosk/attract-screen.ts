import { describe } from '../access/semantics.js';
import { cover } from '../cards/cover.js';
import type { Controller } from '../controllers/controller.js';
import type { Presentation } from '../controllers/presentation/presentation.js';
import type { Vitrine } from '../host/vitrine.js';
import { flatten, buildSemanticsTree, isFocusable } from '../access/semantics-tree.js';
import { isWithin } from '../input/pixi-events.js';
import { type Feedback } from '../views/controls/feedback.js';

/** Covers the app with the screen that `create` makes, until somebody presses it. */
export function presentAttractScreen(ui: Vitrine, create: () => Controller): Presentation {
  const presentation = ui.present(create, cover({ entrance: 'dissolve' }), { animated: false });
  const { controller } = presentation;
  const start = (): void => void presentation.dismiss();
  // A button on the screen, such as one for a language, acts first. Keys and pads press it with no tap.
  const onFeedback = ({ type, target }: Feedback): void =>
    void (type === 'press' && isWithin(target, controller) && start());
  ui.on('feedback', onFeedback);
  controller.once('destroyed', () => ui.off('feedback', onFeedback));
  controller.on('pointertap', start).eventMode = 'static';
  const hasControls = flatten(buildSemanticsTree([controller])).some(isFocusable);
  if (!hasControls) describe(controller, { role: 'button', activate: start });
  return presentation;
}
