import type { ContentsSettings } from '../../shared/generate/settings';
import type { TextStyle } from './book';
import type { Reading, SectionNumber } from './numbering';
import { isBackMatter } from './vocabulary';

/** What is known of an entry's rank. */
export interface Ranked {
  title: string;
  number: SectionNumber | null;
  /** Where it starts, and where its words start after the number: in points, comparable across pages. */
  indent: number;
  titleIndent: number;
  style: TextStyle;
  /** It has no page number of its own, and so heads the entries after it. */
  heads: boolean;
}

interface Open extends Ranked {
  /** The readings of its number that fit its place. */
  readings: readonly Reading[];
  firstChild?: Ranked;
}

// In units of the font size.
const SAME_INDENT = 0.35;
const NUMBER_WIDTH = 1.1;
const LARGER = 1.06;

function near(a: number, b: number, { style }: Ranked): boolean {
  return Math.abs(a - b) <= SAME_INDENT * style.size;
}

/** Numbers may be set flush right, so that "9." and "10." start apart and their titles together. */
function sameIndent(a: Ranked, b: Ranked): boolean {
  const close = Math.abs(a.indent - b.indent) <= NUMBER_WIDTH * 1.5 * a.style.size;
  const alike = a.number?.path.length === b.number?.path.length;
  return (
    near(a.indent, b.indent, a) ||
    (close && alike && a.number !== null && near(a.titleIndent, b.titleIndent, a))
  );
}

function isIndentedFrom(entry: Ranked, other: Ranked): boolean {
  return entry.indent > other.indent && !sameIndent(entry, other);
}

function inCapitals({ title, number }: Ranked): boolean {
  const words = title.slice(number?.text.length ?? 0);
  return /\p{Lu}{4}/u.test(words) && !/\p{Ll}/u.test(words);
}

/** Positive when `a` is set more prominently than `b`. */
function outranks(a: Ranked, b: Ranked): number {
  const ratio = a.style.size / b.style.size;
  const size = ratio > LARGER ? 1 : ratio < 1 / LARGER ? -1 : 0;
  return 1.5 * size + Number(a.style.bold) - Number(b.style.bold);
}

function follows(reading: Reading, before: Reading): boolean {
  return (
    reading.scheme === before.scheme &&
    !(reading.value !== before.value + 1 && reading.value + before.value >= 0)
  );
}

function startsWithPath({ number }: Ranked, prefix: readonly string[]): boolean {
  return prefix.every((part, index) => number?.path[index] === part);
}

/** Builds the tree entry by entry, holding the chain of entries that can still take children. */
class Nesting {
  private readonly open: Open[] = [];
  /** The index after the last numbered entry that is no appendix. */
  private readonly endOfChapters: number;
  /** Whether the entries differ in layout at all. */
  private readonly laidOut: boolean;
  private readonly capitalsRank: boolean;

  constructor(
    private readonly entries: readonly Ranked[],
    private readonly mode: ContentsSettings['indentation'],
  ) {
    this.endOfChapters = entries.findLastIndex(({ number }) => number && number.division !== 'appendix') + 1;
    const [first] = entries;
    this.laidOut =
      mode !== 'numbering' &&
      entries.some((entry) => first && (!sameIndent(entry, first) || outranks(entry, first)));
    // A few titles in capitals are acronyms; a rank in capitals recurs.
    const capitals = entries.filter((entry) => inCapitals(entry) && /\p{Lu} \p{Lu}/u.test(entry.title));
    this.capitalsRank = capitals.length >= 3 && capitals.length >= 0.04 * entries.length;
  }

  depths(): number[] {
    return this.entries.map((entry, index) => {
      const depth =
        this.mode === 'visual'
          ? this.under((parent) => isIndentedFrom(entry, parent))
          : this.depthOf(entry, index);
      const sibling = this.open[depth];
      const all = entry.number?.readings ?? [];
      const fitting = all.filter((reading) => sibling?.readings.some((before) => follows(reading, before)));
      const first = all.filter(({ value }) => value === 1);
      const parent = this.open[depth - 1];
      if (parent) parent.firstChild ??= entry;
      this.open.length = depth;
      this.open.push({ ...entry, readings: fitting.length ? fitting : first.length ? first : all });
      return depth;
    });
  }

  private under(holds: (parent: Open, depth: number) => boolean): number {
    return this.open.findLastIndex(holds) + 1;
  }

  private depthOf(entry: Ranked, index: number): number {
    return this.byNumber(entry) ?? this.under((parent, depth) => this.holds(parent, depth, entry, index));
  }

  /** The place that a number settles: after the number before it, or under the number it extends. */
  private byNumber(entry: Ranked): number | undefined {
    const { number } = entry;
    if (!number) return undefined;
    const stem = number.path.slice(0, -1);
    const related = (test: (reading: Reading, before: Reading) => boolean): Open[] =>
      this.open.filter(
        (other) =>
          startsWithPath(other, stem) &&
          number.readings.some((reading) => other.readings.some((before) => test(reading, before))),
      );
    const level = (other: Open): boolean => !this.laidOut || sameIndent(entry, other);
    const next = related(follows);
    const later = related(
      (reading, before) => reading.scheme === before.scheme && reading.value > before.value,
    );
    // "I." after "H." may yet open a roman list further in.
    const opens = number.readings.some(({ value }) => value === 1);
    const sibling =
      next.findLast(level) ??
      (opens
        ? undefined
        : (later.findLast((other) => this.laidOut && level(other)) ??
          next.at(-1) ??
          (stem.length || number.division || !this.laidOut ? later.at(-1) : undefined)));
    if (sibling) return this.open.indexOf(sibling);
    for (let length = stem.length; length > 0; length--) {
      const depth = this.under(
        (parent) =>
          parent.number?.division !== 'part' &&
          parent.number?.path.length === length &&
          startsWithPath(parent, stem.slice(0, length)),
      );
      if (depth) return depth;
    }
    return undefined;
  }

