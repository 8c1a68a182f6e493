// How word processors, law offices, journals and design studios set their pages and rank their headings.
import type { Dice } from '../../builders/layouts/dice';

export const FONTS = {
  serif: '"Liberation Serif", "Noto Serif CJK SC"',
  sans: '"Liberation Sans", "Noto Sans CJK SC"',
};

const TRAITS = {
  bold: 'font-weight:bold',
  italic: 'font-style:italic',
  underlined: 'text-decoration:underline',
  capitals: 'text-transform:uppercase',
  smallCapitals: 'font-variant:small-caps',
  centred: 'text-align:center',
  indented: 'margin-left:3em',
  sans: `font-family:${FONTS.sans}`,
  blue: 'color:#2f5496',
  red: 'color:#b02318',
  grey: 'color:#666',
  ruled: 'border-bottom:1pt solid',
  onBar: 'background:#1f4e79;color:white;padding:2pt 4pt',
  shaded: 'background:#ddd;padding:2pt 4pt',
  newPage: 'break-before:page',
  runIn: 'display:inline',
};

/** Each names the traits of three ranks, from the highest. A number is a size, in sizes of the text. */
export const LADDERS = {
  styled: [
    '1.45 blue sans, 1.18 blue sans, 1.09 blue sans',
    '1.33 bold sans, 1.17 bold italic sans, 1.08 bold sans',
    '1.27 bold blue, 1.18 bold blue, bold blue',
    '1.8, 1.45, 1.27 grey',
    '2 bold, 1.5 bold, 1.17 bold',
    '1.2 bold onBar, bold blue, bold',
    '1.3 bold ruled, 1.1 bold, bold italic',
    'bold shaded capitals, bold, italic',
    '2.2 red newPage, 1.3 bold, bold red',
    '1.2 bold capitals red, 1.2 bold, bold grey',
    '1.1 capitals blue sans, bold sans, italic',
    '1.17 bold, bold, underlined',
  ],
  typed: [
    'bold capitals centred, bold, italic',
    'bold capitals, bold, bold italic',
    'bold underlined, bold, italic',
    'bold capitals underlined centred, bold underlined, underlined',
    'capitals centred, underlined, italic indented',
    'capitals underlined, underlined, italic',
    'bold, bold italic, italic',
    'bold centred, bold, bold indented',
    'bold, underlined, italic',
    'bold capitals, capitals, underlined',
  ],
  journal: [
    '1.2 bold, bold, italic',
    'bold, italic, italic runIn',
    'smallCapitals centred, italic, italic runIn',
    'bold sans capitals, bold sans, italic sans',
    '1.15 bold sans blue, 0.95 bold sans, bold runIn',
    '0.9 bold capitals centred, 0.9 bold centred, 0.9 italic centred',
    '1.1 sans, 0.95 sans italic, bold runIn',
  ],
  clauses: [
    'bold capitals centred, underlined runIn',
    'bold capitals, bold runIn',
    'capitals centred, italic runIn',
    'bold, bold runIn',
    'bold underlined, underlined runIn',
    'bold capitals, bold',
    'bold runIn',
    'underlined runIn',
    'capitals runIn',
    'bold centred',
  ],
  official: [
    'sans, bold, 1',
    '1.15 bold, bold, 1',
    'sans centred, sans, 1',
    '1.3 bold, 1.15 bold, bold',
    '1, 1',
  ],
};

const ROMAN = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');
const letter = (count: number) => String.fromCharCode(64 + count);
const han = (count: number) => '一 二 三 四 五 六 七 八 九 十 十一 十二'.split(' ')[count - 1];

/** The number of the section at a path. */
export const NUMBERS = {
  none: () => '',
  decimal: (path: number[]) => `${path.join('.')}&emsp;`,
  stopped: (path: number[]) => `${path.join('.')}. `,
  zeroed: ([a, b = 0, c]: number[]) => `${[a, b, c].filter(Number.isFinite).join('.')}&emsp;`,
  topOnly: ([a, b]: number[]) => (b ? '' : `${a}. `),
  legal: ([a, b, c]: number[]) => `${c ?? (b ? letter(b) : ROMAN[a - 1])}.&emsp;`,
  articles: ([a, b]: number[]) => (b ? `Section ${a}.0${b}&emsp;` : `ARTICLE ${ROMAN[a - 1]} <br>`),
  sections: ([a, b]: number[]) => (b ? `${a}.${b}&emsp;` : `Section ${a}. `),
  paragraphs: ([a, b]: number[]) => (b ? `${a}.${b} ` : `§ ${a} `),
  han: ([a, b, c]: number[]) => (c ? `${c}．` : b ? `（${han(b)}）` : `${han(a)}、`),
  hanChapters: ([a, b, c]: number[]) => (c ? `${han(c)}、` : b ? `第${han(b)}节 ` : `第${han(a)}章 `),
};

