import { expect, test } from 'vitest';

test("imports in Node, exports only the public names, and leaves a page's own Hammer alone", async () => {
  const theirs = (globalThis.Hammer = {});
  const library = await import('../../src/index.ts');
  expect(Object.keys(library).toSorted().join(' ')).toBe(
    'Button Controller CurtainController DockView GlassGroup Grabber Icon ImageView Label ListView NavigationController NavigationItem ' +
      'PopupContainer PopupItem Presentation ProgressView ScrollView SearchField SegmentedControl Sheet Slider SplitController Stack Switch ' +
      'TabController TextField View Vitrine VitrineError bindPresentation blur card cardStack claimDrags connectGamepad cover createStyle forgetImage glass inspector popover ' +
      'precompileShaders presentActionSheet presentAlert screenTraitsOf setAccessibility setContainerDelegate setPresentationDelegate sheet shift shiftBetween shiftTransition sidePanel slideTransition syncHistory syncMediaSession',
  );
  expect(globalThis.Hammer).toBe(theirs);
}, 60_000);
