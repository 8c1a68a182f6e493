import { pageTarget, type PageTarget } from '../../shared/outline/target';
import { type Box, enclose, pointToUserSpace } from './frame';
import { foliosIn } from './folios';
import { type Line, styleKey } from './lines';
import type { SectionNumber } from './numbering';
import type { BodyPage } from './reader';
import { beginsLike, keyOf } from './text';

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

/** A place on a page where a title stands. */
export interface Sighting {
  body: BodyPage;
  /** The lines that it takes up, with a number that stands on a line of its own. */
  lines: readonly Line[];
  /** The index of its first line on the page. */
  index: number;
  /** How closely the words agree, up to 1. */
  likeness: number;
  /** Whether the lines hold nothing but the title and its number. */
  whole: boolean;
  /** How much it looks like the heading. Compare with `HEADING` and `MENTION`. */
  score: number;
}

/** From this score on, a sighting is taken for the heading. */
export const HEADING = 0.7;
/** From this score on, it shows that the page deals with the title. */
export const MENTION = 0.2;

const LEAST_LIKENESS = 0.72;
const SHORTEST_FUZZY_KEY = 6;
const CHUNK = 4;
/** Space shown above a heading, in points. */
const HEADROOM = 8;
const NUMBER_LIKE = /^(?:\d+|[a-z]\d*|[ivxlc]+\d*)$/;

export function sought(title: string, number: SectionNumber | null): Sought {
  const rest = title.slice(number?.text.length ?? 0);
  if (!number || !rest) return { text: title, key: keyOf(title), number: '', label: '' };
  return { text: rest, key: keyOf(rest), number: number.path.join(''), label: keyOf(number.text) };
}

function lineKey({ key, starts }: BodyPage, index: number): string {
  return key.slice(starts[index] ?? 0, starts[index + 1] ?? 0);
}

/** Whether the text before a title is its number: "3", "Chapter 3", "第3章". */
function isOwnNumber(before: string, { number, label }: Sought): boolean {
  if (!number || !before) return false;
  const bare = before.replace(/^\D{1,12}(?=\d)|(?<=\d)\D{1,10}$/g, '');
  return (
    before === label ||
    before === number ||
    bare === number ||
    (/^\D{4,12}$/.test(before) && before.endsWith(number))
  );
}

/** Whether the style changes, or a gap or a stop follows, after the first `length` key characters of a line. */
function breaksAfter(line: Line, length: number): boolean {
  let passed = 0;
  for (const [index, span] of line.spans.entries()) {
    passed += keyOf(span.text).length;
    if (passed < length) continue;
    const next = line.spans[index + 1];
    if (passed > length || !next) return false;
    return styleKey(next) !== styleKey(span) || line.text[(line.offsets[index + 1] ?? 0) - 1] === '\t';
  }
  return false;
}

function isRunningHead(body: BodyPage, line: Line, numbered: boolean): boolean {
  if (!body.margins.includes(line) || line.style.size > 1.15 * body.bodySize) return false;
  const row = body.lines.filter(({ baseline }) => Math.abs(baseline - line.baseline) < line.style.size / 2);
  if (row.flatMap(foliosIn).length > (numbered && /^\w+\s/.test(line.text) ? 1 : 0))
    return /\t/.test(line.text) || row.length > 1 || !line.style.bold;
  return line.style.size < 0.95 * body.bodySize && !line.style.bold;
}

/** Judges the title found from `from` up to `to` in the page's key. */
function judge(body: BodyPage, title: Sought, from: number, to: number, likeness: number): Sighting | null {
  const { starts, lines } = body;
  const first = starts.findLastIndex((start) => start <= from);
  const last = starts.findLastIndex((start) => start < to);
  const [line, lastLine] = [lines[first], lines[last]];
  if (!line || !lastLine) return null;
  const before = body.key.slice(starts[first], from);
  const above = lines[first - 1];
  const numberAbove =
    !before &&
    above &&
    above.top < line.bottom &&
    isOwnNumber(lineKey(body, first - 1), title) &&
    !isRunningHead(body, above, true);
  const numbered = Boolean(numberAbove) || isOwnNumber(before, title);
  const opens =
    !before ||
    numbered ||
    (before.length < 14 &&
      NUMBER_LIKE.test(before.replace(/^\D{3,}(?=\d|[a-z]$)/, '')) &&
      /^\S+(?:\s\S{1,4})?\s/.test(line.text) &&
      (NUMBER_LIKE.test(before) || line.style.size > 1.15 * body.bodySize || line.style.bold));
  const closes = to === starts[last + 1];
  const lead = line.spans.find(({ text }) => keyOf(text).length > (before ? 2 : 0)) ?? line.style;
  const { size, bold } = closes ? line.style : lead;
  const prominence = Math.max(-0.1, Math.min(0.3, size / (body.bodySize || size) - 1)) + (bold ? 0.15 : 0);

  let score = 0.25;
  if (opens) {
    score = closes ? 0.8 : breaksAfter(lastLine, to - (starts[last] ?? 0)) ? 0.65 : 0.4;
    score += prominence + (numbered ? 0.35 : title.number ? (before ? -0.25 : -0.1) : 0);
    if (/\.\s?\.\s?\.\s?\./.test(lastLine.text)) score = 0.25;
  } else if (title.key.length < 8) return null;
  else if (closes) score += prominence;
  if (isRunningHead(body, line, numbered)) score = Math.min(score, 0.3);
  const index = numberAbove ? first - 1 : first;
  return {
    body,
    lines: lines.slice(index, last + 1),
    index,
    likeness,
    whole: opens && closes,
    score: score * likeness,
  };
}

