import type { Container } from 'pixi.js';
import { lastOf } from '../../foundation/core/arrays.js';
import { reject, VitrineError } from '../../foundation/core/errors.js';
import { lineOf } from '../../foundation/core/tree.js';
import type { Host } from '../../views/environment.js';
import { View } from '../../views/view.js';
import { Vitrine } from './vitrine.js';

export function checkVitrine(name: string, ui: Vitrine): Vitrine {
  return ui instanceof Vitrine ? ui : reject(`${name}: the first argument`, ui, 'a Vitrine');
}

/** For what cannot be set up on a Vitrine that has been destroyed. */
export function checkRunning(name: string, ui: Vitrine): Host {
  const { host } = checkVitrine(name, ui)._environment;
  if (!host) throw new VitrineError(`${name}: the Vitrine has been destroyed.`);
  return host;
}

/** The Vitrine that runs `view`, if one does. */
export function hostOf(view: View): Vitrine | undefined {
  const ui = view._environment.host?.ui;
  return ui instanceof Vitrine ? ui : undefined;
}

/** The Vitrine that `node` is in, or for a node of the host's own scene the first one on its stage. */
export function vitrineOf(node: Container): Vitrine | undefined {
  const line = lineOf(node);
  const view = line.find((each) => each instanceof View);
  const own = view && hostOf(view);
  if (own) return own;
  const waiting = [lastOf(line)!];
  for (const each of waiting) {
    if (each instanceof Vitrine) return each;
    for (const child of each.children) waiting.push(child);
  }
  return undefined;
}
