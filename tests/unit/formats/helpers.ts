import fc from 'fast-check';
import { importOutline } from '../../../shared/formats';
import { flatten, nest } from '../../../shared/outline/model';
import { FIT_TYPES, pageOf, pageTarget } from '../../../shared/outline/target';

export const pages = Array.from({ length: 60 }, () => ({ box: [0, 0, 500, 1000], rotation: 0 }));

export const rowsOf = (outline) =>
  flatten(outline).map(({ item: { id, children, ...fields }, depth }) => ({ ...fields, depth }));

export const summary = (outline) =>
  flatten(outline).map(({ item, depth }) => [depth, item.title, pageOf(item.target)]);

export const imported = (input, options = {}) => importOutline(input, { pages, ...options });

/** Titles that look like the syntax of some format. */
const awkward = fc.string({
  unit: fc.constantFrom(
    ...`" ' \\ / , ; . - = @ [ { ( & &amp; < 1 12 /3 ii ... True é 章 😀 Part title page d=8 # * + | : _ ] ) > % 1. /OUT pdfmark`.split(
      ' ',
    ),
    ' ',
  ),
  maxLength: 6,
});

export const anyTitle = fc.oneof(
  awkward,
  fc.string({ unit: 'binary', maxLength: 8 }),
  fc.constant('a\r\n\tb '),
);

export const tidyTitle = fc
  .oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 8 }))
  .map((title) => title.trim() || 'A');

const place = fc.option(fc.integer({ min: 0, max: 500 }));
export const anyPage = fc.integer({ min: 1, max: pages.length });
export const anyPageTarget = fc
  .tuple(
    anyPage,
    fc.record({
      fit: fc.constantFrom(...FIT_TYPES),
      left: place,
      top: place,
      right: place,
      bottom: place,
      zoom: fc.constantFrom(null, 0.5, 2),
    }),
  )
  .map(([page, view]) => pageTarget(page, view));

export const styles = {
  bold: fc.constant(true),
  italic: fc.constant(true),
  color: fc.constantFrom([1, 0, 0], [0.2, 0.4, 0.6]),
};

export const outlines = (fields, required = []) =>
  fc
    .array(fc.record({ depth: fc.nat(3), ...fields }, { requiredKeys: ['depth', 'title', ...required] }), {
      minLength: 1,
      maxLength: 8,
    })
    .map(nest);
