import type { Container } from 'pixi.js';
import { vitrineOf } from '../../runtime/host/lookup.js';
import { openMenu } from '../overlay/menu/present-menu.js';

/** Opens a menu of `titles` from `anchor`, at the chosen one. `onResult` gets an index, or −1. Returns a function that closes it. */
export function chooseFromMenu(
  anchor: Container,
  titles: readonly string[],
  chosen: number,
  onResult: (index: number) => void,
): (() => void) | undefined {
  const ui = vitrineOf(anchor);
  if (!ui?._clock || titles.length === 0) {
    onResult(-1);
    return undefined;
  }
  const entries = titles.map(
    (title, index) =>
      ({
        title,
        id: String(index),
        checked: index === chosen,
        icon: null,
        role: 'default',
        enabled: true,
        items: undefined,
      }) as const,
  );
  const menu = openMenu(ui, {
    entries,
    title: '',
    anchor,
    startsAt: String(chosen),
    onResult: (id) => onResult(Number(id ?? -1)),
  });
  return () => menu.close(null);
}
