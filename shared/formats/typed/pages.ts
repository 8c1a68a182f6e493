// Chooses each line's page from its possible endings, by the habits of the text and the order of its pages.
import { DEFAULT_SETTINGS } from '../../generate/settings';
import { pageTarget } from '../../outline/target';
import { longestRising } from '../../statistics';
import { parseSectionNumber } from '../../structure/section-numbers';
import { plainDigits } from '../../text';
import { type FileRow, type Line, type ReadOptions, refuse } from '../format';
import { quoted } from '../values';
import { type Ending, endingsOf, GLUED, gluedEndings, NO_PAGE, SPACE, splitLeaders, WIDE } from './endings';
import {
  isDivisionWord,
  isLoose,
  isNumeric,
  usualSeparator,
  withDashesRead,
  withoutNumbering,
} from './page-style';

export interface TypedLine extends Line {
  depth: number;
  /** What an offset line above it says. */
  offset?: number;
}

export interface TypedRow extends FileRow {
  /** Its line shows where the title ends: it has a page, or says that it has none. */
  closed: boolean;
}

/** The physical pages that would keep a line in order. */
interface Window {
  first: number;
  last: number;
}

const FIRST_YEAR = 1000;
const LEADERS = String.raw`(?:\. ?\. ?\. ?\.|……)`;
const TWO_ENTRIES = new RegExp(String.raw`${LEADERS} ?\d+\s+\S`);

export function toRow({ text, ...line }: TypedLine, ending: Ending | undefined): TypedRow {
  const { title = text, page = NO_PAGE, doubt } = ending ?? {};
  const row = {
    ...line,
    title: title.trim().replace(/\t+/g, ' '),
    closed: Boolean(ending),
    ...(doubt && { doubt }),
  };
  if (page === NO_PAGE) return row;
  return /^-?\d+$/.test(page) ? { ...row, target: pageTarget(Number(page)) } : { ...row, label: page };
}

/** Whether the ending is a page whatever the lines around it say. */
function isTrusted(ending: Ending, usual: string | null): boolean {
  const { title, page, separator, doubt } = ending;
  const isInWord = separator === GLUED && /[\p{LC}\d]$/u.test(title);
  if (separator === WIDE || (/^-\d/.test(page) && !isInWord)) return true;
  if (!isLoose(ending)) return separator === usual;
  // Chinese and Japanese put a space before a number or leave it out.
  const isUsual = usual === GLUED || (usual === SPACE && !isInWord);
  return isUsual && !doubt && !isDivisionWord(title) && /^-?\d/.test(page);
}

/** The trusted endings first, and of those, one with the usual separator. */
function ranked(endings: readonly Ending[], usual: string | null): Ending[] {
  const rank = (ending: Ending): number =>
    !isTrusted(ending, usual) ? 2 : ending.separator === usual ? 0 : 1;
  return endings.toSorted((a, b) => rank(a) - rank(b));
}

/** "MP3", "No.5" and "3:16" are more often words than a title and its page. */
export function looksLikeOneWord({ title, page, separator }: Ending, text: string): boolean {
  if (separator === GLUED) return /[\p{LC}\d]$/u.test(title);
  return (
    text.trim().length === title.length + 1 + page.length &&
    separator !== SPACE &&
    (separator === '.' || /\d$/.test(title))
  );
}

/** Refuses a line that has a place for its page, and something else in it. */
function checkNoStrayPage({ text, place }: Line, usual: string | null): void {
  const marks = usual === WIDE ? '|\t' : usual && /^[,;:]$/.test(usual) ? `|${usual}` : '';
  const [, stray] =
    new RegExp(String.raw`(?:${LEADERS} ?${marks})([^\s.,]{0,5}\d[^\s,]{0,5})$`).exec(
      plainDigits(text.slice(-20)),
    ) ?? [];
  if (stray) refuse(place, `${quoted(stray)} stands where the page would, and is not a page number`);
}

/** A line that ends in its separator says that it has no page. */
function emptyEnding(text: string, usual: string | null): Ending | undefined {
  const { title, gap } = splitLeaders(text.trim());
  if (gap.length > 3 && title) return { title, page: NO_PAGE, separator: WIDE };
  return usual && /^[,;]$/.test(usual) && text.endsWith(usual)
    ? { title: text.slice(0, -1), page: NO_PAGE, separator: usual }
    : undefined;
}

/** Spreadsheets and slips leave commas after the page. */
function withoutEmptyColumns(text: string): string {
  const [whole, kept = ''] = /([,;] ?-?\d+)[,; ]+$/.exec(text.slice(-24)) ?? [];
  return whole ? text.slice(0, -whole.length) + kept : text;
}

interface Setting {
  usual: string | null;
  printed: boolean;
  pageCount: number;
  /** Whether any line has a trusted page. */
  hasPages: boolean;
}

interface Candidate {
  line: TypedLine;
  endings: Ending[];
  physical: (ending: Ending) => number;
}

function chooseTrusted(
  first: Ending,
  fitting: Ending | undefined,
  { physical }: Candidate,
  window: Window,
  { pageCount }: Setting,
): Ending | undefined {
  if (!isNumeric(first) || fitting === first || !isLoose(first) || first.page.startsWith('-')) return first;
  if (fitting) return fitting;
  const page = physical(first);
  if (page >= FIRST_YEAR && page > pageCount && window.first * 2 < page && window.first > 1) return undefined;
  return { ...first, doubt: `${first.page} is out of order, and may be the end of the title` };
}

