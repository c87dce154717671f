import { boundsOf, centred, type Rect, type Size } from './geometry.js';

/** `'fit'` shows the whole picture; `'fill'` covers the view and crops. Both keep its proportions. */
export type ContentMode = 'fit' | 'fill';

export function fitContent(content: Size, within: Size, mode: ContentMode): Rect {
  const pick = mode === 'fit' ? Math.min : Math.max;
  const empty = content.width === 0 || content.height === 0;
  const scale = empty ? 0 : pick(within.width / content.width, within.height / content.height);
  return centred({ width: content.width * scale, height: content.height * scale }, boundsOf(within));
}