export const ranksOf = (ladder: string) => ladder.split(', ').map((rank) => rank.split(' '));

export interface Page {
  ladder: string;
  columns: number;
  lineHeight: number;
  /** Paragraphs are parted by an indent, and else by space. */
  indents: boolean;
  runningHead: string;
}

export function stylesheet(dice: Dice, { ladder, columns, lineHeight, indents, runningHead }: Page) {
  const size = columns > 1 ? dice.pick(9, 10) : dice.pick(10, 11, 12);
  const gap = indents ? 0 : dice.pick(0.5, 0.8, 1.15);
  const [above, below] = dice.pick([gap || 1.15, gap], [1.2, 0.3], [1.15, 1.15], [gap || 1, 0], [1.8, 0.6]);
  const headings = ranksOf(ladder).map((traits, depth) => {
    const rules = traits.map((trait) => TRAITS[trait] ?? `font-size:${trait}em`);
    return `h${depth + 1} { ${rules.join(';')} }`;
  });
  const margin = `font:${dice.pick('', 'bold', 'italic')} ${dice.pick(8, size)}pt ${FONTS.sans}`;
  return `
    @page { size:${dice.pick('A4', 'letter')}; margin:${dice.pick(56, 72, 90)}pt;
      @top-${dice.pick('left', 'center', 'right')} { content:"${runningHead}"; ${margin} }
      @bottom-center { content:${dice.pick('', '"Page "')} counter(page); ${margin} } }
    html { font:${size}pt/${lineHeight} ${dice.pick(FONTS.serif, FONTS.serif, FONTS.sans)} }
    body { margin:0 } main { columns:${columns > 1 ? columns : 'auto'}; column-gap:2em }
    h1, h2, h3 { font:inherit; line-height:1.2; margin:${above}rem 0 ${below}rem; break-after:avoid }
    ${headings.join('\n')}
    p, section { margin:0 0 ${gap}em; text-indent:${indents ? 2 : 0}em; text-align:${dice.pick('left', 'justify')} }
    ${dice.pick('', '.number { display:inline-block; text-indent:0; white-space:pre; font-weight:normal; font-style:normal }')}
    section { margin-top:${gap || 0.6}em }
    ul, ol { margin:${gap}em 0 } li { margin-bottom:${dice.pick(0, gap)}em }
    .clause { margin-left:3em } .reference { padding-left:2em; text-indent:-2em; font-size:${dice.pick(0.85, 1)}em }
    blockquote, aside, table, figure, pre { margin:1em 0; line-height:1.2; break-inside:avoid }
    blockquote { margin:1em 4em } aside { border:1pt solid; padding:0.6em }
    pre { font:0.9em "Liberation Mono" }
    table { border-collapse:collapse; width:${dice.pick(70, 100)}%; font-size:${dice.pick(0.8, 0.9, 1)}em }
    td, th { padding:${dice.pick(1, 4)}pt 5pt; text-align:left; vertical-align:top; ${dice.pick('', 'border:0.5pt solid', 'border-bottom:0.5pt solid')} }
    th { ${dice.pick('', TRAITS.onBar, TRAITS.shaded)} }
    caption, figcaption { padding:4pt 0; ${dice.pick(TRAITS.bold, TRAITS.italic)}; text-align:${dice.pick('left', 'center')} }
    figure div { position:relative; height:120pt; font-family:${FONTS.sans} } figure span { position:absolute }
    .pull { font-size:1.5em; margin:1em 0 0.4em; text-indent:0; ${TRAITS.blue} }
    .credit, .signature, header p { margin:1em 0; text-indent:0; text-align:inherit; line-height:1.2 }
    .signature { margin:2em 0 0 ${dice.pick(0, 50)}% }
    .figures { display:flex; gap:4em; margin:1.5em 0 } big { font-size:2.4em; ${TRAITS.bold}; ${TRAITS.red} }
    header { text-align:${dice.pick('left', 'center')}; margin-bottom:2em }
    .cover { padding-top:180pt; break-after:page }`;
}
