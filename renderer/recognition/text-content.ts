// Recognised words in the form in which pdf.js lays text over a page and searches it.
import type { RecognisedPage, RecognisedWord } from '../../shared/recognition';
import { RIGHT_TO_LEFT, UNSPACED } from '../../shared/text';
import type { TextContent } from '../viewer/supplied-text';

const FONT = 'recognised';
/** The share of a line's height that lies under its baseline. */
const DESCENT = 0.2;
/** In line heights. A narrower gap between two ideographs is no space. */
const LEAST_SPACE = 0.5;

/** A word along and across its line, where `across` grows upwards. */
interface Piece {
  text: string;
  start: number;
  end: number;
  across: number;
  height: number;
}

function directionOf(rotation: number): [cos: number, sin: number] {
  const angle = (rotation * Math.PI) / 180;
  return [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
}

/** The words of a line, and the spaces between them. */
function piecesOf(words: readonly RecognisedWord[], rotation: number): Piece[] {
  const [cos, sin] = directionOf(rotation);
  const pieces = words.map(({ text, rect: [x1, y1, x2, y2] }): Piece => {
    const along = [x1 * cos + y1 * sin, x2 * cos + y2 * sin];
    const across = [y1 * cos - x1 * sin, y2 * cos - x2 * sin];
    const height = Math.max(...across) - Math.min(...across);
    return { text, start: Math.min(...along), end: Math.max(...along), across: Math.min(...across), height };
  });
  return pieces.flatMap((piece, index) => {
    const next = pieces[index + 1];
    if (!next) return [piece];
    const [start, end] = [Math.min(piece.end, next.end), Math.max(piece.start, next.start)];
    const isUnspaced = UNSPACED.test(piece.text.slice(-1)) && UNSPACED.test(next.text.charAt(0));
    return isUnspaced && end - start < LEAST_SPACE * piece.height
      ? [piece]
      : [piece, { ...piece, text: ' ', start, end: Math.max(start, end) }];
  });
}

export function linesOf({ lines, rotation }: RecognisedPage): string[] {
  return lines.map((words) =>
    piecesOf(words, rotation)
      .map(({ text }) => text)
      .join(''),
  );
}

export function toTextContent({ lines, rotation }: RecognisedPage): TextContent {
  const [cos, sin] = directionOf(rotation);
  const items = lines.flatMap((words) =>
    piecesOf(words, rotation).map(({ text, start, end, across, height }, index, { length }) => {
      const baseline = across + DESCENT * height;
      const origin = [start * cos - baseline * sin, start * sin + baseline * cos];
      return {
        str: text,
        dir: RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr',
        transform: [height * cos, height * sin, -height * sin, height * cos, ...origin],
        width: end - start,
        height,
        fontName: FONT,
        hasEOL: index === length - 1,
      };
    }),
  );
  const style = { ascent: 1 - DESCENT, descent: -DESCENT, vertical: false, fontFamily: 'sans-serif' };
  return { items, styles: { [FONT]: style }, lang: null };
}
