// What the rest of the document says about each candidate.
import { best, count, groupBy } from '../../../shared/statistics';
import { keyOf } from '../../../shared/text';
import { describe, prominence } from './look';
import { type Own, standsAlone } from './own-signs';

/** What the candidates that are set and numbered alike have in common. */
interface Kind {
  size: number;
  passed: number;
  /** The sum of their chances of being headings. */
  expected: number;
  pages: number;
  /** Shares of its members. */
  ordered: number;
  distinct: number;
  bylines: number;
  aligned: number;
  far: number;
  opening: number;
  exact: number;
  /** Those that text follows, and that are no part of it. */
  overText: number;
  /** Those that have a paragraph right under them. */
  overProse: number;
  /** Those that have space above them, and their text below. */
  apart: number;
  /** Those that end in a stop or a colon. */
  closed: number;
  /** Those like "Remark 12". */
  counted: number;
  /** In lines, from one to the next. */
  stride: number;
  /** The same, for the longer stretches: a few sections of any document are short. */
  room: number;
  /** Of those that passed, how many start at each place, and how many have each space under them. */
  starts: ReadonlyMap<number, number>;
  spaces: ReadonlyMap<number, number>;
}

export interface InCompany extends Own {
  kind: Kind;
  kindKey: string;
  /** How many others passed, of its look but numbered in another way. */
  kin: number;
  /** How many of its look passed beyond the front pages. */
  returns: number;
  /** The nearest candidates that passed. */
  before: Own | undefined;
  after: Own | undefined;
  /** The next one that passed with a number in sequence. */
  nextNumbered: Own | undefined;
  /** The number before its own, or the one after, is that of a heading. */
  besideHeading: boolean;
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

interface Setting extends Pick<InCompany, 'before' | 'after' | 'kindKey'> {
  it: Own;
  isByline: boolean;
}

/** Covers, title pages and imprints come within this many pages, and this share of the document. */
const FRONT = { pages: 12, share: 0.25 };
const LEAST_DOTTED = 4;
/** Less likely candidates only happen to share a look, and do not count against it. */
const HOPELESS = -6;

export const passes = ({ score }: Own): boolean => score > 0;
/** A kind whose members all only just fail should count as undecided. */
const chanceOf = ({ score }: Own): number => 1 / (1 + Math.exp(-1.5 * score));
export const headsText = (it: Own): boolean =>
  it.own.leadsToText &&
  (standsAlone(it) ||
    (it.own.over === 'greater' &&
      it.own.under === 'prose' &&
      !it.own.flowsOn &&
      !it.own.runIn &&
      !isClosed(it)));
export const isClosed = ({ words }: Own): boolean => /[.:。：]$/.test(words);
const lookKey = ({ own: { look, runIn } }: Own): string =>
  `${describe(look)} ${look.ink ?? look.banded} ${look.underlined} ${runIn}`;

const openingKey = ({ own, words }: Own): string => `${own.number?.path.join()} ${keyOf(words).slice(0, 6)}`;

function kindKey(it: Own): string {
  const { reading, font, place } = it.own;
  return `${lookKey(it)} ${reading?.scheme ?? (it.large ? '' : `${font} ${place === 'centred'}`)}`;
}

export const startOf = ({ own }: Own): number => Math.round(Number(own.boxes[0]?.left) / 2);
export const spaceOf = ({ own }: Own): number => Math.round(own.below * 8);

function tally(members: readonly Own[], keyOfOne: (it: Own) => number): Map<number, number> {
  return new Map([...groupBy(members, keyOfOne)].map(([key, { length }]) => [key, length]));
}

function kindOf(all: readonly Setting[]): Kind {
  const hopeful = all.filter(({ it }) => it.score > HOPELESS);
  const members = hopeful.map(({ it }) => it);
  const share = (test: (it: Own) => boolean): number => count(members, test) / members.length;
  const starts = groupBy(members, startOf);
  const passed = members.filter(passes);
  const strides = members
    .slice(1)
    .map(({ own }, index) => own.position - Number(members[index]?.own.position))
    .sort((a, b) => a - b);
  return {
    size: members.length,
    passed: passed.length,
    expected: members.reduce((sum, it) => sum + chanceOf(it), 0),
    exact: share(({ own }) => own.exact),
    overText: share(({ own }) => own.leadsToText && !own.flowsOn && !own.interrupts && own.under !== 'alike'),
    starts: tally(passed, startOf),
    spaces: tally(passed, spaceOf),
    pages: new Set(members.map(({ own }) => own.page)).size,
    ordered: share(({ own }) => own.inSequence),
    distinct: new Set(members.map(({ key }) => key)).size / members.length,
    bylines: count(hopeful, ({ isByline }) => isByline) / members.length,
    far: share(({ own }) => own.place === 'far'),
    opening: share(({ own }) => own.opensPage),
    overProse: share(({ own }) => own.under === 'prose'),
    apart: share(headsText),
    closed: share(isClosed),
    counted: share(({ own }) => !own.number && /^\p{L}+ \d/u.test(own.title)),
    aligned: Math.max(0, ...[...starts.values()].map(({ length }) => length)) / members.length,
    stride: strides[strides.length >> 1] ?? Infinity,
    room: strides[Math.floor(0.8 * strides.length)] ?? Infinity,
  };
}

/** The share of the others of its kind that passed, drawn towards a half where they are few. */
export function support(it: InCompany): number {
  const counted = it.score > HOPELESS;
  return (it.kind.expected - (counted ? chanceOf(it) : 0) + 0.5) / (it.kind.size - Number(counted) + 1);
}

export const dividesText = ({ size, pages, apart, distinct, stride }: InCompany['kind']): boolean =>
  size > 3 && pages > 1 && apart >= 0.75 && distinct > 0.7 && stride >= 8;

export function followsAtOnce({ own, before }: Pick<InCompany, 'own' | 'before'>): boolean {
  return before !== undefined && own.position - before.own.position <= before.own.boxes.length + 1;
}

export function inCompany(
  all: readonly Own[],
  prosePages: ReadonlySet<number>,
  pageCount: number,
): InCompany[] {
  const [firstProse = Infinity] = prosePages;
  const passed = all.filter(passes);
  const lastFront = Math.max(1, Math.min(FRONT.pages, Math.floor(FRONT.share * pageCount)));
  let seen = 0;
  const settings = all.map((it): Setting => {
    const before = passed[seen - 1];
    const after = passed[passes(it) ? ++seen : seen];
    const isByline =
      followsAtOnce({ own: it.own, before }) && Number(before?.own.look.size) > it.own.look.size;
    return { it, before, after, isByline, kindKey: kindKey(it) };
  });
  const kinds = new Map([...groupBy(settings, (one) => one.kindKey)].map(([key, own]) => [key, kindOf(own)]));
  const looks = new Map(
    [...groupBy(passed, lookKey)].map(([key, own]) => [
      key,
      { all: own.length, late: count(own, (it) => it.own.page > lastFront) },
    ]),
  );
  const titles = groupBy(passed, ({ key }) => key);
  const numbered = groupBy(
    passed.filter(({ own }) => own.number),
    openingKey,
  );
  const onPages = groupBy(passed, ({ own }) => own.page);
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
  const titleKey = keyOf(title?.own.title ?? '');
  const isNew = title && !title.own.inSequence;
  const counting = passed.filter(({ own }) => own.inSequence);
  const headings = new Set(counting.map(({ own }) => own));
  let counted = 0;
  return settings.map(({ it, before, after, kindKey: key }) => {
    if (counting[counted] === it) counted++;
    const { page, look } = it.own;
    const [kind, alike] = [kinds.get(key) as Kind, looks.get(lookKey(it))];
    const repeatsTitle =
      isNew &&
      (page <= firstProse || (it.own.above === Infinity && !it.large)) &&
      keyOf(it.own.title).startsWith(titleKey);
    // Spreading `it` would make this the slowest step for a long book.
    return {
      own: it.own,
      bodyText: it.bodyText,
      words: it.words,
      key: it.key,
      length: it.length,
      usual: it.usual,
      large: it.large,
      plain: it.plain,
      onSlide: it.onSlide,
      score: it.score,
      before,
      after,
      nextNumbered: counting[counted],
      besideHeading: it.own.neighbours.some((other) => headings.has(other)),
      kind,
      kindKey: key,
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
      echoes: onPages.get(page)?.filter((other) => other.key === it.key).length ?? 0,
      twins: titles.get(it.key)?.length ?? 0,
      announces:
        it.own.number !== null &&
        (numbered.get(openingKey(it)) ?? []).some(({ own }) => own.look.size > 1.04 * look.size),
      belowDecimals: prominence(look) < leastDotted,
      greaterSizes: count(sizes, ([size]) => size > look.size),
      pageCount,
    };
  });
}
