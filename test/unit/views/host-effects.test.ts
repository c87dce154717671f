import { expect, test } from 'vitest';
import { Clock } from '../../../src/foundation/physics/clock.ts';
import { DETACHED } from '../../../src/views/environment.ts';
import { onEachFrame } from '../../../src/views/lifetime/host-effects.ts';
import { View } from '../../../src/views/view.ts';

test('a view follows the clock of the Vitrine that it is in, and none once it is destroyed', () => {
  const hosts = [0, 1].map(() => ({ clock: new Clock(), requestRender() {} }));
  const view = new View();
  const seen = [];
  onEachFrame(view, (host) => seen.push(hosts.indexOf(host)));
  const advance = () => hosts.forEach(({ clock }) => clock.advance(16));
  advance();
  for (const host of [...hosts, hosts[1]]) {
    view._inherit({ ...DETACHED, host });
    advance();
  }
  view.destroy();
  advance();
  expect(seen).toEqual([0, 1, 1]);
});
