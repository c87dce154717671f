import { expect, test, vi } from 'vitest';
import { ServiceKey, Services } from '../../../../src/foundation/core/services.ts';

const spied = () => ({ reset: vi.fn(), destroy: vi.fn() });

test('a service is made on its first use, once for each registry', () => {
  const key = new ServiceKey();
  const [one, other] = [new Services(), new Services()];
  expect(one.get(key)).toBeUndefined();
  expect(one.ensure(key, spied)).toBe(one.ensure(key, spied));
  expect(other.ensure(key, spied)).not.toBe(one.get(key));
});

test('a service that is replaced is destroyed once, and its removal leaves its successor', () => {
  const key = new ServiceKey();
  const services = new Services();
  const first = services.set(key, spied());
  const second = services.set(key, spied());
  services.remove(key, first);
  expect(services.get(key)).toBe(second);
  services.reset();
  services.destroy();
  services.destroy();
  const counts = [first, second].map(({ reset, destroy }) => [reset.mock.calls.length, destroy.mock.calls.length]);
  expect(counts).toEqual([
    [0, 1],
    [1, 1],
  ]);
});
