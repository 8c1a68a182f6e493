// Whether the rest of the document bears a candidate out: headings come in kinds, and divide the text.
import { best, count, groupBy, median } from '../../../shared/statistics';
import type { Sign } from '../../../shared/structure/signs';
import { isUsualTitle } from '../../../shared/structure/vocabulary';
import { keyOf } from '../../../shared/text';
import { describe, prominence } from './look';
import type { Own } from './own-signs';

/** A candidate with the verdict of the round before. */
export interface Tried extends Own {
  score: number;
}

/** What the candidates that are set and numbered alike have in common. */
interface Kind {
  size: number;
  passed: number;
  pages: number;
  /** Shares of its members. */
  ordered: number;
  distinct: number;
  bylines: number;
  aligned: number;
  /** Those that end in a stop or a colon. */
  closed: number;
  /** Those like "Remark 12". */
  counted: number;
  /** In lines, from one to the next. */
  stride: number;
}

export interface InCompany extends Tried {
  kind: Kind;
  /** How many others passed, of its look but numbered in another way. */
  kin: number;
  /** How many of its look passed beyond the front pages. */
  returns: number;
  /** The nearest candidates that passed. */
  before: Tried | undefined;
  after: Tried | undefined;
  /** It stands on a front page without running text, or on the first page. */
  front: 'cover' | 'first page' | undefined;
  isTitle: boolean;
  /** It stands at the front, and is larger than every heading after the front. */
  towers: boolean;
  underTitle: boolean;
  /** How often its words head something. */
  twins: number;
  /** The same, on its own page. */
  echoes: number;
  /** A greater heading elsewhere has its number and its first words. */
  announces: boolean;
  /** Sections such as "2.1" carry the structure, and it stands out less than they do. */
  belowDecimals: boolean;
  /** How many sizes of headings stand out more. */
  greaterSizes: number;
  pageCount: number;
}

/** Covers, title pages and imprints come within this many pages, and this share of the document. */
const FRONT = { pages: 12, share: 0.25 };
const LEAST_DOTTED = 4;
/** Less likely candidates only happen to share a look, and do not count against it. */
const HOPELESS = -6;

const passes = ({ score }: Tried): boolean => score > 0;
const isClosed = ({ words }: Own): boolean => /[.:。：]$/.test(words);
const lookKey = ({ own: { look, runIn } }: Own): string => `${describe(look)} ${look.ink} ${runIn}`;
const wordsKey = ({ words, large }: Own): string => (large ? keyOf(words) : keyOf(words).replace(/\d/g, ''));

const openingKey = ({ own, words }: Own): string => `${own.number?.path.join()} ${keyOf(words).slice(0, 6)}`;

export function kindKey(it: Own): string {
  const { reading, font, place } = it.own;
  return `${lookKey(it)} ${reading?.scheme ?? (it.large ? '' : `${font} ${place === 'centred'}`)}`;
}

function kindOf(all: readonly Tried[], isByline: (it: Tried) => boolean): Kind {
  const members = all.filter(({ score }) => score > HOPELESS);
  const share = (test: (it: Tried) => boolean): number => count(members, test) / members.length;
  const starts = groupBy(members, ({ own }) => Math.round(Number(own.boxes[0]?.left) / 2));
  return {
    size: members.length,
    passed: count(members, passes),
    pages: new Set(members.map(({ own }) => own.page)).size,
    ordered: share(({ own }) => own.inSequence),
    distinct: new Set(members.map(wordsKey)).size / members.length,
    bylines: share(isByline),
    closed: share(isClosed),
    counted: share(({ own }) => !own.number && /^\p{L}+ \d/u.test(own.title)),
    aligned: Math.max(0, ...[...starts.values()].map(({ length }) => length)) / members.length,
    stride:
      median(members.slice(1).map(({ own }, index) => own.position - Number(members[index]?.own.position))) ??
      Infinity,
  };
}

function followsAtOnce({ own, before }: Pick<InCompany, 'own' | 'before'>): boolean {
  return before !== undefined && own.position - before.own.position <= before.own.boxes.length + 1;
}

