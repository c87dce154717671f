// The Vitrine, and what connects it to its host.
export type { NavigationInput, VitrineEvents, VitrineOptions } from './runtime/host/vitrine-options.js';
export { Vitrine } from './runtime/host/vitrine.js';
export { claimPointers } from './runtime/host/claim-pointers.js';
export { connectGamepad, type GamepadOptions, type PadState } from './runtime/host/gamepad.js';
export { setDesignSize, type DesignSizeOptions } from './runtime/host/design-size.js';
export { syncHistory } from './runtime/host/history.js';
export { precompileShaders } from './runtime/host/precompile.js';
export { VitrineError } from './foundation/core/errors.js';
export type { OptionTable } from './foundation/core/options.js';
export { setAccessibility, type Accessibility } from './engine/semantics/accessibility.js';
export type { Strings } from './engine/semantics/strings.js';
export { claimDrags } from './engine/pointers/claim-drags.js';
export type { IdleOptions, IdlePrompt } from './kiosk/idle-options.js';
export { resetWhenIdle } from './kiosk/reset-when-idle.js';

// Views and layout.
export { View, type ViewOptions } from './views/view.js';
export type { FrameOptions } from './views/frame.js';
export type { Border, CornerRadius, Padding, Shadow } from './views/style.js';
export type { ColorScheme, Theme, Themed, ThemeOptions } from './views/theme.js';
export type { Appearance } from './views/environment.js';
export type { Anchor } from './views/anchor.js';
export type { Axis, Direction, DirectionalInsets, Insets, Rect, Size } from './foundation/layout/geometry.js';
export type { Edge } from './foundation/layout/docking.js';
export type { PinPosition } from './foundation/layout/pinning.js';
export type { SizeClass } from './foundation/layout/size-class.js';
export type { Alignment, Justification } from './foundation/layout/stacking.js';
export { DockView, type DockViewOptions } from './views/containers/dock-view.js';
export { GlassGroup, type GlassGroupOptions } from './views/containers/glass-group.js';
export { ListTile, type ListTileOptions } from './views/containers/list-tile.js';
export { pin, PinView, type PinOptions, type PinViewOptions } from './views/containers/pin-view.js';
export { Stack, type StackOptions } from './views/containers/stack.js';
export { flexItem } from './integrations/pixi-layout/flex-item.js';
export { FlexView, type FlexViewOptions } from './integrations/pixi-layout/flex-view.js';

// Text and images.
export { Label, type LabelOptions, type TextAlign } from './views/text/label.js';
export { RichLabel, type RichLabelOptions } from './views/text/styled/rich-label.js';
export type { Span } from './views/text/styled/span.js';
export type { TextStyleOptions } from './views/text/styled/style-settings.js';
export { textStyle } from './views/text/styled/text-style.js';
export { Icon, type IconOptions } from './views/image/icon.js';
export { setImageBudget } from './views/image/image-budget.js';
export { forgetImage } from './views/image/image-cache.js';
export type { ImageSource } from './views/image/image-source.js';
export { ImageView, type ImageViewEvents, type ImageViewOptions } from './views/image/image-view.js';
export type { ContentMode } from './foundation/layout/content-fit.js';

// Materials, fills and skins.
export { blur, type BlurOptions, type BlurPreset } from './engine/render/materials/blur.js';
export type { GlassOptions } from './engine/render/materials/glass-look.js';
export { glass } from './engine/render/materials/glass.js';
export type { Material, Quality } from './engine/render/paint/material.js';
export type { Fill } from './views/fills/fill.js';
export { gradient, radialGradient, type GradientOptions, type RadialGradientOptions } from './views/fills/gradients.js';
export {
  nineSlice,
  pattern,
  picture,
  type NineSliceOptions,
  type PatternOptions,
  type PictureOptions,
} from './views/fills/image-fills.js';
export type { SkinPart } from './views/skin/parts.js';
export { setSkin, setSkinPart } from './views/skin/set-skin.js';
export type { PartLook, Skin, TextStyle } from './views/skin/skin.js';
export { glassSkin } from './views/skin/built-in/glass-skin.js';

