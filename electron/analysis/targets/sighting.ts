// Judges whether the place where a title's words were found is its heading, a running head or a mention.
import type { TextStyle } from '../../text/book';
import { foliosIn } from '../page/folios';
import { sameStyle } from '../../text/book';
import type { Line } from '../page/lines';
import type { SectionNumber } from '../../../shared/structure/section-numbers';
import { parsePageNumber, samePageNumber } from '../../../shared/structure/page-numbers';
import type { BodyPage } from '../page/reader';
import { keyOf } from '../../../shared/text';
import { weigh } from '../../../shared/structure/signs';
import { DISPLAY_SIZE, IS_HEADING_OF_ENTRY, type Occurrence } from './heading-signs';

/** A title to look for. */
export interface Sought {
  /** The title without its section number. */
  text: string;
  key: string;
  /** The key of the section number, without a word such as "Chapter". */
  number: string;
  /** The key of the section number as the title has it. */
  label: string;
}

/** A place on a page where a title stands. It does not hold on to the rest of the page. */
export interface Sighting extends Pick<BodyPage, 'page' | 'frame'> {
  /** The lines that it takes up, with a number that stands on a line of its own. */
  lines: readonly Line[];
  /** The index on the page of the line where its words start. */
  index: number;
  /** The style that its words start in. */
  style: TextStyle;
  /** How closely the words agree, up to 1. */
  likeness: number;
  /** Whether the lines hold nothing but the title and its number. */
  whole: boolean;
  /** The lines right over and under it that are set as it is, and so may be more of the same heading. */
  adjoining?: { over: Line | undefined; under: Line | undefined };
  /** How much it looks like the heading: see `SCORE`. */
  score: number;
}

export const SCORE = {
  /** The page deals with the title, if only in a running head. */
  mention: 0.25,
  /** Enough where the page number agrees, as for a heading that is run into its paragraph. */
  plausible: 0.4,
  /** Enough where the order of the entries agrees. */
  likely: 0.55,
  /** Enough on its own. */
  heading: 0.7,
  /** Outweighs a page number that leads elsewhere. */
  clear: 1,
};

/** What words lose that do not open their line. */
const MID_LINE = 0.6;
/** From baseline to baseline, in units of the body size. */
const SPACED = 1.55;
/** Shorter keys turn up inside other words. */
const SHORTEST_MENTION = 8;

const NUMBER = String.raw`(?:\d[\d.]*|[A-Z](?:\.\d+)*|[A-Z]{1,3}\d{1,2}|[IVXLC]+|[a-z]{1,4}(?=[.)]))`;
/** A section number at the start of a line, perhaps after a word such as "Chapter". */
const ANY_NUMBER = new RegExp(
  String.raw`^(?:第\s*\S{1,4}\s*[章节節部]|(?:\p{Lu}\p{L}{2,11}\.?\s+|[§(]\s*)?${NUMBER}[.:)]?\s)`,
  'u',
);

export function sought(title: string, number: SectionNumber | null): Sought {
  const rest = title.slice(number?.text.length ?? 0);
  if (!number || !rest) return { text: title, key: keyOf(title), number: '', label: '' };
  return { text: rest, key: keyOf(rest), number: number.path.join(''), label: keyOf(number.text) };
}

/** The key of what looks like a section number at the start of a line; empty when there is none. */
export function numberKeyOf(line: Line): string {
  return keyOf(ANY_NUMBER.exec(`${line.text} `)?.[0] ?? '');
}

/** Whether a key is the title's number, with or without a word around it: "3", "chapter3", "第3章". */
export function isOwnNumber(key: string, { number, label }: Sought): boolean {
  if (!number || !key) return false;
  if (key === label || key === number) return true;
  return /\d/.test(number)
    ? key.replace(/^\D{1,12}(?=\d)|(?<=\d)\D{1,10}$/g, '') === number
    : /^\D{5,14}$/.test(key) && key.endsWith(number);
}

/** The index of the span that holds a position in the line's key, and whether the position is its first. */
function spanAt(line: Line, position: number): { index: number; opens: boolean } {
  let passed = 0;
  for (const [index, span] of line.spans.entries()) {
    const { length } = keyOf(span.text);
    if (passed + length > position) return { index, opens: passed === position };
    passed += length;
  }
  return { index: line.spans.length, opens: true };
}

/** How the title ends, `length` key characters into its last line. */
function endingOf(line: Line, length: number): Occurrence['ending'] {
  const { index, opens } = spanAt(line, length);
  const [last, next] = [line.spans[spanAt(line, length - 1).index], line.spans[index]];
  if (!last || !next) return 'line';
  if (!opens) return 'none';
  if (line.text[(line.offsets[index] ?? 0) - 1] === '\t') return 'cell';
  return sameStyle(next, last) ? 'none' : 'style';
}

