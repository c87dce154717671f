import { Container } from 'pixi.js';
import { checkKeys } from '../../../foundation/core/checks.js';
import { reject } from '../../../foundation/core/errors.js';
import { checkText } from '../../../foundation/core/limits.js';
import { inRange, oneOf, option, orNull, type OptionValues } from '../../../foundation/core/options.js';
import type { CommandOptions } from '../../../foundation/physics/command.js';
import { checkImage, type ImageSource } from '../../../views/image/image-source.js';

/** A toast's button. */
export interface ToastAction {
  /** What the button says. */
  readonly title: string;
  /** Called as it is pressed, which also dismisses the toast. Default none. */
  readonly onPress?: () => void;
}

/** `'back'` is Escape while the toast has the focus. `'destroyed'` is a reset, or the end of its content or its Vitrine. */
export type ToastReason = 'timeout' | 'action' | 'swipe' | 'back' | 'code' | 'destroyed';

/** A toast that is showing, or waiting for its turn. */
export interface Toast {
  /** Resolves once, when it has gone. */
  readonly closed: Promise<{ readonly reason: ToastReason }>;
  /** Takes it away, or out of the queue. Resolves to true once it has gone. */
  dismiss(options?: CommandOptions): Promise<boolean>;
}

function checkAction(subject: string, action: ToastAction): ToastAction {
  const { title, onPress } = checkKeys(subject, action, ['title', 'onPress']);
  if (onPress !== undefined && typeof onPress !== 'function') reject(`${subject}.onPress`, onPress, 'a function');
  return { title: checkText(`${subject}.title`, title), onPress };
}

function checkContent(subject: string, content: Container | (() => Container)): Container | (() => Container) {
  const usable = typeof content === 'function' || (content instanceof Container && !content.destroyed);
  return usable
    ? content
    : reject(subject, content, 'a Pixi Container that is not destroyed, or a function that makes one');
}

export const TOAST_OPTIONS = {
  /** Plain text. With `content`, it is only read out. Default none. */
  text: option('', checkText),
  /** Drawn before the text, in its colour. Default none. */
  icon: option<ImageSource | null>(null, checkImage),
  /** A button after the text. Default none. */
  action: option<ToastAction | null>(null, orNull(checkAction)),
  /** Shown in place of the text. An instance stays the caller's; what a factory makes is destroyed after. Default none. */
  content: option<Container | (() => Container) | null>(null, orNull(checkContent)),
  /** How long it stays, in milliseconds; `Infinity` until it is dismissed. Default 4000, or 8000 with an action. */
  duration: option<number | null>(null, orNull(inRange(0))),
  /** Where it shows. Each edge has a queue of its own. Default `'bottom'`. */
  edge: option<'top' | 'bottom'>('bottom', oneOf('top', 'bottom')),
};

export type ToastSettings = OptionValues<typeof TOAST_OPTIONS>;

export interface ToastOptions extends Partial<ToastSettings> {}
