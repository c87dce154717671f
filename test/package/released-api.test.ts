import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findBreaks } from '../../scripts/api-breaks.js';
import { surveyApi } from '../../scripts/api.js';

const FOLDER = 'test/package/released';
const released = readFileSync(`${FOLDER}/api-report-0.1.0.md`, 'utf8');

test.each(readdirSync(FOLDER))('nothing in %s is gone or narrowed', (file) => {
  expect(findBreaks(readFileSync(`${FOLDER}/${file}`, 'utf8'), surveyApi().report)).toEqual([]);
});

/** The released report, with the first `from` after `within` replaced. */
function changed(within, from, to) {
  const at = released.indexOf(from, released.indexOf(within));
  if (!released.includes(within) || at < 0) throw new Error(`The report has no ${from} in ${within}.`);
  return released.slice(0, at) + to + released.slice(at + from.length);
}

test.each([
  ['function claimDrags', 'claimDrags', 'keepDrags', 'claimDrags is gone from pixi-vitrine'],
  ['class Label ', 'get maxLines(): number;\n    set maxLines(count: number);', '', 'Label.maxLines is gone'],
  ['class Label ', 'set text(text: string);', '', 'Label.text can no longer be set'],
  [
    'class Label ',
    'set fontFamily(family: string | null)',
    'set fontFamily(family: string)',
    'Label.fontFamily takes less',
  ],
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
  ['interface ButtonOptions', 'title?: string', 'title: string', 'ButtonOptions.title takes less'],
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
])('the check fails when, in %s, %j becomes %j', (within, from, to, complaint) => {
  expect(findBreaks(released, changed(within, from, to))).toContain(complaint);
});

test.each([
  ['class View ', 'get flex()', 'shake(): void;\n    get flex()'],
  ['interface ButtonOptions', 'title?: string', 'subtitle?: string;\n    title?: string'],
  ['class Vitrine ', 'back()', 'back(force?: boolean)'],
])('the check allows additions: in %s, %j may become %j', (within, from, to) => {
  expect(findBreaks(released, changed(within, from, to))).toEqual([]);
});
