import { Presentation, type Pose, type PresentationStyle, type Room, type Swipe } from 'pixi-vitrine';

const MARGIN = 12;

class Sidebar extends Presentation {
  protected override willOpen(): void {
    this.panel.shadow = { blur: 30 };
  }

  protected override pose({ size, safeArea }: Room): Pose {
    const width = this.preferredSize(size).width || 280;
    const resting = safeArea.leading + MARGIN;
    const top = Math.max(safeArea.top, MARGIN);
    const height = Math.max(0, size.height - top - Math.max(safeArea.bottom, MARGIN));
    return {
      frame: { x: resting - (1 - this.entry) * (resting + width), y: top, width, height },
      cornerRadius: 24,
      scrim: this.progress,
    };
  }

  protected override swipe(): Swipe {
    return { edge: 'leading' };
  }
}

/** `alongside` is told how far open it is, on every step of the way. */
export function sidebar(alongside: (progress: number) => void): PresentationStyle {
  return {
    createPresentation: (context) => new Sidebar(context, { spring: { dampingRatio: 0.85 } }).on('progress', alongside),
  };
}
