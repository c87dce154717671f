import type { Container } from 'pixi.js';
import { reveal } from '../../../engine/semantics/reveal.js';
import { boundsIn, buildSemanticsTree, flatten } from '../../../engine/semantics/semantics-tree.js';
import { describe, semanticsOf, type Move } from '../../../engine/semantics/semantics.js';
import { lastOf } from '../../../foundation/core/arrays.js';
import { lineOf } from '../../../foundation/core/tree.js';
import { boundsOf, middleOf, type Rect } from '../../../foundation/layout/geometry.js';
import { nearestTowards, WAYS, type Way } from '../../../foundation/layout/spatial.js';
import { isReachable } from '../../../runtime/host/reach.js';
import type { Vitrine } from '../../../runtime/host/vitrine.js';
import { visiblePartOf } from '../../../views/anchor.js';
import { View } from '../../../views/view.js';
import { DragSession, type DragRequest } from './drag-session.js';
import { dropTargets } from './drop-targets.js';

/** The picture hovers this far above and beside its target, so that both can be seen. In layout units. */
const HOVER = 14;

/** What a screen reader would call `node`. */
function nameOf(node: Container): string {
  const entries = flatten(buildSemanticsTree([node]));
  const label = semanticsOf(node)?.label;
  const names = label ? [label] : entries.flatMap(({ name, children }) => (children.length > 0 ? [] : name));
  return names.filter(Boolean).slice(0, 3).join(', ');
}

/** A drag by keys, a pad or a screen reader: a dialog with one button over each target that would take it. */
export class KeyboardDrag extends DragSession {
  /** For each of those targets, and for the source, where it can be put back. */
  readonly #buttons = new Map<Container, View>();
  readonly #scrim = this._addPart(new View({ label: 'Scrim', eventMode: 'static' }));
  #current: Container;
  /** How many things were modal as it began. One more ends it. */
  #modals = 0;

  constructor(ui: Vitrine, request: DragRequest) {
    super(ui, request);
    const name = nameOf(request.source);
    this.#current = request.source;
    this.#scrim.on('pointerdown', () => this.cancel());
    describe(this, () => ({
      role: 'dialog',
      label: [ui.strings.move, name].filter(Boolean).join(', '),
      hidden: this.ended,
      modal: !this.ended,
      states: { modal: true },
    }));
  }

  override begin(): void {
    super.begin();
    this.#collect();
    if (this.ended) return;
    this.setModal(true);
    this.#modals = this._environment.host!.modals.size;
    this.#buttons.get(this.#current)?.focus();
    this.#followFocus(true);
  }

  protected override poll(): void {
    super.poll();
    if (this.ended) return;
    if (this.sourceIsGone || this._environment.host!.modals.size > this.#modals) return this.cancel();
    if (this._clock!.dirty || this.#hasLostTarget()) this.#collect();
    if (!this.ended) this.#followFocus(false);
  }

  protected override arrange(): void {
    super.arrange();
    this.place(this.#scrim, boundsOf(this));
  }

  #hasLostTarget(): boolean {
    for (const node of this.#buttons.keys()) if (node.destroyed) return true;
    return false;
  }

  #rectOf(node: Container): Rect {
    return boundsIn(node, this.ui);
  }

  /** Lists recycle their rows and games move their sprites, so the targets are looked for afresh. */
  #collect(): void {
    const { source } = this.request;
    const offered: Container[] = [];
    const visit = (node: Container): void => {
      if (!node.visible || node === this) return;
      if (dropTargets.get(node) && isReachable(this.ui, node, this) && this.#canShow(node)) offered.push(node);
      node.children.forEach(visit);
    };
    visit(lastOf(lineOf(this.ui))!);
    const accepting = offered.filter(
      (node) => !node.destroyed && this.accepts(node, { source, global: middleOf(boundsIn(node)) }),
    );
    if (this.ended) return;
    const found = [source, ...accepting].filter((node) => !node.destroyed);
    for (const [node, button] of this.#buttons)
      if (!found.includes(node) && this.#buttons.delete(node)) button.destroy();
    for (const node of found) (this.#buttons.get(node) ?? this.#addButton(node)).frame = this.#rectOf(node);
  }

  /** It can be seen, or it lies in something that can scroll it into view. */
  #canShow(node: Container): boolean {
    if (visiblePartOf(node, this)) return true;
    const scroller = lineOf(node.parent).find((outer) => semanticsOf(outer)?.scroll);
    return scroller !== undefined && this.#canShow(scroller);
  }

  #addButton(node: Container): View {
    const isSource = node === this.request.source;
    const cornerRadius = node instanceof View ? node.cornerRadius : 0;
    const button = this._addPart(new View({ label: 'DropButton', eventMode: 'none', cornerRadius }));
    this.#buttons.set(node, button);
    return describe(button, () => ({
      role: 'button',
      label: (node.destroyed ? '' : nameOf(node)) || this.ui.strings.drop,
      hint: isSource ? undefined : this.ui.strings.drop,
      order: button.y * 1e4 + button.x * (this.direction === 'rtl' ? -1 : 1),
      activate: () => {
        this.#goTo(node);
        const { target, ui } = this;
        this.end(target);
        // The focus follows the item, or a list would scroll back to where that came from.
        const stop =
          target && !target.destroyed ? lineOf(target).find((each) => semanticsOf(each)?.activate) : undefined;
        if (stop) ui._environment.host?.focus(stop);
      },
      adjust: (move: Move) => this.#move(node, move),
    }));
  }

  #move(from: Container, move: Move): boolean {
    const others = [...this.#buttons]
      .filter(([node]) => node !== from)
      .map(([node, button]) => ({ node, button, rect: button.frame }));
    if (WAYS.includes(move as Way)) nearestTowards(this.#buttons.get(from)!.frame, others, move as Way)?.button.focus();
    return true;
  }

  #followFocus(springs: boolean): void {
    const focused = [...this.#buttons].find(([, button]) => button === this.ui.focused)?.[0];
    const node = focused ?? (this.#buttons.has(this.#current) ? this.#current : this.request.source);
    this.#goTo(node, springs);
  }

  #goTo(node: Container, springs = false): void {
    // A button outlives its node until the next frame.
    if (node.destroyed) return this.cancel();
    const changed = node !== this.#current;
    this.#current = node;
    if (changed) reveal(node);
    const { x, y } = middleOf(this.#rectOf(node));
    this.moveTo({ x: x + (this.direction === 'rtl' ? -HOVER : HOVER), y: y - HOVER }, { springs: springs || changed });
    this.hover([node], middleOf(boundsIn(node)));
  }
}
