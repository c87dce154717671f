// What a batch holds for each vertex. A cheaper program takes only the first few of these vectors.

export const ATTRIBUTES = [
  // The position in texels, and the texture coordinates.
  'point',
  // The fill, the shadow's colour, or what a texture is multiplied by.
  'color',
  // The offset from the shape's centre, and its half size.
  'box',
  'radii',
  // A texel's width and height; the border's width or an image's mode; the texture's slot, -1 for none, or -2 for a shadow.
  'style',
  // The border's colour, a shadow's offset and sigma, or an image's frame.
  'detail',
  // The step between an image's taps and their number, along each axis. With none, it is read once.
  'taps',
  // Two rounded clips, and the colour that lies under the quad at the inner one's corners.
  'innerBox',
  'innerRadii',
  'outerBox',
  'outerRadii',
  'clipPixels',
  'under',
] as const;

// Where each vector starts.
export const COLOR = 4;
export const BOX = 8;
export const RADII = 12;
export const STYLE = 16;
export const DETAIL = 20;
export const TAPS = 24;
export const INNER_BOX = 28;
export const INNER_RADII = 32;
export const OUTER_BOX = 36;
export const CLIP_PIXELS = 44;
export const UNDER = 48;
export const VERTEX_LENGTH = 52;
/** The texture's slot, within `style`. */
export const SLOT = 19;

// What a quad needs of its program. With none of these it is an opaque colour.
export const BLENDED = 1;
export const TEXTURED = 2;
export const SHAPED = 4;
export const SHADOWED = 8;
export const CLIPPED = 16;

/** A box that covers any pixel whose offset is 0. It is small enough for a 16-bit float. */
const EVERYWHERE = [0, 0, 1000, 1000, 0, 0, 0, 0];

/** Stands in for the vectors that a quad lacks, when it is drawn by a dearer program. */
export const NEUTRAL = new Float32Array(VERTEX_LENGTH);
for (const box of [BOX, INNER_BOX, OUTER_BOX]) NEUTRAL.set(EVERYWHERE, box);
NEUTRAL.set([1, 1, 0, -1, 0, 0, 1, 1], STYLE);
NEUTRAL.set([1, 1, 1, 1], CLIP_PIXELS);

/** The values for the next quads. Drawing is synchronous, so one array serves all renderers. */
export const vertex = new Float32Array(VERTEX_LENGTH);

export function setVector(at: number, x: number, y: number, z: number, w: number): void {
  vertex[at] = x;
  vertex[at + 1] = y;
  vertex[at + 2] = z;
  vertex[at + 3] = w;
}

/** How many of a vertex's numbers a quad or a program with `features` has. */
export function lengthFor(features: number): number {
  if (features & CLIPPED) return VERTEX_LENGTH;
  if (features & SHAPED) return features & TEXTURED ? INNER_BOX : TAPS;
  return BOX;
}
