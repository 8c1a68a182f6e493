// Covers and title pages have large lines that head nothing.
import type { Sign } from '../../../shared/structure/signs';
import { dividesText, type InCompany, support } from './company';

export const AT_THE_FRONT: readonly Sign<InCompany>[] = [
  {
    name: 'it stands on a cover, and heads no text',
    weight: -3,
    holds: ({ front, own }) => front === 'cover' && !own.leadsToText && !own.number,
  },
  {
    name: 'it stands at the front, and is larger than any later heading',
    weight: -2,
    holds: ({ towers }) => towers,
  },
  {
    name: 'it stands on a front page without running text',
    weight: -2,
    holds: ({ front }) => front === 'cover',
  },
  {
    name: 'it stands on such a page after the title page, and sections further on are headed like it',
    weight: 2.8,
    holds: (it) =>
      it.front === 'cover' &&
      it.own.page > 3 &&
      it.returns > 2 &&
      support(it) > 0.6 &&
      it.own.under !== 'none',
  },
  {
    name: 'it stands at the front, in a look that never returns',
    weight: -3,
    holds: ({ front, returns, own, usual, kind }) =>
      front &&
      returns < 1 &&
      !dividesText(kind) &&
      !own.inSequence &&
      !usual &&
      !(own.page > 1 && own.place === 'flush' && own.over !== 'none'),
  },
  {
    name: 'it is the title of the document',
    weight: -2,
    holds: ({ isTitle, own, kind }) =>
      isTitle &&
      !own.inSequence &&
      !(
        own.page === 1 &&
        kind.pages > 1 &&
        (own.under === 'prose' || (own.under === 'lesser' && kind.bylines < 0.5 && kind.opening > 0.7))
      ),
  },
  {
    name: 'it comes before the first numbered section, on the first page',
    weight: -1,
    holds: ({ own, before, after }) =>
      own.page === 1 && !own.number && !before?.own.inSequence && after?.own.inSequence && !after.plain,
  },
];
