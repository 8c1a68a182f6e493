// What speaks against a place in the outline. A consistent outline meets no objection.
import type { Decision, Sign } from '../signs';
import { isAppendixGroup, isBackMatter, rankOfScheme } from '../vocabulary';
import { compare, type Standing } from './compare';
import { isChapter } from './facts';
import { type Placement, stepAfter } from './placement';

type Objections = readonly Sign<Placement>[];

const isDotted = ({ entry }: Placement): boolean => (entry.number?.path.length ?? 0) > 1;
const isUnmistakable = (at: Placement): boolean => isDotted(at) || Boolean(at.entry.number?.division);
const opensList = ({ reading }: Placement): boolean => reading !== undefined && reading.value <= 1;
const countsOn = ({ step }: Placement): boolean => step > 0 && step < 4;
const continuesEarlier = ({ entry, lastOfScheme }: Placement): boolean =>
  stepAfter(entry, lastOfScheme) === 1;
const ancestors = ({ open, depth }: Placement): Placement['open'] => open.slice(0, depth);
const isUnderStem = ({ open, depth, entry }: Placement): boolean =>
  open.some((one) => one.entry === entry.stem && one.depth < depth);
const isGroup = (open: Placement['parent']): boolean =>
  open !== undefined && (open.entry.isPart || open.entry.heads);
const isIndented = ({ standings, depth }: Placement): boolean => standings[depth - 1]?.indent === -1;
const endsBook = ({ entry, depth }: Placement): boolean => entry.closesBook && depth === 0;

/** Its number says that it goes under this parent, so that the two need not look different. */
function isNumberedUnder(at: Placement): boolean {
  const { entry, parent, reading } = at;
  return (
    entry.stem === parent?.entry ||
    (reading !== undefined && parent?.reading !== undefined && reading.scheme !== parent.reading.scheme)
  );
}

