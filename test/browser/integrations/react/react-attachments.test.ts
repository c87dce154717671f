import { expect, test } from 'vitest';
import { openReact } from '../../../support/react.ts';

/** Runs in the page. Its refs are new functions, so React detaches and attaches again on every render. */
function App({ count = 0, attached = true }) {
  const button = (title, attach) =>
    h(R.Button, { title, label: title, ref: (node) => (node && attached ? attach(node) : undefined) });
  const say = (what) => () => log.push(`${what} ${count}`);
  return h(
    R.Stack,
    { gap: 60 },
    button('Source', (node) =>
      V.attachDragSource(node, { data: 1, onStart: () => setState({ count: count + 1 }), onEnd: say('end') }),
    ),
    button('Target', (node) =>
      V.attachDropTarget(node, { onEnter: () => setState({ count: count + 1 }), onDrop: say('drop') }),
    ),
    button('Tip', (node) => V.attachTooltip(node, { text: `Tip ${count}` })),
    button('More', (node) => V.attachContextMenu(node, { items: [{ title: 'Copy' }], onSelect: say('copy') })),
  );
}

const countOf = (stage, label) => stage.run((name) => ui.getChildrenByLabel(name, true).length, label);

test('a drag goes on through the renders that it causes, and ends in the latest handlers', async () => {
  const stage = await openReact(App);
  const mouse = await stage.press('Source', { with: 'mouse' });
  for (const y of [30, 74]) {
    await mouse.move({ y });
    await stage.run(() => advance(2));
  }
  await mouse.up();
  await stage.rest();
  expect(await stage.log()).toEqual(['drop 2', 'end 2']);
});

test.each([
  ['Tip', 'Tooltip', 'Tip 2'],
  ['More', 'Menu', 'Copy'],
])('a long press on %s and the %s that it opens outlast a render, but not a detaching', async (target, label, text) => {
  const stage = await openReact(App);
  const finger = await stage.press(target);
  await stage.change({ count: 1 });
  await finger.up();
  await stage.change({ count: 2 });
  expect(await stage.run((name) => find(name).getChildByLabel('Label', true).text, label)).toBe(text);
  await stage.change({ attached: false });
  expect(await countOf(stage, label)).toBe(0);
});
