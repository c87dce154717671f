import { Container } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { displace, fade } from '../../../src/views/shown-state.ts';
import { View } from '../../../src/views/view.ts';

const drawn = (node) => (node.updateLocalTransform(), [node.localTransform.tx, node.localAlpha]);

describe.each(Object.entries({ View, Container }))('%s', (_, Type) => {
  test('effects overlap, while the node’s own values stay the app’s, and leave nothing behind', () => {
    const node = new Type({ x: 10, alpha: 0.8 });
    const [first, second] = [{}, {}];
    displace(node, first, { x: 5, y: 0 });
    displace(node, second, { x: 100, y: 0 });
    fade(node, first, 0.5);
    expect([drawn(node), drawn(node), node.x, node.alpha]).toEqual([[115, 0.4], [115, 0.4], 10, 0.8]);
    Object.assign(node, { x: 20, alpha: 0.6 });
    displace(node, first, null);
    expect(drawn(node)).toEqual([120, 0.3]);
    fade(node, first, 1);
    displace(node, second, null);
    expect([drawn(node), node.alpha]).toEqual([[20, 0.6], 0.6]);
    expect(['alpha', 'updateLocalTransform'].filter((key) => Object.hasOwn(node, key))).toEqual([]);
  });
});

test('a view needs no member replaced', () => {
  const view = new View();
  fade(view, {}, 0.5);
  displace(view, {}, { x: 1, y: 1 });
  expect(['alpha', 'updateLocalTransform'].filter((key) => Object.hasOwn(view, key))).toEqual([]);
});
