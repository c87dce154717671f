import { Matrix, RenderContainer, type Container, type Renderer } from 'pixi.js';
import { placeGroup } from './render-portal.js';

/** Draws a live container a second time, at this point of the draw list. Its own transform is not used. */
export class Reflection extends RenderContainer {
  /** Applied in the source's own coordinates. */
  readonly matrix = new Matrix();
  #source: Container | null = null;

  constructor() {
    super({ label: 'Reflection', eventMode: 'none', visible: false });
  }

  /** The source becomes a render group, which can be drawn under any matrix. */
  get source(): Container | null {
    return this.#source;
  }

  set source(source: Container | null) {
    this.#source = source;
    this.visible = source !== null;
    source?.enableRenderGroup();
  }

  override render(renderer: Renderer): void {
    const group = this.#source?.renderGroup;
    if (!group?.instructionSet.renderPipes) return;
    const world = group.worldTransform.clone();
    placeGroup(group, world.clone().append(this.matrix));
    renderer.renderPipes.renderGroup.execute(group);
    placeGroup(group, world);
  }
}
