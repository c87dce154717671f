import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findBreaks, namesWithSteps } from '../../scripts/api-breaks.js';
import { surveyApi } from '../../scripts/api.js';

const REACT = '## pixi-vitrine/react';
const FOLDER = 'test/package/released';
const released = readFileSync(`${FOLDER}/api-report-0.2.0.md`, 'utf8');
const changelog = readFileSync('CHANGELOG.md', 'utf8');

test.each(readdirSync(FOLDER))('nothing in %s is gone or narrowed with no step in the changelog', (file) => {
  const excused = namesWithSteps(changelog, /\d+\.\d+\.\d+/.exec(file)[0]);
  expect(findBreaks(readFileSync(`${FOLDER}/${file}`, 'utf8'), surveyApi().report, excused)).toEqual([]);
});

/** The released report, with the first `from` after `within` replaced. */
function changed(within, from, to) {
  const at = released.indexOf(from, released.indexOf(within));
  if (!released.includes(within) || at < 0) throw new Error(`The report has no ${from} in ${within}.`);
  return released.slice(0, at) + to + released.slice(at + from.length);
}

test.each([
  ['function claimDrags', 'claimDrags', 'keepDrags', 'claimDrags is gone from pixi-vitrine'],
  ['LABEL_OPTIONS:', 'maxLines: Option<number>;', '', 'Label.maxLines is gone'],
  ['LABEL_OPTIONS:', 'Option<string | null>', 'Option<string>', 'Label.fontFamily takes less'],
  ['listOptions:', 'Option<number | "auto">', 'Option<number>', 'ListViewOptions.rowWidth takes less'],
  ['SHEET_OPTIONS:', 'shouldDrag', 'mayDrag', 'SheetOptions.shouldDrag is gone'],
  ['class ListView<', 'section?: number;', '', 'ListView.insertRows().section is gone'],
  ['class TextField ', 'set value(value: string);', '', 'TextField.value can no longer be set'],
  ['class ImageView ', "'empty' |", "'empty' | 'stale' |", 'ImageView.status gives another type'],
  [
    'class TextField ',
    'get editing(): boolean',
    'readonly editing: boolean',
    'TextField.editing was an accessor and is a property',
  ],
  ['class TextField ', 'blur()', 'protected blur()', 'TextField.blur is less visible'],
  ['class Vitrine ', 'update(ms: number)', 'update(ms: 16)', 'Vitrine.update has another signature'],
  ['class Vitrine ', 'back()', 'back(force: boolean)', 'Vitrine.back has another signature'],
  ['class Button ', 'options?: ButtonOptions', 'options: ButtonOptions', 'new Button has another signature'],
  ['class Icon ', 'extends ImageView', 'extends View', 'Icon no longer extends ImageView'],
  ['class Scrollable ', 'get maxOffset(): number;', '', 'ListView.maxOffset is gone'],
  ['class Sheet ', 'moveTo(', 'goTo(', 'SheetPresentation.moveTo is gone'],
  ['class Presentation ', 'protected poll()', 'protected abstract poll()', 'Presentation.poll has become abstract'],
  ['interface Accessibility', 'label?: string', 'label: string', 'Accessibility.label takes less'],
  [
    'interface Pose ',
    'readonly scrim?',
    'readonly depth: number;\n    readonly scrim?',
    'Pose.depth is new and required',
  ],
  ['type ButtonVariant', " | 'row'", '', 'ButtonOptions.variant takes less'],
  ['type ImageSource', ' | URL', '', 'ImageSource takes less'],
  ['function presentAlert', 'presenter: View', 'presenter: Controller', 'presentAlert has another signature'],
  ['class Vitrine ', 'options?: CommandOptions', 'options: CommandOptions', 'Vitrine.present has another signature'],
  ['class ListView<', 'rowAt(index: number)', 'rowAt(index: 0)', 'ListView.rowAt has another signature'],
  ['interface ImageViewEvents', 'load: [];', '', 'ImageViewEvents.load is gone'],
  [REACT, '\nSpinner:', '\nWheel:', '<Spinner> is gone from pixi-vitrine/react'],
  [REACT, 'useTheme()', 'useTheme(screen: View)', 'useTheme has another signature'],
  ['Switch: Component', " & DefaultProp<'value', boolean>", '', '<Switch>.defaultValue is gone'],
  ['BUTTON_OPTIONS:', 'iconSize: Option<number>;', '', '<Button>.iconSize is gone'],
  ['interface OpenProps', 'open: boolean', 'open: true', '<Sheet>.open takes less'],
  ['interface ListDataProps', 'keyExtractor?', 'keyExtractor', '<ListView>.keyExtractor takes less'],
  ['interface PathProps', 'path?', 'depth: number;\n    path?', '<CardStack>.depth is new and required'],
  ['type PointerEventName', " | 'Tap';", ';', '<View>.onTap is gone'],
])('the check fails when, in %s, %j becomes %j', (within, from, to, complaint) => {
  expect(findBreaks(released, changed(within, from, to))).toContain(complaint);
});

test.each([
  ['class TextField ', 'blur()', 'shake(): void;\n    blur()'],
  ['BUTTON_OPTIONS:', 'title:', 'subtitle: Option<string>;\n    title:'],
  ['interface ListDataProps', 'sections?', 'wraps?: boolean;\n    sections?'],
  ['class Vitrine ', 'back()', 'back(force?: boolean)'],
])('the check allows additions: in %s, %j may become %j', (within, from, to) => {
  expect(findBreaks(released, changed(within, from, to))).toEqual([]);
});

test('only the upgrade steps of a later release excuse a name, and a class does not excuse its members', () => {
  const text = `# Changelog
## 0.10.0
### Upgrading
- Rename \`Label({ maxLines })\`, and claimDrags.
### New
- \`claimDrags\`
## 0.2.0
### Upgrading
- \`fontWeight\`
`;
  const current = released
    .replaceAll('    maxLines:', '    lines:')
    .replace('function claimDrags', 'function keepDrags');
  const excused = namesWithSteps(text, '0.2.0');
  expect([...excused]).toEqual(['Label', 'maxLines']);
  expect(findBreaks(released, current, excused)).toEqual(['claimDrags is gone from pixi-vitrine']);
  expect(findBreaks(released, current, new Set(['Label']))).toContain('Label.maxLines is gone');
});