  /** Whether an entry whose number did not settle its place goes under `parent`. */
  private holds(parent: Open, depth: number, entry: Ranked, index: number): boolean {
    const closing =
      index >= this.endOfChapters && (entry.number?.division === 'appendix' || isBackMatter(entry.title));
    if (entry.number?.division === 'part')
      return (
        parent.number?.division === 'part' &&
        parent.readings[0]?.scheme !== entry.number.readings[0]?.scheme &&
        depth === 0
      );
    if (parent.number?.division === 'part' || (parent.heads && !parent.number))
      return this.groups(parent, entry, closing);
    if (!this.laidOut) return this.subordinates(parent, entry);

    const rank =
      outranks(parent, entry) ||
      (this.capitalsRank ? Number(inCapitals(parent)) - Number(inCapitals(entry)) : 0);
    if (isIndentedFrom(entry, parent)) return !this.isHungBeside(parent, entry);
    if (!sameIndent(entry, parent))
      return (
        outranks(parent, entry) > 1 &&
        !closing &&
        !(parent.firstChild && isIndentedFrom(parent.firstChild, entry))
      );
    if (
      closing ||
      (parent.firstChild &&
        isIndentedFrom(parent.firstChild, entry) &&
        outranks(entry, parent.firstChild) <= 0)
    )
      return false;
    return rank ? rank > 0 : this.subordinates(parent, entry) && Boolean(entry.number);
  }

  /** Whether a part, or a heading without a page, goes on. */
  private groups(parent: Open, entry: Ranked, closing: boolean): boolean {
    const { firstChild } = parent;
    if (!firstChild)
      return (
        !entry.heads || Boolean(entry.number) || outranks(parent, entry) > 0 || isIndentedFrom(entry, parent)
      );
    if (entry.heads && !entry.number && outranks(parent, entry) <= 0) return false;
    if (entry.number && entry.number.division !== 'appendix' && parent.number) return true;
    if (closing && !(entry.number && firstChild.number?.division === 'appendix'))
      return (
        this.laidOut && isIndentedFrom(entry, parent) && sameIndent(entry, firstChild) && !firstChild.number
      );
    if (!this.laidOut) return true;
    return (
      !(isIndentedFrom(firstChild, entry) && !isIndentedFrom(entry, parent)) &&
      !(outranks(entry, firstChild) > 0 && outranks(parent, entry) <= 0)
    );
  }

  /** An unnumbered entry beside numbered ones of its rank may line up with either their numbers or their words. */
  private isHungBeside(parent: Open, entry: Ranked): boolean {
    if (entry.number?.path.length === 1 && !parent.number && outranks(entry, parent) > 0) return true;
    if (Boolean(parent.number) === Boolean(entry.number) || outranks(parent, entry) !== 0) return false;
    if (entry.number)
      return (
        entry.indent - parent.indent < NUMBER_WIDTH * 0.6 * entry.style.size ||
        (entry.number.path.length === 1 && this.standsOut(entry))
      );
    const { firstChild } = parent;
    return (
      near(entry.indent, parent.titleIndent, entry) &&
      (firstChild ? outranks(entry, firstChild) > 0 : this.standsOut(entry))
    );
  }

  /** Whether most entries are plainer than this one. */
  private standsOut(entry: Ranked): boolean {
    return this.entries.filter((other) => outranks(entry, other) > 0).length > this.entries.length / 2;
  }

  /** What numbering alone says, where the layout says nothing. */
  private subordinates(parent: Open, entry: Ranked): boolean {
    if (!parent.number) return false;
    if (!entry.number) return false;
    if (entry.number.division)
      return (
        entry.number.division === 'chapter' &&
        Boolean(parent.number.division) &&
        !this.sharesScheme(parent, entry)
      );
    if (entry.number.path.length > 1) return entry.number.path.length > parent.number.path.length;
    const lettered = entry.number.readings.some(({ scheme }) => scheme === 'A');
    // Letters after decimal chapters are appendices.
    if (
      lettered &&
      this.open.some(({ readings }) => readings[0]?.scheme === '1') &&
      !this.open.some(({ readings }) => readings[0]?.scheme === 'A')
    )
      return false;
    return (
      !this.sharesScheme(parent, entry) &&
      (entry.number.readings.some(({ value }) => value === 1) || !parent.firstChild) &&
      parent.number.path.length === 1
    );
  }

  private sharesScheme(parent: Open, { number }: Ranked): boolean {
    const first = number?.readings.filter(({ value }) => value === 1) ?? [];
    return (first.length ? first : (number?.readings ?? [])).some(({ scheme }) =>
      parent.readings.some((other) => other.scheme === scheme),
    );
  }
}

/** The depth of each entry, from 0. */
export function levels(entries: readonly Ranked[], mode: ContentsSettings['indentation']): number[] {
  return mode === 'none' ? entries.map(() => 0) : new Nesting(entries, mode).depths();
}
