import type { Container, FederatedPointerEvent, PointData } from 'pixi.js';
import { describeForNow } from '../access/semantics.js';
import { Attached } from '../core/attached.js';
import { guarded } from '../core/errors.js';
import { lineOf } from '../core/tree.js';
import { vitrineOf } from '../host/lookup.js';
import type { Vitrine } from '../host/vitrine.js';
import { addLongPress, type Press } from './long-press.js';
import { detachAll, listenTo, type Detach } from './membership.js';

export interface MenuRequest {
  readonly ui: Vitrine;
  readonly by: 'longPress' | 'rightClick' | 'key';
  /** On the stage. A key has none. */
  readonly at?: PointData;
}

export interface MenuRequestHandler {
  /** Whether there is a menu now, for this long press if one is given. */
  offers(press?: Press): boolean;
  open(request: MenuRequest): void;
}

const handlers = new Attached<Container, readonly MenuRequestHandler[]>();

/** Hears each way of asking for a node's menu: a long press, a right click, and the menu key of a keyboard or a pad. */
export function onMenuRequest(node: Container, handler: MenuRequestHandler): Detach {
  const open = (by: MenuRequest['by'], at?: PointData): void => {
    const ui = vitrineOf(node);
    if (ui) guarded(() => handler.open({ ui, by, at }));
  };
  const onRightDown = ({ target, global: { x, y }, nativeEvent }: FederatedPointerEvent): void => {
    const innermost = lineOf(target)
      .flatMap((each) => handlers.get(each) ?? [])
      .find((each) => each.offers());
    if (innermost !== handler) return;
    // By then the browser's own request may land on our menu, which has not been drawn yet.
    (nativeEvent as Event).target?.addEventListener('contextmenu', (event) => event.preventDefault(), { once: true });
    open('rightClick', { x, y });
  };
  handlers.set(node, [handler, ...(handlers.get(node) ?? [])]);
  return detachAll(
    () =>
      handlers.set(
        node,
        handlers.get(node)!.filter((other) => other !== handler),
      ),
    listenTo(node, 'rightdown', onRightDown),
    listenTo(node, 'contextmenu', (event) => handler.offers() && event.preventDefault()),
    describeForNow(node, () => (handler.offers() ? { openMenu: () => open('key') } : {})),
    addLongPress(node, {
      role: 'action',
      applies: (press) => handler.offers(press),
      begin: ({ at }) => open('longPress', at),
    }),
  );
}
