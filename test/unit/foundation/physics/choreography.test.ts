import { gsap } from 'gsap';
import { afterEach, expect, test } from 'vitest';
import { Choreography } from '../../../../src/foundation/physics/choreography.ts';
import { between, fc } from '../../../support/properties.ts';

const create = () =>
  new Choreography({ alpha: 0, radius: 10 }, [
    { to: { alpha: 1 }, during: [0.2, 0.6] },
    { to: { radius: 30 }, during: [0, 0.5], ease: 'power1.in' },
    { to: { radius: 0 }, during: [0.8, 1] },
  ]);

afterEach(() => gsap.ticker.sleep());

test.each([
  [-1, 0, 10],
  [0, 0, 10],
  [0.25, 0.125, 15],
  [0.7, 1, 30],
  [0.9, 1, 15],
  [1, 1, 0],
  [2, 1, 0],
])('at %d, alpha is %d and radius %d', (progress, alpha, radius) => {
  expect(create().at(progress)).toMatchObject({ alpha, radius });
});

test('a pose does not depend on the way that it was reached', () => {
  const progress = fc.oneof(between(0, 1), fc.constantFrom(0, 1, 0.5));
  fc.assert(
    fc.property(fc.array(progress, { minLength: 1 }), (path) => {
      const scrubbed = create();
      for (const point of path) scrubbed.at(point);
      const { alpha, radius } = create().at(path.at(-1));
      expect(scrubbed.at(path.at(-1)).alpha).toBeCloseTo(alpha, 5);
      expect(scrubbed.at(path.at(-1)).radius).toBeCloseTo(radius, 4);
    }),
  );
});

test("it is out of reach of the host's defaults, contexts and global timeline", () => {
  const defaults = { ...gsap.defaults() };
  gsap.defaults({ delay: 1, repeat: 2, ease: 'bounce' });
  let choreography;
  gsap.context(() => void (choreography = create())).revert();
  expect(gsap.globalTimeline.getChildren()).toEqual([]);
  gsap.globalTimeline.clear();
  expect(choreography.at(0.4).alpha).toBeCloseTo(0.5);
  gsap.defaults({ repeat: 0, ...defaults });
});
