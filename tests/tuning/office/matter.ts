// The text under a heading in HTML, with what is often mistaken for one.
import type { Dice } from '../../builders/layouts/dice';
import { some } from '../latex/matter';
import type { Words } from './words';

export type Insert = (dice: Dice, words: Words) => string;

export const prose = (dice: Dice, words: Words, most = 7) =>
  some(dice.between(1, most), words.sentence, words.space);

export const paragraph: Insert = (dice, words) => `<p>${words.sentence()}${words.space}${prose(dice, words)}`;

const items = (dice: Dice, make: (nth: number) => string) => some(dice.between(2, 5), make, '');

export const bullets: Insert = (dice, words) => {
  const make = dice.pick(words.title, words.sentence, () => `<b>${words.term()}:</b> ${words.sentence()}`);
  return `<ul>${items(dice, () => `<li>${make()}`)}</ul>`;
};

export const steps: Insert = (dice, words) => {
  const make = dice.pick(words.title, () => prose(dice, words, 3));
  return `<ol type=${dice.pick('1', '1', 'a', 'i')}>${items(dice, () => `<li>${make()}`)}</ol>`;
};

export const clauses: Insert = (dice, words) =>
  items(dice, (nth) => `<p class=clause>(${'abcde'[nth - 1]})&emsp;${prose(dice, words, 3)}`);

export const definitions: Insert = (dice, words) =>
  items(dice, () => `<p>“<b>${words.term()}</b>” means ${prose(dice, words, 2).toLowerCase()}`);

export const disclaimer: Insert = (dice, words) => `<p>${prose(dice, words, 4).toUpperCase()}`;

export const stressed: Insert = (dice, words) => {
  const tag = dice.pick('b', 'i');
  return `<p><${tag}>${words.sentence()}</${tag}>`;
};

export const quotation: Insert = (dice, words) => `<blockquote>${prose(dice, words, 4)}</blockquote>`;

export const table: Insert = (dice, words) => {
  const columns = dice.between(1, 4);
  const isWorded = dice.chance(0.4);
  const cell = () => (isWorded ? words.title() : `${dice.between(1, 99)},${dice.between(100, 999)}`);
  const row = () => `<tr><td>${words.term()}${some(columns, () => `<td>${cell()}`, '')}`;
  const group = () => `<tr><td colspan=${columns + 1}><b>${words.term()}</b>${items(dice, row)}`;
  const head = `<tr>${some(columns + 1, () => `<th>${words.term()}`, '')}`;
  const caption = `<caption>${words.captions.table} ${dice.between(1, 9)} ${words.title()}</caption>`;
  return `<table>${dice.chance(0.6) ? caption : ''}${head}${dice.chance(0.25) ? items(dice, group) : items(dice, row)}</table>`;
};

export const figure: Insert = (dice, words) => {
  const type = () => dice.pick('font-size:8pt', 'font-weight:bold', 'font-size:13pt', 'font-size:7pt');
  const label = (nth: number) =>
    `<span style="left:${dice.between(10, 65)}%;top:${22 * nth - 16}pt;${type()}">${words.term()}</span>`;
  const caption = `<figcaption>${words.captions.figure} ${dice.between(1, 9)}. ${words.title()}</figcaption>`;
  return `<figure><div>${items(dice, label)}</div>${dice.chance(0.8) ? caption : ''}</figure>`;
};

export const callout: Insert = (dice, words) =>
  `<aside><b>${dice.pick('Note', 'WARNING', 'Caution', 'Tip')}</b><br>${prose(dice, words, 3)}</aside>`;

export const pullQuote: Insert = (dice, words) =>
  `<p class=pull>“${words.sentence()}”<p class=credit><b>${words.term()} Pilot</b><br>Harbour Master`;

export const keyFigures: Insert = (dice, words) => {
  const amount = () => dice.pick('£#m', '#%', '# million', '#Mt').replace('#', `${dice.between(2, 99)}`);
  const one = () => `<div><big>${amount()}</big><br>${words.term()}</div>`;
  return `<div class=figures>${some(dice.between(1, 3), one)}</div>`;
};

export const code: Insert = (dice, words) =>
  `<pre># ${words.title()}\ndepth = sound(${dice.between(1, 99)})\nreturn depth</pre>`;

export const signatures: Insert = (_, words) =>
  some(
    2,
    () =>
      `<p class=signature><b>${words.term().toUpperCase()} HOLDINGS, INC.</b><br><br>By: ______________<br>Name:<br>Title: Director`,
  );

export const references: Insert = (dice, words) => {
  const mark = dice.pick('[#] ', '#. ', '');
  const one = (nth: number) =>
    `<p class=reference>${mark.replace('#', `${nth}`)}${words.term()} Group (${dice.between(1990, 2025)}). ${words.title()}. <i>${words.title()}</i>, ${dice.between(1, 40)}, 11–29.`;
  return some(dice.between(5, 14), one);
};
