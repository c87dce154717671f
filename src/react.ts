export { CardStack } from './integrations/react/components/card-stack.js';
export {
  Controller,
  CurtainController,
  SplitController,
  TabController,
} from './integrations/react/components/controllers.js';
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
} from './integrations/react/components/controls.js';
export { ActionSheet, Alert } from './integrations/react/components/dialogs.js';
export {
  usePresentationProgress,
  useSafeArea,
  useSizeClass,
  useTheme,
  useVitrine,
} from './integrations/react/components/hooks.js';
export { ListView } from './integrations/react/components/list-view.js';
export { Pin, Shift } from './integrations/react/components/marks.js';
export { NavigationController, NavigationItem } from './integrations/react/components/navigation.js';
export { Popup, PopupContainer } from './integrations/react/components/popup.js';
export { Card, Cover, createPresentationComponent, SidePanel } from './integrations/react/components/presentations.js';
export { Inspector, Popover, Sheet } from './integrations/react/components/sheets.js';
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
} from './integrations/react/components/views.js';
export { Vitrine } from './integrations/react/components/vitrine.js';
