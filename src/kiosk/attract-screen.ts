import { isTyping } from '../engine/semantics/keys.js';
import { flatten, buildSemanticsTree, isFocusable } from '../engine/semantics/semantics-tree.js';
import { describe } from '../engine/semantics/semantics.js';
import { listen } from '../foundation/core/listen.js';
import type { Controller } from '../runtime/controllers/controller.js';
import type { Presentation } from '../runtime/controllers/presentation/presentation.js';
import type { Vitrine } from '../runtime/host/vitrine.js';
import { cover } from '../screens/cards/cover.js';

/** Covers the app with the screen that `create` makes, until somebody presses it. */
export function presentAttractScreen(ui: Vitrine, create: () => Controller): Presentation {
  const presentation = ui.present(create, cover(), { animated: false });
  const { controller } = presentation;
  const start = (): void => void presentation.dismiss();
  const hasControls = flatten(buildSemanticsTree([controller])).some(isFocusable);
  controller.on('pointertap', start).eventMode = 'static';
  // Keys and pads make no tap. They press a button on it, such as one for a language, or with none only come to it.
  describe(presentation._layer, { onPressWithin: start });
  if (!hasControls) describe(controller, { role: 'button', activate: start, onFocus: start });
  // The other keys steer among its controls.
  const onKey = (event: KeyboardEvent): unknown => (!hasControls || isTyping(event)) && start();
  const lifetime = new AbortController();
  const view = (ui._renderer.canvas as Partial<HTMLElement>).ownerDocument?.defaultView;
  listen(view, 'keydown', onKey, { signal: lifetime.signal });
  controller.once('destroyed', () => lifetime.abort());
  return presentation;
}
