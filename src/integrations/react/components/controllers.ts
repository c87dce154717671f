import { Controller as ControllerClass, type ControllerOptions } from '../../../runtime/controllers/controller.js';
import { SplitController as SplitControllerClass } from '../../../screens/navigation/split/split-controller.js';
import type {
  SplitControllerEvents,
  SplitControllerOptions,
  SplitVisibility,
} from '../../../screens/navigation/split/split-options.js';
import {
  TabController as TabControllerClass,
  type TabControllerEvents,
  type TabControllerOptions,
} from '../../../screens/navigation/tabs/tab-controller.js';
import {
  CurtainController as CurtainControllerClass,
  type CurtainControllerEvents,
  type CurtainControllerOptions,
  type CurtainState,
} from '../../../screens/sheet/curtain-controller.js';
import { ContentOutlet, ControllerOutlet, Outlet } from '../binding/outlet.js';
import { viewComponent } from '../binding/view-binding.js';
import type { Component, ControllerProps, DefaultProp, EventProps } from './prop-types.js';

/** A screen, with a title, a background and a life cycle. Its children fill it. */
export const Controller: Component<ControllerProps<ControllerClass, ControllerOptions>> = /* @__PURE__ */ viewComponent(
  'Controller',
  { type: ControllerClass },
);

/** Shows one of its children, which must be controllers. Give `selectedIndex` and `onSelect`, or `defaultSelectedIndex`. */
export const TabController: Component<
  ControllerProps<TabControllerClass, Omit<TabControllerOptions, 'tabs'>> &
    EventProps<TabControllerEvents> &
    DefaultProp<'selectedIndex', number>
> = /* @__PURE__ */ viewComponent('TabController', {
  type: TabControllerClass,
  childrenTo: 'tabs',
  slots: { tabs: Outlet },
  events: ['select'],
  controls: ['selectedIndex', 'onSelect'],
  // The tabs and the index are two pieces of state, which may change one after the other.
  write: (tabs, index: number) =>
    tabs.tabs.length > 0 && tabs.select(index >= tabs.tabs.length ? tabs.tabs.length - 1 : index),
});

/** Two or three columns, each a controller. Its child is the detail column. */
export const SplitController: Component<
  ControllerProps<SplitControllerClass, Omit<SplitControllerOptions, 'detail'>, 'sidebar' | 'supplementary'> &
    EventProps<SplitControllerEvents> &
    DefaultProp<'visibility', SplitVisibility>
> = /* @__PURE__ */ viewComponent('SplitController', {
  type: SplitControllerClass,
  childrenTo: 'detail',
  slots: { sidebar: ControllerOutlet, supplementary: ControllerOutlet, detail: ControllerOutlet },
  events: ['collapse', 'expand', 'visibilityChange'],
  controls: ['visibility', 'onVisibilityChange'],
  write: (split, visibility: SplitVisibility) => split.setVisibility(visibility),
});

/** Keeps a `curtain` at the bottom of its children. Give `state` and `onStateChange`, or `defaultState`. */
export const CurtainController: Component<
  ControllerProps<CurtainControllerClass, CurtainControllerOptions, 'curtain'> &
    EventProps<CurtainControllerEvents> &
    DefaultProp<'state', CurtainState>
> = /* @__PURE__ */ viewComponent('CurtainController', {
  type: CurtainControllerClass,
  slots: { curtain: ContentOutlet },
  events: ['stateChange'],
  controls: ['state', 'onStateChange'],
});
