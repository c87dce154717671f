const NAMESPACE = 'http://www.w3.org/2000/svg';
/** Names that an HTML parser corrects, and that an XML parser would take without drawing them. */
const LOWER_CASED = /viewbox|[rl]gradient|clippath/;
/** CSS's default size of an image, which Chromium fits a sizeless SVG into. */
const DEFAULT_SIZE = { width: 300, height: 150 };

const toDataUrl = (markup: string): string => `data:image/svg+xml,${encodeURIComponent(markup.trim())}`;

/** Reads markup as a page would, in a document that runs no script and loads nothing, and writes it as an SVG file. */
function rewrite(markup: string, change?: (svg: SVGSVGElement) => void): string {
  const svg = new DOMParser().parseFromString(markup, 'text/html').querySelector('svg');
  if (!svg) throw new Error('it has no <svg> element');
  // An editor's own names, such as `inkscape:label`, draw nothing, and their namespaces are seldom copied with them.
  for (const element of [svg, ...svg.querySelectorAll('*')]) {
    if (element.localName.includes(':')) element.remove();
    for (const { name, localName } of Array.from(element.attributes))
      if (!/^[a-z_][\w.-]*$/i.test(localName)) element.removeAttribute(name);
  }
  change?.(svg);
  return toDataUrl(new XMLSerializer().serializeToString(svg));
}

/** URLs to try for SVG markup. It is first taken as a file, which needs no parser that a page's policy may forbid. */
export function urlsOfMarkup(markup: string): (() => string)[] {
  const asFile = (): string =>
    toDataUrl(markup.includes('xmlns=') ? markup : markup.replace('<svg', `<svg xmlns="${NAMESPACE}"`));
  const asInline = (): string => rewrite(markup);
  return LOWER_CASED.test(markup) ? [asInline, asFile] : [asFile, asInline];
}

/** The URL of the same picture with a width and a height. Older versions of Firefox draw no SVG without them. */
export function sizedUrlOf(markup: string): string {
  return rewrite(markup, (svg) => {
    const box = svg.viewBox.baseVal?.width > 0 ? svg.viewBox.baseVal : DEFAULT_SIZE;
    const scale = Math.min(DEFAULT_SIZE.width / box.width, DEFAULT_SIZE.height / box.height);
    for (const side of ['width', 'height'] as const) svg.setAttribute(side, String(Math.round(box[side] * scale)));
  });
}