function exactly(body: BodyPage, title: Sought): (Sighting | null)[] {
  const found = [];
  for (let at = body.key.indexOf(title.key); at >= 0; at = body.key.indexOf(title.key, at + 1))
    found.push(judge(body, title, at, at + title.key.length, 1));
  return found;
}

function roughly(body: BodyPage, title: Sought): (Sighting | null)[] {
  const { key } = title;
  if (key.length + title.number.length < SHORTEST_FUZZY_KEY) return [];
  let shared = 0;
  for (let at = 0; at < key.length; at += CHUNK)
    if (body.key.includes(key.slice(at, at + CHUNK))) shared += CHUNK;
  if (shared < key.length / 3) return [];
  return body.lines.flatMap((line, index) => {
    const [start = 0, end = 0] = [body.starts[index], body.starts[index + 1]];
    if (start === end) return [];
    const numberLength = keyOf(/^(?:\p{L}+\s+)?[\dA-Z][\d.]*[.:]?\s/u.exec(line.text)?.[0] ?? '').length;
    return [...new Set([start, start + numberLength])].map((from) => {
      const { likeness, length } = beginsLike(
        body.key.slice(from, from + 2 * key.length),
        key,
        LEAST_LIKENESS,
      );
      if (!likeness || likeness === 1 || !length) return null;
      // A misread last letter should not keep the title from reaching the end of its line.
      const to =
        body.starts.find((lineEnd) => lineEnd > from && Math.abs(lineEnd - from - length) <= 1) ??
        from + length;
      return judge(body, title, from, to, likeness);
    });
  });
}

/** A heading that has the right number but other words, or a title made only of signs. */
function byOtherMarks(body: BodyPage, title: Sought): Sighting[] {
  const signs = title.key ? '' : title.text.replace(/\s/g, '');
  return body.lines.flatMap((line, index) => {
    const key = lineKey(body, index);
    const prominent = line.style.bold || line.style.size > 1.1 * body.bodySize;
    const bySigns =
      signs && key === title.number.slice(0, key.length) && line.text.replace(/\s/g, '').includes(signs);
    const opening =
      title.number && prominent && key.includes(title.number)
        ? /^(?:\p{L}{4,}\s+)?\S+/u.exec(line.text)?.[0]
        : '';
    const byNumber = opening && isOwnNumber(keyOf(opening), title) && !isRunningHead(body, line, true);
    if (!bySigns && !byNumber) return [];
    const score = bySigns || title.label.length > 1 ? HEADING : 0.5;
    return [{ body, lines: [line], index, likeness: 0, whole: false, score }];
  });
}

/** The places where a title stands on a page, the most heading-like first. */
export function sightings(body: BodyPage, title: Sought): Sighting[] {
  const found = title.key ? exactly(body, title) : [];
  const settled = (): boolean => found.some((sighting) => sighting && sighting.score >= HEADING);
  if (!settled()) found.push(...roughly(body, title));
  if (!settled()) found.push(...byOtherMarks(body, title));
  return found.filter((sighting) => sighting !== null).sort((a, b) => b.score - a.score);
}

/** Leads to a heading and keeps the reader's zoom. */
export function aimAt({ page, frame }: Pick<BodyPage, 'page' | 'frame'>, lines: readonly Box[]): PageTarget {
  const box = enclose(lines);
  const [left, top] = pointToUserSpace(
    frame,
    Math.max(0, box.left - HEADROOM),
    Math.max(0, box.top - HEADROOM),
  );
  return pageTarget(page, { fit: 'XYZ', left: Math.round(left), top: Math.round(top), zoom: null });
}

/** Leads to a page as a whole, and keeps the reader's zoom. */
export function aimAtPage({ page, frame }: Pick<BodyPage, 'page' | 'frame'>): PageTarget {
  const [left, top] = pointToUserSpace(frame, 0, 0);
  return pageTarget(page, { fit: 'XYZ', left, top, zoom: null });
}
