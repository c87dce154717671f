import type { Container } from 'pixi.js';
import type { DirectionalInsets } from '../../foundation/layout/geometry.js';
import type { ScrollTrack } from '../../views/scroll/scroll-track.js';
import type { ListRow } from './list-row.js';
import type { Recycler } from './recycler.js';

/** What laying out needs of a list, as of the pass that is running. Lengths are in a vertical list's terms. */
export interface ListSource {
  readonly track: ScrollTrack;
  readonly rows: Recycler<Container, ListRow>;
  readonly headers: Recycler<Container>;
  readonly horizontal: boolean;
  readonly measures: boolean;
  readonly sticksToEnd: boolean;
  readonly padding: DirectionalInsets;
  /** How far rows are needed above and below the safe area, in which the canvas lies. */
  readonly overhang: { readonly top: number; readonly bottom: number };
  /** How far above the safe area headers stick, as a large title has scrolled away; `null` if they do not. */
  readonly stickyLift: number | null;
  /** What separators keep clear of a row's edges, which are not turned. `undefined` for none. */
  readonly separators: DirectionalInsets | undefined;
  didLayOut(): void;
}
