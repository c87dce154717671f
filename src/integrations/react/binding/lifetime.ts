import { useEffect, useReducer, useState } from 'react';

/** What a component keeps from one render to the next. Making one has no side effects, since React may discard it. */
export interface Binding {
  destroy(): void;
}

/**
 * Calls `end` once React has cleaned the effect up for good. StrictMode and hot reloading run an effect again straight
 * after its cleanup, so the answer is known a microtask later.
 */
export function useFinalCleanup(useAnyEffect: typeof useEffect, end: () => void): void {
  const [effect] = useState({ running: false });
  useAnyEffect(() => {
    effect.running = true;
    return () => {
      effect.running = false;
      queueMicrotask(() => effect.running || end());
    };
  }, []);
}

/** Makes a binding once, and destroys it when the component has unmounted. */
export function useBinding<Made extends Binding>(create: (rerender: () => void) => Made): Made {
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [binding] = useState(() => create(rerender));
  // Suspense cleans up layout effects when it only hides a component.
  useFinalCleanup(useEffect, () => binding.destroy());
  return binding;
}
