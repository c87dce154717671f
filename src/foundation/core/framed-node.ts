import { Container } from 'pixi.js';

/** A view, as the folders under `views/` know one: a node whose `width` and `height` are its own, not its children's. */
export abstract class FramedNode extends Container {}
