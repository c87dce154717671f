import type { Container } from 'pixi.js';
import {
  cloneElement,
  isValidElement,
  useCallback,
  useLayoutEffect,
  useRef,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { reject } from '../../../foundation/core/errors.js';
import type { PinPosition } from '../../../foundation/layout/pinning.js';
import { shift, type ShiftOptions } from '../../../screens/shift/marks.js';
import { pin, type PinOptions } from '../../../views/containers/pin-view.js';

export interface MarkProps {
  /** One element, which hands its `ref` to a view or another Pixi node. */
  children: ReactElement;
  /** Gets the child's node, so that one mark can be inside another. */
  ref?: Ref<Container>;
}

/** Returns a function that takes the node back. */
function attach(ref: Ref<Container> | undefined, node: Container): () => void {
  const hand = (value: Container | null): unknown => {
    if (typeof ref === 'function') return ref(value);
    if (ref) ref.current = value;
    return undefined;
  };
  const cleanup = hand(node);
  return () => {
    if (typeof cleanup === 'function') cleanup();
    else hand(null);
  };
}

/** Returns the child with a ref that has `mark` applied to its node, on every commit and whenever the node changes. */
function useMark(name: string, { children, ref: outer }: MarkProps, mark: (node: Container) => void): ReactNode {
  if (!isValidElement<{ ref?: Ref<Container> }>(children)) reject(`${name}: children`, children, 'one element');
  const own = children.props.ref;
  const latest = useRef({ mark, node: null as Container | null }).current;
  useLayoutEffect(() => {
    latest.mark = mark;
    if (latest.node) mark(latest.node);
  });
  const ref = useCallback(
    (node: Container | null) => {
      if (!node) return undefined;
      latest.mark((latest.node = node));
      const detaches = [attach(own, node), attach(outer, node)];
      return (): void => {
        latest.node = null;
        for (const detach of detaches) detach();
      };
    },
    [own, outer, latest],
  );
  return cloneElement(children, { ref });
}

/** Marks its child as a matched view, which flies to the one with the same `id` on the other screen. */
export function Shift({ children, ref, ...options }: ShiftOptions & MarkProps): ReactNode {
  return useMark('Shift', { children, ref }, (node) => shift(node, options));
}

/** Says where the `<PinView>` around it puts its child. */
export function Pin({
  children,
  ref,
  position,
  ...options
}: PinOptions & MarkProps & { position: PinPosition }): ReactNode {
  return useMark('Pin', { children, ref }, (node) => pin(node, position, options));
}
