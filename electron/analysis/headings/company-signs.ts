// Whether its company bears a candidate out: headings come in kinds, and divide the text.
import type { Sign } from '../../../shared/structure/signs';
import {
  dividesText,
  followsAtOnce,
  headsText,
  type InCompany,
  isClosed,
  passes,
  spaceOf,
  startOf,
  support,
} from './company';
import { AT_THE_FRONT } from './front-signs';
import { prominence } from './look';
import { SET_OFF } from './surroundings';

const isLone = ({ kind, kin }: InCompany): boolean => kind.size < 2 && kin === 0;

/** How many others of its kind passed, and have about the same `value`. */
const sharing = (it: InCompany, tally: ReadonlyMap<number, number>, value: number): number =>
  (tally.get(value - 1) ?? 0) + (tally.get(value) ?? 0) + (tally.get(value + 1) ?? 0) - Number(passes(it));
const startsAlike = (it: InCompany): boolean =>
  sharing(it, it.kind.starts, startOf(it)) >= 2 || (it.own.exact && it.own.place === 'centred');
const isSpacedAlike = (it: InCompany): boolean =>
  sharing(it, it.kind.spaces, spaceOf(it)) >= Math.max(2, 0.3 * it.kind.passed);
const isAdrift = ({ own }: InCompany): boolean =>
  !own.exact && !own.inSequence && !own.opensPage && own.place !== 'far';
const isEstablished = (it: InCompany): boolean => it.kind.passed - Number(passes(it)) >= 4;

