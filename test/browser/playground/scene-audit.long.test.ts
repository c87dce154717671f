import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { open, PHONE } from '../../support/pages.ts';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** In the page: what is wrong with what is on show. */
async function audit() {
  // The test page around the canvas has no landmarks or headings; the playground's own test covers those.
  const rules = { region: { enabled: false } };
  const { violations } = await axe.run(
    { include: [document.querySelector('[data-vitrine-mirror]') ?? app.canvas] },
    { rules },
  );
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
  const shows = (node) => !node || (node.visible && node.renderable && node.alpha > 0 && shows(node.parent));
  const all = (node) => [node, ...node.children.flatMap(all)];
  const labels = all(ui).filter((node) => node instanceof V.Label && node.text && shows(node));
  const whole = (label) => !label.children.at(-1)?.text.includes('…');
  const wereWhole = labels.filter(whole);
  ui.textScale = 2;
  settle({ render: false });
  for (const label of labels.filter((each) => !each.destroyed && shows(each))) {
    if (wereWhole.includes(label) && !whole(label)) faults.push(`cut at 200%: ${label.text}`);
    const own = rectOf(label);
    for (
      let outer = label.parent;
      outer instanceof V.Stack || outer instanceof V.Button || outer.label === 'Row';
      outer = outer.parent
    ) {
      const { y, height } = rectOf(outer);
      const scrolls = outer.parent.label === 'Content';
      if (!scrolls && (own.y < y - 1 || own.y + own.height > y + height + 1))
        faults.push(`spills at 200%: ${label.text}`);
    }
  }
  ui.textScale = 1;
  settle({ render: false });
  return faults;
}

test('no scene, nor what its first button opens, has an axe violation or loses text at 200%', async () => {
  const stage = await open(PHONE);
  await stage.page.addScriptTag({ path: AXE });
  await stage.page.evaluate(`window.audit = ${audit}`);
  const faults = [];
  for (const name of await stage.run(() => Object.keys(scenes))) {
    await stage.run((scene) => remount(scene), name);
    const found = await stage.run(async () => {
      const first = await audit();
      document.querySelector('[data-vitrine-mirror] [role=button][tabindex="0"]')?.click();
      settle({ render: false });
      return [...first, ...(await audit())];
    });
    faults.push(...[...new Set(found)].map((fault) => `${name}: ${fault}`));
  }
  expect(faults).toEqual([]);
}, 300_000);
