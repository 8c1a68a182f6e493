import type { Ink, Span, TextStyle } from '../../text/book';
import type { Line } from '../page/lines';
import { LETTER } from '../../../shared/text';
import { isCodeFont } from '../page/type';
import type { BodyText } from './body-text';

/** What sets a line apart from the running text. Font names are no part of it: one heading may mix several. */
export interface Look {
  size: number;
  bold: boolean;
  italic: boolean;
  capitals: boolean;
  face: 'text' | 'code' | 'other';
  /** Absent where it is the colour of the text. */
  ink: Ink | undefined;
  /** Nothing marks it but a bar behind it, or rules above and below. */
  banded?: true;
  underlined?: true;
}

// In units of the size of the running text.
const LARGE = 1.08;
const LARGE_ON_SCAN = 1.17;
const SMALL = 0.86;
/** A first character this much larger than the rest is a drop capital or a display numeral. */
const ORNAMENT = 1.45;

const SCALED_LATIN = 1.12;
const UNSPACED_OR_HANGUL = /[\u3040-\u9fff\uac00-\ud7af]/;

export const CLAUSE_LABEL = /^(?:section|article)\s[\d.IVX]+$/i;
/** Titles in capitals keep their asides in lower case. */
const LATE_BRACKET = /(?<=\p{Lu}{3} \p{Lu}{3,} )\(.*/u;

export function isLarge({ size }: Pick<Look, 'size'>, bodyText: BodyText): boolean {
  return size >= (bodyText.ocr ? LARGE_ON_SCAN : LARGE) * bodyText.size;
}

export function isSmall({ size }: Pick<Look, 'size'>, bodyText: BodyText): boolean {
  return size < SMALL * bodyText.size;
}

export function isPlain(look: Look, bodyText: BodyText): boolean {
  return !isLarge(look, bodyText) && !isEmphasised(look) && !look.ink && !look.banded;
}

function isEmphasised({ bold, italic, capitals, face, underlined }: Look): boolean {
  return bold || italic || capitals || face === 'other' || underlined === true;
}

function isInCapitals(text: string): boolean {
  return (
    /\p{Lu}{4}|\p{Lu}{2} \p{Lu}{3}/u.test(text) && !/\p{Ll}{2}|\p{Lo}/u.test(text.replace(LATE_BRACKET, ''))
  );
}

/** Small capitals that are made by shrinking the large ones may be stored as the letters that were typed. */
function isInSmallCapitals(spans: readonly Span[]): boolean {
  return spans.some((span, index) => {
    const next = spans[index + 1];
    return (
      next &&
      /^\p{Lu}$/u.test(span.text) &&
      /^\p{Ll}/u.test(next.text) &&
      next.after === 'nothing' &&
      next.baseline === span.baseline &&
      next.size < SMALL * span.size &&
      ORNAMENT * next.size > 0.9 * span.size
    );
  });
}

/** The label of a clause may be set like the text, and only its title in bold. */
function withoutPlainLabel(spans: readonly Span[]): readonly Span[] {
  return spans[1]?.bold && !spans[0]?.bold && CLAUSE_LABEL.test(spans[0]?.text ?? '')
    ? spans.slice(1)
    : spans;
}

export function lookOf(line: Pick<Line, 'spans' | 'style' | 'text'>, bodyText: BodyText): Look {
  const { style, text } = line;
  const spans = withoutPlainLabel(line.spans);
  const opening = spans.find((span) => /[\p{L}\p{N}]/u.test(span.text));
  const smallCapitals = spans.length > 1 && isInSmallCapitals(spans);
  const first =
    !opening || (opening.size > ORNAMENT * style.size && !/^\w+\.\d/.test(opening.text) && !smallCapitals)
      ? style
      : opening;
  const greater = Math.max(first.size, style.size);
  // Latin letters are often scaled to match the script around them.
  const native = spans.find((span) => UNSPACED_OR_HANGUL.test(span.text))?.size ?? 0;
  const size = native > greater / SCALED_LATIN ? native : greater;
  const words = spans.filter((span) => LETTER.test(span.text));
  const isCode = ({ font }: TextStyle): boolean => !bodyText.typewritten && isCodeFont(font);
  // Code and formulas in a heading keep their own weight; words in the type of the text do not belong in one.
  const isText = (span: Span): boolean =>
    !span.bold && !span.italic && bodyText.fonts.has(span.font) && !isCode(span);
  const mixed = words.some((span) => isText(span) && span.text.length > 1);
  // A larger number or initial does not make the text after it a heading.
  const onlyOpensLarge = mixed && isLarge(first, bodyText) && !isLarge(style, bodyText);
  const large = !onlyOpensLarge && (isLarge(style, bodyText) || isLarge(first, bodyText));
  const coloured =
    !bodyText.inks.has(style.ink) && (large || words.every((span) => !bodyText.inks.has(span.ink)));
  const code = isCode(first) && isCode(style);
  return {
    size: onlyOpensLarge ? style.size : size,
    bold:
      (large || !bodyText.bold) &&
      (large ? first.bold || style.bold : first.bold && (!mixed || words.every((span) => span.bold))),
    italic: style.italic && (large || !mixed),
    capitals: !code && (isInCapitals(text) || smallCapitals),
    face: code
      ? 'code'
      : large || mixed || bodyText.fonts.has(style.font) || style.bold || style.italic
        ? 'text'
        : 'other',
    ink: coloured ? style.ink : undefined,
  };
}

/** Higher for the look of the higher rank. Size comes first. */
export function prominence({ size, bold, italic, capitals, face, banded, underlined }: Look): number {
  const emphasis =
    4 * Number(capitals) +
    4 * Number(banded ?? bold) +
    3 * Number(underlined ?? false) +
    (italic ? (bold ? -1 : 2) : 0) +
    Number(face === 'other');
  return size + emphasis / 100;
}

const FACES = { text: '', code: ' monospaced', other: ' in another font' };

/** Presets store these words, so they cannot change. */
export function describe({ size, bold, italic, capitals, face }: Look): string {
  const emphasis = `${bold ? ' bold' : ''}${italic ? ' italic' : ''}${capitals ? ' capitals' : ''}`;
  return `${Math.round(size * 2) / 2} pt${emphasis}${FACES[face]}`;
}
