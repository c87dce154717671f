import type { Container } from 'pixi.js';
import { describe } from '../../access/semantics.js';
import { Stack } from '../../views/containers/stack.js';
import { Button } from '../../views/controls/button.js';
import { Icon } from '../../views/image/icon.js';
import { skinned } from '../../views/skin/skinning.js';
import { Label } from '../../views/text/label.js';
import { SURFACE_LOOK } from '../look.js';
import type { ToastSettings } from './toast-options.js';

const HEIGHT = 48;

/** A toast's surface. Destroying it destroys all that is in it but the caller's `content`. */
export function createToastCard(
  { text, icon, action }: ToastSettings,
  content: Container | undefined,
  onAction: () => void,
): Stack {
  const row = { axis: 'horizontal', align: 'center' } as const;
  const padding = { leading: icon ? 16 : 20, trailing: action ? 10 : 20 };
  const card = new Stack({
    ...SURFACE_LOOK,
    ...row,
    label: 'Toast',
    gap: 8,
    padding,
    minHeight: HEIGHT,
    cornerRadius: HEIGHT / 2,
    eventMode: 'static',
  });
  skinned(card, 'toast');
  if (icon) card._addPart(skinned(new Icon({ image: icon, size: 20 }), 'toast', 'text'));
  const message = card._addPart(new Stack({ label: 'Message', flex: 1, padding: { top: 12, bottom: 12 } }));
  if (content) message.addChild(content);
  else message._addPart(skinned(new Label({ text, fontSize: 15, fontWeight: 500, maxLines: 4 }), 'toast', 'text'));
  // Unlike a status, an alert is read out as it enters the page, with no empty region there before it.
  describe(message, { role: 'alert', label: (content && text) || undefined });
  if (!action) return card;
  const title = new Label({ text: action.title, fontSize: 15, fontWeight: 600, color: (theme) => theme.accent });
  const face = new Stack({ minHeight: 44, justify: 'center', padding: { leading: 10, trailing: 10 } });
  const button = card._addPart(new Button({ label: action.title, content: face, onPress: onAction }));
  button._addPart(face)._addPart(skinned(title, 'plainButton', 'text'));
  return card;
}
