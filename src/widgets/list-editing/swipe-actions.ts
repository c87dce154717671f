import type { Container, PointData } from 'pixi.js';
import { addMember, type DragMember } from '../../engine/pointers/members.js';
import { checkBoolean, checkFunction, checkKeys, checkOneOf, checkString } from '../../foundation/core/checks.js';
import { guarded, reject } from '../../foundation/core/errors.js';
import { checkLimit, LIMITS } from '../../foundation/core/limits.js';
import { checkOptions, option, type OptionValues } from '../../foundation/core/options.js';
import { detachAll, listenTo } from '../../runtime/gestures/membership.js';
import { checkImage } from '../../views/image/image-source.js';
import { checkColor } from '../../views/style.js';
import { checkList } from '../list/check-list.js';
import type { ListRow } from '../list/list-row.js';
import type { ListView } from '../list/list-view.js';
import { offerRowCommands, rowAt, type RowCommand } from './row-commands.js';
import type { Side, SwipeAction } from './swipe-tray.js';
import { runAction, SwipedRow, type SwipeRules } from './swiped-row.js';

const SWIPE_OPTIONS = {
  /** Gives the actions at a row's leading edge, from the outermost. Default none. */
  leading: option<((index: number) => readonly SwipeAction[]) | null>(null, checkFunction),
  /** Gives the actions at a row's trailing edge, from the outermost. Default none. */
  trailing: option<((index: number) => readonly SwipeAction[]) | null>(null, checkFunction),
  /** Whether a swipe across most of the row presses the outermost action. Default true. */
  fullSwipe: option(true, checkBoolean),
};

type SwipeSettings = OptionValues<typeof SWIPE_OPTIONS>;

export interface SwipeActionsOptions extends Partial<SwipeSettings> {}

function checkAction(subject: string, action: SwipeAction): SwipeAction {
  const {
    title,
    icon = null,
    role = 'default',
    color,
    onPress,
  } = checkKeys(subject, action, ['title', 'icon', 'role', 'color', 'onPress']);
  checkString(`${subject}.title`, title);
  checkImage(`${subject}.icon`, icon);
  checkOneOf(`${subject}.role`, role, ['default', 'destructive']);
  if (color !== undefined) checkColor(`${subject}.color`, color);
  return typeof onPress === 'function' ? action : reject(`${subject}.onPress`, onPress, 'a function');
}

function actionsOf(settings: SwipeSettings, side: Side, index: number): SwipeAction[] {
  const subject = `attachSwipeActions: what ${side} returned`;
  const actions = settings[side]?.(index) ?? [];
  if (!Array.isArray(actions)) reject(subject, actions, 'an array of actions');
  checkLimit(`${subject}: their number`, actions.length, LIMITS.barItems, 'Put the rest into a context menu.');
  return actions.map((action: SwipeAction, each) => checkAction(`${subject}[${each}]`, action));
}

/** Follows sideways drags on a vertical list, and keeps one row open at a time. */
class SwipeMember implements DragMember {
  readonly kind = 'drag';
  readonly axis = 'horizontal';
  readonly #list: ListView;
  readonly #settings: SwipeSettings;
  /** Those that are not yet back in their place. At most one is open. */
  readonly #swiped = new Map<ListRow, SwipedRow>();
  #stroke: { row: ListRow; generation: number; rules?: SwipeRules; moved?: SwipedRow; onButton: boolean } | undefined;

  constructor(list: ListView, settings: SwipeSettings) {
    this.#list = list;
    this.#settings = settings;
  }

  /** With a row open, a press beside its buttons only closes that. */
  hold(at: PointData): boolean {
    const open = [...this.#swiped.values()].find(({ isOpen }) => isOpen);
    const row = this.#list.axis === 'vertical' ? rowAt(this.#list, at) : undefined;
    if (this.#stroke?.moved) return false;
    const onButton = open?.hasButtonAt(at) ?? false;
    this.#stroke = row && { ...(this.#stroke?.row === row && this.#stroke), row, generation: row.generation, onButton };
    if (open && open.row !== row) open.close();
    return open !== undefined && !onButton;
  }

  accepts(direction: number): boolean {
    const stroke = this.#stroke;
    const known = stroke && this.#swiped.get(stroke.row);
    if (!stroke || stroke.generation !== stroke.row.generation || known?.isActing) return false;
    if (known) return true;
    const [leading, trailing] = (['leading', 'trailing'] as const).map(
      (side) => guarded(() => actionsOf(this.#settings, side, stroke.row.index)) ?? [],
    ) as [SwipeAction[], SwipeAction[]];
    stroke.rules = { actions: { leading, trailing }, fullSwipe: this.#settings.fullSwipe };
    return (direction * this.#sense > 0 ? leading : trailing).length > 0;
  }

  recover(): number {
    return 0;
  }

  take(delta: number): number {
    const stroke = this.#stroke;
    if (!stroke || stroke.generation !== stroke.row.generation) return delta;
    if (!stroke.moved) {
      const { row, rules } = stroke;
      const swiped = this.#swiped.get(row) ?? (rules && new SwipedRow(row, rules, () => this.#swiped.delete(row)));
      if (!swiped) return delta;
      this.#swiped.set(row, (stroke.moved = swiped));
      swiped.grab();
    }
    stroke.moved.drag(delta * this.#sense);
    return delta;
  }

  release(velocity: number): void {
    const moved = this.#stroke?.moved;
    if (!moved) return this.cancel();
    this.#stroke = undefined;
    moved.release(velocity * this.#sense);
  }

  cancel(): void {
    const stroke = this.#stroke;
    this.#stroke = undefined;
    if (stroke?.moved) stroke.moved.close();
    else if (!stroke?.onButton) this.closeAll();
  }

  closeAll(): void {
    for (const swiped of Array.from(this.#swiped.values()))
      if (swiped.isOpen && swiped !== this.#stroke?.moved) swiped.close();
  }

  endAll(): void {
    this.#stroke = undefined;
    for (const swiped of Array.from(this.#swiped.values())) swiped.end();
  }

  /** 1 if a movement to the right is towards the trailing edge. */
  get #sense(): number {
    return this.#list.direction === 'rtl' ? -1 : 1;
  }
}

/**
 * Lets the rows of a vertical list be swiped aside, to uncover buttons. Keys, pads, a right click and screen readers
 * find the same actions in a menu. Returns a function that detaches this.
 */
export function attachSwipeActions<Row extends Container, Header extends Container>(
  view: ListView<Row, Header>,
  options: SwipeActionsOptions,
): () => void {
  const list = checkList('attachSwipeActions', view);
  const settings = checkOptions('attachSwipeActions', SWIPE_OPTIONS, options);
  if (list.axis !== 'vertical') reject('attachSwipeActions: the list’s axis', list.axis, '"vertical"');
  const member = new SwipeMember(list, settings);
  const commandsOf = (index: number): RowCommand[] =>
    [...actionsOf(settings, 'leading', index), ...actionsOf(settings, 'trailing', index).reverse()].map((action) => ({
      ...action,
      run: (row) => void runAction(action, row.index),
    }));
  return detachAll(
    addMember(list, member),
    listenTo(list, 'dragStart', () => member.closeAll()),
    listenTo(list, 'wheelcapture', () => member.closeAll()),
    listenTo(list._canvas, 'reset', () => member.endAll()),
    offerRowCommands(list, commandsOf),
    () => member.endAll(),
  );
}
