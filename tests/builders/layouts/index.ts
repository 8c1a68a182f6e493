// Seeded documents that mix the traits of real contents and headings, each with its right outline.
import { buildBook, type Text } from '../book';
import { type BodyTraits, DESIGNS, DISTRACTIONS, setBody } from './body';
import { type ContentsTraits, RANKINGS, setContents } from './contents';
import { type Dice, diceOf } from './dice';
import { type Numbering, NUMBERINGS, type Section, sectionsOf } from './sections';

const COVER: Text[] = [{ text: 'Notes on the northern shore', x: 90, y: 260, size: 26, face: 'Bold' }];

const rowsOf = (sections: readonly Section[], before = 0) =>
  sections.map(({ title, depth, page }) => `${'  '.repeat(depth)}${title} @${page + before}`);

function draft(dice: Dice, hasContents: boolean, levels: number) {
  const numbering = dice.pick(...Object.keys(NUMBERINGS)) as Numbering;
  const traits: BodyTraits = {
    design: dice.pick(...Object.keys(DESIGNS)),
    columns: dice.pick(1, 1, 2),
    chaptersOpenPages: hasContents || dice.chance(0.3),
    headingsLast: dice.chance(0.25),
    runningHeads: dice.chance(0.5),
    titleBlock: !hasContents && dice.chance(0.6),
    distractions: DISTRACTIONS.filter(() => dice.chance(0.4)),
  };
  const sections = sectionsOf(dice, levels, numbering, traits.columns === 1 && dice.chance(0.5));
  return { sections, pages: setBody(dice, sections, traits), traits: { ...traits, numbering, levels } };
}

/** A document without contents. */
export function unlistedDocument(seed: number) {
  const dice = diceOf(seed);
  const { sections, pages, traits } = draft(dice, false, dice.between(1, 3));
  return { bytes: buildBook(pages), rows: rowsOf(sections), traits };
}

/** `rows` are the entries of its contents, and `deepRows` all its headings. */
export function listedDocument(seed: number) {
  const dice = diceOf(seed);
  const listed = dice.between(1, 3);
  const { sections, pages, traits: body } = draft(dice, true, Math.min(3, listed + dice.between(0, 1)));
  const numbers = dice.pick('after', 'after', 'after', 'after', 'before', 'none');
  const traits: ContentsTraits = {
    ranking: dice.pick(...Object.keys(RANKINGS)),
    leader: dice.pick(' .', '.', '', '', null),
    numbers,
    columns: dice.pick(1, 1, 2),
    titled: numbers === 'none' || dice.chance(0.8),
    columnHead: dice.chance(0.3),
    bylines: numbers !== 'none' && dice.chance(0.2),
    foot: dice.chance(0.5),
  };
  const entries = sections.filter(({ depth }) => depth < listed);
  const front = [COVER, ...setContents(entries, traits)];
  return {
    bytes: buildBook([...front, ...pages]),
    rows: rowsOf(entries, front.length),
    deepRows: rowsOf(sections, front.length),
    traits: { ...traits, listed, body },
  };
}