function besides(lines: readonly Line[], line: Line): Line[] {
  return lines.filter(({ baseline }) => Math.abs(baseline - line.baseline) < line.style.size / 2);
}

/** A line in a margin that shares its row with a folio. A number of the title itself is no folio. */
export function isRunningHead(body: BodyPage, line: Line, title: Sought): boolean {
  if (!body.margins.includes(line) || line.style.size > DISPLAY_SIZE * body.bodySize) return false;
  const own = [title.number.toUpperCase(), ...(title.text.match(/[\p{L}\d]+/gu) ?? [])].flatMap(
    (word) => parsePageNumber(word) ?? [],
  );
  const folios = besides(body.margins, line).flatMap(foliosIn);
  const shared = own.filter((number) => folios.some((folio) => samePageNumber(folio, number)));
  return folios.length > shared.length;
}

/** The title's number, where it is a line of its own: above the words, or beside them but elsewhere in the file. */
function numberApart(body: BodyPage, index: number, title: Sought): Line | undefined {
  const [above, line] = [body.lines[index - 1], body.lines[index]];
  if (!line || !title.number) return undefined;
  const isFolio = (other: Line): boolean => body.margins.includes(other) && other.style.size <= body.bodySize;
  const over = above && above.top < line.top && !isFolio(above) ? [above] : [];
  return [...besides(body.lines, line), ...over].find(
    (other) => other !== line && isOwnNumber(keyOf(other.text), title),
  );
}

/** The distance from the nearest line above that shares some of its width. */
function spaceAbove({ lines }: BodyPage, line: Line): number {
  const above = lines.filter(
    (other) => other.bottom < line.baseline && other.left < line.right && other.right > line.left,
  );
  return line.baseline - Math.max(...above.map(({ baseline }) => baseline));
}

function adjoins(upper: Line | undefined, lower: Line | undefined): boolean {
  if (!upper || !lower || !sameStyle(upper.style, lower.style) || numberKeyOf(lower)) return false;
  const step = lower.baseline - upper.baseline;
  return step > 0 && step < SPACED * lower.style.size && upper.left < lower.right && lower.left < upper.right;
}

/** Judges the words found from `from` up to `to` in the page's key. */
export function judge(
  body: BodyPage,
  title: Sought,
  from: number,
  to: number,
  likeness: number,
): Sighting | null {
  const { page, frame, starts, key, bodySize } = body;
  const first = starts.findLastIndex((start) => start <= from);
  const last = starts.findLastIndex((start) => start < to);
  const [line, lastLine] = [body.lines[first], body.lines[last]];
  if (!line || !lastLine) return null;
  const before = key.slice(starts[first], from);
  const numberLine = before ? undefined : numberApart(body, first, title);
  const numbered = numberLine !== undefined || isOwnNumber(before, title);
  const opens = !before || numbered || before === numberKeyOf(line);
  if (!opens && title.key.length < SHORTEST_MENTION) return null;

  const lines = [...(numberLine ? [numberLine] : []), ...body.lines.slice(first, last + 1)];
  const whole = opens && to === starts[last + 1];
  const style = line.spans[spanAt(line, before.length).index] ?? line.style;
  const { size, bold, ink } = whole ? line.style : style;
  const total = weigh(IS_HEADING_OF_ENTRY, {
    body,
    title,
    lines,
    line,
    lastLine,
    above: body.lines[first - 1],
    ending: endingOf(lastLine, to - (starts[last] ?? 0)),
    number: numbered ? 'own' : !title.number ? 'unasked' : before ? 'other' : 'none',
    whole,
    scale: size / bodySize || 1,
    bold: bold || style.bold,
    coloured: ink !== undefined && ink !== body.bodyInk,
    spaced: spaceAbove(body, numberLine ?? line) > SPACED * Math.max(bodySize, 0.9 * size),
  });
  // Dots after it make it a line of a chapter's own contents.
  const mention = isRunningHead(body, line, title) || /(?:\.\s?){5}/.test(lastLine.text);
  const score = mention ? SCORE.mention : opens ? total : Math.max(SCORE.mention, total - MID_LINE);
  const sighting = { page, frame, lines, index: first, style, likeness, whole, score: score * likeness };
  if (!bold && size < DISPLAY_SIZE * bodySize) return sighting;
  const [over, under] = [body.lines[first - 1], body.lines[last + 1]];
  return {
    ...sighting,
    adjoining: {
      over: !numbered && adjoins(over, line) ? over : undefined,
      under: adjoins(lastLine, under) ? under : undefined,
    },
  };
}
