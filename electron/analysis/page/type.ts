import { commonest } from '../../../shared/statistics';
import type { Type } from '../../../shared/structure/nesting';
import { LETTER, RIGHT_TO_LEFT, UNSPACED } from '../../../shared/text';
import type { Span, TextStyle } from '../../text/book';

const CODE_FONT = /mono|courier|consol|typewriter|menlo|monl|nimbusmon|lucidacon|tt\d*$|^[a-z]{2,4}tt/i;
/** A roman page number may be of one piece with the leader and the title. */
const FROM_LEADER = /\.{3}.*/;
const HANGUL = /[\uac00-\ud7af]/;
const codeFonts = new Map<string, boolean>();

export function isCodeFont(font: string): boolean {
  let known = codeFonts.get(font);
  if (known === undefined) codeFonts.set(font, (known = CODE_FONT.test(font)));
  return known;
}

export function inCapitals(text: string): boolean {
  return /\p{Lu}{3}/u.test(text) && !/(?!ß)\p{Ll}/u.test(text);
}

function isOtherScript({ text }: Span): boolean {
  return UNSPACED.test(text) || HANGUL.test(text) || RIGHT_TO_LEFT.test(text);
}

/** The type of a title. Code, and Latin words among those of another script, have fonts of their own and do not count. */
export function typeOf(spans: readonly Span[], fallback: TextStyle): Type {
  const words = spans.filter(({ text }) => LETTER.test(text));
  const foreign = words.filter(isOtherScript);
  const telling = foreign.length ? foreign : words.filter(({ font }) => !isCodeFont(font));
  const main =
    commonest(
      telling.length ? telling : words,
      ({ size, bold, italic, ink }) => `${size} ${bold} ${italic} ${ink}`,
      ({ text }) => text.length,
    ) ?? fallback;
  const capitals =
    !foreign.length &&
    telling.length > 0 &&
    inCapitals(
      words
        .map(({ text }) => text)
        .join(' ')
        .replace(FROM_LEADER, ''),
    );
  return {
    // Small capitals are often made of two sizes.
    size: capitals ? Math.max(...telling.map(({ size }) => size)) : main.size,
    bold: main.bold,
    italic: main.italic && telling.every(({ italic }) => italic),
    capitals,
    font: telling.length ? main.font : '',
    latin: !foreign.length,
    ink: main.ink ?? 'black',
  };
}

/** In points. */
const SAME_SIZE = 0.3;

export function sameLook(a: Omit<TextStyle, 'ink'>, b: Omit<TextStyle, 'ink'>): boolean {
  return Math.abs(a.size - b.size) < SAME_SIZE && a.bold === b.bold && a.italic === b.italic;
}

export function typeKey({ size, bold, italic, capitals, ink }: Type): string {
  return [Math.round(2 * size) / 2, bold && 'bold', italic && 'italic', capitals && 'capitals', ink]
    .filter(Boolean)
    .join(' ');
}
