// Whether a candidate looks like a heading, taken by itself.
import { base, type Sign } from '../../../shared/structure/signs';
import { isUsualTitle } from '../../../shared/structure/vocabulary';
import { keyOf, UNSPACED } from '../../../shared/text';
import { frameSize } from '../../text/frame';
import { isLarge, isPlain, isSmall } from './look';
import type { BodyText } from './body-text';
import type { Numbered } from './sequence';
import type { Role } from './slides';
import { SET_OFF } from './surroundings';
import { BY_WORDING } from './wording-signs';

export interface Own {
  own: Numbered;
  bodyText: BodyText;
  /** The title without its number. */
  words: string;
  /** The letters and digits of those words. In small type, the letters alone. */
  key: string;
  /** Its length, with each character of an unspaced script taken for a short word. */
  length: number;
  /** It is a title such as "Introduction". */
  usual: boolean;
  large: boolean;
  plain: boolean;
  /** What it is on a slide, if the document is a deck of them. */
  onSlide: Role | undefined;
  /** The verdict of the last round. */
  score: number;
}

export function factsOf(own: Numbered, bodyText: BodyText, onSlide: Own['onSlide']): Own {
  const words = own.title.slice(own.number?.text.length ?? 0);
  const length = words.length * (UNSPACED.test(words) ? 2 : 1);
  const large = isLarge(own.look, bodyText);
  return {
    own,
    bodyText,
    words,
    key: large ? keyOf(words) : keyOf(words).replace(/\d/g, ''),
    length,
    usual: isUsualTitle(words),
    large,
    plain: isPlain(own.look, bodyText),
    onSlide,
    score: NaN,
  };
}

type Signs = readonly Sign<Own>[];

const scaleOf = ({ own, bodyText }: Own): number => own.look.size / bodyText.size;
const isDotted = ({ own }: Own): boolean => Number(own.number?.path.length) > 1;
/** Reference manuals head a section with the name of its command or module. */
const namesCommand = ({ own, large, words }: Own): boolean =>
  large && own.look.bold && /^\p{L}[\p{L}\d_.:-]*$/u.test(words);

