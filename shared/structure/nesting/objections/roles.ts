import { isAppendixGroup, isBackMatter } from '../../vocabulary';
import { compare } from '../compare';
import { isChapter } from '../facts';
import { type Objections, countsOn, isGroup, isIndented } from './relations';

export const BY_ROLE: Objections = [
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
