/** The wheel deltas of one swipe on a trackpad, 16 ms apart: they rise under the finger, and then fall by 6% each. */
export function swipeDeltas(strength = 1) {
  const deltas = [4, 12, 24, 36, 44, 48].map((delta) => delta * strength);
  while (deltas.at(-1) > 1) deltas.push(deltas.at(-1) * 0.94);
  return deltas;
}