const BY_NUMBER: Objections = [
  {
    name: 'it is not within the section that its number names',
    weight: -6,
    holds: (at) => at.entry.stem && !at.entry.stem.isPart && !isUnderStem(at),
  },
  {
    name: 'its number names another chapter than its parent',
    weight: -7,
    holds: ({ entry, parent, facts }) =>
      facts.usesStems &&
      !entry.stem &&
      entry.number?.path.length === 2 &&
      parent?.reading?.scheme === '1' &&
      Number(entry.number.path[0]) > parent.reading.value,
  },
  {
    name: 'another entry stands between it and the section that its number names',
    weight: -2.5,
    holds: (at) => isUnderStem(at) && at.parent?.entry !== at.entry.stem && !at.entry.stem?.isPart,
  },
  {
    name: 'its number follows that of an entry at another level',
    weight: -3.5,
    holds: (at) => !(at.step > 0 && at.step <= 1) && !opensList(at) && at.steps.includes(1),
  },
  {
    name: 'an unmistakable number comes before it at another level',
    weight: -2.5,
    holds: (at) =>
      !(at.step > 0) && isUnmistakable(at) && !opensList(at) && at.steps.some((step) => step > 0),
  },
  { name: 'its number does not rise from its sibling’s', weight: -2, holds: ({ step }) => step <= 0 },
  { name: 'its number leaps from its sibling’s', weight: -0.6, holds: ({ step }) => step > 1 },
  {
    name: 'its sibling is numbered in another way',
    weight: -2.4,
    holds: (at) =>
      at.reading &&
      at.sibling?.reading &&
      at.reading.scheme !== at.sibling.reading.scheme &&
      !(at.entry.isAppendix && isChapter(at.entry) && isChapter(at.sibling.entry)) &&
      !endsBook(at) &&
      !(at.entry.isPart && at.depth === 0),
  },
  {
    name: 'its list would not start at one',
    weight: -1.2,
    holds: (at) => at.reading && Number.isNaN(at.step) && !opensList(at) && !continuesEarlier(at),
  },
  {
    name: 'its numbering would go on at another level',
    weight: -1.2,
    holds: (at) => !countsOn(at) && continuesEarlier(at) && at.lastOfScheme?.depth !== at.depth,
  },
  {
    name: 'its numbering would go on under a plain entry',
    weight: -0.8,
    holds: (at) =>
      !countsOn(at) && continuesEarlier(at) && at.parent && !at.parent.reading && !isGroup(at.parent),
  },
  {
    name: 'an entry above it is numbered in the same way',
    weight: -2,
    holds: (at) => at.reading && ancestors(at).some(({ reading }) => reading?.scheme === at.reading?.scheme),
  },
  {
    name: 'its number has no more parts than its parent’s',
    weight: -3,
    holds: (at) =>
      isDotted(at) && (at.parent?.entry.number?.path.length ?? 0) >= (at.entry.number?.path.length ?? 0),
  },
  {
    name: 'it is a chapter under a numbered section',
    weight: -3,
    holds: ({ entry, parent }) =>
      entry.number?.division &&
      isChapter(entry) &&
      (parent?.entry.number?.path.length ?? 0) > 1 &&
      rankOfScheme(entry.number.readings[0]?.scheme) <= rankOfScheme('chapter'),
  },
  {
    name: 'its kind of section ranks above its parent’s',
    weight: -3,
    holds: ({ reading, parent }) => rankOfScheme(reading?.scheme) < rankOfScheme(parent?.reading?.scheme),
  },
  {
    name: 'it has no number, unlike its sibling',
    weight: -0.6,
    holds: (at) => !at.reading && at.sibling?.reading && !endsBook(at),
  },
  {
    name: 'it has no number, and nothing makes it a subsection',
    weight: -0.2,
    holds: (at) => !at.reading && at.sibling?.entry.stem && at.standings[at.depth - 1]?.alike,
  },
  {
    name: 'it has a number, unlike its sibling',
    weight: -0.4,
    holds: (at) => at.reading && at.sibling && !at.sibling.numbered && at.depth > 0,
  },
  {
    name: 'entries without a number are sections here',
    weight: -2.2,
    holds: (at) =>
      at.facts.unnumberedSections &&
      !at.entry.type?.bold &&
      !at.reading &&
      !at.entry.closesBook &&
      !at.entry.heads &&
      isChapter(at.sibling?.entry) &&
      at.depth <= 1 &&
      at.toSibling?.alike &&
      !at.facts.usesIndents,
  },
];

