import { pageTarget, type PageTarget } from '../../../shared/outline/target';
import { type Box, enclose, pointToUserSpace } from '../../text/frame';

import type { BodyPage } from '../page/reader';
import {
  isOwnNumber,
  isRunningHead,
  judge,
  numberKeyOf,
  SCORE,
  type Sighting,
  type Sought,
} from './sighting';
import { beginsLike } from '../../../shared/text';

/** A page is searched roughly for a key of this length, if it has a third of its pieces. One ideograph tells much. */
const ROUGHLY = {
  letters: { shortest: 6, piece: 4, least: 0.72 },
  ideographs: { shortest: 3, piece: 1, least: 0.65 },
};
/** What the shortest titles may lose in likeness after a section number. */
const NUMBERED_SLACK = 0.16;
const IDEOGRAPH = /\p{sc=Han}/u;
/** A part of a title counts from this many letters, and this share of them, in type this much larger than the text. */
const SHORTEST_PART = 4;
const LEAST_PART = 0.2;
const PROMINENT = 1.2;
/** Space shown around a heading, in points. Half a line is added above, for tall scripts and accents. */
const HEADROOM = 6;

function exactly(body: BodyPage, title: Sought): (Sighting | null)[] {
  const found = [];
  for (let at = body.key.indexOf(title.key); at >= 0; at = body.key.indexOf(title.key, at + 1))
    found.push(judge(body, title, at, at + title.key.length, 1));
  return found;
}

function roughly(body: BodyPage, title: Sought): (Sighting | null)[] {
  const { key } = title;
  const { shortest, piece, least } = body.ocr && IDEOGRAPH.test(key) ? ROUGHLY.ideographs : ROUGHLY.letters;
  if (key.length + title.number.length < shortest) return [];
  let shared = 0;
  for (let at = 0; at < key.length; at += piece)
    if (body.key.includes(key.slice(at, at + piece))) shared += piece;
  if (shared < key.length / 3) return [];
  return body.lines.flatMap((line, index) => {
    const [start = 0, end = 0] = [body.starts[index], body.starts[index + 1]];
    if (start === end) return [];
    return [...new Set([start, start + numberKeyOf(line).length])].map((from) => {
      const { likeness, length } = beginsLike(
        body.key.slice(from, from + 2 * key.length),
        key,
        body.ocr && key.length < shortest && from > start ? least - NUMBERED_SLACK : least,
      );
      if (!likeness || likeness === 1 || !length) return null;
      // A misread last letter should not keep the title from reaching the end of its line.
      const lineEnd = body.starts.find((at) => at > from && Math.abs(at - from - length) <= 1);
      return judge(body, title, from, lineEnd ?? from + length, likeness);
    });
  });
}

/** A heading that has the right number but other words, or a title made only of signs. */
function withoutWords(body: BodyPage, title: Sought): Sighting[] {
  const { page, frame } = body;
  const signs = title.key ? '' : title.text.replace(/\s/g, '');
  return body.lines.flatMap((line, index) => {
    const { style } = line;
    const prominent =
      style.bold ||
      style.size > 1.1 * body.bodySize ||
      (body.ocr && title.number.length > 1 && line.text.length < 2 * title.text.length + 8);
    const byNumber = title.number && prominent && isOwnNumber(numberKeyOf(line), title);
    const bySigns =
      signs &&
      line.text
        .replace(/\s/g, '')
        .replace(/^[\d.]+/, '')
        .startsWith(signs);
    if ((!bySigns && !byNumber) || isRunningHead(body, line, title)) return [];
    const score = bySigns || title.label.length > 1 ? SCORE.heading : SCORE.plausible;
    return [{ page, frame, lines: [line], index, style, likeness: bySigns ? 1 : 0, whole: false, score }];
  });
}

/** A heading that is only the start or the end of the title: "Contributors" for "List of Contributors". */
function inPart(body: BodyPage, { key }: Sought): Sighting[] {
  const { page, frame, bodySize } = body;
  return body.lines.flatMap((line, index) => {
    const { style } = line;
    if (style.size < PROMINENT * bodySize) return [];
    const own = body.key.slice(Number(body.starts[index]) + numberKeyOf(line).length, body.starts[index + 1]);
    const likeness = own.length / key.length;
    if (own.length < SHORTEST_PART || likeness < LEAST_PART || !(key.startsWith(own) || key.endsWith(own)))
      return [];
    return [{ page, frame, lines: [line], index, style, likeness, whole: false, score: SCORE.likely }];
  });
}

/** The places where a title stands on a page, the most heading-like first. */
export function sightings(body: BodyPage, title: Sought): Sighting[] {
  const found = title.key ? exactly(body, title) : [];
  const settled = (): boolean => found.some((sighting) => sighting && sighting.score >= SCORE.heading);
  if (!settled()) found.push(...roughly(body, title));
  if (!settled()) found.push(...withoutWords(body, title), ...inPart(body, title));
  return found.filter((sighting) => sighting !== null).sort((a, b) => b.score - a.score);
}

/** Leads to a heading, or without lines to the top of the page, and keeps the reader's zoom. */
export function aimAt(
  { page, frame }: Pick<BodyPage, 'page' | 'frame'>,
  lines: readonly Box[] = [],
): PageTarget {
  const [first] = lines;
  const box = enclose(lines);
  const [x, y] = first ? [box.left - HEADROOM, box.top - HEADROOM - (first.bottom - first.top) / 2] : [0, 0];
  const [left, top] = pointToUserSpace(frame, Math.max(0, x), Math.max(0, y));
  return pageTarget(page, { fit: 'XYZ', left: Math.round(left), top: Math.round(top), zoom: null });
}
