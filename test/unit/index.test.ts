import { expect, test } from 'vitest';

test("imports in Node, exports only the public names, and leaves a page's own Hammer alone", async () => {
  const theirs = (globalThis.Hammer = {});
  const library = await import('../../src/index.ts');
  expect(Object.keys(library).toSorted().join(' ')).toBe(
    'Button Controller CurtainController DockView GlassGroup Icon ImageView Label ListView NavigationController NavigationItem ' +
      'PopupContainer PopupItem Presentation ProgressView ScrollView SegmentedControl Slider SplitController Stack Switch ' +
      'TabController View Vitrine VitrineError bindPresentation blur card cardStack claimDrags cover glass inspector popover ' +
      'presentActionSheet presentAlert sheet shift shiftBetween shiftTransition sidePanel slideAnimator syncMediaSession',
  );
  expect(globalThis.Hammer).toBe(theirs);
}, 60_000);
