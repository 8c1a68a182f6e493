// Contents pages, from a word processor's to those of annual reports.
import type { Dice } from '../../builders/layouts/dice';
import { FONTS } from './designs';
import type { Heading } from './genres';
import { keyFigures, paragraph } from './matter';
import type { Words } from './words';

interface Cells {
  number: string;
  title: string;
  page: string;
}

const titled = ({ number, title }: Cells) =>
  `${number && `<span class=n>${number}</span>`}<span class=t>${title}</span>`;
const inline = ({ number, title }: Cells) => `${number} ${title}`;

const ROWS = {
  leader: (it: Cells) =>
    `${titled(it)}${it.page && `<span class=leader>${'.'.repeat(300)}</span>`}<span class=p>${it.page}</span>`,
  spacedLeader: (it: Cells) =>
    `${titled(it)}${it.page && `<span class=leader>${' .'.repeat(200)}</span>`}<span class=p>${it.page}</span>`,
  flushRight: (it: Cells) => `${titled(it)}<span class=leader></span><span class=p>${it.page}</span>`,
  pageWord: (it: Cells) =>
    `${titled(it)}<span class=leader></span><span class=p>${it.page && `Page ${it.page}`}</span>`,
  close: (it: Cells) => `<span>${inline(it)}&emsp;${it.page}</span>`,
  afterStroke: (it: Cells) => `<span>${inline(it)}${it.page && ` / ${it.page}`}</span>`,
  before: (it: Cells) => `${it.page && `<span class=first>${it.page}</span>`}<span>${inline(it)}</span>`,
  paddedBefore: (it: Cells) =>
    `${it.page && `<span class=first>${it.page.padStart(2, '0')}</span>`}<span>${inline(it)}</span>`,
  over: (it: Cells) => `<span>${it.page && `<span class=large>${it.page}</span><br>`}${inline(it)}</span>`,
};

/** What sets the first rank off, and the indent of each further one in ems. */
const RANKS: [string, number][] = [
  ['', 1.2],
  ['font-weight:bold', 1.5],
  ['font-weight:bold; text-transform:uppercase', 1],
  ['font-weight:bold; font-size:1.2em; color:#b02318', 0],
  ['font-weight:bold', 0],
  ['text-transform:uppercase', 2],
  ['color:#2f5496; font-size:1.4em', 0],
];

/** The headings that it lists, and its HTML once their physical pages are known. */
export function contentsOf(headings: readonly Heading[], words: Words, dice: Dice) {
  const kind = dice.pick('leader', 'leader', ...(Object.keys(ROWS) as (keyof typeof ROWS)[]));
  const isDesigned = !kind.endsWith('eader');
  const [chief, indent] = dice.pick(...RANKS);
  const depth = dice.pick(1, 2, 2, indent ? 3 : 2);
  const listed = headings.filter(({ level, isOptional }) => level <= depth && !isOptional);
  const hasGroups = dice.chance(isDesigned ? 0.4 : 0.1);
  const note = dice.chance(0.2)
    ? dice.pick(words.sentence, () => `by ${words.term()} Survey Group`)
    : undefined;
  const notes = listed.map(({ level }) => (note && level === 1 ? `<div class=note>${note()}</div>` : ''));
  const aside =
    isDesigned && dice.chance(0.35)
      ? dice.pick(keyFigures, paragraph)(dice, words) + paragraph(dice, words)
      : '';
  const title = dice.pick('Contents', 'Contents', 'TABLE OF CONTENTS', 'INDEX', 'In this report', '');
  const columnHead = !isDesigned && dice.chance(0.2) ? '<div style="text-align:right"><b>Page</b></div>' : '';
  const columns = aside ? 1 : isDesigned ? dice.pick(1, 2, 2, 3) : dice.pick(1, 1, 1, 2);
  const style = `
    nav { break-after:page; font:${dice.pick(9, 10, 11)}pt/1.25 ${dice.pick(FONTS.serif, FONTS.sans)} }
    .sides { display:flex; gap:3em; flex-direction:${dice.pick('row', 'row-reverse')} } .sides > * { flex:1; min-width:0 }
    .list { columns:${columns}; column-gap:3em } .figures { flex-wrap:wrap }
    .row { display:flex; break-inside:avoid; padding:${dice.pick(0, 0.2, 0.5)}em 0; ${dice.pick('', '', 'border-bottom:0.5pt solid #999')} }
    .l1 { ${chief}; margin-top:${dice.pick(0, 0.8)}em } .l2 { margin-left:${indent}em } .l3 { margin-left:${2 * indent}em }
    .n { flex:none; min-width:${dice.pick(0, 2.5)}em; padding-right:0.5em } .t { max-width:85% }
    .leader { flex:1 1 0; min-width:1em; height:1.25em; overflow:hidden; word-break:break-all; align-self:end }
    .p { flex:none; align-self:end } .first { flex:none; width:2.2em; ${dice.pick('', 'font-weight:bold; color:#b02318')} }
    .large { font-size:1.8em } .note { font-style:italic; font-size:0.9em; margin:0 15% 0.3em 1.2em }`;
  const html = (pageOf: (heading: Heading) => number) => {
    const rows = listed.map((heading, index) => {
      const isGroup = hasGroups && heading.level === 1 && listed[index + 1]?.level > 1;
      const cells = { ...heading, page: isGroup ? '' : `${pageOf(heading)}` };
      return `<div class="row l${heading.level}">${ROWS[kind](cells)}</div>${notes[index]}`;
    });
    return `<style>${style}</style><nav><p style="font-size:1.6em; text-indent:0; margin-bottom:1em"><b>${title}</b></p>
      <div class=sides><div class=list>${columnHead}${rows.join('')}</div>${aside && `<div>${aside}</div>`}</div></nav>`;
  };
  return { listed, html };
}
