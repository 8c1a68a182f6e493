import { describe, expect, test } from 'vitest';
import { buildReport, paragraph } from '../../builders/report';
import { propose } from './propose';

const BAR = '0.85 g 68 -4 460 16 re f';
const RULES = '68 12 m 528 12 l S 68 -5 m 528 -5 l S';
const TITLES = [
  'What the coast gives',
  'How the tides are timed in winter',
  'Where the boats lie',
  'Who mends nets',
];
const FOUND = TITLES.map((title, index) => `${title} @${1 + (index >> 1)}`);
/** The direct reader leaves a page with an inline image to PDFium. */
const INLINE_IMAGE = 'BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID ff> EI';

/** Its titles are in the type of the text, and have no space of their own. */
async function rowsOf(behind, extras = []) {
  const sections = TITLES.map((text) => [{ text, behind }, ...paragraph()]);
  const pages = [sections.slice(0, 2), sections.slice(2)].map((own) => [paragraph(), ...own, extras]);
  return (await propose(buildReport(pages))).rows;
}

describe.each([
  ['directly', ''],
  ['by PDFium', INLINE_IMAGE],
])('on pages read %s', (_, more) => {
  test.each([
    ['a bar', BAR],
    ['two rules', RULES],
  ])('%s can be all that marks a heading', async (_, behind) => {
    expect(await rowsOf(`${behind} ${more}`)).toEqual(FOUND);
  });

  test.each([
    ['a white bar', BAR.replace('0.85', '1')],
    ['a clipping path', '68 -4 460 16 re W n'],
    ['an underline', '72 -2 m 300 -2 l S'],
  ])('%s marks none', async (_, behind) => {
    expect(await rowsOf(`${behind} ${more}`)).toEqual([]);
  });
});

test('the ruled rows of a table are no headings', async () => {
  const table = ['Herring', 'Mackerel', 'Plaice'].map((text) => ({ text, above: 3, behind: RULES }));
  expect(await rowsOf(BAR, [...table, ...paragraph()])).toEqual(FOUND);
});
