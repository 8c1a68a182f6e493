import { expect, test } from 'vitest';
import { graft } from '../../../shared/outline/graft';
import { pageTarget } from '../../../shared/outline/target';
import { drawn, sketch } from './sketch';

test('only the new items are taken from a grown copy', () => {
  const outline = sketch('a(b) c', { a: { target: pageTarget(1), open: true } });
  const grown = graft(outline, sketch('a(x(y) b(z)) c', { a: { target: pageTarget(1), doubt: 'settled' } }));
  expect([drawn(grown.outline), grown.added.map(({ id }) => id)]).toEqual([
    'a(x(y) b(z)) c',
    ['x', 'y', 'z'],
  ]);
  expect({ ...grown.outline[0], children: [] }).toEqual({ ...outline[0], children: [] });
  expect(grown.outline[0].target).toBe(outline[0].target);
  expect(grown.outline[1]).toBe(outline[1]);
  expect(graft(outline, sketch('a(b) c')).outline).toBe(outline);
});
