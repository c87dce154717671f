import { AnimatedValue } from '../../foundation/physics/animated-value.js';
import { springFromSettlingTime } from '../../foundation/physics/spring.js';
import { View } from '../../views/view.js';
import type { ListRow } from '../list/list-row.js';

const SPRING = springFromSettlingTime(300);
/** Above the other rows, and above the headers. */
const Z = 2;

/** Raises a row on a surface with a shadow. Returns a function that lowers it again. */
export function liftRow(row: ListRow): () => void {
  const surface = new View({
    label: 'Lifted',
    eventMode: 'none',
    alpha: 0,
    frame: row.getSize(),
    background: (theme) => theme.raisedBackground,
    cornerRadius: row.node instanceof View ? row.node.cornerRadius : 0,
    shadow: { color: 'rgba(0, 0, 0, 0.28)', blur: 18, offsetY: 4 },
  });
  row.addChildAt(row._addPart(surface), 0);
  row.zIndex = Z;
  const remove = (): void => {
    alpha.stop();
    surface.destroy();
    row.off('recycled', remove);
    if (!row.destroyed && !row.getChildByLabel('Lifted')) row.zIndex = 0;
  };
  const alpha: AnimatedValue = new AnimatedValue({
    tolerance: 0.004,
    clock: () => row._motionClock,
    onChange: (value) => (surface.alpha = value),
    onRest: () => alpha.position === 0 && remove(),
  });
  row.on('recycled', remove);
  alpha.spring(1, SPRING);
  return () => (surface.destroyed ? remove() : alpha.spring(0, SPRING, { delay: 120 }));
}
