import { expect, test } from 'vitest';
import { caretAfterRewrite } from '../../../../src/views/fields/caret.ts';
import { fc } from '../../../support/properties.ts';

test.each([
  ['a|', 'A|'],
  ['Aß|C', 'ASS|C'],
  ['12a|34', '12|34'],
  ['12a|', '12|'],
  ['12345|', '1234 5|'],
  ['129|34 5678', '129|3 4567 8'],
  ['12349| 5678', '1234 9|567 8'],
  ['1234|5', '1234| 5'],
  ['1|', '+1 1|'],
  ['5|', '$5|.00'],
  ['hi :)|', 'hi 🙂|'],
  ['teh |end', 'the |end'],
  ['|bc', '|BC'],
  ['sent|', '|'],
])('%s is rewritten to %s', (before, after) => {
  const [from, to] = [before, after].map((text) => text.replace('|', ''));
  expect(caretAfterRewrite(from, before.indexOf('|'), to)).toBe(after.indexOf('|'));
});

test('the caret always lies within the new text', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aAß1 -'), maxLength: 8 });
  fc.assert(
    fc.property(text, text, text, (head, tail, after) => {
      const caret = caretAfterRewrite(head + tail, head.length, after);
      expect(caret >= 0 && caret <= after.length).toBe(true);
    }),
  );
});
