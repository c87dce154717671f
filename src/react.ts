export { CardStack } from './react/components/card-stack.js';
export { Controller, CurtainController, SplitController, TabController } from './react/components/controllers.js';
export {
  Button,
  Checkbox,
  Grabber,
  Picker,
  RadioGroup,
  SearchField,
  SegmentedControl,
  Slider,
  Stepper,
  Switch,
  TextField,
} from './react/components/controls.js';
export { ActionSheet, Alert } from './react/components/dialogs.js';
export { usePresentationProgress, useSafeArea, useSizeClass, useTheme, useVitrine } from './react/components/hooks.js';
export { ListView } from './react/components/list-view.js';
export { Pin, Shift } from './react/components/marks.js';
export { NavigationController, NavigationItem } from './react/components/navigation.js';
export { Popup, PopupContainer } from './react/components/popup.js';
export { Card, Cover, createPresentationComponent, SidePanel } from './react/components/presentations.js';
export { Inspector, Popover, Sheet } from './react/components/sheets.js';
export {
  createViewComponent,
  DockView,
  GlassGroup,
  Icon,
  ImageView,
  Label,
  ListTile,
  PinView,
  ProgressView,
  RichLabel,
  ScrollView,
  Spinner,
  Stack,
  View,
  ZoomView,
} from './react/components/views.js';
export { Vitrine } from './react/components/vitrine.js';
