import { rankOfScheme } from '../../vocabulary';
import { isChapter } from '../facts';
import {
  type Objections,
  isDotted,
  isUnmistakable,
  opensList,
  countsOn,
  continuesEarlier,
  ancestors,
  isUnderStem,
  isGroup,
  endsBook,
} from './relations';

export const BY_NUMBER: Objections = [
  {
    name: 'it is not within the section that its number names',
    weight: -6,
    holds: (at) => at.entry.stem && !at.entry.stem.isPart && !isUnderStem(at),
  },
  {
    name: 'it ends a section whose numbers go on after it',
    weight: -3,
    holds: ({ entry, open, depth }) =>
      open.some((one) => one.depth >= depth && one.entry.reach > entry.index && !one.entry.isPart),
  },
  {
    name: 'it has no number, and stands further out than numbered headings that go on after it',
    weight: -3,
    holds: ({ entry, open, depth, standings }) =>
      entry.type &&
      !entry.indent &&
      !entry.number &&
      open.some(
        (one) =>
          one.depth > depth &&
          one.entry.sequel > entry.index &&
          one.entry.number?.division &&
          Number(standings[one.depth]?.size) < 1,
      ),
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
    // A list in smaller type answers for that once, with its first item.
    holds: (at) =>
      at.reading &&
      ancestors(at).some(
        ({ reading, depth }) =>
          reading?.scheme === at.reading?.scheme && !(countsOn(at) && at.standings[depth]?.size === -1),
      ),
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
