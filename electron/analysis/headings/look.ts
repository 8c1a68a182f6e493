import type { Span } from '../../text/book';
import type { Line } from '../page/lines';
import { LETTER } from '../../../shared/text';
import type { Norm } from './norm';

/** What sets a line apart from the running text. Font names are no part of it: one heading may mix several. */
export interface Look {
  size: number;
  bold: boolean;
  italic: boolean;
  capitals: boolean;
  face: 'text' | 'code' | 'other';
}

// In units of the size of the running text.
const LARGE = 1.08;
const LARGE_ON_SCAN = 1.17;
const SMALL = 0.86;
/** A first character this much larger than the rest is a drop capital or a display numeral. */
const ORNAMENT = 1.45;

const CODE_FONT = /mono|courier|consol|typewriter|menlo|monl|nimbusmon|lucidacon|tt\d*$|^[a-z]{2,4}tt/i;

export function isLarge({ size }: Pick<Look, 'size'>, norm: Norm): boolean {
  return size >= (norm.ocr ? LARGE_ON_SCAN : LARGE) * norm.size;
}

export function isSmall({ size }: Pick<Look, 'size'>, norm: Norm): boolean {
  return size < SMALL * norm.size;
}

export function isPlain(look: Look, norm: Norm): boolean {
  return !isLarge(look, norm) && !look.bold && !look.italic && !look.capitals && look.face !== 'other';
}

export function lookOf({ spans, style, text }: Pick<Line, 'spans' | 'style' | 'text'>, norm: Norm): Look {
  const opening = spans.find((span) => /[\p{L}\p{N}]/u.test(span.text));
  const first =
    !opening || (opening.size > ORNAMENT * style.size && !/^\w+\.\d/.test(opening.text)) ? style : opening;
  const size = Math.max(first.size, style.size);
  const large = isLarge(style, norm) || isLarge(first, norm);
  const words = spans.filter((span) => LETTER.test(span.text));
  // Code and formulas in a heading keep their own weight; words in the type of the text do not belong in one.
  const isText = (span: Span): boolean =>
    !span.bold && !span.italic && norm.fonts.has(span.font) && !CODE_FONT.test(span.font);
  const mixed = words.some((span) => isText(span) && span.text.length > 1);
  const code = CODE_FONT.test(first.font) && CODE_FONT.test(style.font);
  return {
    size: large && !isLarge(style, norm) && mixed ? style.size : size,
    bold:
      !norm.bold &&
      (large ? first.bold || style.bold : first.bold && (!mixed || words.every((span) => span.bold))),
    italic: style.italic && (large || !mixed),
    capitals: /\p{Lu}{4}/u.test(text) && !/\p{Ll}{2}/u.test(text) && !code,
    face: code
      ? 'code'
      : large || mixed || norm.fonts.has(style.font) || style.bold || style.italic
        ? 'text'
        : 'other',
  };
}

/** Higher for the look of the higher rank. Size comes first. */
export function prominence({ size, bold, italic, capitals, face }: Look): number {
  const emphasis =
    4 * Number(capitals) + 4 * Number(bold) + (italic ? (bold ? -1 : 2) : 0) + Number(face === 'other');
  return size + emphasis / 100;
}

export function describe({ size, bold, italic, capitals, face }: Look): string {
  const traits = [
    bold && 'bold',
    italic && 'italic',
    capitals && 'capitals',
    face === 'code' && 'monospaced',
    face === 'other' && 'in another font',
  ];
  return [`${Math.round(size * 2) / 2} pt`, ...traits].filter(Boolean).join(' ');
}
