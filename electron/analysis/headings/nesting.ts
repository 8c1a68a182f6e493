import { isBackMatter } from '../../../shared/structure/vocabulary';
import { prominence } from './look';
import type { Numbered } from './sequence';

function rankOf({ tag, look }: Numbered): number {
  return tag ? 1000 - tag : prominence(look);
}

function pathOf({ number }: Numbered): readonly string[] {
  return number?.path ?? [];
}

function isPart({ number }: Numbered): boolean {
  return number?.division === 'part';
}

function extendsNumber(heading: Numbered, parent: Numbered): boolean {
  const [own, stem] = [pathOf(heading), pathOf(parent)];
  return (
    !isPart(parent) &&
    stem.length > 0 &&
    stem.length < own.length &&
    stem.every((part, index) => own[index] === part)
  );
}

function continuesNumber(heading: Numbered, sibling: Numbered): boolean {
  const [own, other] = [heading.reading, sibling.reading];
  if (!own || own.scheme !== other?.scheme || own.value <= other.value || heading.tag !== sibling.tag)
    return false;
  return pathOf(heading).length > 1 || Math.abs(rankOf(heading) - rankOf(sibling)) < 0.5;
}

/** Whether `heading` goes under `parent` where their numbers do not settle it. */
function holds(parent: Numbered, heading: Numbered, closing: boolean): boolean {
  const lead = rankOf(parent) - rankOf(heading);
  if (isPart(heading))
    return isPart(parent)
      ? parent.reading?.scheme !== heading.reading?.scheme
      : parent.tag !== undefined && lead > 0;
  if (isPart(parent)) return !closing;
  const [own, other] = [pathOf(heading).length, pathOf(parent).length];
  if (own > 1 && other > 0) return own > other;
  if (Math.abs(lead) >= 0.5 || !heading.reading || !parent.reading) return lead > 0;
  // In one size, a new scheme of numbers opens a list further in, unless it letters the appendices.
  const { scheme, value } = heading.reading;
  const isAppendix =
    heading.number?.division === 'appendix' ||
    (scheme === 'A' && /^(1|chapter)$/.test(parent.reading.scheme) && lead === 0);
  return (
    lead > 0 || (scheme !== parent.reading.scheme && value === 1 && !isAppendix && other === 1 && lead === 0)
  );
}

/** Whether a heading belongs to the whole book, and so ends its last part. */
function closesPart(
  heading: Numbered,
  [part, chapter]: readonly Numbered[],
  afterChapters: boolean,
): boolean {
  if (!part || !chapter || rankOf(heading) < rankOf(chapter)) return false;
  if (heading.number?.division === 'appendix') return chapter.number?.division !== 'appendix';
  return afterChapters && isBackMatter(heading.title);
}

/** The depth of each heading, from 0: by its number where that tells, and else by its type. */
export function depthsOf(headings: readonly Numbered[]): number[] {
  const open: Numbered[] = [];
  const lastChapter = headings.findLastIndex(({ number }) => /^(\d+|[ivx]+)$/.test(number?.path[0] ?? ''));
  let upcoming: Numbered | undefined;
  const nextNumbered = headings
    .toReversed()
    .map((heading) => (upcoming = heading.inSequence ? heading : upcoming))
    .reverse();

  const depthOf = (heading: Numbered, index: number): number => {
    // Whatever stands between 2.1 and 2.2 is within section 2.
    const next = nextNumbered[index];
    const within = next && !heading.tag ? open.findLastIndex((other) => extendsNumber(next, other)) + 1 : 0;
    const parent = open.findLastIndex((other) => extendsNumber(heading, other));
    const sibling = open.findLastIndex((other) => continuesNumber(heading, other));
    if (parent >= 0) return parent + 1;
    if (sibling >= 0) return sibling;
    const closing = closesPart(heading, open, index > lastChapter);
    const byType = open.findLastIndex((other) => holds(other, heading, closing)) + 1;
    return heading.inSequence ? byType : Math.max(within, byType);
  };

  return headings.map((heading, index) => {
    const depth = depthOf(heading, index);
    open.splice(depth, Infinity, heading);
    return depth;
  });
}
