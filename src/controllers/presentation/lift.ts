import { View } from '../../views/view.js';

const DARK_LIFT = 0.2;

/** White that lies over something that has receded. A dark card could not be told from the black behind it. */
export class Lift extends View {
  constructor() {
    super({ label: 'Lift', background: '#ffffff', eventMode: 'none', zIndex: 3, visible: false });
  }

  /** `depth` is how many steps back its parent is. */
  show(depth: number): void {
    this.alpha = this.theme.scheme === 'dark' ? Math.min(1, depth) * DARK_LIFT : 0;
    this.visible = this.alpha > 0;
  }
}
