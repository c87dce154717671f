import { expect, test } from 'vitest';
import { contrastOf, fillFor, inkOn, over, toRgba } from '../../../src/engine/render/primitives/color.ts';
import { checkThemeOptions, overrideTheme, resolveTheme } from '../../../src/views/theme.ts';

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
  const theme = resolveTheme({ scheme, contrast });
  const plain = [theme.background, theme.raisedBackground].map(rgba);
  for (const ground of [...plain, ...plain.map((each) => over(rgba(theme.fill), each))])
    for (const ink of ['label', 'secondaryLabel', 'accent'])
      expect(contrastOf(over(rgba(theme[ink]), ground), ground), `${ink} on ${ground}`).toBeGreaterThanOrEqual(least);
  const fill = rgba(fillFor(rgba(theme.accent)));
  expect(contrastOf(rgba(inkOn(fill)), fill)).toBeGreaterThanOrEqual(4.5);
});

test.each([
  [null, 'red'],
  ['dark', 'pink'],
  [{ scheme: 'dark', accent: 'green' }, 'green'],
  [{ dark: { accent: 'green' } }, 'red'],
  [{ light: { accent: 'green' } }, 'green'],
])('a scheme’s own values beat the shared ones, and %j on top of those gives %s', (override, accent) => {
  const options = checkThemeOptions('theme', { accent: 'red', fontFamily: 'Inter', dark: { accent: 'pink' } });
  const theme = overrideTheme(resolveTheme({ scheme: 'light', contrast: 'normal' }, options), override);
  expect(theme).toMatchObject({ accent, fontFamily: 'Inter' });
  expect(overrideTheme(overrideTheme(resolveTheme(theme, options), 'dark'), 'light').accent).toBe('red');
});

test.each([
  [{ dark: { accent: 'nonsense' } }, 'theme.dark.accent'],
  [{ dark: { scheme: 'light' } }, 'theme.dark'],
  [{ light: 'red' }, 'theme.light'],
])('%j is refused by name', (options, name) => {
  expect(() => checkThemeOptions('theme', options)).toThrow(name);
});
