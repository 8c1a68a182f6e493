// Turns the lines that were read into what the analysis and the window take.
import type { PageGeometry } from '../../../shared/geometry';
import type { RecognisedPage } from '../../../shared/recognition';
import { isContentsTitle } from '../../../shared/structure/vocabulary';
import { UNSPACED } from '../../../shared/text';
import type { PageText, Span } from '../../text/book';
import { type Box, frameSize, toUserSpace } from '../../text/frame';
import { confidenceOf, type Word } from './engines/engine';
import { withoutHabits } from './engines/lookalikes';
import type { Layout } from './layout';
import type { InkLine, Stretch } from './layout/lines';
import { drift } from './layout/posture';
import { widthOf } from './picture';
import { isBold, bodyTextOf } from './skim';

export interface Reading {
  page: number;
  geometry: PageGeometry;
  layout: Layout;
  /** Of the lines that were read. */
  words: ReadonlyMap<InkLine, readonly Word[]>;
}

/** The share of the font size that tall letters rise above the baseline. */
const ASCENT = { letters: 0.7, ideographs: 0.88 };
/** Sizes this close to that of the running text are taken to be it. */
const SAME_SIZE = 0.12;
const LEAST_CONFIDENCE = 0.15;
const LEGIBLE = 0.7;
const TINY = 0.55;

export function frameOf({ geometry, layout }: Pick<Reading, 'geometry' | 'layout'>): PageGeometry {
  return { ...geometry, rotation: ((geometry.rotation + layout.turn) % 360) as PageGeometry['rotation'] };
}

/** A box of the straightened picture, in points of the reading frame, where it stands on the page. */
export function onPage(
  reading: Pick<Reading, 'geometry' | 'layout'>,
  { left, top, right, bottom }: Box,
): Box {
  const { height, leaves } = reading.layout;
  const scale = frameSize(frameOf(reading)).height / height;
  const leaf = leaves.findLast((one) => one.left <= left);
  const [dx, dy] = leaf ? drift(leaf, height, (left + right) / 2, bottom) : [0, 0];
  return {
    left: (left + dx) * scale,
    top: (top + dy) * scale,
    right: (right + dx) * scale,
    bottom: (bottom + dy) * scale,
  };
}

function withoutDirt(words: readonly Word[]): Word[] {
  return words
    .filter(({ text, confidence }) => confidence >= LEAST_CONFIDENCE || /[\p{L}\p{N}]/u.test(text))
    .map((word) => ({ ...word, text: withoutHabits(word.text) }));
}

/** Specks may carry a leader on under a title that was taken for a line of its own. */
function clearOf(lines: readonly InkLine[], line: InkLine, leader: Stretch): Stretch {
  const crossed = lines.filter(
    (other) =>
      other !== line &&
      Math.abs(other.baseline - line.baseline) < other.ascent / 2 &&
      other.right < leader.right,
  );
  return { ...leader, left: Math.max(leader.left, ...crossed.map(({ right }) => right)) };
}

/** The title of Chinese contents often stands one character over the other. They become one word. */
function withTitleUnstacked(spans: readonly Span[]): readonly Span[] {
  const lone = spans.filter(({ text }) => text.length === 1);
  for (const upper of lone) {
    const lower = lone.find(
      ({ text, left, top }) =>
        Math.abs(left - upper.left) < upper.size &&
        top > upper.top &&
        top < upper.bottom + 3 * upper.size &&
        isContentsTitle(upper.text + text),
    );
    if (lower)
      return spans.flatMap((span) =>
        span === upper ? { ...span, text: span.text + lower.text } : span === lower ? [] : span,
      );
  }
  return spans;
}

/** As if the page had lain straight. A line that was not read has replacement characters for its text. */
export function toPageText(reading: Reading): PageText {
  const { page, layout, words } = reading;
  const frame = frameOf(reading);
  const scale = frameSize(frame).height / layout.height;
  const bodyText = bodyTextOf(layout.lines);
  const ideographs = [...words.values()].some((line) =>
    line.some(({ text }) => text.length > 1 && UNSPACED.test(text)),
  );
  const led = layout.lines.filter(({ leaders }) => leaders.length > 0);
  const spans = layout.lines.flatMap((line) => {
    const ascent = Math.abs(line.ascent / bodyText.ascent - 1) < SAME_SIZE ? bodyText.ascent : line.ascent;
    const size = ascent / (ideographs ? ASCENT.ideographs : ASCENT.letters);
    const filled = (
      sign: string,
      stretch: Box | InkLine['cells'][number],
      least: number,
    ): Omit<Word, 'confidence'> => ({
      ...stretch,
      text: sign.repeat(Math.max(least, (2 * widthOf(stretch)) / size)),
    });
    const read = words.get(line);
    // A stretch of a leader may pass for a line of tiny letters.
    const isLeader =
      read &&
      line.ascent < TINY * bodyText.ascent &&
      confidenceOf(read) < LEGIBLE &&
      led.some((other) => other !== line && other.top < line.baseline && other.bottom > line.top);
    if (isLeader) return [];
    const pieces = [
      ...(read ? withoutDirt(read) : line.cells.map((cell) => filled('\ufffd', cell, 1))),
      ...line.leaders.map((leader) => filled('.', clearOf(layout.lines, line, leader), 4)),
    ];
    return pieces
      .sort((a, b) => a.left - b.left)
      .map((piece, index): Span => ({
        ...piece,
        left: piece.left * scale,
        right: piece.right * scale,
        top: line.top * scale,
        bottom: line.bottom * scale,
        baseline: line.baseline * scale,
        size: Math.round(2 * size * scale) / 2,
        font: '',
        bold: isBold(line, bodyText),
        italic: false,
        after: index === 0 ? 'line-break' : 'space',
      }));
  });
  return { page, frame, ocr: true, spans: withTitleUnstacked(spans) };
}

export function toRecognisedPage(reading: Reading): RecognisedPage {
  const frame = frameOf(reading);
  const lines = reading.layout.lines.map((line) =>
    withoutDirt(reading.words.get(line) ?? []).map(({ text, left, right }) => ({
      text,
      rect: toUserSpace(frame, onPage(reading, { ...line, left, right })),
    })),
  );
  return { rotation: frame.rotation, lines: lines.filter((words) => words.length > 0) };
}
