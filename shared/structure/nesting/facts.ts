// What the whole list says about each entry, before any is placed.
import { extended } from '../../objects';
import { count, groupBy } from '../../statistics';
import { keyOf } from '../../text';
import { isAppendixGroup, isBackMatter, isFrontMatter } from '../vocabulary';
import { compare } from './compare';
import type { Rankable, Type } from './rankable';

export interface Entry extends Rankable {
  index: number;
  /** The same for entries that are set and numbered alike. */
  style: string;
  /** How many entries have that style. */
  peers: number;
  /** The entry whose number this one's extends, as "2" for "2.1". */
  stem: Entry | undefined;
  /** The index of the last entry that has it for its stem, or else its own. */
  reach: number;
  /** The index of the next entry of its style, if that has the next number. Or else its own. */
  sequel: number;
  /** A part that holds other entries, unlike the "Part I" of an essay. */
  isPart: boolean;
  /** An index or an appendix after the last chapter. */
  closesBook: boolean;
  /** A preface, or another lone entry before all the chapters. */
  opensBook: boolean;
  /** Its title says so. */
  isFrontMatter: boolean;
  /** An appendix, by its name or by its letter. */
  isAppendix: boolean;
}

export interface Facts {
  entries: readonly Entry[];
  usesIndents: boolean;
  /** Most numbers such as "2.1" follow the entry that they name. */
  usesStems: boolean;
  /** Whether entries like the first are time and again followed by several like the second. */
  leads(first: Entry, second: Entry): boolean;
  /** Most chapters are followed by entries without numbers, which are then their sections. */
  unnumberedSections: boolean;
}

/** The back matter is among this many last entries, or this share of them. */
const CLOSING = { count: 12, share: 0.25 };
/** A few titles in capitals are acronyms. They are a rank of their own from this count and share on. */
const CAPITALS = { count: 2, share: 0.03 };
const RARE = 4;
/** From the title of a part to its first chapter. */
const PART_PAGES = 2;
/** How many numbered entries away the neighbour of a doubtful number may be. */
const NEIGHBOURHOOD = 200;

export function isChapter(entry: Rankable | undefined): boolean {
  return entry?.number?.path.length === 1 && entry.number.division !== 'part';
}

/** Takes the number from titles that only seem to have one, such as "A Short History" or "100 Walks". */
function withCredibleNumbers(entries: readonly Rankable[]): Rankable[] {
  const bare = entries.filter(
    ({ number }) =>
      number && !number.division && (number.doubtful || /^[\p{L}\p{N}]+\s*$/u.test(number.text)),
  );
  const places = new Map(bare.map((entry, index) => [entry, index]));
  return entries.map((entry, index) => {
    const { number } = entry;
    if (!number || !(number.doubtful || /^\d{2,} $/.test(number.text))) return entry;
    const next = entries[index + 1]?.number?.path ?? [];
    if (next.length > 1 && next[0] === number.path[0]) return entry;
    const isNeighbour = (other: Rankable): boolean =>
      number.readings.some(({ scheme, value }) =>
        other.number?.readings.some((one) => one.scheme === scheme && Math.abs(one.value - value) === 1),
      ) && (({ size, weight, indent }) => (!size && !weight) || !indent)(compare(entry, other));
    const place = places.get(entry) ?? 0;
    return bare.slice(Math.max(0, place - NEIGHBOURHOOD), place + NEIGHBOURHOOD).some(isNeighbour)
      ? entry
      : { ...entry, number: null };
  });
}

function withCredibleCapitals(entries: readonly Rankable[]): readonly Rankable[] {
  const phrases = count(
    entries,
    ({ type, title }) => type?.capitals && /\p{Lu} \p{Lu}|\p{Lu}{8}/u.test(title),
  );
  return phrases >= Math.max(CAPITALS.count, CAPITALS.share * entries.length)
    ? entries
    : entries.map((entry) =>
        entry.type?.capitals ? { ...entry, type: { ...entry.type, capitals: false } } : entry,
      );
}

const traitsOf = ({ size, bold, italic, capitals, underlined, ink }: Type): string =>
  [Math.round(size), bold, italic, capitals, underlined, ink].join();

function styleOf({ type, indent, number, centred, tag }: Rankable): string {
  const place = centred ? 'centred' : indent && !number && Math.round(indent.start / (2 * indent.slack));
  const look = type && traitsOf(type);
  // Where a file does not say which fonts are bold or italic, only their names tell its headings apart.
  return [look, !indent && type?.font, place, number?.readings[0]?.scheme, tag].join();
}

