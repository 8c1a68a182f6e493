import type { PageText, TaggedHeading } from '../../text/book';
import { type Box, enclose, holdsCentreOf, toFrame } from '../../text/frame';
import { isIllegible, type Line, linesInFlow } from '../page/lines';
import { parseSectionNumber } from '../../../shared/structure/section-numbers';
import { joinWrapped, keyOf } from '../../../shared/text';
import { isContentsTitle } from '../../../shared/structure/vocabulary';
import type { Candidate, Setting } from './candidates';
import { lookOf } from './look';
import { wordsOf } from './page-lines';
import { Sheet } from './surroundings';

/** Tags are passed over when they mark less than this share of what looks like headings. */
const LEAST_TAGGED = 0.25;
/** Longer ones are paragraphs that were given the wrong tag. */
const LONGEST_TITLE = 300;

function touches(a: Box, b: Box): boolean {
  return holdsCentreOf(a, b) || holdsCentreOf(b, a);
}

/** `words` is the page word by word, as a heading may share its line. `lines` and `position` place it among the others. */
export function taggedCandidates(
  headings: readonly TaggedHeading[],
  words: PageText,
  lines: readonly Line[],
  position: number,
  { bodyText, terms }: Setting,
): Candidate[] {
  const { page, frame, spans } = words;
  const sheet = new Sheet(words, lines, bodyText);
  return headings.flatMap(({ level, rects }) => {
    const areas = rects.map((rect) => toFrame(frame, rect));
    const own = linesInFlow(spans.filter((span) => areas.some((area) => touches(area, span))));
    const title = joinWrapped(own.map(wordsOf));
    const [first] = own;
    if (!first || !keyOf(title) || title.length > LONGEST_TITLE || isContentsTitle(title)) return [];
    const look = lookOf(first, bodyText);
    const index = Math.max(
      0,
      lines.findIndex((line) => touches(line, first)),
    );
    return {
      page,
      frame,
      boxes: own.map((line) => enclose([line])),
      title,
      number: parseSectionNumber(title, terms),
      look,
      font: first.style.font,
      runIn: false,
      hasCells: false,
      illegible: own.some(isIllegible),
      position: position + index,
      exemplary: false,
      tag: level,
      ...sheet.around(index, index + own.length, look, false),
    };
  });
}

export function trustsTags(tagged: readonly Candidate[], headingsByLook: number): boolean {
  return tagged.length > 0 && tagged.length >= LEAST_TAGGED * headingsByLook;
}

/** The tagged candidates, and the others that are not the same lines. */
export function preferTagged(tagged: readonly Candidate[], others: readonly Candidate[]): Candidate[] {
  const taken = new Set(tagged.flatMap(({ position, boxes }) => boxes.map((_, line) => position + line)));
  const rest = others.filter(({ position, boxes }) => !boxes.some((_, line) => taken.has(position + line)));
  return [...tagged, ...rest].sort((a, b) => a.position - b.position);
}
