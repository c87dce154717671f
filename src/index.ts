export { setAccessibility, type Accessibility } from './access/accessibility.js';
export type { Strings } from './access/strings.js';
export { cardStack, type CardStackPresentation } from './cards/card-stack.js';
export { card, type CardOptions, type CardPresentation } from './cards/card.js';
export { cover, type CoverOptions, type CoverPresentation } from './cards/cover.js';
export type { CardStackOptions } from './cards/stack-options.js';
export { bindPresentation, type PresentationBinding } from './controllers/presenter/binding.js';
export { Controller, type ControllerEvents, type ControllerOptions } from './controllers/controller.js';
export type { Pose, Room } from './controllers/presentation/pose.js';
export type { Swipe } from './controllers/presentation/presentation-gestures.js';
export type {
  DismissalReason,
  PresentationOptions,
  SpringOptions,
} from './controllers/presentation/presentation-options.js';
export type { Dismissal, PresentationState } from './controllers/presentation/presentation-types.js';
export {
  Presentation,
  type PresentationContext,
  type PresentationStyle,
} from './controllers/presentation/presentation.js';
export type {
  ScreenTransition,
  TransitionContext,
  TransitionRun,
} from './controllers/transitions/screen-transition.js';
export { VitrineError } from './core/errors.js';
export { presentActionSheet, type ActionSheetOptions } from './dialogs/action-sheet.js';
export { presentAlert } from './dialogs/alert.js';
export type { DialogAction, DialogOptions } from './dialogs/dialog-options.js';
export { inspector, type InspectorOptions, type InspectorPresentation } from './dialogs/inspector.js';
export { popover, type PopoverOptions, type PopoverPresentation } from './dialogs/popover.js';
export { sidePanel, type SidePanelOptions, type SidePanelPresentation } from './dialogs/side-panel.js';
export { connectGamepad, type GamepadOptions } from './host/gamepad.js';
export { syncHistory } from './host/history.js';
export type { NavigationInput, VitrineOptions } from './host/vitrine-options.js';
export { Vitrine } from './host/vitrine.js';
export { claimDrags } from './input/claim-drags.js';
export type { Detent, DetentKey } from './layout/detents.js';
export type { Insets, Rect, Size } from './layout/geometry.js';
export type { CommandOptions } from './motion/command.js';
export {
  slideTransition,
  type NavigationTransition,
  type SlideTransitionOptions,
} from './navigation/navigation-transition.js';
export { NavigationController } from './navigation/stack/navigation-controller.js';
export type { NavigationControllerOptions, NavigationOptions } from './navigation/stack/navigation-options.js';
export { NavigationItem, type NavigationItemOptions } from './navigation/navigation-item.js';
export type { NavigationOperation } from './navigation/operation.js';
export { SplitController } from './navigation/split/split-controller.js';
export type { SplitControllerOptions } from './navigation/split/split-options.js';
export { TabController, type TabControllerOptions } from './navigation/tabs/tab-controller.js';
export { syncMediaSession, type MediaSessionOptions } from './popup/media-session.js';
export type { PopupAppearance } from './popup/model/popup-appearance.js';
export { PopupContainer } from './popup/popup-container.js';
export type { PopupContainerOptions, PopupDataSource, PopupState } from './popup/model/popup-options.js';
export { PopupItem, type PopupItemOptions } from './popup/model/popup-item.js';
export { blur, type BlurOptions } from './render/materials/blur.js';
export type { GlassOptions } from './render/materials/glass-look.js';
export { glass } from './render/materials/glass.js';
export type { Material } from './render/paint/material.js';
export { CurtainController, type CurtainControllerOptions } from './sheet/curtain-controller.js';
export type { SheetOptions } from './sheet/sheet-options.js';
export { Sheet, sheet, type SheetPresentation } from './sheet/sheet.js';
export { shift, type ShiftOptions } from './shift/marks.js';
export type { ShiftModifiers } from './shift/modifiers.js';
export { shiftBetween, type Shifting } from './shift/shift-between.js';
export { shiftTransition, type ShiftTransitionOptions } from './shift/shift-transition.js';
export { Button, type ButtonOptions } from './views/controls/button.js';
export { DockView, type DockViewOptions } from './views/containers/dock-view.js';
export type { Appearance } from './views/environment.js';
export { GlassGroup, type GlassGroupOptions } from './views/containers/glass-group.js';
export { Icon, type IconOptions } from './views/image/icon.js';
export { forgetImage } from './views/image/image-cache.js';
export type { ImageSource } from './views/image/image-source.js';
export { ImageView, type ImageViewOptions } from './views/image/image-view.js';
export { Label, type LabelOptions } from './views/text/label.js';
export type { ListViewOptions, RowInfo } from './views/list/list-options.js';
export { ListView } from './views/list/list-view.js';
export { ProgressView, type ProgressViewOptions } from './views/controls/progress-view.js';
export { ScrollView, type ScrollViewOptions } from './views/scroll/scroll-view.js';
export { SearchField } from './views/fields/search-field.js';
export { SegmentedControl, type SegmentedControlOptions } from './views/controls/segmented-control.js';
export { Slider, type SliderOptions } from './views/controls/slider.js';
export { Stack, type StackOptions } from './views/containers/stack.js';
export type { Border, Shadow } from './views/style.js';
export { Switch, type SwitchOptions } from './views/controls/switch.js';
export { TextField, type TextFieldOptions } from './views/fields/text-field.js';
export type { ColorScheme, Theme, Themed, ThemeOptions } from './views/theme.js';
export { View, type ViewOptions } from './views/view.js';
export { setContainerDelegate, type ContainerDelegate } from './controllers/container-delegate.js';
export { screenTraitsOf, type ScreenTraits } from './controllers/containment.js';
export { createStyle, setPresentationDelegate, type StyleDefinition } from './controllers/presentation/style.js';
export type { BackAction, PresentationDelegate } from './controllers/presentation/presentation-types.js';
export type { OptionTable } from './core/options.js';
export { Grabber, type GrabberOptions, type GrabberStyle } from './views/controls/grabber.js';
