import type { Container, Renderer } from 'pixi.js';
import { RenderPortal } from '../../engine/render/render-portal.js';
import { lastOf } from '../../foundation/core/arrays.js';
import type { Environment } from '../../views/environment.js';
import type { FlightGeometry } from './flight-geometry.js';
import { FlightPainter } from './flight-painter.js';
import type { Look } from './look.js';

/** What the flights of one transition share. */
export interface FlightContext {
  readonly geometry: FlightGeometry;
  environment(): Environment;
}

/** A borrowed node, and the flights that want it, from the earliest. The last one draws it, starting from what the others made of it. */
const portals = new WeakMap<Container, { portal: RenderPortal; flights: Flight[] }>();

/** Stands in for one node or two during a transition. */
export abstract class Flight {
  /** The flight is drawn above both screens, not where its nodes are. */
  readonly lifted: boolean;
  protected readonly flightContext: FlightContext;
  readonly #flightPainter = new FlightPainter();
  /** Each node's look when it was last seen, for when it has gone. */
  readonly #lastLooks = new Map<Container, Look>();
  readonly #nodes: Set<Container>;

  constructor(flightContext: FlightContext, nodes: readonly Container[], lifted: boolean) {
    this.flightContext = flightContext;
    this.lifted = lifted;
    this.#nodes = new Set(nodes);
    for (const node of nodes) {
      const flights = portals.get(node)?.flights ?? [];
      if (flights.length === 0) {
        portals.set(node, {
          flights,
          portal: new RenderPortal(node, (renderer) => Flight.#drawInPlace(renderer, node, flights)),
        });
      }
      flights.push(this);
      this.lookOf(node);
    }
  }

  /** Between the centres of its ends. */
  abstract get distance(): number;

  /** How it looks now. */
  abstract look(): Look;

  /** Draws it in `overlay`, unless a later transition has taken one of its nodes. */
  drawLifted(renderer: Renderer, overlay: Container): void {
    for (const node of this.#nodes) if (lastOf(portals.get(node)!.flights) !== this) return;
    this.draw(renderer, this.look(), overlay, true);
  }

  /** Gives back the nodes that `isLost`; it goes on from where they last were. */
  release(isLost: (node: Container) => boolean = () => true): void {
    for (const node of this.#nodes) {
      const { portal, flights } = portals.get(node)!;
      if (portal.usable && !isLost(node)) continue;
      this.#nodes.delete(node);
      flights.splice(flights.indexOf(this), 1);
      if (flights.length > 0) continue;
      portals.delete(node);
      portal.end();
    }
  }

  /** What the flight shows where `node` is; `null` for nothing. */
  protected lookInPlace(_node: Container): Look | null {
    return this.lifted ? null : this.look();
  }

  /** How `node` would look without this flight. */
  protected lookOf(node: Container): Look {
    const shared = this.#nodes.has(node) ? portals.get(node) : undefined;
    const last = this.#lastLooks.get(node);
    if (last && !shared?.portal.usable) return { ...last, contents: [] };
    const earlier = shared!.flights[shared!.flights.indexOf(this) - 1];
    const look = earlier ? earlier.look() : this.flightContext.geometry.lookOf(shared!.portal);
    this.#lastLooks.set(node, look);
    return look;
  }

  protected draw(renderer: Renderer, look: Look, space: Container, windowed: boolean): void {
    const { geometry, environment } = this.flightContext;
    this.#flightPainter.draw(renderer, look, {
      space,
      place: geometry.placeOf(space),
      environment: environment(),
      windowed,
    });
  }

  static #drawInPlace(renderer: Renderer, node: Container, flights: readonly Flight[]): void {
    const flight = lastOf(flights);
    const look = flight?.lookInPlace(node);
    if (flight && look && node.parent) flight.draw(renderer, look, node.parent, false);
  }
}
