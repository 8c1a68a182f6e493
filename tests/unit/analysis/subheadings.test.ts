import { expect, test } from 'vitest';
import { createItem, flatten } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { folio, list, paragraph, type Text, title } from '../../builders/book';
import { open, read, show } from './helpers';

const SIZES = [18, 13, 10];

/** Each heading is written with a `#` for each level below the top. */
const page = (number: number, ...headings: string[]): Text[] => [
  ...headings.flatMap((heading, nth): Text[] => [
    {
      text: heading.replace(/^#*/, ''),
      x: 60,
      y: 100 + 130 * nth,
      size: SIZES[heading.lastIndexOf('#') + 1],
      face: 'Bold',
    },
    ...paragraph(118 + 130 * nth, 7),
  ]),
  folio(number),
];

const book = (contents = 'Tides|1\nDunes|3\nCliffs|4') =>
  open([
    [title('Contents'), ...list(contents)],
    page(1, 'Tides', '#Springs', '##Heights', '##Times'),
    page(2, '#Neaps'),
    page(3, 'Dunes', '#Grass', '#Slacks'),
    page(4, 'Cliffs'),
  ]);

const TIDES = ['  Springs @2', '    Heights @2', '    Times @2', '  Neaps @3'];
const ALL = ['Tides @2', ...TIDES, 'Dunes @4', '  Grass @4', '  Slacks @4', 'Cliffs @5'];

test('the headings of the body go beneath the entries of the contents', async () => {
  expect(await read(book())).toEqual(['Tides @2', 'Dunes @4', 'Cliffs @5']);
  expect(await read(book(), { subheadings: true })).toEqual(ALL);
});

test('a heading that the contents list is not added again', async () => {
  const contents = 'Tides|1\n  Springs|1\n  Neaps|2\nDunes|3\n  Slacks|3\nCliffs|4';
  expect(await read(book(contents), { subheadings: true })).toEqual(ALL);
});

const handMade = () =>
  [2, 4].map((number) =>
    createItem({ title: number > 2 ? 'Dunes' : 'On tides', target: pageTarget(number) }),
  );

test('only the selection of a hand-made outline grows, and the rest is untouched', async () => {
  const outline = handMade();
  const result = await book().addSubheadings({ outline, under: [outline[0].id] }, {});
  expect(show(result.outline)).toEqual(['On tides @2', ...TIDES, 'Dunes @4']);
  expect(result.count).toBe(TIDES.length);
  expect(result.outline[0].id).toBe(outline[0].id);
  expect(result.outline[1]).toBe(outline[1]);
});

test('adding twice adds nothing', async () => {
  const engine = book();
  const once = await engine.addSubheadings({ outline: handMade(), under: null }, {});
  const twice = await engine.addSubheadings({ outline: once.outline, under: null }, {});
  expect(flatten(once.outline).length).toBeGreaterThan(2);
  expect(twice).toEqual({ outline: once.outline, count: 0 });
});