// Controls, fields and the on-screen keyboard.
export { Button, type ButtonOptions, type ButtonVariant } from './views/controls/button.js';
export type { Feedback } from './views/controls/feedback.js';
export { Grabber, type GrabberOptions, type GrabberStyle } from './views/controls/grabber.js';
export { ProgressView, type ProgressViewOptions } from './views/controls/progress-view.js';
export { SegmentedControl, type SegmentedControlOptions } from './views/controls/segmented-control.js';
export { Slider, type SliderOptions } from './views/controls/slider.js';
export { Switch, type SwitchOptions } from './views/controls/switch.js';
export { Checkbox, type CheckboxOptions } from './views/controls/checkbox.js';
export { RadioGroup, type RadioGroupOptions } from './views/controls/radio-group.js';
export { Spinner, type SpinnerOptions } from './views/controls/spinner.js';
export { Stepper, type StepperOptions } from './views/controls/stepper.js';
export { Picker, type PickerOptions } from './widgets/pickers/picker.js';
export { adoptWidget } from './integrations/pixi-ui/adopt-widget.js';
export type { TextSelection } from './views/fields/edits.js';
export { keepEditing } from './views/fields/keep-editing.js';
export type { Formatter } from './views/fields/edits.js';
export { maskFormatter } from './views/fields/mask-formatter.js';
export { SearchField } from './views/fields/search-field.js';
export type { TextFieldEvents, TextFieldOptions } from './views/fields/text-field-options.js';
export { TextField } from './views/fields/text-field.js';
export { connectKeyboard, type KeyboardOptions } from './widgets/keyboard/connect-keyboard.js';
export { arabicKeyboard } from './widgets/keyboard/layouts/arabic.js';
export { englishKeyboard } from './widgets/keyboard/layouts/english.js';
export { frenchKeyboard } from './widgets/keyboard/layouts/french.js';
export { germanKeyboard } from './widgets/keyboard/layouts/german.js';
export { hebrewKeyboard } from './widgets/keyboard/layouts/hebrew.js';
export type { KeyboardLayout } from './widgets/keyboard/layouts/keyboard-layout.js';
export { russianKeyboard } from './widgets/keyboard/layouts/russian.js';
export { spanishKeyboard } from './widgets/keyboard/layouts/spanish.js';

// Scrolling and lists.
export { ScrollView, type ScrollViewOptions } from './views/scroll/scroll-view.js';
export type { ScrollEvents, ScrollToOptions } from './views/scroll/scrollable.js';
export type { ScrollAlignment } from './foundation/layout/scroll-target.js';
export type {
  ListViewEvents,
  ListViewOptions,
  RowChangeOptions,
  RowInfo,
  RowKind,
  SelectionMode,
} from './widgets/list/list-options.js';
export { ListView } from './widgets/list/list-view.js';
export { setRowKeys, type RowKey, type RowKeysOptions } from './widgets/list/set-row-keys.js';
export { attachRefreshControl, type RefreshControl, type RefreshOptions } from './widgets/scroll/refresh-control.js';
export { attachReordering, type ReorderingOptions } from './widgets/list-editing/reordering.js';
export { attachScrollBar, type ScrollBarOptions } from './widgets/scroll/scroll-bar.js';
export { attachSwipeActions, type SwipeActionsOptions } from './widgets/list-editing/swipe-actions.js';
export type { SwipeAction } from './widgets/list-editing/swipe-tray.js';
export { ZoomView, type ZoomToOptions, type ZoomViewEvents, type ZoomViewOptions } from './widgets/scroll/zoom-view.js';

