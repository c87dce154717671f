// The Vitrine, and what connects it to its host.
export type { NavigationInput, VitrineEvents, VitrineOptions } from './host/vitrine-options.js';
export { Vitrine } from './host/vitrine.js';
export { claimPointers } from './host/claim-pointers.js';
export { connectGamepad, type GamepadOptions, type PadState } from './host/gamepad.js';
export { setDesignSize, type DesignSizeOptions } from './host/design-size.js';
export { syncHistory } from './host/history.js';
export { precompileShaders } from './host/precompile.js';
export { VitrineError } from './core/errors.js';
export type { OptionTable } from './core/options.js';
export { setAccessibility, type Accessibility } from './access/accessibility.js';
export type { Strings } from './access/strings.js';
export { claimDrags } from './input/claim-drags.js';
export type { IdleOptions, IdlePrompt } from './kiosk/idle-options.js';
export { resetWhenIdle } from './kiosk/reset-when-idle.js';

// Views and layout.
export { View, type ViewOptions } from './views/view.js';
export type { FrameOptions } from './views/frame.js';
export type { Border, CornerRadius, Padding, Shadow } from './views/style.js';
export type { ColorScheme, Theme, Themed, ThemeOptions } from './views/theme.js';
export type { Appearance } from './views/environment.js';
export type { Anchor } from './views/anchor.js';
export type { Axis, Direction, DirectionalInsets, Insets, Rect, Size } from './layout/geometry.js';
export type { Edge } from './layout/docking.js';
export type { PinPosition } from './layout/pinning.js';
export type { SizeClass } from './layout/size-class.js';
export type { Alignment, Justification } from './layout/stacking.js';
export { DockView, type DockViewOptions } from './views/containers/dock-view.js';
export { GlassGroup, type GlassGroupOptions } from './views/containers/glass-group.js';
export { ListTile, type ListTileOptions } from './views/containers/list-tile.js';
export { pin, PinView, type PinOptions, type PinViewOptions } from './views/containers/pin-view.js';
export { Stack, type StackOptions } from './views/containers/stack.js';
export { flexItem } from './views/flexbox/flex-item.js';
export { FlexView, type FlexViewOptions } from './views/flexbox/flex-view.js';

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
export type { ContentMode } from './layout/content-fit.js';

// Materials, fills and skins.
export { blur, type BlurOptions, type BlurPreset } from './render/materials/blur.js';
export type { GlassOptions } from './render/materials/glass-look.js';
export { glass } from './render/materials/glass.js';
export type { Material, Quality } from './render/paint/material.js';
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
export { glassSkin } from './skins/glass-skin.js';

// Controls, fields and the on-screen keyboard.
export { Button, type ButtonOptions, type ButtonVariant } from './views/controls/button.js';
export type { Feedback } from './views/controls/feedback.js';
export { Grabber, type GrabberOptions, type GrabberStyle } from './views/controls/grabber.js';
export { ProgressView, type ProgressViewOptions } from './views/controls/progress-view.js';
export { SegmentedControl, type SegmentedControlOptions } from './views/controls/segmented-control.js';
export { Slider, type SliderOptions } from './views/controls/slider.js';
export { Switch, type SwitchOptions } from './views/controls/switch.js';
export { Checkbox, type CheckboxOptions } from './views/forms/checkbox.js';
export { RadioGroup, type RadioGroupOptions } from './views/forms/radio-group.js';
export { Spinner, type SpinnerOptions } from './views/forms/spinner.js';
export { Stepper, type StepperOptions } from './views/forms/stepper.js';
export { Picker, type PickerOptions } from './forms/picker.js';
export { adoptWidget } from './forms/pixi-ui/adopt-widget.js';
export type { TextSelection } from './views/fields/edits.js';
export { keepEditing } from './views/fields/keep-editing.js';
export type { Formatter } from './views/fields/edits.js';
export { maskFormatter } from './views/fields/mask-formatter.js';
export { SearchField } from './views/fields/search-field.js';
export type { TextFieldEvents, TextFieldOptions } from './views/fields/text-field-options.js';
export { TextField } from './views/fields/text-field.js';
export { connectKeyboard, type KeyboardOptions } from './overlay/keyboard/connect-keyboard.js';
export { arabicKeyboard } from './overlay/keyboard/layouts/arabic.js';
export { englishKeyboard } from './overlay/keyboard/layouts/english.js';
export { frenchKeyboard } from './overlay/keyboard/layouts/french.js';
export { germanKeyboard } from './overlay/keyboard/layouts/german.js';
export { hebrewKeyboard } from './overlay/keyboard/layouts/hebrew.js';
export type { KeyboardLayout } from './overlay/keyboard/layouts/keyboard-layout.js';
export { russianKeyboard } from './overlay/keyboard/layouts/russian.js';
export { spanishKeyboard } from './overlay/keyboard/layouts/spanish.js';