const BY_ROLE: Objections = [
  {
    name: 'it leaves a part or a heading without entries',
    weight: -2.6,
    holds: ({ open, depth }) => depth < open.length && isGroup(open.at(-1)),
  },
  {
    name: 'it is a part within something else',
    weight: -3,
    holds: (at) => at.entry.isPart && at.parent && !at.parent.entry.isPart,
  },
  {
    name: 'it stands beside a part',
    weight: -2,
    holds: ({ entry, sibling }) => sibling?.entry.isPart && !entry.isPart && !entry.closesBook,
  },
  {
    name: 'it has a page number, unlike the heading beside it',
    weight: -1.2,
    holds: (at) =>
      at.sibling?.entry.heads &&
      !at.entry.heads &&
      !at.entry.closesBook &&
      !countsOn(at) &&
      !(at.entry.type && at.toSibling?.alike && !at.standings.at(-1)?.alike),
  },
  {
    name: 'it heads others, unlike the entries beside and above it',
    weight: -1.2,
    holds: (at) =>
      at.entry.heads &&
      at.depth > 0 &&
      !at.reading &&
      at.sibling &&
      !at.sibling.entry.heads &&
      at.standings.some(
        (standing, depth) =>
          depth < at.depth && !standing.indent && standing.size >= 0 && standing.weight >= 0,
      ),
  },
  {
    name: 'it closes the book',
    weight: -3.4,
    holds: (at) =>
      at.entry.closesBook &&
      at.parent &&
      !(isAppendixGroup(at.parent.entry.title) && at.entry.isAppendix) &&
      !(isIndented(at) && isBackMatter(at.parent.entry.title)),
  },
  {
    name: 'it heads others, and is set just like a heading above it',
    weight: -4,
    holds: ({ entry, open, depth, standings }) =>
      entry.heads &&
      !entry.number &&
      entry.type?.bold &&
      open.some(
        (other) =>
          other.depth < depth - 1 &&
          other.entry.heads &&
          !other.entry.number &&
          !standings[other.depth]?.size &&
          !standings[other.depth]?.weight,
      ),
  },
  {
    name: 'it is an appendix beside the heading of the appendices',
    weight: -1.5,
    holds: ({ entry, sibling }) => entry.isAppendix && sibling && isAppendixGroup(sibling.entry.title),
  },
  {
    name: 'front matter would hold the chapters',
    weight: -3.6,
    holds: (at) => at.parent?.entry.opensBook && isChapter(at.entry) && !isIndented(at),
  },
  {
    name: 'a preface would hold a long run of chapters',
    weight: -5,
    holds: (at) =>
      at.parent?.entry.isFrontMatter &&
      !at.sibling &&
      isChapter(at.entry) &&
      !at.open.some(({ reading }) => reading) &&
      at.entry.peers > 2 &&
      at.facts.entries.every(
        (other) =>
          other.index <= at.entry.index ||
          !isChapter(other) ||
          !other.number?.readings.some(({ value }) => value === 1) ||
          other.style !== at.entry.style ||
          other.isAppendix,
      ) &&
      !at.facts.entries.some(
        (other) =>
          other.index > at.entry.index &&
          !other.isPart &&
          other.number &&
          !other.isAppendix &&
          compare(other, at.entry).indent > 0,
      ),
  },
  {
    name: 'front matter would hold what is not indented from it',
    weight: -1,
    holds: (at) => at.parent?.entry.opensBook && at.entry.indent && !isIndented(at),
  },
];

const BY_INDENT: Objections = [
  {
    name: 'it is indented from its sibling',
    weight: -4.2,
    holds: ({ toSibling }) => toSibling?.indent === -1,
  },
  {
    name: 'it starts further out than its sibling',
    weight: -2,
    holds: ({ toSibling, depth }) => toSibling?.indent === 1 && depth > 0,
  },
  {
    name: 'it starts further out than its parent',
    weight: -3.5,
    holds: ({ toParent, parent }) => toParent?.indent === 1 && !isGroup(parent),
  },
  {
    name: 'it starts further out than the heading over it',
    weight: -1,
    holds: ({ toParent, parent }) => toParent?.indent === 1 && isGroup(parent),
  },
  {
    name: 'it is not indented from its parent, as others are',
    weight: -0.7,
    holds: (at) =>
      at.facts.usesIndents && at.toParent?.indent === 0 && !isGroup(at.parent) && !at.parent?.entry.centred,
  },
];

/** Type says less where an indent speaks. */
const inLine = (at: Placement): boolean => !isIndented(at);
const isSlight = (standing: Standing | undefined): boolean =>
  standing !== undefined && !standing.alike && !standing.indent && !standing.size && !standing.weight;
const inner = (at: Placement): boolean => at.depth > 0;
const lesserCounts = (at: Placement): boolean => at.toSibling?.indent !== 1 && !endsBook(at);