function chooseEnding(candidate: Candidate, window: Window, setting: Setting): Ending | undefined {
  const { line, endings, physical } = candidate;
  const { usual, printed, pageCount, hasPages } = setting;
  const [first] = endings;
  // A number that is too high for the book must not shrink until it fits.
  const mayBeCut = usual === GLUED && (window.last < pageCount || /[a-z]\d+$/i.test(line.text.slice(-10)));
  const [fitting, rival] = [...endings, ...(mayBeCut ? gluedEndings(line.text) : [])].filter(
    (ending) => isNumeric(ending) && physical(ending) >= window.first && physical(ending) <= window.last,
  );
  if (fitting && rival && isLoose(fitting) && !isLoose(rival))
    refuse(line.place, `the page may be ${fitting.page} or ${rival.page}; put a tab before it`);
  if (first && isTrusted(first, usual)) return chooseTrusted(first, fitting, candidate, window, setting);
  checkNoStrayPage(line, usual);
  if (first && hasPages && !isNumeric(first)) {
    // "Preface xi" stands before page 1, and "World War I" has a capital.
    const isFrontMatter = /^[a-z]+$/.test(first.page) && window.first <= 1;
    if (isFrontMatter || (printed && usual === SPACE && first.separator === SPACE && /\d/.test(first.page)))
      return first;
  }
  if (
    !hasPages ||
    !fitting ||
    (fitting.separator === GLUED && usual !== GLUED && /\p{Lu}$/u.test(fitting.title))
  )
    return emptyEnding(line.text, usual);
  const isUnsure =
    looksLikeOneWord(fitting, line.text) || (isDivisionWord(fitting.title) && fitting.page.length < 2);
  return isUnsure
    ? { doubt: `${fitting.page} was read as its page, and may be the end of the title`, ...fitting }
    : fitting;
}

/** Refuses a text whose lines mostly hold numbers that did not become pages. */
function checkNumbersExplained(rows: readonly TypedRow[]): void {
  const open = rows.filter(({ closed }) => !closed);
  if (open.length * 2 <= rows.length || rows.length < 2) return;
  const withNumbers = open.filter(({ title }) => {
    const number = parseSectionNumber(title, DEFAULT_SETTINGS.contents.terms);
    const rest = plainDigits(title.slice(number?.text.length));
    return /\d/.test(rest) && !/^\p{L}+ ?\d+(?:[:.] \D*)?$/u.test(rest);
  });
  const leading = open.flatMap(({ title }) => /^\d+(?=\s)/.exec(title)?.map(Number) ?? []);
  // Beside "1.2", a leading "4" is a chapter.
  const isNumbered = open.some(({ title }) => /^\d+\.\d/.test(title));
  const jumps = leading.filter((value, index) => value > (leading[index - 1] ?? value) + 1);
  if (leading.length * 2 > rows.length && jumps.length * 2 >= leading.length && !isNumbered)
    refuse(open[0]?.place ?? '', 'the page numbers seem to stand before the titles, and belong after them');
  if (withNumbers[0] && withNumbers.length * 2 > rows.length)
    refuse(
      withNumbers[0].place,
      `no page can be read from ${quoted(withNumbers[0].title)}, nor from most other lines; end each with a tab and its page, or a tab and "-"`,
    );
}

/** One row for each line. */
export function readPages(typed: readonly TypedLine[], { pages, printed, offset }: ReadOptions): TypedRow[] {
  const lines = typed.map((line) => ({ ...line, text: withoutEmptyColumns(line.text) }));
  const all = withDashesRead(
    withoutNumbering(
      lines,
      lines.map(({ text }) => endingsOf(text)),
    ),
  );
  const usual = usualSeparator(all);
  const candidates = lines.map((line, index): Candidate => ({
    line,
    endings: ranked(all[index] ?? [], usual),
    physical: ({ page }) => Number(page) + (line.offset ?? offset ?? 0),
  }));
  const trusted = candidates.flatMap(({ endings: [first, ...others], physical }, index) =>
    first && isTrusted(first, usual)
      ? { index, page: physical(first), hasRival: isLoose(first) && others.length > 0 }
      : [],
  );
  const anchors = longestRising(
    trusted.filter(({ page, hasRival }) => !hasRival && page >= 1 && (printed || page <= pages.length)),
    ({ page }) => page,
  );
  const setting = { usual, printed, pageCount: pages.length, hasPages: trusted.length > 0 };
  let [next, reached] = [0, 1];
  const rows = candidates.map((candidate, index) => {
    const { line, endings, physical } = candidate;
    if ((anchors[next]?.index ?? Infinity) < index) next++;
    const window = { first: reached, last: anchors[next]?.page ?? pages.length + (printed ? reached : 0) };
    const ending = chooseEnding(candidate, window, setting);
    if (ending && physical(ending) <= window.last) reached = Math.max(reached, physical(ending));
    const row = toRow(line, ending);
    if (TWO_ENTRIES.test(row.title)) refuse(line.place, 'the line seems to hold two entries');
    const passed = endings.find((one) => one.separator !== GLUED && physical(one) <= pages.length);
    return !ending && passed && setting.hasPages
      ? { ...row, doubt: `${passed.page} was read as the end of the title, and may be its page` }
      : row;
  });
  checkNumbersExplained(rows);
  return rows;
}
