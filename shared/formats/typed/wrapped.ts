// A line without a page is either the heading of a group or the first part of a wrapped title.
import { DEFAULT_SETTINGS } from '../../generate/settings';
import { parseSectionNumber, type SectionNumber } from '../../structure/section-numbers';
import { joinWrapped, UNSPACED } from '../../text';
import type { TypedRow } from './pages';

/** A line without a page, the line below it, and what the rest of the text shows. */
interface Break {
  above: TypedRow;
  below: TypedRow;
  number: SectionNumber | null;
  /** The line after `below` is an entry without a number at its depth, so that the two look like a group. */
  belowHasSibling: boolean;
  /** The schemes of the section numbers whose lines have pages. */
  pagedSchemes: ReadonlySet<string | undefined>;
  /** Whether entries that continue nothing start in lower case too. */
  lowerCaseIsUsual: boolean;
  widestTitle: number;
}

const LOWER_CASE = /^[(“"']?\p{Ll}(?![\p{Ll}]?\p{Lu}|[.)])/u;
const UNFINISHED =
  /(?:[\p{L}][-‐\u00ad]|[,，、&—]|\s(?:an?|the|and|or|of|in|on|to|for|with|from|by|und|oder|de[rsl]?|die|et|la|y|и|в)|[的与和及])$/u;
/** In Latin letters. Shorter lines do not wrap in any book. */
const LEAST_FULL_WIDTH = 36;
const SCORE = { joins: 1, sure: 1.5 };

const widthOf = (title: string): number => title.length * (UNSPACED.test(title.slice(-1)) ? 2 : 1);

const CONTINUES: { name: string; weight: number; holds: (at: Break) => boolean }[] = [
  {
    name: 'it starts in lower case, unlike other entries',
    weight: 2,
    holds: ({ below, lowerCaseIsUsual }) => !lowerCaseIsUsual && LOWER_CASE.test(below.title),
  },
  {
    name: 'the line above cannot end a title',
    weight: 2,
    holds: ({ above }) => UNFINISHED.test(above.title.slice(-8)),
  },
  {
    name: 'the line above is full',
    weight: 1,
    holds: ({ above, widestTitle }) => widthOf(above.title) >= Math.max(LEAST_FULL_WIDTH, widestTitle * 0.8),
  },
  {
    name: 'other lines that are numbered like the one above have pages',
    weight: 1,
    holds: ({ number, pagedSchemes }) => number !== null && pagedSchemes.has(number.readings[0]?.scheme),
  },
  {
    name: 'the line above is only the number of a chapter',
    weight: 1,
    holds: ({ above, number }) => number?.division === 'chapter' && number.text === above.title,
  },
  { name: 'the line above names a part', weight: -1, holds: ({ number }) => number?.division === 'part' },
  {
    name: 'it looks like the first of a group',
    weight: -0.5,
    holds: ({ belowHasSibling }) => belowHasSibling,
  },
];

function numberOf({ title }: TypedRow): SectionNumber | null {
  const number = parseSectionNumber(title, DEFAULT_SETTINGS.contents.terms);
  return number?.doubtful ? null : number;
}

export function withWrappedJoined(rows: readonly TypedRow[]): readonly TypedRow[] {
  if (rows.every(({ closed }) => closed === rows[0]?.closed)) return rows;
  const numbers = rows.map(numberOf);
  const text = {
    pagedSchemes: new Set(
      numbers.map((number, index) => (rows[index]?.closed ? number?.readings[0]?.scheme : undefined)),
    ),
    lowerCaseIsUsual: rows.some(
      ({ title }, index) => rows[index - 1]?.closed !== false && LOWER_CASE.test(title),
    ),
    widestTitle: rows.reduce((widest, { title }) => Math.max(widest, widthOf(title)), 0),
  };
  // From the end, since only a line that leads on to a page can be a continuation.
  const joined: TypedRow[] = [];
  for (const [index, above] of [...rows.entries()].reverse()) {
    const [below, after] = [joined.at(-1), joined.at(-2)];
    let score = 0;
    if (below?.closed && !above.closed && !numbers[index + 1] && below.depth >= above.depth) {
      const belowHasSibling = after?.closed === true && after.depth === below.depth && !numberOf(after);
      const at = { ...text, above, below, belowHasSibling, number: numbers[index] ?? null };
      score = CONTINUES.reduce((sum, { weight, holds }) => sum + (holds(at) ? weight : 0), 0);
    }
    if (!below || score < SCORE.joins) joined.push(above);
    else
      joined[joined.length - 1] = {
        ...below,
        title: joinWrapped([above.title, below.title]),
        depth: above.depth,
        ...(score < SCORE.sure && { doubt: 'two lines were joined, and may be two items' }),
      };
  }
  return joined.reverse();
}
