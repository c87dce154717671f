import type { Container, EventEmitter } from 'pixi.js';
import { guarded } from './errors.js';

interface Listener {
  fn: (...args: unknown[]) => void;
  context: unknown;
  once: boolean;
}

/** Emits through Pixi's emitter, but a listener that throws is reported and the others still run. */
export function emitSafely(emitter: object, event: string, ...args: unknown[]): void {
  const registered = (emitter as { _events?: Record<string, Listener | Listener[]> })._events?.[event];
  if (!registered) return;
  for (const { fn, context, once } of [registered].flat()) {
    if (once) (emitter as EventEmitter).removeListener(event, fn, undefined, true);
    guarded(() => fn.apply(context, args));
  }
}

/** `on` and `once` for a class's own events, besides those of any Pixi container. */
export type Listen<Self, Events> = (<Name extends keyof Events>(
  event: Name,
  listener: (...args: Extract<Events[Name], unknown[]>) => void,
  context?: unknown,
) => Self) &
  (<Name extends EventEmitter.EventNames<PixiEvents>>(
    event: Name,
    listener: EventEmitter.EventListener<PixiEvents, Name>,
    context?: unknown,
  ) => Self);

type PixiEvents = Container extends EventEmitter<infer Events> ? Events : never;
