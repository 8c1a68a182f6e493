// The text under a heading, with what is often mistaken for one: theorems, tables, figures, lists and code.
import { range } from '../../../shared/statistics';
import type { Dice } from '../../builders/layouts/dice';
import { phrase, sentence } from '../../builders/layouts/sections';

const tex = String.raw;

export const some = (count: number, make: (nth: number) => string, joint = ' ') =>
  range(1, count).map(make).join(joint);

export const paragraph = (dice: Dice) => some(dice.between(3, 9), () => sentence(dice));

export function list(dice: Dice) {
  const kind = dice.pick('itemize', 'enumerate');
  const bold = dice.chance(0.3);
  const item = () =>
    tex`\item ${bold ? tex`\textbf{${phrase(dice, 2)}:} ${sentence(dice)}` : phrase(dice, dice.between(2, 6))}`;
  return tex`\begin{${kind}} ${some(dice.between(2, 4), item)} \end{${kind}}`;
}

export function cells(dice: Dice) {
  const row = () =>
    `${phrase(dice, 1)} & ${dice.between(10, 99)}.${dice.between(0, 9)} & ${dice.between(1, 999)}`;
  const head = some(3, () => tex`\textbf{${phrase(dice, 1)}}`, ' & ');
  return tex`\begin{tabular}{lrr} \hline ${head} \\ \hline ${some(dice.between(3, 6), row, tex` \\ `)} \\ \hline \end{tabular}`;
}

export function drawing(dice: Dice) {
  const type = () => dice.pick(tex`\small`, tex`\sffamily`, tex`\bfseries`, tex`\large\sffamily`);
  const label = (nth: number) =>
    tex`\put(${dice.between(0, 80)},${25 * nth - 15}){${type()} ${phrase(dice, 2)}}`;
  return tex`\begin{picture}(180,85) ${some(3, label)} \end{picture}`;
}

function float(kind: string, content: string, dice: Dice) {
  const caption = tex`\caption{${phrase(dice, dice.between(2, 5))}}`;
  const parts = kind === 'table' ? [caption, content] : [content, caption];
  return tex`\begin{${kind}}[${dice.pick('t', 'ht', 'b')}] \centering ${parts.join(' ')} \end{${kind}}`;
}

const INSERTS = [
  list,
  list,
  (dice: Dice) => float('table', cells(dice), dice),
  (dice: Dice) => float('figure', drawing(dice), dice),
  (dice: Dice) => tex`\begin{equation} x_{n+1} = \sum_{i=${dice.between(0, 3)}}^{n} a_i x_i \end{equation}`,
  (dice: Dice) => tex`\begin{finding}[${phrase(dice, 2)}] ${sentence(dice)} \end{finding}`,
  (dice: Dice) =>
    `\\begin{verbatim}\n# ${phrase(dice, 2)}\ndepth = sound(${dice.between(1, 99)})\n\\end{verbatim}`,
  (dice: Dice) => tex`${sentence(dice)}\footnote{${sentence(dice)}} ${paragraph(dice)}`,
];

export const matter = (dice: Dice, paragraphs: number) =>
  some(
    paragraphs,
    () => `${paragraph(dice)}\n\n${dice.chance(0.35) ? dice.pick(...INSERTS)(dice) : ''}`,
    '\n\n',
  );
