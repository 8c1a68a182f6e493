import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyText, outlineAsText } from '../../../shared/formats';
import { flatten, nest } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { anyPageTarget, anyTitle, outlines, pages, styles, summary } from './helpers';

const spot = (page, top) => pageTarget(page, { fit: 'XYZ', left: 72, top });
const outline = nest([
  { depth: 0, title: 'Coast', bold: true, target: spot(3, 700) },
  { depth: 1, title: 'Notes', target: spot(5, 600) },
  { depth: 1, title: 'Tides', italic: true, target: spot(5, 400) },
  { depth: 1, title: 'Notes', target: spot(5, 200) },
  { depth: 0, title: 'Windows 95', target: { kind: 'uri', uri: 'https://example.org' } },
]);
const items = (tree) => flatten(tree).map(({ item: { children, ...fields } }) => fields);
const [coast, notes, tides, moreNotes, web] = items(outline);
const edited = (from, to) => items(applyText(outline, outlineAsText(outline).replace(from, to), pages));

test('untouched text gives the very same outline', () => {
  fc.assert(
    fc.property(outlines({ title: anyTitle, target: anyPageTarget, ...styles }), (any) => {
      expect(applyText(any, outlineAsText(any), pages)).toBe(any);
    }),
    { numRuns: 500 },
  );
});

test('moved and indented lines keep their items', () => {
  const result = applyText(outline, 'Windows 95\t-\n  Tides\t5\n    Coast\t3', pages);
  expect(items(result)).toEqual([web, tides, coast]);
  expect(summary(result).map(([depth]) => depth)).toEqual([0, 1, 2]);
});

test('of two equal lines, the one that is left keeps its own target', () => {
  expect(edited('\tNotes\t5\n', '')).toEqual([coast, tides, moreNotes, web]);
});

test('a new title keeps the target, and a new page keeps the style', () => {
  expect(edited('Tides', 'Waves')[2]).toEqual({ ...tides, title: 'Waves' });
  expect(edited('Tides\t5', 'Tides 8')[2]).toEqual({ ...tides, target: pageTarget(8) });
});

test('a new line is a new item', () => {
  const added = { id: expect.any(String), title: 'Sand', target: pageTarget(5) };
  expect(edited('\tTides', '\tSand 5\n\tTides')).toEqual([coast, notes, added, tides, moreNotes, web]);
});

test('a page beyond the end is refused with its line', () => {
  expect(() => edited('Tides\t5', 'Tides\t61')).toThrow(/^Line 3: page 61/);
});
