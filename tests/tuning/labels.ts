// Which of a document's candidates are headings, going by its expected outline.
import type { InCompany } from '../../electron/analysis/headings/company';
import { describe, prominence } from '../../electron/analysis/headings/look';
import { best, groupBy } from '../../shared/statistics';
import { beginsLike, keyOf } from '../../shared/text';

export interface Expected {
  items: { title: string; level: number; page: number; printed?: boolean; inBody?: boolean }[];
  contentsPages?: unknown;
  /** Its items include the headings that the contents leave out. */
  deep?: boolean;
}

export interface Label {
  isHeading: boolean;
  /** How far it can be trusted, from 0 to 1. */
  trust: number;
}

/** A line under the deepest level of the labels may be a heading that nobody listed. */
const BELOW_LABELS = 0.25;

function likeness(title: string, { own, words }: InCompany) {
  const key = keyOf(title);
  return Math.max(
    ...[keyOf(own.title), keyOf(words)].map((other) => {
      const [short, long] = key.length < other.length ? [key, other] : [other, key];
      const alike = long.includes(short) ? 1 : beginsLike(long, short, 0.7).likeness;
      return (alike * short.length) / long.length || 0;
    }),
  );
}

export const isComplete = ({ contentsPages, deep }: Expected) => !contentsPages || deep === true;

export function labelsOf(candidates: readonly InCompany[], expected: Expected): Map<InCompany, Label> {
  const onPages = groupBy(candidates, ({ own }) => own.page);
  const levels = new Map<InCompany, number>();
  const related = new Set<InCompany>();
  for (const { title, level, page, printed, inBody } of expected.items) {
    const near = (onPages.get(page) ?? []).filter((it) => likeness(title, it) > 0.2);
    for (const it of near) related.add(it);
    const found = best(
      near.filter((it) => !levels.has(it) && likeness(title, it) > 0.6),
      (it) => likeness(title, it) + it.own.look.size / 100,
    );
    // An item that is not required may be the title of the document.
    if (found && (printed || inBody || page > 1)) levels.set(found, level);
  }
  const required = expected.items.filter(({ printed, inBody }) => printed || inBody);
  const deepest = Math.max(...required.map(({ level }) => level));
  const looks = [...groupBy([...levels.keys()], ({ own }) => describe(own.look)).values()];
  const least = Math.min(...looks.filter(({ length }) => length > 2).map(([it]) => prominence(it.own.look)));
  const listed = new Set(
    looks
      .filter(({ length }) => length > 2)
      .map(([it]) => describe(it.own.look))
      .filter((look) => !/pt$/.test(look)),
  );
  const labels = new Map<InCompany, Label>();
  let last: InCompany | undefined;
  for (const it of candidates) {
    const rank = prominence(it.own.look);
    if (levels.has(it)) last = it;
    // Contents say nothing of the front matter, nor of the lines that are lesser than their entries.
    const covered = expected.contentsPages
      ? last && (expected.deep || (it.large && rank >= least) || listed.has(describe(it.own.look)))
      : true;
    if (!covered || (related.has(it) && !levels.has(it))) continue;
    const lesser = last && (rank < prominence(last.own.look) || it.own.inSequence);
    const unsure = last !== it && (!isComplete(expected) || (lesser && levels.get(last) >= deepest));
    if (!unsure || !it.own.inSequence)
      labels.set(it, { isHeading: last === it, trust: unsure ? BELOW_LABELS : 1 });
  }
  return labels;
}
