import type { SectionNumber } from '../section-numbers';
import { count } from '../../statistics';

/** What is known of an entry's rank. */
export interface Ranked {
  title: string;
  number: SectionNumber | null;
  /** Where it starts, and where its words start after the number: in points, comparable across pages. */
  indent: number;
  titleIndent: number;
  style: { size: number; bold: boolean };
  /** It has no page number of its own, and so heads the entries after it. */
  heads: boolean;
}

// In units of the font size.
const SAME_INDENT = 0.35;
const WIDEST_NUMBER = 1.7;
const LARGER = 1.06;
/** A few titles in capitals are acronyms. They are a rank of their own from this count and share on. */
const CAPITALS = { count: 3, share: 0.04 };

export function near(a: number, b: number, { style }: Ranked): boolean {
  return Math.abs(a - b) <= SAME_INDENT * style.size;
}

/** Numbers may be set flush right, so that "9." and "10." start apart and their titles together. */
export function sameIndent(a: Ranked, b: Ranked): boolean {
  if (near(a.indent, b.indent, a)) return true;
  const alike = a.number !== null && a.number.path.length === b.number?.path.length;
  return (
    alike &&
    near(a.titleIndent, b.titleIndent, a) &&
    Math.abs(a.indent - b.indent) <= WIDEST_NUMBER * a.style.size
  );
}

export function isIndentedFrom(entry: Ranked, other: Ranked): boolean {
  return entry.indent > other.indent && !sameIndent(entry, other);
}

/** Above 0 when `a` is set in more prominent type than `b`, and above 1 when that is larger. */
export function outranks(a: Ranked, b: Ranked): number {
  const ratio = a.style.size / b.style.size;
  const size = ratio > LARGER ? 1 : ratio < 1 / LARGER ? -1 : 0;
  return 1.5 * size + Number(a.style.bold) - Number(b.style.bold);
}

export function inCapitals({ title, number }: Ranked): boolean {
  const words = title.slice(number?.text.length ?? 0);
  return /\p{Lu}{4}/u.test(words) && !/\p{Ll}/u.test(words);
}

export function ranksByCapitals(entries: readonly Ranked[]): boolean {
  const phrases = count(entries, (entry) => inCapitals(entry) && /\p{Lu} \p{Lu}/u.test(entry.title));
  return phrases >= Math.max(CAPITALS.count, CAPITALS.share * entries.length) && !entries.every(inCapitals);
}

export function withoutLayout(entry: Pick<Ranked, 'title' | 'number'>): Ranked {
  const style = { size: 1, font: '', bold: false, italic: false };
  return { ...entry, indent: 0, titleIndent: 0, style, heads: false };
}