/** The paths under which "2.1" may look for an entry: "Chapter II" is found as "2" too. */
function pathsOf({ number }: Rankable): string[] {
  if (!number) return [];
  const value =
    number.path.length === 1 && number.division !== 'appendix' && /^[ivx]+$/.test(number.path[0] ?? '');
  return [
    number.path.join('.').replace(/(?:\.0)+$/, ''),
    ...(value ? [String(number.readings[0]?.value)] : []),
  ];
}

const valueOf = ({ number }: Rankable): number => number?.readings[0]?.value ?? NaN;

function findStems(entries: readonly Entry[]): void {
  const latest = new Map<string, Entry>();
  const lastOfLength = new Map<number, Entry>();
  for (const entry of entries) {
    const path = entry.number?.path ?? [];
    // "4.4" goes where "4.3" went, though the item "4." of some list has come between.
    const before = lastOfLength.get(path.length);
    if (before?.number?.path.join() === [...path.slice(0, -1), Number(path.at(-1)) - 1].join())
      entry.stem = before.stem;
    lastOfLength.set(path.length, entry);
    for (let length = path.length - 1; length > 0 && !entry.stem; length--) {
      const stem = latest.get(path.slice(0, length).join('.'));
      // An earlier "2" is not the stem of "2.1" once a "3" has come between.
      const next = latest.get([...path.slice(0, length - 1), Number(path[length - 1]) + 1].join('.'));
      if (stem && !(next && next.index > stem.index && next.style === stem.style)) entry.stem = stem;
    }
    if (entry.stem) entry.stem.reach = entry.index;
    for (const own of pathsOf(entry)) {
      const known = latest.get(own);
      // Neither a part nor the items of a list within a chapter take the number of that chapter from it.
      const isItem = known && /[()]/.test(entry.number?.text ?? '') && !/[()]/.test(known.number?.text ?? '');
      if (!isItem) latest.set(own, entry);
    }
  }
}

function markEnds(entries: readonly Entry[]): void {
  const isBody = ({ number, isAppendix }: Entry): boolean => number !== null && !isAppendix;
  const decimalChapters = entries.some(
    (entry) => isChapter(entry) && /^\d/.test(entry.number?.path[0] ?? ''),
  );
  const lastDecimal = entries.findLastIndex(
    ({ number }) => /^\d/.test(number?.path[0] ?? '') && number?.division !== 'appendix',
  );
  const lettersEarlier = entries
    .slice(0, lastDecimal)
    .some(({ number }) => number?.readings[0]?.scheme === 'A');
  for (const entry of entries) {
    const lettered =
      /^[a-z]$/.test(entry.number?.path[0] ?? '') && /^\p{Lu}(?!\))/u.test(entry.number?.text ?? '');
    entry.isAppendix =
      entry.number?.division === 'appendix' ||
      (lettered &&
        !entry.number?.division &&
        decimalChapters &&
        !lettersEarlier &&
        entry.index > lastDecimal);
  }
  const firstAppendix = entries.findLast(
    (entry) =>
      entry.isAppendix && isChapter(entry) && entry.number?.readings.some(({ value }) => value === 1),
  );
  const bodyEnd = entries.findLastIndex(isBody);
  const end =
    firstAppendix?.number?.division &&
    entries.slice(firstAppendix.index).every((entry) => !entry.isPart && entry.number?.division !== 'chapter')
      ? Math.min(bodyEnd, firstAppendix.index - 1)
      : bodyEnd;
  const titles = groupBy(entries, ({ title }) => keyOf(title));
  const late = entries.length - Math.max(CLOSING.count, CLOSING.share * entries.length);
  for (const entry of entries.slice(end + 1))
    entry.closesBook = entry.number
      ? entry.isAppendix && isChapter(entry)
      : isAppendixGroup(entry.title) ||
        (entry.index >= late && isBackMatter(entry.title) && titles.get(keyOf(entry.title))?.length === 1);

  const leads = entries.filter((entry, index) => !entry.number && isChapter(entries[index + 1]));
  const [first] = leads;
  const firstNumbered = entries.findIndex(({ number }) => number);
  for (const entry of entries.slice(0, firstNumbered < 0 ? undefined : firstNumbered)) {
    entry.isFrontMatter = isFrontMatter(entry.title) && titles.get(keyOf(entry.title))?.length === 1;
    entry.opensBook =
      entry.isFrontMatter ||
      (first !== undefined &&
        !entry.heads &&
        end - first.index >= entries.length / 2 &&
        !leads.some((other) => other !== first && other.style === entry.style));
  }
}

