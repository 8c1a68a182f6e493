import type { Standing } from '../compare';
import type { Placement } from '../placement';
import { type Objections, isGroup, isIndented, endsBook, isNumberedUnder, inner } from './relations';

export const BY_INDENT: Objections = [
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
const lesserCounts = (at: Placement): boolean => at.toSibling?.indent !== 1 && !endsBook(at);

export const BY_TYPE: Objections = [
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
    name: 'it is not underlined, unlike its sibling',
    weight: -1.5,
    holds: (at) =>
      at.toSibling?.underline === -1 &&
      at.toSibling.size < 1 &&
      at.toSibling.weight < 1 &&
      at.toSibling.capitals < 1 &&
      lesserCounts(at),
  },
  {
    name: 'it is underlined, unlike its sibling',
    weight: -1,
    holds: (at) => at.toSibling?.underline === 1 && inner(at),
  },
  {
    name: 'it is underlined, and else set like its parent',
    weight: -1.5,
    holds: ({ toParent }) =>
      toParent?.underline === 1 &&
      !(toParent.size || toParent.weight || toParent.capitals || toParent.centring),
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
