import { type Objections, isGroup, endsBook, isNumberedUnder, inner } from './relations';

export const BY_WITNESS: Objections = [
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
