import { expect, onTestFinished, test } from 'vitest';
import { limitMarks } from '../../../../src/foundation/core/text.ts';
import { segmentsOf } from '../../../../src/views/text/segments.ts';
import { fc } from '../../../support/properties.ts';

const GRAPHEMES = ['a', ' ', 'e\u0301', '世', '👨‍👩‍👧‍👦', '🇫🇷', '👍🏽', '1️⃣', 'น้ำ', '🏴󠁧󠁢󠁳󠁣󠁴󠁿'];

test.each([true, false])('a long text falls into its graphemes; Intl.Segmenter: %s', (hasSegmenter) => {
  const { Segmenter } = Intl;
  onTestFinished(() => void (Intl.Segmenter = Segmenter));
  if (!hasSegmenter) Intl.Segmenter = undefined;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...GRAPHEMES), { maxLength: 200, size: 'max' }), (graphemes) => {
      expect([...segmentsOf(graphemes.join(''))]).toEqual(graphemes);
    }),
  );
});

test('only a run of more than 30 marks is cut', () => {
  expect(limitMarks(GRAPHEMES.join(''))).toBe(GRAPHEMES.join(''));
  expect(limitMarks(`a${'\u0301\u200d'.repeat(500_000)}b`)).toBe(`a${'\u0301\u200d'.repeat(15)}b`);
});