export function inCompany(
  all: readonly Tried[],
  prosePages: ReadonlySet<number>,
  pageCount: number,
): InCompany[] {
  const [firstProse = Infinity] = prosePages;
  const passed = all.filter(passes);
  const lastFront = Math.max(1, Math.min(FRONT.pages, Math.floor(FRONT.share * pageCount)));
  let seen = 0;
  const neighbours = new Map(
    all.map((it) => {
      const before = passed[seen - 1];
      return [it, { before, after: passed[passes(it) ? ++seen : seen] }];
    }),
  );
  const isByline = (it: Tried): boolean => {
    const { before } = neighbours.get(it) ?? {};
    return followsAtOnce({ own: it.own, before }) && Number(before?.own.look.size) > it.own.look.size;
  };
  const keys = new Map(all.map((it) => [it, kindKey(it)]));
  const kinds = new Map(
    [...groupBy(all, (it) => keys.get(it))].map(([key, own]) => [key, kindOf(own, isByline)]),
  );
  const looks = new Map(
    [...groupBy(passed, lookKey)].map(([key, own]) => [
      key,
      { all: own.length, late: count(own, (it) => it.own.page > lastFront) },
    ]),
  );
  const titles = groupBy(passed, wordsKey);
  const numbered = groupBy(
    passed.filter(({ own }) => own.number),
    openingKey,
  );
  const onPages = groupBy(passed, (it) => `${it.own.page} ${wordsKey(it)}`);
  const dotted = passed.filter(({ own }) => own.inSequence && Number(own.number?.path.length) > 1);
  const leastDotted =
    dotted.length < LEAST_DOTTED
      ? 0
      : Number(dotted.map(({ own }) => prominence(own.look)).sort((a, b) => a - b)[dotted.length >> 3]);
  const sizes = [...groupBy(passed, ({ own }) => own.look.size)].filter(([, own]) => own.length > 2);
  const title = best(
    all.filter(({ own, large }) => own.page === 1 && large),
    ({ own }) => own.look.size,
  );
  const later = passed.filter(({ own }) => own.page > lastFront);
  const greatestLater = best(later, ({ own }) => own.look.size)?.own.look.size ?? Infinity;
  const firstBody =
    passed.find(({ own }) => own.inSequence && prosePages.has(own.page))?.own.page ?? Infinity;
  const isNew = title && !title.own.inSequence;
  return all.map((it) => {
    const { page, look } = it.own;
    const [kind, alike] = [kinds.get(keys.get(it)) as Kind, looks.get(lookKey(it))];
    const repeatsTitle =
      isNew &&
      (page <= firstProse || (it.own.above === Infinity && !it.large)) &&
      keyOf(it.own.title).startsWith(keyOf(title.own.title));
    return {
      ...it,
      ...(neighbours.get(it) as Pick<InCompany, 'before' | 'after'>),
      kind,
      kin: (alike?.all ?? 0) - kind.passed,
      returns: pageCount === 1 ? kind.passed - 1 : (alike?.late ?? 0),
      front:
        page <= lastFront && !prosePages.has(page) && page < firstBody
          ? 'cover'
          : page === 1
            ? 'first page'
            : undefined,
      isTitle: it === title || repeatsTitle === true,
      towers: page <= lastFront && look.size > 1.05 * greatestLater && !it.own.inSequence,
      underTitle:
        isNew === true &&
        it !== title &&
        page === 1 &&
        it.own.position > title.own.position &&
        it.own.position <= title.own.position + title.own.boxes.length + 1,
      echoes: onPages.get(`${page} ${wordsKey(it)}`)?.length ?? 0,
      twins: titles.get(wordsKey(it))?.length ?? 0,
      announces:
        it.own.number !== null &&
        (numbered.get(openingKey(it)) ?? []).some(({ own }) => own.look.size > 1.04 * look.size),
      belowDecimals: prominence(look) < leastDotted,
      greaterSizes: count(sizes, ([size]) => size > look.size),
      pageCount,
    };
  });
}

/** The share of the others of its kind that passed, drawn towards a half where they are few. */
function support(it: InCompany): number {
  const counted = it.score > HOPELESS;
  return (it.kind.passed - Number(passes(it)) + 0.5) / (it.kind.size - Number(counted) + 1);
}

const isLone = ({ kind, kin }: InCompany): boolean => kind.size < 2 && kin === 0;

export const COMPANY_SIGNS: readonly Sign<InCompany>[] = [
  { name: 'most of its kind are headings', weight: 1.2, holds: (it) => support(it) > 0.6 },
  { name: 'nearly all of its kind are headings', weight: 1.3, holds: (it) => support(it) > 0.82 },
  { name: 'most of its kind are no headings', weight: -1.2, holds: (it) => support(it) < 0.42 },
  { name: 'hardly any of its kind are headings', weight: -1.5, holds: (it) => support(it) < 0.17 },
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
    name: 'it is out of line with its kind too',
    weight: -3.5,
    holds: ({ own, kind }) => own.place === 'astray' && !own.inSequence && kind.aligned < 0.45,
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
    holds: ({ kind }) => kind.size > 2 && kind.stride < 3,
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
    holds: ({ kind, own, kin, words }) =>
      !own.number && kind.bylines >= 0.75 && kin < 2 && !isUsualTitle(words),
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
    holds: ({ underTitle, own, words }) =>
      underTitle && !own.number && own.under !== 'prose' && !isUsualTitle(words),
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
  {
    name: 'it stands on a cover, and heads no text',
    weight: -3,
    holds: ({ front, own }) => front === 'cover' && !own.leadsToText && !own.number,
  },
  {
    name: 'it stands at the front, and is larger than any later heading',
    weight: -2,
    holds: ({ towers }) => towers,
  },
  {
    name: 'it stands on a front page without running text',
    weight: -2,
    holds: ({ front }) => front === 'cover',
  },
  {
    name: 'it stands at the front, in a look that never returns',
    weight: -3,
    holds: ({ front, returns, own, words }) =>
      front &&
      returns < 1 &&
      !own.inSequence &&
      !isUsualTitle(words) &&
      !(own.page > 1 && own.place === 'flush' && own.over !== 'none'),
  },
  {
    name: 'it is the title of the document',
    weight: -2,
    holds: ({ isTitle, own, returns }) =>
      isTitle && !own.inSequence && !(own.page === 1 && returns > 0 && own.under === 'prose'),
  },
  {
    name: 'it comes before the first numbered section, on the first page',
    weight: -1,
    holds: ({ own, before, after }) =>
      own.page === 1 && !own.number && !before?.own.inSequence && after?.own.inSequence && !after.plain,
  },
];
