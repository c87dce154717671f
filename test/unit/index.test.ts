import { expect, test } from 'vitest';

test("imports in Node, exports only the public names, and leaves a page's own Hammer alone", async () => {
  const theirs = (globalThis.Hammer = {});
  const library = await import('../../src/index.ts');
  expect(Object.keys(library).toSorted().join(' ')).toBe(
    'Button Checkbox Controller CurtainController DockView FlexView GlassGroup Grabber Icon ImageView Label ListTile ' +
      'ListView NavigationController NavigationItem Picker PinView PopupContainer PopupItem Presentation ' +
      'ProgressView RadioGroup RichLabel ScrollView SearchField SegmentedControl Sheet Slider Spinner ' +
      'SplitController Stack Stepper Switch TabController TextField View Vitrine VitrineError ZoomView ' +
      'adoptWidget animate animateLayout arabicKeyboard attachContextMenu attachDragSource attachDropTarget ' +
      'attachEdgeSwipe attachRefreshControl attachReordering attachScrollBar attachSwipeActions attachTooltip ' +
      'bindPresentation blur card cardStack claimDrags claimPointers connectGamepad connectKeyboard cover createStyle dissolveTransition ' +
      'englishKeyboard flexItem flipTransition forgetImage frenchKeyboard germanKeyboard glass glassSkin gradient hebrewKeyboard inspector ' +
      'keepEditing maskFormatter nineSlice overlayOf pattern picture pin playTimeline popover precompileShaders ' +
      'presentActionSheet presentAlert presentMenu radialGradient recognize resetWhenIdle russianKeyboard ' +
      'screenTraitsOf setAccessibility setContainerDelegate setDesignSize setImageBudget setPresentationDelegate setRowKeys ' +
      'setSkin setSkinPart sheet shift shiftBetween shiftTransition showToast sidePanel slideTransition ' +
      'spanishKeyboard syncHistory syncMediaSession textStyle',
  );
  expect(globalThis.Hammer).toBe(theirs);
}, 60_000);