// Scrolling and lists.
export { ScrollView, type ScrollViewOptions } from './views/scroll/scroll-view.js';
export type { ScrollEvents, ScrollToOptions } from './views/scroll/scrollable.js';
export type { ScrollAlignment } from './layout/scroll-target.js';
export type {
  ListViewEvents,
  ListViewOptions,
  RowChangeOptions,
  RowInfo,
  RowKind,
  SelectionMode,
} from './views/list/list-options.js';
export { ListView } from './views/list/list-view.js';
export { setRowKeys, type RowKey, type RowKeysOptions } from './views/list/set-row-keys.js';
export { attachRefreshControl, type RefreshControl, type RefreshOptions } from './scrolling/refresh-control.js';
export { attachReordering, type ReorderingOptions } from './scrolling/reordering.js';
export { attachScrollBar, type ScrollBarOptions } from './scrolling/scroll-bar.js';
export { attachSwipeActions, type SwipeActionsOptions } from './scrolling/swipe-actions.js';
export type { SwipeAction } from './scrolling/swipe-tray.js';
export { ZoomView, type ZoomToOptions, type ZoomViewEvents, type ZoomViewOptions } from './scrolling/zoom-view.js';

// Controllers and presenting.
export { setContainerDelegate, type ContainerDelegate } from './controllers/container-delegate.js';
export { screenTraitsOf, type ScreenTraits } from './controllers/containment.js';
export {
  Controller,
  type Badge,
  type ControllerEvents,
  type ControllerOptions,
  type StatusBarStyle,
} from './controllers/controller.js';
export type { CommandOptions } from './motion/command.js';
export type { Pose, PullLook, Recession, Room } from './controllers/presentation/pose.js';
export type { Swipe } from './controllers/presentation/presentation-gestures.js';
export type {
  DismissalReason,
  PresentationOptions,
  SpringOptions,
} from './controllers/presentation/presentation-options.js';
export type {
  BackAction,
  Dismissal,
  PresentationDelegate,
  PresentationEvents,
  PresentationState,
} from './controllers/presentation/presentation-types.js';
export {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from './controllers/presentation/presentation.js';
export { createStyle, setPresentationDelegate, type StyleDefinition } from './controllers/presentation/style.js';
export { bindPresentation, type BindingOptions, type PresentationBinding } from './controllers/presenter/binding.js';

// Presentation styles.
export {
  CurtainController,
  type CurtainControllerEvents,
  type CurtainControllerOptions,
  type CurtainHeights,
  type CurtainState,
} from './sheet/curtain-controller.js';
export type { SheetEvents, SheetHeight } from './sheet/sheet-events.js';
export type { SheetOptions } from './sheet/sheet-options.js';
export { Sheet, sheet, type SheetPresentation } from './sheet/sheet.js';
export type { Detent, DetentKey } from './layout/detents.js';
export { cardStack, type CardStackEvents, type CardStackPresentation } from './cards/card-stack.js';
export { card, type CardOptions, type CardPresentation } from './cards/card.js';
export { cover, type CoverOptions, type CoverPresentation } from './cards/cover.js';
export type { CardStackOptions, PushOptions, ReplaceOptions, Sticky } from './cards/stack-options.js';
export { presentActionSheet, type ActionSheetOptions } from './dialogs/action-sheet.js';
export { presentAlert } from './dialogs/alert.js';
export type { DialogAction, DialogOptions } from './dialogs/dialog-options.js';
export { inspector, type InspectorOptions, type InspectorPresentation } from './dialogs/inspector.js';
export { popover, type PopoverOptions, type PopoverPresentation } from './dialogs/popover.js';
export { sidePanel, type SidePanelOptions, type SidePanelPresentation } from './dialogs/side-panel.js';

// Navigation, tabs, split views and the popup bar.
export { NavigationItem, type NavigationItemOptions } from './navigation/navigation-item.js';
export {
  slideTransition,
  type NavigationTransition,
  type PoseContext,
  type ScreenPose,
  type SlideTransitionOptions,
} from './navigation/navigation-transition.js';
export type { NavigationOperation } from './navigation/operation.js';
export type { ColumnName } from './navigation/split/split-columns.js';
export { SplitController } from './navigation/split/split-controller.js';
export type { ColumnWidth } from './navigation/split/split-geometry.js';
export type {
  SplitControllerEvents,
  SplitControllerOptions,
  SplitVisibility,
} from './navigation/split/split-options.js';
export { NavigationController } from './navigation/stack/navigation-controller.js';
export type {
  NavigationControllerEvents,
  NavigationControllerOptions,
  NavigationOptions,
} from './navigation/stack/navigation-options.js';
export type { Routes } from './navigation/stack/screen-factory.js';
export {
  TabController,
  type TabControllerEvents,
  type TabControllerOptions,
} from './navigation/tabs/tab-controller.js';
export type { TabBarStyle } from './navigation/tabs/tab-geometry.js';
export { syncMediaSession, type MediaSessionOptions } from './popup/media-session.js';
export type { PopupAppearance } from './popup/model/popup-appearance.js';
export type { BarStyle } from './popup/model/popup-geometry.js';
export { PopupItem, type PopupItemOptions } from './popup/model/popup-item.js';
export type {
  CustomBarOptions,
  PopupContainerEvents,
  PopupContainerOptions,
  PopupDataSource,
  PopupDock,
  PopupState,
} from './popup/model/popup-options.js';
export { PopupContainer } from './popup/popup-container.js';

// Transitions and matched views.
export { dissolveTransition } from './controllers/transitions/dissolve-transition.js';
export { flipTransition } from './controllers/transitions/flip-transition.js';
export type {
  ScreenTransition,
  TransitionContext,
  TransitionRun,
} from './controllers/transitions/screen-transition.js';
export type { Timing } from './motion/timing.js';
export { shift, type ShiftOptions } from './shift/marks.js';
export type { ModifierChain, ShiftCondition, ShiftModifiers, ShiftMoment } from './shift/modifiers.js';
export { shiftBetween, type ShiftBetweenOptions, type Shifting } from './shift/shift-between.js';
export { shiftTransition, type ShiftTransitionOptions } from './shift/shift-transition.js';

// The overlay.
export { attachDragSource, type DragSourceOptions } from './overlay/drag/attach-drag-source.js';
export { attachDropTarget, type DropInfo, type DropTargetOptions } from './overlay/drag/drop-targets.js';
export { attachContextMenu, type ContextMenuOptions } from './overlay/menu/attach-context-menu.js';
export type { MenuElement, MenuItem } from './overlay/menu/menu-items.js';
export { presentMenu, type MenuOptions } from './overlay/menu/present-menu.js';
export { overlayOf } from './overlay/overlay-of.js';
export { showToast } from './overlay/toast/show-toast.js';
export type { Toast, ToastOptions } from './overlay/toast/toast-options.js';
export { attachTooltip, type TooltipOptions } from './overlay/tooltip/attach-tooltip.js';

// Motion and gestures.
export { animate, type AnimatedValues, type AnimateOptions } from './animation/animate.js';
export { animateLayout, type AnimateLayoutOptions } from './animation/layout/animate-layout.js';
export { playTimeline, type PlayTimelineOptions } from './animation/play-timeline.js';
export { attachEdgeSwipe, type EdgeSwipeOptions } from './gestures/edge-swipe.js';
export type { Gesture, PinchGesture, RotateGesture, SwipeGesture } from './gestures/gesture-events.js';
export { recognize, type RecognizeOptions } from './gestures/recognize.js';
