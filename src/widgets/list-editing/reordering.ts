import type { Container, PointData } from 'pixi.js';
import { addMember, type Captor, type PressMember } from '../../engine/pointers/members.js';
import { boundsIn } from '../../engine/semantics/semantics-tree.js';
import { checkFunction, checkString } from '../../foundation/core/checks.js';
import { guarded, reject, report } from '../../foundation/core/errors.js';
import { clamp } from '../../foundation/core/math.js';
import { checkOptions, custom, option, orNull } from '../../foundation/core/options.js';
import { contains, outsetRect } from '../../foundation/layout/geometry.js';
import { addLongPress } from '../../runtime/gestures/long-press.js';
import { detachAll } from '../../runtime/gestures/membership.js';
import { checkList } from '../list/check-list.js';
import type { ListRow } from '../list/list-row.js';
import type { ListView, RowFollower } from '../list/list-view.js';
import { ReorderSession, type ReorderRules } from './reorder-session.js';
import { offerRowCommands, rowAt, type RowCommand } from './row-commands.js';

export interface ReorderingOptions<Row extends Container = Container> {
  /** Called when a row is put down in a new place. Move the item in your data, or return false to refuse. The list then follows. If a promise resolves to false or rejects, the row goes back. */
  onMove: (from: number, to: number) => unknown;
  /** Whether a row can be picked up. Default all can. */
  canMove?: ((index: number) => boolean) | null;
  /** Gives the part of a row that drags it at once. Default none: it takes a long press. */
  handle?: ((row: Row) => Container | null) | null;
  /** In a row's menu. Default `ui.strings.moveUp`. */
  moveUpTitle?: string;
  /** In a row's menu. Default `ui.strings.moveDown`. */
  moveDownTitle?: string;
}

const REORDERING_OPTIONS = {
  onMove: custom<unknown>(),
  canMove: option<unknown>(null, checkFunction),
  handle: option<unknown>(null, checkFunction),
  moveUpTitle: option<string | null>(null, orNull(checkString)),
  moveDownTitle: option<string | null>(null, orNull(checkString)),
};

/** A handle is often a small icon, so it takes presses from this far around it. */
const HANDLE_REACH = 12;

function rangeOf({ _canvas: { geometry } }: ListView, index: number): [first: number, last: number] {
  const { section } = geometry.locate(index);
  return [geometry.firstRowOfSection(section), geometry.firstRowOfSection(section + 1) - 1];
}

/** Takes a row that has gone from `from` to `to` back if `answer` refuses that, through any changes in the meantime. */
async function obey(
  list: ListView,
  answer: PromiseLike<unknown>,
  { from, to }: { from: number; to: number },
): Promise<void> {
  let row: number | null = to;
  /** The row that has taken its place. */
  let heir = from;
  const follower: RowFollower = (change) => {
    if (!change || row === null) return;
    row = change.move(row);
    heir = change.move(heir) ?? Math.min(heir, change.first);
  };
  list._followers.add(follower);
  let refused = true;
  try {
    refused = (await answer) === false;
  } catch (error) {
    report(error);
  }
  list._followers.delete(follower);
  if (list.destroyed) return;
  // An app that sets its keys has put the row back itself.
  const isAway = row !== null && row < list.count && (row - heir) * (to - from) > 0;
  if (refused && isAway) list.moveRow(row, clamp(heir, ...rangeOf(list, row)), { animated: true });
  // The data may have changed only now that it has been saved.
  else list.reload();
}

function rulesFor(list: ListView, onMove: ReorderingOptions['onMove']): ReorderRules {
  return {
    rangeOf: (index) => rangeOf(list, index),
    commit(from, to) {
      let told = false;
      // An app that sets its keys, or moves the row itself, has told the list already.
      const follower = (): void => {
        told = true;
      };
      list._followers.add(follower);
      const { result } = guarded(() => ({ result: onMove(from, to) })) ?? { result: false };
      list._followers.delete(follower);
      if (result !== false && !told && !list.destroyed) list.moveRow(from, to, { animated: true });
      const answer = result as PromiseLike<unknown> | null | undefined;
      if (typeof answer?.then === 'function') void obey(list, answer, { from, to });
    },
  };
}

/**
 * Lets the user move a list's rows within their section: by a long press or a handle, or from a row's menu by keys, pads
 * and screen readers. Returns a function that detaches this.
 */
export function attachReordering<Row extends Container, Header extends Container>(
  view: ListView<Row, Header>,
  options: ReorderingOptions<Row>,
): () => void {
  const list = checkList('attachReordering', view);
  const { moveUpTitle, moveDownTitle } = checkOptions('attachReordering', REORDERING_OPTIONS, options);
  const { onMove, canMove, handle } = options;
  if (typeof onMove !== 'function') reject('attachReordering: onMove', onMove, 'a function');
  const rules = rulesFor(list, onMove);
  const movable = (index: number): boolean => index >= 0 && guarded(() => canMove?.(index) ?? true) === true;
  let session: ReorderSession | undefined;
  let pressed: { row: ListRow; generation: number } | undefined;

  const pickUp = (row: ListRow, at?: PointData): Captor | undefined => {
    const begun = movable(row.index) ? ReorderSession.begin(list, row, rules, at) : undefined;
    begun?.once('destroyed', () => (session = undefined));
    session = begun ?? session;
    return begun?.captor;
  };
  const pressedRow = (): ListRow | undefined =>
    pressed?.row.generation === pressed?.generation ? pressed?.row : undefined;
  const isOnHandle = (row: ListRow, at: PointData): boolean => {
    const node = row.node && guarded(() => handle?.(row.node as Row));
    const point = { ...row.toLocal(at), width: 0, height: 0 };
    return Boolean(node?.visible) && contains(outsetRect(boundsIn(node!, row), HANDLE_REACH), point);
  };
  const member: PressMember = {
    kind: 'press',
    passive: true,
    press({ at, contest }) {
      const row = rowAt(list, at);
      pressed = row && { row, generation: row.generation };
      const captor = row && isOnHandle(row, at) ? pickUp(row, at) : undefined;
      if (captor) contest.capture(captor);
    },
    lift() {},
  };
  const commandsOf = (index: number): RowCommand[] => {
    const [first, last] = rules.rangeOf(index);
    if (!movable(index) || first === last) return [];
    const by = (step: number) => (row: ListRow) => {
      if (row.index + step === clamp(row.index + step, ...rules.rangeOf(row.index)))
        rules.commit(row.index, row.index + step);
    };
    return [
      ...(list._environment.host?.focusVisible()
        ? [
            {
              title: list._environment.strings.move,
              needsFocus: true,
              run: (row: ListRow) => {
                pickUp(row);
              },
            },
          ]
        : []),
      { title: moveUpTitle ?? list._environment.strings.moveUp, enabled: index > first, run: by(-1) },
      { title: moveDownTitle ?? list._environment.strings.moveDown, enabled: index < last, run: by(1) },
    ];
  };
  return detachAll(
    () => session?.destroy(),
    addMember(list, member),
    addLongPress(list, {
      role: 'drag',
      applies: ({ at }) => movable(rowAt(list, at)?.index ?? -1),
      begin({ at, contest }) {
        const row = pressedRow();
        const captor = row && pickUp(row, at);
        if (captor) contest.capture(captor);
      },
    }),
    offerRowCommands(list, commandsOf),
  );
}