/** Space above, its text below, and no closing stop: all that marks a heading at the size of the text. */
export function standsAlone({ own, words }: Own): boolean {
  return (
    own.above >= 2 * SET_OFF &&
    own.above > own.below - SET_OFF &&
    (own.under === 'prose' ||
      own.under === 'list' ||
      own.under === 'lesser' ||
      own.under === 'caption' ||
      (own.leadsToText && own.number !== null)) &&
    own.place !== 'astray' &&
    !own.flowsOn &&
    !own.runIn &&
    !/[.,;:。，；：]["”)]?$|^\p{Ll}/u.test(words)
  );
}

const BY_TYPE: Signs = [
  { name: 'it is larger than the text', weight: 2, holds: ({ large }) => large },
  { name: 'it is much larger', weight: 0.8, holds: (it) => scaleOf(it) > 1.27 },
  { name: 'it is smaller than the text', weight: -0.7, holds: (it) => scaleOf(it) < 0.96 },
  { name: 'it is much smaller', weight: -1.2, holds: ({ own, bodyText }) => isSmall(own.look, bodyText) },
  { name: 'it is larger than the text under it', weight: 0.5, holds: ({ own }) => own.outsizesText },
  { name: 'it is bold', weight: 0.8, holds: ({ own }) => own.look.bold },
  { name: 'it is bold, at the size of the text', weight: 0.9, holds: (it) => it.own.look.bold && !it.large },
  { name: 'it is in italics', weight: 0.2, holds: ({ own }) => own.look.italic && !own.look.bold },
  { name: 'it is in capitals', weight: 0.6, holds: ({ own }) => own.look.capitals },
  { name: 'it is underlined', weight: 1.5, holds: ({ own }) => own.look.underlined },
  { name: 'it is in another font', weight: 1, holds: ({ own }) => own.look.face === 'other' },
  {
    name: 'it is plain, but the text under it is in another font',
    weight: 1,
    holds: ({ own, plain }) => plain && own.contrasts,
  },
  { name: 'it is in colour', weight: 0.6, holds: ({ own }) => own.look.ink },
  { name: 'it is on a bar or between rules', weight: 1.7, holds: ({ own }) => own.look.banded },
  {
    name: 'it is set like code',
    weight: -6,
    holds: (it) => it.own.look.face === 'code' && !isDotted(it) && !namesCommand(it),
  },
  { name: 'it is set like the text', weight: -1.5, holds: ({ plain }) => plain },
  { name: 'it runs into its text', weight: -2, holds: ({ own }) => own.runIn },
  {
    name: 'it runs into its text, and has no number',
    weight: -2.5,
    holds: ({ own }) => own.runIn && !own.number,
  },
];

const BY_PLACE: Signs = [
  { name: 'no space stands above it', weight: -1.5, holds: ({ own }) => own.above < SET_OFF },
  { name: 'a blank line stands above it', weight: 0.7, holds: ({ own }) => own.above > 0.75 },
  {
    name: 'it is nearer to its text than to what went before',
    weight: 0.7,
    holds: ({ own }) => own.above > own.below + SET_OFF,
  },
  {
    name: 'it is nearer to what went before',
    weight: -0.8,
    holds: ({ own }) => own.above < own.below - SET_OFF,
  },
  { name: 'it stands alone above its text', weight: 1.6, holds: (it) => !it.large && standsAlone(it) },
  {
    name: 'it stands alone, with space below too',
    weight: 0.8,
    holds: (it) => !it.large && !it.own.look.bold && it.own.below >= SET_OFF && standsAlone(it),
  },
  {
    name: 'it is large, and stands alone above its text',
    weight: 1,
    holds: (it) => it.large && standsAlone(it),
  },
  { name: 'it opens its page', weight: 0.5, holds: ({ own, large }) => own.opensPage && large },
  { name: 'it stands in the middle of a sentence', weight: -2, holds: ({ own }) => own.interrupts },
  { name: 'its sentence goes on below', weight: -1.5, holds: ({ own }) => own.flowsOn },
  { name: 'running text follows', weight: 0.8, holds: ({ own }) => own.leadsToText },
  { name: 'a paragraph stands right under it', weight: 0.6, holds: ({ own }) => own.under === 'prose' },
  { name: 'a list stands right under it', weight: 0.2, holds: ({ own }) => own.under === 'list' },
  { name: 'a table stands right under it', weight: -0.5, holds: ({ own }) => own.under === 'table' },
  { name: 'a short line stands right under it', weight: -0.2, holds: ({ own }) => own.under === 'short' },
  { name: 'a lesser heading follows', weight: 0.3, holds: ({ own }) => own.under === 'lesser' },
  {
    name: 'a greater heading follows',
    weight: -1.5,
    holds: ({ own }) => own.under === 'greater' && !own.inSequence,
  },
  { name: 'a line like it follows', weight: -1.2, holds: ({ own }) => own.under === 'alike' },
  { name: 'it follows a line like it', weight: -1, holds: ({ own }) => own.over === 'alike' },
  { name: 'nothing follows it', weight: -0.8, holds: ({ own, large }) => own.under === 'none' && !large },
  {
    name: 'it stands in a figure, over the caption',
    weight: -4,
    holds: ({ own }) => own.under === 'caption' && own.place !== 'flush' && !own.inSequence,
  },
  {
    name: 'it stands among loose words over the caption of a figure',
    weight: -3.5,
    holds: ({ own }) => own.inFigure && !own.inSequence,
  },
  {
    name: 'it heads the columns of a table',
    weight: -4,
    holds: ({ own }) => own.hasCells && own.under === 'table',
  },
  { name: 'it names who signs below', weight: -4, holds: ({ own }) => own.overSignature && !own.number },
  { name: 'it stands under a caption', weight: -0.5, holds: ({ own }) => own.over === 'caption' },
  { name: 'it is out of line with the text', weight: -3, holds: ({ own }) => own.place === 'astray' },
  { name: 'it is set against the far margin', weight: -3, holds: ({ own }) => own.place === 'far' },
  {
    name: 'it is not quite in line with the text',
    weight: -0.8,
    holds: ({ own }) => !own.exact && !own.opensPage && (own.place === 'flush' || own.place === 'centred'),
  },
  {
    name: 'it is in capitals, in the very middle',
    weight: 1,
    holds: ({ own, large }) => !large && own.look.capitals && own.exact && own.place === 'centred',
  },
  {
    name: 'it credits the quotation above it',
    weight: -3,
    holds: ({ own, large }) => own.underQuote && !large && !own.number && own.under !== 'prose',
  },
  {
    name: 'it stands between the rows of a table',
    weight: -1.5,
    holds: ({ own, large }) => !large && !own.number && own.over === 'table' && own.under === 'table',
  },
  { name: 'it is centred', weight: -0.3, holds: ({ own }) => own.place === 'centred' },
  {
    name: 'others like it stand beside it',
    weight: -1.8,
    holds: ({ own }) => own.inRow && own.under !== 'prose',
  },
  { name: 'it heads a cell of a table', weight: -3, holds: ({ own }) => own.inCell },
  { name: 'it stands in a ruled cell of a table', weight: -3, holds: ({ own }) => own.inRuledCell },
  { name: 'it is set in cells', weight: -3.5, holds: ({ own }) => own.hasCells },
  {
    name: 'it is a banner in several pieces',
    weight: 2.5,
    holds: (it) => it.own.hasCells && it.own.opensPage && scaleOf(it) > 1.27 && it.own.under !== 'table',
  },
  {
    name: 'it stands at the foot of the page',
    weight: -1,
    holds: ({ own }) => Number(own.boxes[0]?.top) > 0.88 * frameSize(own.frame).height,
  },
  { name: 'it is the title of a slide', weight: 7, holds: ({ onSlide }) => onSlide && onSlide !== 'content' },
  { name: 'it is the content of a slide', weight: -9, holds: ({ onSlide }) => onSlide === 'content' },
];

const BY_NUMBER: Signs = [
  { name: 'it has a number', weight: 0.4, holds: ({ own }) => own.number },
  { name: 'its number counts with others', weight: 1.5, holds: ({ own }) => own.inSequence },
  { name: 'its number has several parts', weight: 1.2, holds: (it) => isDotted(it) && it.own.inSequence },
  {
    name: 'it names a chapter in turn, on lines of its own',
    weight: 2.5,
    holds: ({ own, large }) => !large && own.number?.division && own.inSequence && own.place === 'centred',
  },
  { name: 'it names a chapter or the like', weight: 1.5, holds: ({ own }) => own.number?.division },
  {
    name: 'it is numbered like the item of a list',
    weight: -1.5,
    holds: (it) => it.plain && it.own.number && !it.own.number.division && !isDotted(it) && !it.own.runIn,
  },
  {
    name: 'it is numbered, and text follows after a space',
    weight: 1,
    holds: ({ own, plain }) => plain && own.number && own.under === 'prose' && own.below >= SET_OFF,
  },
  {
    name: 'it is numbered, and stands alone',
    weight: 1.2,
    holds: (it) => it.plain && it.own.inSequence && standsAlone(it),
  },
  {
    name: 'the next item of its list stands right beside it',
    weight: -2.5,
    holds: (it) => it.own.abuts && !it.large && !isDotted(it) && !it.own.number?.division,
  },
  {
    name: 'it is numbered, fills its line, and the text goes on right below',
    weight: -1.5,
    holds: ({ own, large, bodyText }) =>
      own.number &&
      !large &&
      !own.runIn &&
      own.below < SET_OFF &&
      own.boxes.every(({ left, right }) => right - left > 0.8 * bodyText.width),
  },
  {
    name: 'it is short, and has a Chinese numeral',
    weight: 1.5,
    holds: ({ own, length, words }) =>
      own.reading?.scheme.includes('一') && length < 50 && !/[，。；：]/.test(words),
  },
  { name: 'it is numbered like a reference', weight: -4, holds: ({ own }) => own.title.startsWith('[') },
];

export const OWN_SIGNS: Signs = [base(-3.3), ...BY_TYPE, ...BY_PLACE, ...BY_NUMBER, ...BY_WORDING];
