// Section numbers lose their dots and figures in recognition. They count on, so their neighbours tell what they were.
import type { SpecialTerm } from '../../../../shared/generate/settings';
import { count } from '../../../../shared/statistics';
import { pageOrder } from '../../../../shared/structure/page-numbers';
import { parseSectionNumber } from '../../../../shared/structure/section-numbers';
import type { Span } from '../../../text/book';
import type { Row } from '../rows';
import { isSetOff } from '../rows/leaders';
import { mendNumerals } from './numerals';

type Path = readonly number[];

const FIGURE = String.raw`(?:\d|[IlТГOoОоЗ|](?!\p{L}{2}|(?![IlO])\p{L}))`;
/** A section sign, figures with whatever stands between them, and what sets them off from the words. */
const OPENING = new RegExp(
  String.raw`^((?:§|№|No\.)\s*)?(${FIGURE}(?:(?:[\s.,]{0,2}|[:;·](?=\d(?!\d{3})))${FIGURE})*)`,
  'u',
);
const CLOSING = /^[\s.,:+~—–-]*/;
const SHORT_CELL = /^(§\s*)?([^\t]{1,5})\t/;
const ROMAN = /^(?:III|IV|VI*)\b/;
const COUNTED = /^(?:[\dIl]{1,3}|[IVXL]+)\b/;
const LONGEST_DITTO = 2;

/** One way to take the start of a title for its number. */
interface Opening {
  sign: string;
  /** As printed. */
  text: string;
  figures: string;
  rest: string;
}

function openingsOf(title: string): Opening[] {
  const [, sign = '', all = ''] = OPENING.exec(title) ?? [];
  // The title itself may start with figures.
  return [...`${all} `.matchAll(/(?<=[^\s.,])[.,]?\s/g)].reverse().map(({ index }) => {
    const text = all.slice(0, index);
    const figures = text
      .replace(/[IlТГ|]/g, '1')
      .replace(/[OoОо]/g, '0')
      .replaceAll('З', '3')
      .replace(/\D/g, '');
    return { sign, text, figures, rest: title.slice(sign.length + index) };
  });
}

/** What may come next: its first child, or the next at its own level or above. */
export function successors(path: Path): Path[] {
  return [...path.map((part, index) => [...path.slice(0, index), part + 1]).reverse(), [...path, 1]];
}

function withTitle(row: Row, title: string, terms: readonly SpecialTerm[]): Row {
  if (title === row.title) return row;
  const text = row.line.text.replace(row.title, () => title);
  return { ...row, title, line: { ...row.line, text }, number: parseSectionNumber(title, terms) };
}

function numbered(path: Path, { sign, rest }: Pick<Opening, 'sign' | 'rest'>): string {
  const closing = CLOSING.exec(rest)?.[0] ?? '';
  if (rest.startsWith(')')) return sign + path.join('.') + rest;
  const stop = /[^\s]/.test(closing) ? '.' : '';
  return `${sign}${path.join('.')}${stop}${closing.includes('\t') ? '\t' : ' '}${rest.slice(closing.length)}`;
}

/** Rewrites the numbers that would count on if they had been read right. */
function countOn(rows: readonly Row[], terms: readonly SpecialTerm[]): Row[] {
  const hasRoman = rows.some(({ title }) => ROMAN.test(title));
  const openings = rows.map(({ title }) =>
    openingsOf(title).filter(
      ({ text, rest }) => /\p{L}/u.test(rest) && (/\d/.test(text) || (!hasRoman && /^ ?[.,\t]/.test(rest))),
    ),
  );
  const hasDots = count(openings, ([own]) => /\d\.\d/.test(own?.text ?? '')) > 1;
  const fitting = (path: Path, own: readonly Opening[]): { path: Path; opening: Opening } | undefined =>
    own.flatMap((opening) =>
      successors(path)
        .filter((next) => next.join('') === opening.figures && (hasDots || next.length === 1))
        .map((next) => ({ path: next, opening })),
    )[0];

  let last: Path = [0];
  return rows.map((row, index) => {
    const own = openings[index] ?? [];
    const next = openings.slice(index + 1).find((other) => other.length > 0) ?? [];
    const read = row.number?.path.map(Number).filter(Number.isFinite) ?? [];
    let found = fitting(last, own);
    if (found && !/\d/.test(found.opening.text) && !fitting(found.path, next)) found = undefined;
    if (!found && own[0]?.figures !== '0' && !fitting(last, next) && !(read.length && fitting(read, next))) {
      // Whatever stands between two numbers that leave room for one is that one.
      const [cell, sign = ''] = SHORT_CELL.exec(row.title) ?? [];
      const opening =
        own[0] ?? (cell && { sign, text: '', figures: '', rest: row.title.slice(cell.length - 1) });
      const paths = successors(last).filter((path) => fitting(path, next) && (hasDots || path.length === 1));
      const path = paths.find(({ length }) => length === own[0]?.figures.length) ?? paths[0];
      if (opening && path && !row.number?.division && row.number?.readings[0]?.scheme !== '一')
        found = { path, opening };
    }
    if (!found) {
      if (read.length && !row.number?.doubtful && !row.number?.readings[0]?.scheme.includes(')')) last = read;
      return row;
    }
    last = found.path;
    return /^[-–]\d/.test(found.opening.rest)
      ? row
      : withTitle(row, numbered(found.path, found.opening), terms);
  });
}

