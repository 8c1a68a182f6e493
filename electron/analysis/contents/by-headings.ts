// Contents whose layout defeats the reading of rows still name the headings of the body, which tell their entries.
import type { ContentsSettings, GenerateSettings } from '../../../shared/generate/settings';
import { pageTarget } from '../../../shared/outline/target';
import { count, range } from '../../../shared/statistics';
import { parseSectionNumber } from '../../../shared/structure/section-numbers';
import type { PageText } from '../../text/book';
import { judge } from '../headings/judge';
import { survey } from '../headings/survey';
import { styleKey } from '../page/lines';
import type { Reader } from '../page/reader';
import type { Entry } from './entries';
import { isAlphabetical } from './entries/wording';
import { indexHeadings, type Match, matchHeadings, numberOf, type Paging, textOf } from './mentions';
import { type Phrase, phrasesOn } from './phrases';
import { type Column, type Row, toRow } from './rows';

/** The phrases of an entry, and the page that it leads to. */
interface Listed {
  phrases: readonly Phrase[];
  page: number;
  heading?: Match['heading'];
  /** The words after it that may be an entry too. */
  missed?: string;
}

const FRONT_PAGES = 12;
/** A page lists headings if it has the numbers of this many, and of this share of those that it names. */
const LEAST_PAGED = { count: 4, share: 0.5, pages: 2 };
// In sizes of the type.
const NEXT_LINE = 1.6;
/** No indent is as deep. */
const NEXT_COLUMN = 7;

function isListing(matches: readonly Match[]): boolean {
  const paged = matches.filter(({ isPaged }) => isPaged);
  const pages = new Set(paged.map(({ heading }) => heading.own.page));
  return (
    paged.length >= Math.max(LEAST_PAGED.count, LEAST_PAGED.share * matches.length) &&
    pages.size >= LEAST_PAGED.pages &&
    !isAlphabetical(paged.map(({ heading }) => heading.words))
  );
}

/** The phrases that name no heading, but have a number and are set like those that do. */
function othersLike(
  matches: readonly Match[],
  phrases: readonly Phrase[],
  { side, offset }: Paging,
): Listed[] {
  const known = new Set(matches.flatMap((match) => match.phrases));
  const styles = new Set([...known].map(({ line }) => styleKey(line.style)));
  const runs: Phrase[][] = [];
  for (const phrase of phrases.filter((one) => !known.has(one) && styles.has(styleKey(one.line.style)))) {
    const [run, { line }] = [runs.at(-1), phrase];
    const above = run?.at(-1);
    const step = line.baseline - Number(above?.line.baseline);
    const isOpen = side === 'after' ? !above?.after : !phrase.before;
    if (run && isOpen && step > 0 && step < NEXT_LINE * line.style.size) run.push(phrase);
    else runs.push([phrase]);
  }
  return runs.map((run) => ({ phrases: run, page: numberOf(run, side) + offset }));
}

/** Notes on each entry the next phrase that was left out, though it has a number or the type of an entry. */
function withMissed(listed: readonly Listed[], phrases: readonly Phrase[], { side }: Paging): Listed[] {
  const known = new Set(listed.flatMap((one) => one.phrases));
  const styles = new Set([...known].map(({ line }) => styleKey(line.style)));
  return listed.map((one) => {
    const next = phrases[phrases.indexOf(one.phrases.at(-1) as Phrase) + 1];
    const isMissed = next && !known.has(next) && (next[side] ?? styles.has(styleKey(next.line.style)));
    return isMissed ? { ...one, missed: next.line.text } : one;
  });
}

function entriesOf(
  listed: readonly Listed[],
  { page, frame, ocr }: PageText,
  settings: ContentsSettings,
): Entry[] {
  const leftOf = ({ phrases: [first] }: Listed): number => Number(first?.line.left);
  const columns = new Map<Listed, Column>();
  let [column, margin]: [Column, number] = [
    { page, frame, ocr, side: 'after', rightToLeft: false, boxed: false },
    -Infinity,
  ];
  for (const one of listed.toSorted((a, b) => leftOf(a) - leftOf(b))) {
    if (leftOf(one) > margin + NEXT_COLUMN * Number(one.phrases[0]?.line.style.size))
      [column, margin] = [{ ...column }, leftOf(one)];
    columns.set(one, column);
  }
  return listed.map((one) => {
    const rows = one.phrases.map(({ line }): Row => ({
      ...toRow(
        line,
        { title: line.text, offset: 0, label: null, cue: null },
        columns.get(one) ?? column,
        settings,
      ),
      link: pageTarget(one.page),
    }));
    const words = textOf(one.phrases);
    const { heading } = one;
    // A number at either end of the words was taken for a page number.
    const lacksNumber =
      heading &&
      (/\d/.test(heading.words) || (heading.own.number && !parseSectionNumber(words, settings.terms)));
    const title = lacksNumber ? heading.own.title : words;
    return {
      rows: rows as [Row, ...Row[]],
      title,
      number: parseSectionNumber(title, settings.terms),
      label: null,
      ...(one.missed && { rival: { kind: 'entry after it', title: one.missed, margin: 0 } }),
    };
  });
}

/** `suspects` are the pages that looked like contents. The first pages are always searched. */
export async function entriesByHeadings(
  reader: Reader,
  suspects: readonly number[],
  settings: GenerateSettings,
): Promise<Entry[]> {
  const found = await survey(reader, settings);
  const index = indexHeadings(judge(found.candidates, found));
  const front = range(1, Math.min(FRONT_PAGES, reader.pageCount >> 1));
  const entries: Entry[] = [];
  let last: number | undefined;
  for (let page = 1; page <= (last ? last + 1 : reader.pageCount) && reader.has(page); page++) {
    if (!last && !front.includes(page) && !suspects.includes(page)) continue;
    const text = await reader.text(page, { detail: 'words' });
    const phrases = phrasesOn(text);
    const { matches, paging } = matchHeadings(page, phrases, index, settings.contents.terms);
    // The last page of the contents may have few entries.
    const goesOn = last && suspects.includes(page) && count(matches, ({ isPaged }) => isPaged) > 0;
    if (!paging || !(isListing(matches) || goesOn)) continue;
    const listed = [
      ...matches.map((match) => ({ ...match, page: match.heading.own.page })),
      ...othersLike(matches, phrases, paging).filter((one) => one.page > page && reader.has(one.page)),
    ];
    const placeOf = (one: Listed): number => phrases.indexOf(one.phrases[0] as Phrase);
    listed.sort((a, b) => placeOf(a) - placeOf(b));
    entries.push(...entriesOf(withMissed(listed, phrases, paging), text, settings.contents));
    last = page;
  }
  return entries.sort((a, b) => Number(a.rows[0].link?.page) - Number(b.rows[0].link?.page));
}
