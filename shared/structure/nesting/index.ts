import type { ContentsSettings } from '../../generate/settings';
import { count } from '../../statistics';
import { keyOf } from '../../text';
import { isBackMatter } from '../vocabulary';
import { depthByNumber, fittingReadings, type Open, opensListUnder, withCredibleNumbers } from './by-number';
import {
  inCapitals,
  isIndentedFrom,
  near,
  outranks,
  type Ranked,
  ranksByCapitals,
  sameIndent,
  withoutLayout,
} from './layout';

/** The back matter is among this many last entries, or this share of them. */
const CLOSING = { count: 10, share: 0.15 };

function isChapter(entry: Ranked | undefined): boolean {
  return entry?.number?.path.length === 1 && entry.number.division !== 'part';
}

/** Parts are so called, or else have no page number, and no section number other than a roman numeral. */
function isPart({ number, heads, readings }: Open): boolean {
  return number?.division === 'part' || (heads && (!number || readings[0]?.scheme === 'I'));
}

/** Decides, entry by entry, which of the open entries takes it. Numbers come first, then indents, then type. */
class Nesting {
  private readonly open: Open[] = [];
  /** The index after the last numbered entry that is no appendix. */
  private readonly endOfChapters: number;
  private readonly capitals: boolean;
  /** Whether most chapters are followed by unnumbered entries, which are then their sections. */
  private readonly unnumberedSections: boolean;

  constructor(
    private readonly entries: readonly Ranked[],
    private readonly onlyIndents: boolean,
  ) {
    this.endOfChapters = entries.findLastIndex(({ number }) => number && number.division !== 'appendix') + 1;
    this.capitals = ranksByCapitals(entries);
    const runs = count(
      [...entries.entries()],
      ([index, entry]) => !entry.number && entries[index - 1]?.number && !this.isClosing(entry, index),
    );
    this.unnumberedSections = runs >= Math.max(2, count(entries, isChapter) / 2);
  }

  add(entry: Ranked, index: number): number {
    const { open } = this;
    const closing = this.isClosing(entry, index);
    const depth = this.onlyIndents
      ? open.findLastIndex((parent) => isIndentedFrom(entry, parent)) + 1
      : (depthByNumber(entry, open) ??
        open.findLastIndex((parent) => this.holds(parent, entry, closing)) + 1);
    const [parent, sibling] = [open[depth - 1], open[depth]];
    if (parent && !parent.hasChildren) Object.assign(parent, { model: entry, hasChildren: true });
    const model =
      sibling?.number && entry.number && outranks(sibling, entry) === 0 ? sibling.model : undefined;
    open.length = depth;
    open.push({ ...entry, readings: fittingReadings(entry, sibling), model, hasChildren: false });
    return depth;
  }

  /** An index or an appendix after the last chapter belongs to the book. "Notes" that recur belong to their chapters. */
  private isClosing({ title, number }: Ranked, index: number): boolean {
    const { entries } = this;
    if (index < this.endOfChapters) return false;
    if (number?.division === 'appendix') return true;
    const late = entries.length - index <= Math.max(CLOSING.count, CLOSING.share * entries.length);
    return (
      late && isBackMatter(title) && count(entries, (other) => keyOf(other.title) === keyOf(title)) === 1
    );
  }

  private rank(a: Ranked, b: Ranked): number {
    return outranks(a, b) || (this.capitals ? (Number(inCapitals(a)) - Number(inCapitals(b))) / 2 : 0);
  }

  private holds(parent: Open, entry: Ranked, closing: boolean): boolean {
    if (entry.number?.division === 'part') return this.holdsPart(parent, entry);
    if (isPart(parent)) return this.goesOn(parent, entry, closing);
    if (isChapter(entry) && !parent.number && this.isFrontMatter(parent)) return false;
    if (isIndentedFrom(entry, parent)) return !this.isHungBeside(parent, entry, closing);

    const { model } = parent;
    const leftOfChildren = model !== undefined && isIndentedFrom(model, entry) && outranks(entry, model) <= 0;
    if (closing || leftOfChildren) return false;
    // A larger heading may be centred.
    if (!sameIndent(entry, parent)) return outranks(parent, entry) > 1;
    const rank = this.rank(parent, entry);
    if (rank) return rank > 0;
    return entry.number
      ? opensListUnder(parent, entry, this.open)
      : this.unnumberedSections && isChapter(parent) && !(model && outranks(entry, model) > 0);
  }

  /** A part stands at the top, unless it is part of a book or volume, or is set as a mere section. */
  private holdsPart(parent: Open, part: Ranked): boolean {
    if (parent.number?.division !== 'part')
      return !part.heads && isIndentedFrom(part, parent) && outranks(part, parent) <= 0;
    return parent === this.open[0] && parent.readings[0]?.scheme !== part.number?.readings[0]?.scheme;
  }

  /** Whether a part, or another heading without a page, still holds the entry. */
  private goesOn(parent: Open, entry: Ranked, closing: boolean): boolean {
    const { model } = parent;
    const below = this.rank(parent, entry) > 0;
    if (entry.heads && !entry.number && !below) return !parent.hasChildren && isIndentedFrom(entry, parent);
    if (!model || !parent.hasChildren) return true;
    if (closing)
      return entry.number
        ? model.number?.division === 'appendix'
        : !model.number && isIndentedFrom(entry, parent) && sameIndent(entry, model);
    if (entry.number && parent.number) return true;
    const outdented = isIndentedFrom(model, entry) && !isIndentedFrom(entry, parent);
    return !outdented && (below || this.rank(entry, model) <= 0);
  }

  /** Unnumbered parts hold chapters again and again; a preface stands once before them all. */
  private isFrontMatter(parent: Open): boolean {
    const { entries } = this;
    const before = entries.flatMap((entry, index) =>
      !entry.number &&
      isChapter(entries[index + 1]) &&
      outranks(entry, parent) === 0 &&
      sameIndent(entry, parent)
        ? index
        : [],
    );
    const [first = entries.length] = before;
    return this.open[0] === parent && before.length <= 1 && this.endOfChapters - first > entries.length / 2;
  }

  /** An unnumbered entry beside numbered ones of its rank may line up with either their numbers or their words. */
  private isHungBeside(parent: Open, entry: Ranked, closing: boolean): boolean {
    const rank = outranks(entry, parent);
    if (entry.number)
      return isChapter(entry) && !parent.number && (rank > 0 || (rank === 0 && this.standsOut(entry)));
    if (!parent.number || rank !== 0) return false;
    const { model } = parent;
    if (model) return outranks(entry, model) > 0 && !isIndentedFrom(entry, model);
    return near(entry.indent, parent.titleIndent, entry) && (closing || this.standsOut(entry));
  }

  /** Whether most entries are in plainer type than this one. */
  private standsOut(entry: Ranked): boolean {
    return count(this.entries, (other) => outranks(entry, other) > 0) > this.entries.length / 2;
  }
}

/** The depth of each entry, from 0. */
export function levels(entries: readonly Ranked[], indentation: ContentsSettings['indentation']): number[] {
  if (indentation === 'none') return entries.map(() => 0);
  const ranked = withCredibleNumbers(indentation === 'numbering' ? entries.map(withoutLayout) : entries);
  const nesting = new Nesting(ranked, indentation === 'visual');
  return ranked.map((entry, index) => nesting.add(entry, index));
}
