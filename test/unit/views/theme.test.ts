import { expect, test } from 'vitest';
import { contrastOf, fillFor, inkOn, over, toRgba } from '../../../src/render/color.ts';
import { baseTheme } from '../../../src/views/theme.ts';

const rgba = (color) => toRgba('colour', color);

test('the contrast ratio is WCAG’s', () => {
  expect(contrastOf(rgba('#000'), rgba('#fff'))).toBeCloseTo(21);
  expect(contrastOf(rgba('#767676'), rgba('#fff'))).toBeCloseTo(4.54, 2);
});

test.each(
  ['light', 'dark'].flatMap((scheme) => [
    [scheme, 'normal', 4.5],
    [scheme, 'more', 5],
  ]),
)('in the %s scheme at %s contrast, text on every background has at least %d to 1', (scheme, contrast, least) => {
  const theme = baseTheme({ scheme, contrast });
  const plain = [theme.background, theme.raisedBackground].map(rgba);
  for (const ground of [...plain, ...plain.map((each) => over(rgba(theme.fill), each))])
    for (const ink of ['label', 'secondaryLabel', 'accent'])
      expect(contrastOf(over(rgba(theme[ink]), ground), ground), `${ink} on ${ground}`).toBeGreaterThanOrEqual(least);
  const fill = rgba(fillFor(rgba(theme.accent)));
  expect(contrastOf(rgba(inkOn(fill)), fill)).toBeGreaterThanOrEqual(4.5);
});