// Controllers and presenting.
export { setContainerDelegate, type ContainerDelegate } from './runtime/controllers/container-delegate.js';
export { screenTraitsOf, type ScreenTraits } from './runtime/controllers/containment.js';
export {
  Controller,
  type Badge,
  type ControllerEvents,
  type ControllerOptions,
  type StatusBarStyle,
} from './runtime/controllers/controller.js';
export type { CommandOptions } from './foundation/physics/command.js';
export type { Pose, PullLook, Recession, Room } from './runtime/controllers/presentation/pose.js';
export type { Swipe } from './runtime/controllers/presentation/presentation-gestures.js';
export type {
  DismissalReason,
  PresentationOptions,
  SpringOptions,
} from './runtime/controllers/presentation/presentation-options.js';
export type {
  BackAction,
  Dismissal,
  PresentationDelegate,
  PresentationEvents,
  PresentationState,
} from './runtime/controllers/presentation/presentation-types.js';
export {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from './runtime/controllers/presentation/presentation.js';
export {
  createStyle,
  setPresentationDelegate,
  type StyleDefinition,
} from './runtime/controllers/presentation/style.js';
export {
  bindPresentation,
  type BindingOptions,
  type PresentationBinding,
} from './runtime/controllers/presenter/binding.js';

// Presentation styles.
export {
  CurtainController,
  type CurtainControllerEvents,
  type CurtainControllerOptions,
  type CurtainHeights,
  type CurtainState,
} from './screens/sheet/curtain-controller.js';
export type { SheetEvents, SheetHeight } from './screens/sheet/sheet-events.js';
export type { SheetOptions } from './screens/sheet/sheet-options.js';
export { Sheet, sheet, type SheetPresentation } from './screens/sheet/sheet.js';
export type { Detent, DetentKey } from './foundation/layout/detents.js';
export { cardStack, type CardStackEvents, type CardStackPresentation } from './screens/cards/card-stack.js';
export { card, type CardOptions, type CardPresentation } from './screens/cards/card.js';
export { cover, type CoverOptions, type CoverPresentation } from './screens/cards/cover.js';
export type { CardStackOptions, PushOptions, ReplaceOptions, Sticky } from './screens/cards/stack-options.js';
export { presentActionSheet, type ActionSheetOptions } from './screens/dialogs/action-sheet.js';
export { presentAlert } from './screens/dialogs/alert.js';
export type { DialogAction, DialogOptions } from './screens/dialogs/dialog-options.js';
export { inspector, type InspectorOptions, type InspectorPresentation } from './screens/dialogs/inspector.js';
export { popover, type PopoverOptions, type PopoverPresentation } from './screens/dialogs/popover.js';
export { sidePanel, type SidePanelOptions, type SidePanelPresentation } from './screens/dialogs/side-panel.js';

// Navigation, tabs, split views and the popup bar.
export { NavigationItem, type NavigationItemOptions } from './screens/navigation/navigation-item.js';
export {
  slideTransition,
  type NavigationTransition,
  type PoseContext,
  type ScreenPose,
  type SlideTransitionOptions,
} from './screens/navigation/navigation-transition.js';
export type { NavigationOperation } from './screens/navigation/operation.js';
export type { ColumnName } from './screens/navigation/split/split-columns.js';
export { SplitController } from './screens/navigation/split/split-controller.js';
export type { ColumnWidth } from './screens/navigation/split/split-geometry.js';
export type {
  SplitControllerEvents,
  SplitControllerOptions,
  SplitVisibility,
} from './screens/navigation/split/split-options.js';
export { NavigationController } from './screens/navigation/stack/navigation-controller.js';
export type {
  NavigationControllerEvents,
  NavigationControllerOptions,
  NavigationOptions,
} from './screens/navigation/stack/navigation-options.js';
export type { Routes } from './screens/navigation/stack/screen-factory.js';
export {
  TabController,
  type TabControllerEvents,
  type TabControllerOptions,
} from './screens/navigation/tabs/tab-controller.js';
export type { TabBarStyle } from './screens/navigation/tabs/tab-geometry.js';
export { syncMediaSession, type MediaSessionOptions } from './screens/popup/media-session.js';
export type { PopupAppearance } from './screens/popup/model/popup-appearance.js';
export type { BarStyle } from './screens/popup/model/popup-geometry.js';
export { PopupItem, type PopupItemOptions } from './screens/popup/model/popup-item.js';
export type {
  CustomBarOptions,
  PopupContainerEvents,
  PopupContainerOptions,
  PopupDataSource,
  PopupDock,
  PopupState,
} from './screens/popup/model/popup-options.js';
export { PopupContainer } from './screens/popup/popup-container.js';

// Transitions and matched views.
export { dissolveTransition } from './runtime/controllers/transitions/dissolve-transition.js';
export { flipTransition } from './runtime/controllers/transitions/flip-transition.js';
export type {
  ScreenTransition,
  TransitionContext,
  TransitionRun,
} from './runtime/controllers/transitions/screen-transition.js';
export type { Timing } from './foundation/physics/timing.js';
export { shift, type ShiftOptions } from './screens/shift/marks.js';
export type { ModifierChain, ShiftCondition, ShiftModifiers, ShiftMoment } from './screens/shift/modifiers.js';
export { shiftBetween, type ShiftBetweenOptions, type Shifting } from './screens/shift/shift-between.js';
export { shiftTransition, type ShiftTransitionOptions } from './screens/shift/shift-transition.js';

// The overlay.
export { attachDragSource, type DragSourceOptions } from './widgets/overlay/drag/attach-drag-source.js';
export { attachDropTarget, type DropInfo, type DropTargetOptions } from './widgets/overlay/drag/drop-targets.js';
export { attachContextMenu, type ContextMenuOptions } from './widgets/overlay/menu/attach-context-menu.js';
export type { MenuElement, MenuItem } from './widgets/overlay/menu/menu-items.js';
export { presentMenu, type MenuOptions } from './widgets/overlay/menu/present-menu.js';
export { overlayOf } from './widgets/overlay/overlay-of.js';
export { showToast } from './widgets/overlay/toast/show-toast.js';
export type { Toast, ToastOptions } from './widgets/overlay/toast/toast-options.js';
export { attachTooltip, type TooltipOptions } from './widgets/overlay/tooltip/attach-tooltip.js';

// Motion and gestures.
export { animate, type AnimatedValues, type AnimateOptions } from './runtime/animation/animate.js';
export { animateLayout, type AnimateLayoutOptions } from './runtime/animation/layout/animate-layout.js';
export { playTimeline, type PlayTimelineOptions } from './runtime/animation/play-timeline.js';
export { attachEdgeSwipe, type EdgeSwipeOptions } from './runtime/gestures/edge-swipe.js';
export type { Gesture, PinchGesture, RotateGesture, SwipeGesture } from './runtime/gestures/gesture-events.js';
export { recognize, type RecognizeOptions } from './runtime/gestures/recognize.js';
