import { useCallback, useContext, useRef, useSyncExternalStore } from 'react';
import type { Insets } from '../../../foundation/layout/geometry.js';
import type { SizeClass } from '../../../foundation/layout/size-class.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import type { Theme } from '../../../views/theme.js';
import type { View } from '../../../views/view.js';
import { checkInside, ProgressContext, ScreenContext, useOwnVitrine } from '../binding/contexts.js';
import { isSame } from '../binding/props.js';

/** Asks `read` on each of the Vitrine's frames, and renders again when its answer is another. */
function usePolled<Value>(ui: Vitrine, read: () => Value): Value {
  const last = useRef<Value | undefined>(undefined);
  const subscribe = useCallback(
    (check: () => void) => {
      ui.on('frame', check);
      return () => ui.off('frame', check);
    },
    [ui],
  );
  return useSyncExternalStore(subscribe, () => {
    const value = read();
    return isSame(value, last.current) ? last.current! : (last.current = value);
  });
}

/** Reads from the nearest screen, or from the Vitrine while there is none on the stage. */
function useInherited<Value>(name: string, read: (view: View) => Value): Value {
  const ui = useOwnVitrine(name);
  const screen = useContext(ScreenContext);
  return usePolled(ui, () => read(screen?.node?._environment.host ? screen.node : ui));
}

/** The Vitrine around the component, for `showToast`, `animate` and the like. */
export function useVitrine(): Vitrine {
  return useOwnVitrine('useVitrine');
}

/** The theme in force for the screen or presentation that the component is in. */
export function useTheme(): Theme {
  return useInherited('useTheme', (view) => view.theme);
}

/** How far bars and the device's edges reach into the screen or presentation that the component is in. */
export function useSafeArea(): Insets {
  return useInherited('useSafeArea', (view) => view.safeArea);
}

/** The size class of the screen or presentation that the component is in. */
export function useSizeClass(): SizeClass {
  return useInherited('useSizeClass', (view) => view.sizeClass);
}

/**
 * From 0, gone, to 1, in place, for the presentation or popup that the component is in, or for the one that `ref` holds.
 * The component renders on every frame on which that moves.
 */
export function usePresentationProgress(ref?: { readonly current: { readonly progress: number } | null }): number {
  const ui = useOwnVitrine('usePresentationProgress');
  const around = useContext(ProgressContext);
  if (!ref) checkInside(around, 'usePresentationProgress with no ref', 'a presentation or a <Popup>');
  return usePolled(ui, () => (ref ? ref.current : around)?.progress ?? 0);
}