const BY_TYPE: Objections = [
  {
    name: 'it is smaller than its sibling',
    weight: -2.3,
    holds: (at) => at.toSibling?.size === -1 && lesserCounts(at),
  },
  {
    name: 'it is larger than its sibling',
    weight: -1.5,
    holds: (at) => at.toSibling?.size === 1 && inner(at),
  },
  {
    name: 'it is lighter than its sibling',
    weight: -1.8,
    holds: (at) => at.toSibling?.weight === -1 && at.toSibling.size < 1 && lesserCounts(at),
  },
  {
    name: 'it is bolder than its sibling',
    weight: -1.1,
    holds: (at) => at.toSibling?.weight === 1 && inner(at),
  },
  {
    name: 'it is not in capitals, unlike its sibling',
    weight: -1.5,
    holds: (at) =>
      at.toSibling?.capitals === -1 && at.toSibling.size < 1 && at.toSibling.weight < 1 && lesserCounts(at),
  },
  {
    name: 'it is in capitals, unlike its sibling',
    weight: -0.7,
    holds: (at) => at.toSibling?.capitals === 1 && inner(at),
  },
  {
    name: 'it is in italics, unlike its sibling',
    weight: -1.1,
    holds: (at) => at.toSibling?.slant === -1 && lesserCounts(at),
  },
  {
    name: 'it is upright, unlike its sibling',
    weight: -0.7,
    holds: (at) => at.toSibling?.slant === 1 && inner(at),
  },
  {
    name: 'it is not centred, unlike its sibling',
    weight: -1.4,
    holds: (at) => at.toSibling?.centring === -1 && lesserCounts(at),
  },
  {
    name: 'it is centred, unlike its sibling',
    weight: -1.4,
    holds: (at) => at.toSibling?.centring === 1 && inner(at),
  },
  { name: 'its colour is not its sibling’s', weight: -1, holds: ({ toSibling }) => toSibling?.otherInk },
  { name: 'its font is not its sibling’s', weight: -0.8, holds: ({ toSibling }) => toSibling?.otherFont },
  {
    name: 'it has less space above it than its sibling',
    weight: -1,
    holds: (at) => at.toSibling?.spacing === -1 && lesserCounts(at),
  },
  {
    name: 'it has more space above it than its sibling',
    weight: -0.8,
    holds: (at) => at.toSibling?.spacing === 1 && inner(at),
  },
  {
    name: 'it starts no page, unlike its sibling',
    weight: -1,
    holds: (at) => at.toSibling?.pageOpening === -1 && lesserCounts(at),
  },
  {
    name: 'it starts a page, unlike its parent',
    weight: -2.2,
    holds: ({ toParent, parent }) => toParent?.pageOpening === 1 && !parent?.entry.isPart,
  },
  {
    name: 'it is larger than its parent',
    weight: -1.2,
    holds: ({ toParent, parent }) => toParent?.size === 1 && !parent?.entry.isPart,
  },
  {
    name: 'it is larger than its parent, and not indented',
    weight: -2.2,
    holds: (at) => at.toParent?.size === 1 && inLine(at) && !at.parent?.entry.isPart,
  },
  {
    name: 'it is bolder than its parent',
    weight: -2,
    holds: (at) =>
      at.toParent?.weight === 1 &&
      at.toParent.size >= 0 &&
      inLine(at) &&
      !at.parent?.entry.isPart &&
      at.toParent.capitals >= 0 &&
      at.toParent.centring >= 0,
  },
  {
    name: 'it is in capitals, unlike its parent',
    weight: -1.2,
    holds: (at) =>
      at.toParent?.capitals === 1 && at.toParent.size >= 0 && at.toParent.weight >= 0 && inLine(at),
  },
  {
    name: 'it is upright, unlike its parent',
    weight: -1.4,
    holds: (at) =>
      at.toParent?.slant === 1 &&
      at.toParent.size >= 0 &&
      at.toParent.weight >= 0 &&
      inLine(at) &&
      !isGroup(at.parent),
  },
  {
    name: 'it is centred, unlike its parent',
    weight: -1.5,
    holds: ({ toParent, parent }) => toParent?.centring === 1 && toParent.size >= 0 && !parent?.entry.isPart,
  },
  {
    name: 'nothing sets it apart from its parent',
    weight: -1.8,
    holds: (at) =>
      at.toParent?.alike &&
      at.toParent.spacing >= 0 &&
      !isNumberedUnder(at) &&
      !(isGroup(at.parent) && !at.entry.heads) &&
      !at.parent?.entry.isPart,
  },
  {
    name: 'it is a heading in the same type as its parent',
    weight: -0.6,
    holds: (at) =>
      at.entry.type &&
      !at.entry.indent &&
      at.standings[at.depth - 1]?.alike &&
      !isNumberedUnder(at) &&
      !isGroup(at.parent),
  },
  {
    name: 'it is set just like an entry further above it',
    weight: -1.5,
    holds: (at) =>
      at.entry.type &&
      at.open.some(
        ({ entry, depth }) =>
          depth < at.depth - 1 &&
          entry.style === at.entry.style &&
          at.standings[depth]?.alike &&
          !entry.heads,
      ),
  },
  {
    name: 'its style is rarer than its parent’s, and no plainer',
    weight: -1.1,
    holds: (at) =>
      at.entry.indent &&
      at.parent &&
      at.toParent &&
      inLine(at) &&
      !at.toParent.alike &&
      at.toParent.size >= 0 &&
      at.toParent.weight >= 0 &&
      at.toParent.capitals >= 0 &&
      at.toParent.slant >= 0 &&
      at.entry.peers < at.parent.entry.peers &&
      !isNumberedUnder(at),
  },
  {
    name: 'entries like its sibling are followed by runs like it',
    weight: -1.2,
    holds: (at) =>
      at.sibling &&
      isSlight(at.toSibling) &&
      at.facts.leads(at.sibling.entry, at.entry) &&
      !at.facts.leads(at.entry, at.sibling.entry),
  },
  {
    name: 'only a slight difference sets it apart from its parent, and just this once',
    weight: -1.3,
    holds: (at) =>
      at.entry.indent &&
      at.parent &&
      isSlight(at.toParent) &&
      !isGroup(at.parent) &&
      !isNumberedUnder(at) &&
      !at.facts.leads(at.parent.entry, at.entry),
  },
  {
    name: 'the last entry of its style stands at another level',
    weight: -0.6,
    holds: (at) => at.lastOfStyle && at.lastOfStyle.depth !== at.depth && !endsBook(at),
  },
];

