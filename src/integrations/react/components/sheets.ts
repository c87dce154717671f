import { useLayoutEffect, useState, type ReactNode } from 'react';
import type { DetentKey } from '../../../foundation/layout/detents.js';
import type { PresentationStyle } from '../../../runtime/controllers/presentation/presentation.js';
import { inspector, type InspectorOptions, type InspectorPresentation } from '../../../screens/dialogs/inspector.js';
import { popover, type PopoverOptions, type PopoverPresentation } from '../../../screens/dialogs/popover.js';
import type { SheetEvents } from '../../../screens/sheet/sheet-events.js';
import type { SheetOptions } from '../../../screens/sheet/sheet-options.js';
import { sheet, type SheetPresentation } from '../../../screens/sheet/sheet.js';
import { ControlledValue } from '../binding/controlled-value.js';
import { ContentOutlet } from '../binding/outlet.js';
import { usePresentation } from '../binding/presentation-binding.js';
import { callProp, type Props } from '../binding/props.js';
import type { AnchorProp, Component, EventProps, PresentationProps } from './prop-types.js';

export interface DetentProps {
  /** The detent that it rests at. Default none: the user chooses. */
  detent?: DetentKey;
  /** With no `detent`: the one that it opens at. Default the first one listed. */
  defaultDetent?: DetentKey;
  /** The user has chosen another detent. If `detent` is given and does not follow, the sheet goes back. */
  onDetentChange?: (detent: DetentKey) => void;
}

export type SheetProps<Made, Options> = PresentationProps<
  Made,
  Omit<Options, 'detent' | 'anchor'>,
  'header' | 'footer' | 'backgroundView'
> &
  EventProps<SheetEvents> &
  DetentProps;

const SLOTS = { header: ContentOutlet, footer: ContentOutlet, backgroundView: ContentOutlet };
const EVENTS = [
  'willChangeDetent',
  'didChangeDetent',
  'dragStart',
  'dragMove',
  'dragEnd',
  'drawerStateChange',
  'heightChange',
];

function sheetComponent(displayName: string, style: (options: never) => PresentationStyle): Component<object> {
  const definition = { style, slots: SLOTS, events: EVENTS, openingOptions: ['detent'] };
  function Component(given: Props): ReactNode {
    const { defaultDetent, onDetentChange: _, ...others } = given;
    const onWillChangeDetent = (to: DetentKey, from: DetentKey): void => {
      control.report(() => callProp(given, 'onDetentChange', to));
      callProp(given, 'onWillChangeDetent', to, from);
    };
    const props = { ...others, detent: given.detent ?? defaultDetent, onWillChangeDetent };
    const binding = usePresentation(displayName, definition, props);
    const shown = (): SheetPresentation => binding.presentation as SheetPresentation;
    const [control] = useState(
      () =>
        new ControlledValue<DetentKey | undefined>({
          read: () => shown()?.detent,
          write: (detent) => void shown().moveTo(detent!),
          clock: () => shown()?.controller._clock,
          rerender: binding.rerender,
        }),
    );
    useLayoutEffect(() => {
      if (shown()?._stays) control.sync(given.detent as DetentKey | undefined);
    });
    return binding.render(props);
  }
  return Object.assign(Component as Component<object>, { displayName });
}

/** Presents its children in a sheet while `open` is true. */
export const Sheet: Component<SheetProps<SheetPresentation, SheetOptions>> = /* @__PURE__ */ sheetComponent(
  'Sheet',
  sheet,
);

/** Presents its children in a bubble that points at `anchor` while `open` is true, and in compact width in a sheet. */
export const Popover: Component<SheetProps<PopoverPresentation, PopoverOptions> & { anchor: AnchorProp }> =
  /* @__PURE__ */ sheetComponent('Popover', popover);

/** Presents its children in a column at the trailing edge while `open` is true, and in compact width in a sheet. */
export const Inspector: Component<SheetProps<InspectorPresentation, InspectorOptions>> = /* @__PURE__ */ sheetComponent(
  'Inspector',
  inspector,
);
