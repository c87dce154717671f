import type { Container, FederatedPointerEvent, PointData } from 'pixi.js';
import { describeForNow } from '../../engine/semantics/semantics.js';
import { Attached } from '../../foundation/core/attached.js';
import { guarded } from '../../foundation/core/errors.js';
import { lineOf } from '../../foundation/core/tree.js';
import { vitrineOf } from '../host/lookup.js';
import type { Vitrine } from '../host/vitrine.js';
import { addLongPress } from './long-press.js';
import { detachAll, listenTo, type Detach } from './membership.js';

export interface MenuRequest {
  readonly ui: Vitrine;
  readonly by: 'longPress' | 'rightClick' | 'key';
  /** On the stage. A key has none. */
  readonly at?: PointData;
}

/** Is given a point of the stage. It returns false if it has no menu there, which leaves the click to the next. */
type RightClickHandler = (at: PointData) => boolean;

const rightClicks = new Attached<Container, readonly RightClickHandler[]>();

const handlersAround = (target: Container | null): RightClickHandler[] =>
  lineOf(target).flatMap((each) => rightClicks.get(each) ?? []);

/** Call for a right click. The browser's own request comes later, and may land on a menu that has not been drawn yet. */
export function preventBrowserMenu({ nativeEvent }: FederatedPointerEvent): void {
  (nativeEvent as Event).target?.addEventListener('contextmenu', (event) => event.preventDefault(), { once: true });
}

/** Opens the innermost menu around `target` for a right click. Returns false if there is none. */
export function takeRightClick(target: Container | null, { x, y }: PointData): boolean {
  return handlersAround(target).some((open) => open({ x, y }));
}

/** The latest on a node is asked first, unless it is a `fallback`. */
export function onRightClick(node: Container, handler: RightClickHandler, { fallback = false } = {}): Detach {
  const others = rightClicks.get(node) ?? [];
  rightClicks.set(node, fallback ? [...others, handler] : [handler, ...others]);
  return detachAll(
    () =>
      rightClicks.set(
        node,
        rightClicks.get(node)!.filter((other) => other !== handler),
      ),
    listenTo(node, 'rightdown', (event) => {
      // Every listener on the way hears it, and one must act for all.
      if (handlersAround(event.target)[0] === handler && takeRightClick(event.target, event.global))
        preventBrowserMenu(event);
    }),
  );
}

/** Hears each way of asking for a node's menu: a long press, a right click, and the menu key of a keyboard or a pad. */
export function onMenuRequest(node: Container, handler: (request: MenuRequest) => void): Detach {
  const open = (by: MenuRequest['by'], at?: PointData): boolean => {
    const ui = vitrineOf(node);
    if (ui) guarded(() => handler({ ui, by, at }));
    return ui !== undefined;
  };
  return detachAll(
    onRightClick(node, (at) => open('rightClick', at)),
    listenTo(node, 'contextmenu', (event) => event.preventDefault()),
    describeForNow(node, () => ({ openMenu: () => open('key') })),
    addLongPress(node, {
      role: 'action',
      begin: ({ at }) => {
        open('longPress', at);
      },
    }),
  );
}
