import { expect, test, vi } from 'vitest';
import { Arena } from '../../../../src/engine/pointers/arena.ts';
import { wheelMovement } from '../../../../src/engine/pointers/wheel.ts';
import { Clock } from '../../../../src/foundation/physics/clock.ts';
import { Scroller } from '../../../../src/views/scroll/scroller.ts';
import { between, fc } from '../../../support/properties.ts';

const HERE = { x: 0, y: 0 };
const up = (distance) => ({ x: 0, y: -distance });
const enter = (member, scale = 1) => ({ member, basis: { a: scale, b: 0, c: 0, d: scale } });

function setUp() {
  const clock = new Clock();
  const scroller = (max, options) => {
    const member = Object.assign(
      new Scroller({ clock: () => clock, onScroll() {}, onRest() {}, onRelease() {} }),
      options,
    );
    member.setRange({ max, viewport: 500 });
    return member;
  };
  const arena = new Arena();
  const start = (entrants, travel = up(11)) => {
    const contest = arena.open(entrants, HERE);
    contest.decide(travel);
    return contest;
  };
  return { clock, arena, scroller, start };
}

test('the inner member takes what it can and the outer one the rest, each in its own units', () => {
  const { scroller, start } = setUp();
  const [inner, outer] = [scroller(100), scroller(1000)];
  start([enter(inner, 2), enter(outer)]).move(up(300));
  expect([inner.offset, outer.offset]).toEqual([100, expect.closeTo(100, 9)]);
});

test('what nobody can use stretches the innermost, which gives it back first', () => {
  const { scroller, start } = setUp();
  const [inner, outer] = [scroller(100), scroller(100)];
  const contest = start([enter(inner), enter(outer)], up(-11));
  contest.move(up(-100));
  expect([Math.round(inner.offset), outer.offset]).toEqual([-50, 0]);
  contest.move(up(130));
  expect(inner.offset).toBeCloseTo(30);
});

test('a fling that runs out of room goes on in the outer member, with no bounce', () => {
  const { clock, scroller, start } = setUp();
  const [inner, outer] = [scroller(100), scroller(5000)];
  const contest = start([enter(inner), enter(outer)]);
  contest.move(up(20));
  contest.release(up(2000));
  let furthest = 0;
  while (!clock.idle) {
    clock.advance(16);
    furthest = Math.max(furthest, inner.offset);
  }
  expect(furthest).toBe(100);
  expect(inner.offset + outer.offset).toBeCloseTo(20 + 997, -1);
});

test.each([
  [{ x: 11, y: -9 }, 50, 0],
  [{ x: 9, y: -11 }, 0, 50],
])('a start of %o locks the axis', (travel, x, y) => {
  const { scroller, start } = setUp();
  const [row, column] = [scroller(100, { axis: 'horizontal' }), scroller(100)];
  start([enter(row), enter(column)], travel).move({ x: -50, y: -50 });
  expect([row.offset, column.offset]).toEqual([x, y]);
});

test('a claim keeps the members outside it still', () => {
  const { scroller, start } = setUp();
  const list = scroller(100);
  const contest = start([enter({ kind: 'claim' }), enter(list)]);
  contest.move(up(50));
  expect([contest.state, contest.allowsTap, list.offset]).toEqual(['loose', false, 0]);
});

test('only the innermost press hears of a pointer, besides passive ones, and a drag lifts them', () => {
  const { scroller, start } = setUp();
  const presses = [{}, {}, { passive: true }].map((more) => ({
    kind: 'press',
    press: vi.fn(),
    lift: vi.fn(),
    ...more,
  }));
  start([...presses.map((press) => enter(press)), enter(scroller(100))]);
  expect(presses.map(({ press, lift }) => [press.mock.calls.length, lift.mock.calls.length])).toEqual([
    [1, 1],
    [0, 0],
    [1, 1],
  ]);
});

test('a second pointer is ignored on what is being dragged, and free elsewhere', () => {
  const { scroller, start } = setUp();
  const [left, right] = [scroller(100), scroller(100)];
  start([enter(left)]);
  expect([start([enter(left)]).state, start([enter(right)]).state]).toEqual(['ignored', 'dragging']);
});

test('whatever two pointers do, everything comes to rest within its range', () => {
  const action = fc.tuple(
    fc.nat(1),
    fc.constantFrom('down', 'move', 'move', 'up', 'cancel', 'wait', 'wheel'),
    between(-900, 900),
  );
  fc.assert(
    fc.property(fc.array(action, { maxLength: 40 }), (actions) => {
      const { clock, arena, scroller } = setUp();
      const members = [scroller(200), scroller(700)];
      const entrants = members.map((member) => enter(member));
      const contests = [];
      for (const [pointer, kind, amount] of actions) {
        if (kind === 'down') contests[pointer] ??= arena.open(entrants, HERE);
        else if (kind === 'wait') clock.advance(Math.abs(amount));
        else if (kind === 'wheel') arena.wheel(entrants, up(amount), pointer === 0);
        else if (kind === 'move') for (const step of ['decide', 'move']) contests[pointer]?.[step](up(amount));
        else {
          contests[pointer]?.[kind === 'up' ? 'release' : 'cancel'](up(amount * 8));
          delete contests[pointer];
        }
      }
      for (const contest of contests) contest?.cancel();
      for (let frame = 0; frame < 4; frame++) clock.advance(10_000);
      expect([clock.idle, arena.dragging]).toEqual([true, false]);
      for (const { offset, max, driven } of members) expect(offset >= 0 && offset <= max && !driven).toBe(true);
    }),
  );
});

test.each([
  [{ deltaY: 4 }, [0, -4], false],
  [{ deltaY: 100 }, [0, -100], true],
  [{ deltaY: -3, deltaMode: 1 }, [0, 120], true],
  [{ deltaY: 1, deltaMode: 2 }, [0, -800], true],
  [{ deltaY: 10, shiftKey: true }, [-10, 0], false],
])('a wheel event of %o', (event, [x, y], stepped) => {
  const result = wheelMovement({ deltaX: 0, deltaMode: 0, shiftKey: false, ...event }, 800);
  expect([result.movement.x + 0, result.movement.y + 0, result.stepped]).toEqual([x, y, stepped]);
});
