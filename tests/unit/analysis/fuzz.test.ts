import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flatten } from '../../../shared/outline/model';
import { pageOf } from '../../../shared/outline/target';
import { chapterPage, list, title } from '../../builders/book';
import { open, propose } from './helpers';

const piece = fc.constantFrom(
  ...'Part |Chapter |I. |A |1.2 |3 |Tides |Ann Ash|and|-|.. .. .. .. |cece |第3章|גאות|(|*|  |\u00ad|´'.split(
    '|',
  ),
);
const label = fc.constantFrom('', '|0', '|1', '|2', '|4', '|iv', '|A-1', '|2-3', '|99999');
const line = fc
  .tuple(fc.array(piece, { maxLength: 8 }), label)
  .map(([pieces, number]) => pieces.join('') + number);
const page = fc.array(line, { minLength: 1, maxLength: 14 }).map((lines) => list(lines.join('\n')));

test('any page of contents gives items that have titles, and lead into the book or carry a doubt', () =>
  fc.assert(
    fc.asyncProperty(page, page, fc.boolean(), async (first, second, ocr) => {
      const pages = [
        [title('Contents'), ...first],
        second,
        chapterPage(['Tides']),
        chapterPage(['1.2 Tides']),
      ];
      const { outline } = await propose(open(pages, { ocr }), { pages: { first: 1, last: 2 } });
      for (const { item } of flatten(outline)) {
        expect(item.title.trim()).not.toBe('');
        if (item.target) expect([1, 2, 3, 4]).toContain(pageOf(item.target));
        else expect(item.doubt).toBeDefined();
      }
    }),
    { numRuns: 60 },
  ));
