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
  const presentation = ui.present(create, cover(), { animated: false });
  const { controller } = presentation;
  const start = (): void => void presentation.dismiss();
  const hasControls = flatten(buildSemanticsTree([controller])).some(isFocusable);
  if (!hasControls) describe(controller, { role: 'button', activate: start });
  controller.on('pointertap', start).eventMode = 'static';
  // Keys and pads make no tap. They press a button on it, such as one for a language, or with none only come to it.
  const onFeedback = ({ type, target }: Feedback): void => {
    if (type === (hasControls ? 'press' : 'focus') && isWithin(target, controller)) start();
  };
  ui.on('feedback', onFeedback);
  controller.once('destroyed', () => ui.off('feedback', onFeedback));
  return presentation;
}
