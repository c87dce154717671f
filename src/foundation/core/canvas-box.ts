function outerOf(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host ?? null;
}

/** How CSS turns, scales and zooms `element`, with its ancestors. It leaves out where that puts it. */
export function turnOf(element: Element | null): DOMMatrix {
  // A browser that has `currentCSSZoom` also counts the zoom in bounding rectangles.
  const total = new DOMMatrix().scale(element?.currentCSSZoom ?? 1);
  for (let each = element; each; each = outerOf(each)) {
    const { transform, rotate, scale } = getComputedStyle(each);
    const steps = [
      // Before Chromium 104, `rotate` and `scale` are undefined.
      rotate && /^\S+$/.test(rotate) && rotate !== 'none' && `rotate(${rotate})`,
      scale && scale !== 'none' && `scale(${scale.split(' ', 2).join()})`,
      transform !== 'none' && transform,
    ];
    const { a, b, c, d } = new DOMMatrix(steps.filter(Boolean).join(' '));
    total.preMultiplySelf({ a, b, c, d });
  }
  return total;
}

/** From the renderer's units to the page's, whatever CSS does to the canvas: transforms, borders, `object-fit: contain`. */
export function screenToPage(canvas: HTMLElement, screen: { width: number; height: number }): DOMMatrix {
  const style = getComputedStyle(canvas);
  // A canvas that has left the document has no styles.
  const edge = (side: string): number =>
    parseFloat(style.getPropertyValue(`padding-${side}`)) +
      parseFloat(style.getPropertyValue(`border-${side}-width`)) || 0;
  const left = edge('left');
  const right = edge('right');
  const top = edge('top');
  const bottom = edge('bottom');
  const inclusive = Number(style.boxSizing === 'border-box');
  let x = (parseFloat(style.width) - (left + right) * inclusive) / screen.width;
  let y = (parseFloat(style.height) - (top + bottom) * inclusive) / screen.height;
  if (style.objectFit === 'contain') x = y = Math.min(x, y);
  if (style.objectFit === 'cover') x = y = Math.max(x, y);
  // However it is turned, the middle of its bounding rectangle is its own middle.
  const box = canvas.getBoundingClientRect();
  return new DOMMatrix()
    .translate(box.x + box.width / 2, box.y + box.height / 2)
    .multiply(turnOf(canvas))
    .translate((left - right) / 2, (top - bottom) / 2)
    .scale(x || 0, y || 0)
    .translate(-screen.width / 2, -screen.height / 2);
}