const BY_KIND: readonly Sign<InCompany>[] = [
  { name: 'most of its kind are headings', weight: 1.2, holds: (it) => support(it) > 0.6 },
  { name: 'nearly all of its kind are headings', weight: 1.3, holds: (it) => support(it) > 0.82 },
  { name: 'most of its kind are no headings', weight: -1.2, holds: (it) => support(it) < 0.42 },
  { name: 'hardly any of its kind are headings', weight: -1.5, holds: (it) => support(it) < 0.17 },
  {
    name: 'it is placed and spaced just as the headings of its kind are',
    weight: 1,
    holds: (it) => !it.plain && isEstablished(it) && startsAlike(it) && isSpacedAlike(it),
  },
  {
    name: 'the headings of its kind start elsewhere',
    weight: -1.2,
    holds: (it) => isEstablished(it) && !startsAlike(it) && isAdrift(it),
  },
  {
    name: 'the headings of its kind are spaced otherwise',
    weight: -0.5,
    holds: (it) => isEstablished(it) && !isSpacedAlike(it) && it.own.below !== Infinity && !it.own.inSequence,
  },
  {
    name: 'it is not quite in line, and has no peers that are',
    weight: -1,
    holds: (it) => !isEstablished(it) && !startsAlike(it) && isAdrift(it),
  },
  {
    name: 'its kind are large, and open pages all through the document',
    weight: 2,
    holds: ({ large, own, kind }) =>
      large && own.opensPage && kind.pages > 2 && kind.opening >= 0.7 && kind.distinct > 0.7,
  },
  {
    name: 'its kind are set apart and in line, all through the document, and each reads differently',
    weight: 1.3,
    holds: ({ plain, own, kind }) =>
      !plain &&
      !own.runIn &&
      own.exact &&
      kind.pages > 1 &&
      kind.size > 3 &&
      kind.exact >= 0.7 &&
      kind.overText >= 0.7 &&
      kind.distinct > 0.7 &&
      kind.stride >= 6 &&
      kind.closed < 0.3,
  },
  {
    name: 'most of its kind head a text',
    weight: 0.6,
    holds: ({ kind }) => kind.size > 2 && kind.apart >= 0.6,
  },
  {
    name: 'few of its kind head a text',
    weight: -0.6,
    holds: ({ kind, own }) => kind.size > 2 && kind.apart < 0.25 && !own.inSequence,
  },
  { name: 'no other heading looks like it', weight: -1.2, holds: isLone },
  {
    name: 'headings with other numbers, or none, look like it',
    weight: 1.2,
    holds: ({ kin, kind, plain }) => !plain && kin >= Math.max(2, kind.size),
  },
  {
    name: 'it is out of line with the text, and in line with its kind',
    weight: 2,
    holds: ({ own, kind }) => own.place === 'astray' && kind.pages > 2 && kind.aligned >= 0.45,
  },
  {
    name: 'it is large and set against the far margin, as its kind are on other pages',
    weight: 3,
    holds: ({ own, large, kind }) =>
      own.place === 'far' && large && kind.pages > 2 && kind.far >= 0.3 && kind.distinct > 0.7,
  },
  {
    name: 'it is out of line with its kind too',
    weight: -3.5,
    holds: ({ own, kind }) => own.place === 'astray' && !own.inSequence && kind.aligned < 0.45,
  },
  {
    name: 'it is out of line, and opens its page as its kind do',
    weight: 4.5,
    holds: (it) =>
      it.own.place === 'astray' &&
      it.large &&
      it.own.opensPage &&
      it.kind.opening >= 0.7 &&
      it.kind.passed > 2,
  },
  {
    name: 'all through the document, its kind stand alone above their text',
    weight: 2,
    holds: (it) => !it.plain && it.own.under === 'prose' && headsText(it) && dividesText(it.kind),
  },
  {
    name: 'it is plain, and its kind have space on both sides and a paragraph below',
    weight: 2,
    holds: (it) =>
      it.plain &&
      !it.own.number &&
      it.own.under === 'prose' &&
      it.own.below >= SET_OFF &&
      headsText(it) &&
      dividesText(it.kind),
  },
  {
    name: 'its kind are short numbered lines without a stop, each over a paragraph',
    weight: 2,
    holds: (it) =>
      it.plain &&
      it.own.inSequence &&
      !it.own.runIn &&
      !it.own.abuts &&
      !it.own.flowsOn &&
      it.length < 50 &&
      it.own.boxes.length === 1 &&
      it.kind.size > 2 &&
      it.kind.overProse >= 0.6 &&
      it.kind.closed < 0.2,
  },
  {
    name: 'it is a sentence in bold, as the points of an argument are',
    weight: 3,
    holds: (it) =>
      it.own.look.bold &&
      it.own.inSequence &&
      !it.own.runIn &&
      isClosed(it) &&
      it.own.boxes.length > 1 &&
      it.own.leadsToText,
  },
  {
    name: 'it is the section that the numbers after it name',
    weight: 3,
    holds: ({ own, after }) =>
      own.number && after?.own.number?.path.slice(0, -1).join() === own.number.path.join(),
  },
  {
    name: 'its kind counts on through the document, with long sections between',
    weight: 2,
    holds: ({ own, kind, length }) =>
      own.inSequence &&
      kind.size > 2 &&
      kind.ordered >= 0.8 &&
      kind.stride >= 12 &&
      kind.closed < 0.3 &&
      length < 70 &&
      !own.flowsOn,
  },
  {
    name: 'the number before or after its own is that of a heading',
    weight: 1,
    holds: ({ besideHeading }) => besideHeading,
  },
  {
    name: 'it has no number, and would break into numbered sections that stand out no more',
    weight: -1.5,
    holds: ({ own, nextNumbered: next }) =>
      !own.number &&
      !own.opensPage &&
      next &&
      Number(next.own.reading?.value) > 1 &&
      prominence(own.look) >= prominence(next.own.look),
  },
  {
    name: 'a run of lesser numbers starts right under it',
    weight: 1,
    holds: ({ own, nextNumbered: next }) =>
      own.inSequence &&
      next?.own.reading?.value === 1 &&
      next.own.position === own.position + own.boxes.length,
  },
  { name: 'the numbers of its kind count on', weight: 0.7, holds: ({ kind }) => kind.ordered >= 0.7 },
  {
    name: 'its number is out of step with its kind',
    weight: -1,
    holds: ({ own, kind }) => own.number && !own.inSequence && kind.size > 2,
  },
  {
    name: 'its kind stands on one page only',
    weight: -1.5,
    holds: ({ kind, kin, own, pageCount }) =>
      kind.size > 1 &&
      kind.pages === 1 &&
      !kin &&
      !own.inSequence &&
      pageCount > 2 &&
      !(kind.stride >= 3 && own.over !== 'none' && own.place === 'flush'),
  },
  {
    name: 'it is plain, and its kind follows line upon line',
    weight: -3,
    holds: ({ kind, plain }) => plain && kind.size > 2 && kind.stride < 3,
  },
  {
    name: 'its kind has no room for sections between',
    weight: -2,
    holds: ({ kind, own }) => kind.size > 2 && kind.stride < 3 && (kind.room < 12 || own.above < 2 * SET_OFF),
  },
  {
    name: 'its kind has little room for sections between',
    weight: -0.7,
    holds: ({ kind }) => kind.size > 2 && kind.stride < 6,
  },
  {
    name: 'its kind always reads the same',
    weight: -3,
    holds: ({ kind, large }) => !large && kind.size > 3 && kind.distinct <= 0.25,
  },
  {
    name: 'its words return time and again, at the size of the text',
    weight: -1,
    holds: ({ twins, large, own }) => twins > 3 && !large && !own.number,
  },
  {
    name: 'its kind stands only under greater headings, as authors do',
    weight: -4,
    holds: ({ kind, own, kin, usual }) => !own.number && kind.bylines >= 0.75 && kin < 2 && !usual,
  },
  {
    name: 'it stands right under a greater heading',
    weight: 0.8,
    holds: (it) => followsAtOnce(it) && it.own.over === 'greater' && it.kind.bylines < 0.6,
  },
  {
    name: 'it stands out less than the numbered sections',
    weight: -1.2,
    holds: ({ belowDecimals, own }) => belowDecimals && Number(own.number?.path.length ?? 0) < 2,
  },
  { name: 'it only announces a greater heading', weight: -4, holds: ({ announces }) => announces },
  {
    name: 'it is short and ends in a stop or a colon, as all of its kind do',
    weight: 1.8,
    holds: (it) =>
      isClosed(it) &&
      it.kind.size > 2 &&
      it.kind.closed > 0.8 &&
      it.length < 50 &&
      (!it.plain || it.own.inSequence),
  },
  {
    name: 'its kind are many, each a word and a running number',
    weight: -2,
    holds: ({ kind, large }) => !large && kind.size >= 8 && kind.counted > 0.7,
  },
  {
    name: 'it stands right under the title, as a subtitle or an author does',
    weight: -3,
    holds: ({ underTitle, own, usual }) => underTitle && !own.number && own.under !== 'prose' && !usual,
  },
  {
    name: 'it repeats the title at the top of a page',
    weight: -4,
    holds: ({ isTitle, own }) => isTitle && own.page > 1,
  },
  {
    name: 'it ends in a stop, unlike most of its kind',
    weight: -1.5,
    holds: (it) => /[.。]$/.test(it.words) && !it.large && !it.own.inSequence && it.kind.closed < 0.5,
  },
  {
    name: 'its words return on the same page',
    weight: -2.5,
    holds: ({ echoes, own, kind }) => echoes > 1 && !own.number && kind.distinct < 0.5,
  },
  {
    name: 'three sizes of headings are greater',
    weight: -0.7,
    holds: ({ greaterSizes }) => greaterSizes >= 3,
  },
];

export const COMPANY_SIGNS: readonly Sign<InCompany>[] = [...BY_KIND, ...AT_THE_FRONT];
