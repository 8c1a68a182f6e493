// LaTeX sources of made-up papers, books and slides. Each notes its own headings and their pages in a file.
import type { Dice } from '../../builders/layouts/dice';
import { phrase, sectionsOf, sentence } from '../../builders/layouts/sections';
import { cells, drawing, list, matter, paragraph, some } from './matter';

const tex = String.raw;

/** What a class may print without being told to, and a reader may or may not want in the outline. */
export const OPTIONAL = [
  'Abstract',
  'Contents',
  'Table of Contents',
  'References',
  'Bibliography',
  'List of Figures',
  'Références',
  'Bibliographie',
];

const NOTES = tex`\newwrite\notes \immediate\openout\notes=headings.txt
\newtheorem{finding}{Finding} \pdfsuppresswarningpagegroup=1`;

const note = (level: number, title: string) =>
  tex`\write\notes{${level}|\the\ReadonlyShipoutCounter|${title}}`;

function sections(dice: Dice, commands: string[], paragraphs: number) {
  const all = sectionsOf(dice, commands.length, 'none', dice.chance(0.3));
  if (dice.chance(0.6)) all.unshift({ title: 'Introduction', depth: 0, page: 0 });
  if (dice.chance(0.6)) all.push({ title: dice.pick('Conclusion', 'Outlook'), depth: 0, page: 0 });
  return all
    .map(({ title, depth }, index) => {
      const isStacked = all[index + 1]?.depth > depth && dice.chance(0.4);
      const noted = note(depth + 1, title);
      const text = isStacked ? noted : tex`\leavevmode${noted}${matter(dice, dice.between(1, paragraphs))}`;
      return `\\${commands[depth]}{${title}}\n${text}`;
    })
    .join('\n\n');
}

const references = (dice: Dice) =>
  tex`\begin{thebibliography}{9} ${some(6, (nth) => tex`\bibitem[{${nth}(2020)}]{r${nth}} ${sentence(dice)} \emph{${phrase(dice, 3)}}, 2020.`)} \end{thebibliography}`;

const credits = (dice: Dice) =>
  tex`\title{${phrase(dice, dice.between(3, 7))}} \author{${phrase(dice, 1)} Survey Group}`;

const whole = (preamble: string, front: string, body: string) =>
  `${preamble}\n${NOTES}\n\\begin{document}\n${front}\n${body}\n\\end{document}\n`;

/** Classes differ in where they want the title and the abstract, so each kind gives sources to try in turn. */
function paper(opening: string, dice: Dice) {
  const [title, abstract] = [credits(dice), tex`\begin{abstract} ${paragraph(dice)} \end{abstract}`];
  const unnumbered = dice.chance(0.35) ? tex`\setcounter{secnumdepth}{0}` : '';
  const body = unnumbered + sections(dice, ['section', 'subsection'], 4) + references(dice);
  const abstractFirst = /revtex|ams|acmart|elsarticle|aomart|ijmart|smf/.test(opening);
  return [
    ...(abstractFirst ? [whole(opening, tex`${title} ${abstract} \maketitle`, body)] : []),
    whole(opening, tex`${title} \maketitle ${abstract}`, body),
    whole(opening + title, tex`\maketitle`, body),
    whole(opening, '', body),
  ];
}

function book(opening: string, dice: Dice) {
  const title = credits(dice);
  const lists = tex`\tableofcontents ${dice.chance(0.5) ? tex`\listoffigures` : ''} \clearpage`;
  const body = sections(dice, ['chapter', 'section', 'subsection'], 5) + references(dice);
  const depth = tex`\setcounter{tocdepth}{2}`;
  return [
    whole(opening + title, tex`\maketitle ${depth} ${lists}`, body),
    whole(opening, depth + lists, body),
  ];
}

function slides(opening: string, dice: Dice) {
  const block = () => tex`\begin{block}{${phrase(dice, 2)}} ${sentence(dice)} \end{block}`;
  const content = () => dice.pick(list, list, cells, drawing, block)(dice);
  const frames = sectionsOf(dice, 2, 'none', false).map(({ title, depth }) => {
    if (!depth) return tex`\section{${title}}`;
    const subtitle = dice.chance(0.15) ? `{${phrase(dice, 3)}}` : '';
    const pause = dice.chance(0.2) ? tex`\pause` : '';
    return tex`\begin{frame}{${title}}${subtitle} \only<1>{${note(1, title)}} ${content()} ${pause} \par ${content()} \end{frame}`;
  });
  return [whole(opening + credits(dice), tex`\frame{\titlepage}`, frames.join('\n'))];
}

export const KINDS = { paper, book, slides };
