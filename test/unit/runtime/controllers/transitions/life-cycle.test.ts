import { expect, test } from 'vitest';
import { LifeCycle } from '../../../../../src/runtime/controllers/transitions/life-cycle.ts';
import { fc } from '../../../../support/properties.ts';

const APPEARANCES = ['appearing', 'appeared', 'disappearing', 'disappeared'];
const MAY_FOLLOW = {
  disappeared: ['appearing'],
  appearing: ['appeared', 'disappearing'],
  appeared: ['disappearing'],
  disappearing: ['disappeared', 'appearing'],
};
const onScreen = () => ({ appearance: 'appeared', followers: new Set() });

test('a parent hears first, and a jump goes through the step between', () => {
  const heard = [];
  const [parent, child] = ['parent', 'child'].map((name) => new LifeCycle((state) => heard.push(`${name} ${state}`)));
  child.setParent(parent);
  parent.setParent(onScreen());
  expect(heard).toEqual(['parent appearing', 'child appearing', 'parent appeared', 'child appeared']);
});

test('events keep their order whatever containers and listeners do', () => {
  const change = fc.tuple(fc.nat(1), fc.constantFrom(...APPEARANCES));
  fc.assert(
    fc.property(fc.array(change), fc.array(change), (changes, fromListeners) => {
      const histories = [['disappeared'], ['disappeared']];
      const apply = (next) => next && cycles[next[0]].setOwn(next[1]);
      const cycles = histories.map(
        (history) =>
          new LifeCycle((state) => {
            expect(MAY_FOLLOW[history.at(-1)]).toContain(state);
            history.push(state);
            apply(fromListeners.pop());
          }),
      );
      cycles[1].setParent(cycles[0]);
      cycles[0].setParent(onScreen());
      changes.forEach(apply);
      cycles[0].setParent(null);
      expect(histories.map((history) => history.at(-1))).toEqual(['disappeared', 'disappeared']);
    }),
  );
});