/** Parts need no number: entries of a style of their own, each right before a chapter, divide the chapters. */
function markPlainParts(entries: readonly Entry[]): void {
  const opensChapter = (entry: Entry): boolean => {
    const next = entries[entry.index + 1];
    if (!next || !isChapter(next) || next.isAppendix || entry.closesBook || entry.isFrontMatter) return false;
    const { alike, indent, size, weight } = compare(entry, next);
    return (
      !alike &&
      indent >= 0 &&
      size >= 0 &&
      weight >= 0 &&
      Number(next.page) - Number(entry.page) <= PART_PAGES
    );
  };
  const unnumbered = entries.filter(({ number, type }) => !number && type);
  for (const peers of groupBy(unnumbered, ({ style }) => style).values()) {
    if (
      peers.length > 1 &&
      peers.every(opensChapter) &&
      peers.some(({ index }) => valueOf(entries[index + 1] as Entry) > 1)
    )
      for (const peer of peers) peer.isPart = true;
  }
}

export function factsOf(given: readonly Rankable[]): Facts {
  const entries = withCredibleNumbers(withCredibleCapitals(given)).map((entry, index): Entry =>
    extended(entry, {
      index,
      style: styleOf(entry),
      peers: 0,
      stem: undefined,
      reach: index,
      sequel: index,
      isPart: false,
      closesBook: false,
      opensBook: false,
      isFrontMatter: false,
      isAppendix: false,
    }),
  );
  for (const peers of groupBy(entries, ({ style }) => style).values())
    for (const [nth, entry] of peers.entries()) {
      const next = peers[nth + 1];
      entry.peers = peers.length;
      if (next && valueOf(next) === valueOf(entry) + 1) entry.sequel = next.index;
    }
  const parts = entries.filter(({ number }) => number?.division === 'part');
  const empty = count(
    parts,
    ({ index, number }) => entries[index + 1]?.number?.readings[0]?.scheme === number?.readings[0]?.scheme,
  );
  // Parts that start over time and again are those of the chapters.
  const firsts = count(parts, ({ number }) => number?.readings.some(({ value }) => value === 1));
  const outsized = (part: Entry): boolean =>
    entries.some((other) => isChapter(other) && compare(other, part).size > 0);
  const divideChapters = firsts > 2 && parts.every(outsized);
  for (const part of parts) part.isPart = empty < parts.length / 3 && !divideChapters;
  findStems(entries);
  markEnds(entries);
  markPlainParts(entries);

  const indented = count(entries, (entry) => compare(entry, entries[entry.index - 1] ?? entry).indent < 0);
  const runs = count(
    entries,
    ({ number, index, closesBook, heads }) => !number && !closesBook && !heads && entries[index - 1]?.number,
  );
  const lookOf = ({ type }: Entry): string => (type ? `${traitsOf(type)} ${type.font}` : '');
  const looks = entries.map(lookOf);
  const openings = groupBy(
    entries.filter(
      ({ index }) => index > 0 && looks[index] !== looks[index - 1] && looks[index - 1] !== looks[index - 2],
    ),
    ({ index }) => `${looks[index - 1]} ${looks[index]}`,
  );
  const totals = groupBy(looks, (look) => look);
  return {
    entries,
    leads({ index: first }, { index: second }) {
      const starts = openings.get(`${looks[first]} ${looks[second]}`) ?? [];
      const [own = 0, other = 0] = [first, second].map((index) => totals.get(looks[index] ?? '')?.length);
      // A rare look leads only where whole runs follow it.
      const led =
        own >= other / RARE ? starts.length : count(starts, ({ index }) => looks[index + 1] === looks[index]);
      return led >= 2 && own <= other;
    },
    usesIndents: indented >= 2,
    usesStems:
      count(entries, ({ stem }) => stem) >
      count(entries, ({ number }) => Number(number?.path.length) > 1) / 2,
    unnumberedSections: runs >= Math.max(2, count(entries, isChapter) / 2),
  };
}