const BY_WITNESS: Objections = [
  {
    name: 'it leads to a page well before its parent’s',
    weight: -5,
    holds: ({ entry, parent }) =>
      Number(entry.page) < Number(parent?.entry.page) - 2 && !entry.stem && !isGroup(parent),
  },
  {
    name: 'its heading is lesser than its sibling’s',
    weight: -1.2,
    holds: (at) => at.toSibling?.heading === -1 && !endsBook(at) && !at.sibling?.entry.opensBook,
  },
  {
    name: 'its heading is greater than its sibling’s',
    weight: -1.2,
    holds: (at) => at.toSibling?.heading === 1 && inner(at),
  },
  {
    name: 'its heading is no lesser than its parent’s',
    weight: -1.2,
    holds: (at) => Number(at.toParent?.heading) >= 0 && !isGroup(at.parent) && !isNumberedUnder(at),
  },
  {
    name: 'the tags put it no deeper than its parent',
    weight: -9,
    holds: ({ entry, parent }) => Number(entry.tag) <= Number(parent?.entry.tag),
  },
  {
    name: 'the tags put it deeper than its sibling',
    weight: -9,
    holds: ({ entry, sibling }) => Number(entry.tag) > Number(sibling?.entry.tag),
  },
];

export const PLACE_IN_OUTLINE: Decision<Placement> = {
  name: 'place in the outline',
  describe: ({ entry, parent }) => `${entry.title} under ${parent?.entry.title ?? 'nothing'}`,
  signs: [...BY_NUMBER, ...BY_ROLE, ...BY_INDENT, ...BY_TYPE, ...BY_WITNESS],
};
