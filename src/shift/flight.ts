import type { Container, Renderer } from 'pixi.js';
import { lastOf } from '../core/arrays.js';
import { Loan } from '../render/render-portal.js';
import type { Environment } from '../views/environment.js';
import type { Chart } from './flight-geometry.js';
import { Easel } from './flight-painter.js';
import type { Look } from './look.js';

/** What the actors of one transition share. */
export interface Stagecraft {
  readonly chart: Chart;
  environment(): Environment;
}

/** A borrowed node, and the actors that want it, from the earliest. The last one draws it, starting from what the others made of it. */
const roles = new WeakMap<Container, { loan: Loan; actors: Actor[] }>();

/** Stands in for one node or two during a transition. */
export abstract class Actor {
  /** It is drawn above both screens, not where its nodes are. */
  readonly lifted: boolean;
  protected readonly craft: Stagecraft;
  readonly #easel = new Easel();
  /** Each node's look when it was last seen, for when it has gone. */
  readonly #lastLooks = new Map<Container, Look>();
  readonly #nodes: Set<Container>;

  constructor(craft: Stagecraft, nodes: readonly Container[], lifted: boolean) {
    this.craft = craft;
    this.lifted = lifted;
    this.#nodes = new Set(nodes);
    for (const node of nodes) {
      const actors = roles.get(node)?.actors ?? [];
      if (actors.length === 0) {
        roles.set(node, { actors, loan: new Loan(node, (renderer) => Actor.#drawInPlace(renderer, node, actors)) });
      }
      actors.push(this);
      this.lookOf(node);
    }
  }

  /** How it looks now. */
  abstract look(): Look;

  /** Draws it in `overlay`, unless a later transition has taken one of its nodes. */
  drawLifted(renderer: Renderer, overlay: Container): void {
    for (const node of this.#nodes) if (lastOf(roles.get(node)!.actors) !== this) return;
    this.draw(renderer, this.look(), overlay, true);
  }

  /** Gives back the nodes that `isLost`; it goes on from where they last were. */
  release(isLost: (node: Container) => boolean = () => true): void {
    for (const node of this.#nodes) {
      const { loan, actors } = roles.get(node)!;
      if (loan.usable && !isLost(node)) continue;
      this.#nodes.delete(node);
      actors.splice(actors.indexOf(this), 1);
      if (actors.length > 0) continue;
      roles.delete(node);
      loan.end();
    }
  }

  /** What it shows where `node` is; `null` for nothing. */
  protected lookInPlace(_node: Container): Look | null {
    return this.lifted ? null : this.look();
  }

  /** How `node` would look without this actor. */
  protected lookOf(node: Container): Look {
    const role = this.#nodes.has(node) ? roles.get(node) : undefined;
    const last = this.#lastLooks.get(node);
    if (last && !role?.loan.usable) return { ...last, contents: [] };
    const earlier = role!.actors[role!.actors.indexOf(this) - 1];
    const look = earlier ? earlier.look() : this.craft.chart.lookOf(role!.loan);
    this.#lastLooks.set(node, look);
    return look;
  }

  protected draw(renderer: Renderer, look: Look, space: Container, windowed: boolean): void {
    const { chart, environment } = this.craft;
    this.#easel.draw(renderer, look, { space, place: chart.placeOf(space), environment: environment(), windowed });
  }

  static #drawInPlace(renderer: Renderer, node: Container, actors: readonly Actor[]): void {
    const actor = lastOf(actors);
    const look = actor?.lookInPlace(node);
    if (actor && look && node.parent) actor.draw(renderer, look, node.parent, false);
  }
}
