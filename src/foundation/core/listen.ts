/** Adds a DOM listener until `signal` aborts. Chromium before 90 ignores the `signal` option of `addEventListener`. */
export function listen<Heard extends Event = Event>(
  target: EventTarget | null | undefined,
  types: string | readonly string[],
  listener: (event: Heard) => unknown,
  { signal, ...options }: { signal: AbortSignal; capture?: boolean; passive?: boolean },
): void {
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of [types].flat()) target?.[method](type, listener as (event: Event) => void, options);
  };
  if (signal.aborted) return;
  each('addEventListener');
  signal.addEventListener('abort', () => each('removeEventListener'));
}
