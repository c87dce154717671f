import { createContext, useContext } from 'react';
import { VitrineError } from '../../../foundation/core/errors.js';
import type { Controller } from '../../../runtime/controllers/controller.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';

export const VitrineContext = /* @__PURE__ */ createContext<Vitrine | null>(null);

/** The nearest controller. React makes a node after it has first rendered the node's children. */
export const ScreenContext = /* @__PURE__ */ createContext<{ readonly node: Controller | undefined } | null>(null);

/** The nearest presentation or popup. */
export const ProgressContext = /* @__PURE__ */ createContext<{ readonly progress: number } | null>(null);

/** Throws if the `value` of a context is missing, because `subject` is not inside `parent`. */
export function checkInside<Value>(value: Value | null, subject: string, parent: string): Value {
  if (value === null) throw new VitrineError(`${subject} must be inside ${parent}.`);
  return value;
}

export function useOwnVitrine(subject: string): Vitrine {
  return checkInside(useContext(VitrineContext), subject, 'a <Vitrine>');
}
