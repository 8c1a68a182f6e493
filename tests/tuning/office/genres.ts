// Made-up documents of the kinds that offices write.
import { range } from '../../../shared/statistics';
import type { Dice } from '../../builders/layouts/dice';
import { some } from '../latex/matter';
import { LADDERS, NUMBERS, ranksOf, stylesheet } from './designs';
import * as matter from './matter';
import { chinese, english, type Words } from './words';

interface Genre {
  ladders: readonly string[];
  numbers: readonly (keyof typeof NUMBERS)[];
  inserts: readonly matter.Insert[];
  lineHeights: readonly number[];
  mostColumns?: number;
  words?: (dice: Dice) => Words;
  /** What stands between the title and the first section, and after the last. */
  opening: matter.Insert;
  closing?: matter.Insert;
}

export interface Heading {
  level: number;
  number: string;
  title: string;
  isOptional: boolean;
}

const REFERENCES = 'References';
const { bullets, steps, table, figure, paragraph, stressed } = matter;

const imprint: matter.Insert = (dice, words) =>
  dice.pick(
    `<p style="font-size:1.3em">${words.title()}<p>March 2024`,
    `<p><b>Prepared by</b><br>${words.term()} Survey Group<br>Version 1.2`,
    `<p><b>To:</b> ${words.term()} Board<br><b>Date:</b> 4 May 2021`,
    '',
  );

export const GENRES: Record<string, Genre> = {
  report: {
    ladders: LADDERS.styled,
    numbers: ['none', 'none', 'none', 'decimal', 'stopped', 'zeroed', 'topOnly'],
    inserts: [bullets, bullets, steps, table, figure, stressed, matter.callout, matter.code],
    lineHeights: [1.15, 1.3, 1.5],
    opening: imprint,
  },
  brochure: {
    ladders: LADDERS.styled,
    numbers: ['none'],
    inserts: [bullets, table, figure, matter.pullQuote, matter.keyFigures],
    lineHeights: [1.2, 1.4],
    mostColumns: 2,
    opening: imprint,
  },
  memo: {
    ladders: LADDERS.typed,
    numbers: ['none', 'none', 'legal', 'stopped', 'topOnly'],
    inserts: [bullets, steps, table, stressed, matter.quotation],
    lineHeights: [1.15, 1.15, 1.5, 2.2],
    opening: imprint,
    closing: matter.signatures,
  },
  contract: {
    ladders: LADDERS.clauses,
    numbers: ['articles', 'sections', 'stopped', 'decimal', 'paragraphs'],
    inserts: [matter.clauses, matter.clauses, matter.definitions, matter.disclaimer],
    lineHeights: [1.15, 1.3],
    opening: (_, words) =>
      `<p>between<p><b>${words.term().toUpperCase()} HOLDINGS, INC.</b><p>Dated 4 May 2021`,
    closing: matter.signatures,
  },
  paper: {
    ladders: LADDERS.journal,
    numbers: ['none', 'none', 'decimal', 'stopped', 'legal'],
    inserts: [table, figure, figure, bullets],
    lineHeights: [1.15, 1.25],
    mostColumns: 2,
    opening: (dice, words) =>
      `<p style="font-size:1.15em">${words.term()} Survey Group<p><i>Institute of ${words.title()}</i><p><b>Abstract</b><p>${matter.prose(dice, words)}<p><b>Keywords:</b> tides, dunes`,
    closing: (dice, words) => `<h1>${REFERENCES}</h1>${matter.references(dice, words)}`,
  },
  notice: {
    ladders: LADDERS.official,
    numbers: ['han', 'han', 'hanChapters', 'decimal'],
    inserts: [table, figure, paragraph],
    lineHeights: [1.5, 1.8],
    words: chinese,
    opening: () => '<p>港发〔2021〕12号',
  },
};

/** The paths of five to eight chapters and their sections. */
function pathsOf(dice: Dice, levels: number, path: number[] = []): number[][] {
  const isDivided = path.length < levels && dice.chance(path.length > 1 ? 0.3 : 0.65);
  const children = path.length ? (isDivided ? dice.between(2, 4) : 0) : dice.between(5, 8);
  return range(1, children).flatMap((nth) => [[...path, nth], ...pathsOf(dice, levels, [...path, nth])]);
}

/**
 * Its headings are the elements h1 to h3, and one that runs into its text without a number is optional. `html` takes
 * what stands between the cover and the text, if anything does.
 */
export function documentOf(genre: Genre, dice: Dice) {
  const words = genre.words?.(dice) ?? english(dice, dice.chance(0.6));
  const ladder = dice.pick(...genre.ladders);
  const ranks = ranksOf(ladder);
  const numberOf = NUMBERS[dice.pick(...genre.numbers)];
  const paths = pathsOf(dice, Math.min(ranks.length, dice.pick(1, 2, 2, 3, 3)));
  const insert = () => (dice.chance(0.4) ? dice.pick(...genre.inserts)(dice, words) : '');
  const text = (least: number) => some(dice.between(least, 3), () => paragraph(dice, words) + insert());
  const headings: Heading[] = [];
  const sections = paths.map((path, index) => {
    const [tag, number, title] = [`h${path.length}`, numberOf(path), words.title()];
    const runsIn = ranks[path.length - 1].includes('runIn');
    headings.push({
      level: path.length,
      number: number.replace(/&emsp;|<br>/g, '').trim(),
      title,
      isOptional: runsIn && !number,
    });
    if (runsIn) {
      const lead = `<span class=number>${number.replace('<br>', '')}</span>`;
      const heading = `<${tag}>${lead}${title}</${tag}>`;
      return `<section>${heading}${words.stop} ${matter.prose(dice, words)}</section>${insert()}${text(0)}`;
    }
    const isStacked = paths[index + 1]?.length > path.length && dice.chance(0.5);
    const body = isStacked ? '' : dice.chance(0.1) ? dice.pick(bullets, table)(dice, words) : text(1);
    return `<${tag}>${number}${title}</${tag}>${body}`;
  });
  const title = words.title();
  const style = stylesheet(dice, {
    ladder,
    columns: dice.between(1, genre.mostColumns ?? 1),
    lineHeight: dice.pick(...genre.lineHeights),
    indents: dice.chance(0.3),
    runningHead: dice.chance(0.5) ? title : '',
  });
  const titleSize = genre.ladders === LADDERS.styled ? dice.pick(2.4, 3) : dice.pick(1.15, 1.4, 1.8);
  const hasCover = dice.chance(0.25);
  const header = `<p style="font-size:${titleSize}em"><b>${title}</b>${genre.opening(dice, words)}`;
  const main = `${dice.chance(0.4) ? paragraph(dice, words) : ''}${sections.join('\n')}`;
  const closing = genre.closing?.(dice, words) ?? '';
  if (closing.startsWith('<h1>'))
    headings.push({ level: 1, number: '', title: REFERENCES, isOptional: false });
  const html = (front = '') => `<!doctype html><meta charset=utf-8><style>${style}</style>
    <header ${hasCover || front ? 'class=cover' : ''}>${header}</header>${front}<main>${main}${closing}</main>`;
  return { headings, words, html };
}