/** Ditto marks under "No." or "Chapter" come out as any two small signs.  */
function withoutDittos(rows: readonly Row[], terms: readonly SpecialTerm[]): Row[] {
  let word: Span | undefined;
  let meant = '';
  const marked = rows.map((row) => {
    const [first, second] = row.line.spans;
    if (!first || !second || !COUNTED.test(second.text)) return undefined;
    if (/^\p{Lu}\p{L}+\.?$/u.test(first.text) && first.text.length > LONGEST_DITTO)
      return void (word = first);
    const isUnder = word && first.right > word.left && first.left < word.right;
    if (!isUnder || first.text.length > LONGEST_DITTO || first.text === '§') return undefined;
    meant ||= word?.text ?? '';
    return first;
  });
  if (count(marked, Boolean) < 2) return [...rows];
  // "Chapter" is spelled out; "No." would only hide the number.
  const opening = parseSectionNumber(`${meant} 1`, terms) ? `${meant} ` : '';
  return rows.map((row, index) => {
    const rest = row.title.slice(marked[index]?.text.length ?? 0).trimStart();
    // The marks are small, and often lost.
    const isDitto = marked[index] ?? /^[\dIl]{1,3}[.,]/.test(rest);
    if (!isDitto && !rest.startsWith(meant)) return row;
    const start = Math.min(
      ...rows.flatMap((other) => (other.column === row.column && other.label ? other.start : [])),
    );
    return { ...withTitle(row, isDitto ? opening + rest : rest, terms), start, titleStart: start };
  });
}

/** "I" is typed for 1: after pages in figures, it is no roman numeral. */
function withTypedOnes(rows: readonly Row[]): Row[] {
  let inFigures = false;
  return rows.map((row) => {
    const { label } = row;
    inFigures ||= label?.style === 'decimal';
    if (!inFigures || label?.style !== 'Roman' || label.value > 3) return row;
    return { ...row, label: { style: 'decimal', prefix: '', value: Number('1'.repeat(label.value)) } };
  });
}

/** A page number that leaps above those on both sides of it was misread. It would pass for the end of the list. */
function withoutLeaps(rows: readonly Row[]): Row[] {
  const paged = rows.filter(({ label }) => label);
  const orders = paged.map(({ label }) => (label ? pageOrder(label) : NaN));
  const leaps = new Set(
    paged.filter((row, at) => {
      const next = Math.max(...orders.slice(at + 1, at + 3));
      const earlier = Math.min(...orders.slice(Math.max(0, at - 3), at));
      return isSetOff(row) && Number(orders[at]) > next && earlier <= Number(orders[at + 1]);
    }),
  );
  return rows.map((row) => (leaps.has(row) ? { ...row, label: null, cue: 'leader' } : row));
}

/** The section sign passes for a 5. */
function withSectionSigns(rows: readonly Row[], terms: readonly SpecialTerm[]): readonly Row[] {
  if (count(rows, ({ title }) => title.startsWith('§')) < 2) return rows;
  return rows.map((row) =>
    withTitle(row, row.title.replace(/^[5$S] ?(?=\d\.?\s)/, '§ ').replace(/^§ ?[oO]\b/, '§ 0'), terms),
  );
}

/** The word "о" passes for a zero. */
function withRussianO(title: string): string {
  return title.replace(/(?<=[А-ЯЁ] )0(?= [А-ЯЁ])/g, 'О').replace(/(?<=[а-яё] )0(?= [а-яё])/gi, 'о');
}

export function mendNumbers(rows: readonly Row[], terms: readonly SpecialTerm[]): Row[] {
  const counted = countOn(withoutDittos(withSectionSigns(rows, terms), terms), terms);
  const titles = mendNumerals(counted.map(({ title }) => withRussianO(title)));
  const mended = counted.map((row, index) => withTitle(row, titles[index] ?? row.title, terms));
  return withoutLeaps(withTypedOnes(mended));
}
