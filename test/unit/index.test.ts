import { expect, test } from 'vitest';

test("imports in Node, exports only the public names, and leaves a page's own Hammer alone", async () => {
  const theirs = (globalThis.Hammer = {});
  const library = await import('../../src/index.ts');
  expect(Object.keys(library).toSorted().join(' ')).toBe(
    'Button Controller CurtainController DockView GlassGroup Grabber Icon ImageView Label ListView ' +
      'NavigationController NavigationItem PinView PopupContainer PopupItem Presentation ProgressView ScrollView ' +
      'SearchField SegmentedControl Sheet Slider SplitController Stack Switch TabController TextField View Vitrine ' +
      'VitrineError animate animateLayout attachContextMenu attachDragSource attachDropTarget attachEdgeSwipe ' +
      'attachTooltip bindPresentation blur card cardStack claimDrags connectGamepad cover createStyle forgetImage ' +
      'glass inspector overlayOf pin playTimeline popover precompileShaders presentActionSheet presentAlert ' +
      'presentMenu recognize screenTraitsOf setAccessibility setContainerDelegate setDesignSize ' +
      'setPresentationDelegate sheet shift shiftBetween shiftTransition showToast sidePanel slideTransition ' +
      'syncHistory syncMediaSession',
  );
  expect(globalThis.Hammer).toBe(theirs);
}, 60_000);
