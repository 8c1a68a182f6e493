// Books with printed contents, and the steps that the specs of the contents dialogs share.
import { buildReport, paragraph } from '../builders/report';
import { previewed } from './dialogs';
import { drag, field, pointOn, sheet } from './window';

export const OUTLINE = 'Create Outline From TOC';
export const LINK = 'Link TOC Lines To Target Pages';
export const DOTS = ' . . . . . . . . ';

/** A title page, contents pages with these lines, then a numbered page for each heading. */
export function bookWith(contents, headings) {
  const chapters = headings.map((text, index) => [
    { text, size: 18, font: 'bold', below: 10 },
    paragraph(),
    { text: String(index + 1), x: 300, y: 750 },
  ]);
  return buildReport([[{ text: 'The Coast', size: 30 }], ...contents, ...chapters]);
}

export const entry = (title, page, y, x = 72) => ({ text: `${title}${DOTS}${page}`, x, y });
export const NAMES = ['Boats', 'Nets', 'Tides', 'Storms', 'Lights', 'Gulls', 'Ropes', 'Sails'];
/** Two contents pages, each with two columns of two entries. */
export const COLUMNS = bookWith(
  [0, 4].map((start) => [
    { text: 'Contents', size: 18, y: 60 },
    ...NAMES.slice(start, start + 4).map((name, at) =>
      entry(name, start + at + 1, 120 + 30 * (at % 2), at < 2 ? 72 : 340),
    ),
  ]),
  NAMES,
);
export const rowsFor = (...names) => names.map((name) => `${name} @${NAMES.indexOf(name) + 4}`);

export async function setPages(dialog, first, last) {
  await previewed(dialog);
  await field(dialog, 'End page').fill(String(last));
  await field(dialog, 'Start page').fill(String(first));
}

/** Drags between two points of a previewed page, given in PDF points from its top left. */
export async function dragOn(dialog, page, [x1, y1], [x2, y2]) {
  const paper = sheet(dialog, page);
  await drag(
    dialog.page(),
    await pointOn(paper, x1 / 612, y1 / 792),
    await pointOn(paper, x2 / 612, y2 / 792),
  );
}
