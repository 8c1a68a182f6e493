// What a made-up document says, apart from how it is set.
import type { Dice } from './dice';

export interface Section {
  /** With its number. */
  title: string;
  depth: number;
  /** Its printed page, once the body is set. */
  page: number;
}

const NOUNS =
  `tide dune cliff cave reef harbour beacon channel marsh current anchor ferry lagoon jetty pilot shoal
  breaker estuary headland island mooring quay sandbar trawler wharf buoy chart compass gale inlet`.split(
    /\s+/,
  );
const JOINTS = ['and', 'of the', 'near the', 'for the', 'under the'];
const VERBS = ['shelters', 'borders', 'outlasts', 'feeds', 'faces', 'hides'];

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export function phrase(dice: Dice, nouns: number) {
  const words = Array.from({ length: nouns }, (_, index) =>
    [index % 2 && dice.pick(...JOINTS), dice.pick(...NOUNS)].filter(Boolean).join(' '),
  );
  return capitalised(words.join(' '));
}

export const sentence = (dice: Dice) =>
  `The ${phrase(dice, dice.between(2, 4)).toLowerCase()} ${dice.pick(...VERBS)} the ${phrase(dice, dice.between(1, 4)).toLowerCase()}.`;

const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII'];
const letter = (count: number) => String.fromCharCode(64 + count);

export const NUMBERINGS = {
  none: () => '',
  decimal: (path: number[]) => `${path.join('.')} `,
  stopped: (path: number[]) => `${path.join('.')}. `,
  legal: ([a, b, c]: number[]) => `${c ?? (b ? letter(b) : ROMAN[a - 1])}. `,
  chapters: (path: number[]) => (path.length > 1 ? '' : `Chapter ${path[0]} `),
};

export type Numbering = keyof typeof NUMBERINGS;

/** Four to six chapters, most with sections down to `levels`. */
export function sectionsOf(dice: Dice, levels: number, numbering: Numbering, longTitles: boolean): Section[] {
  const used = new Set<string>();
  const titleOf = (): string => {
    const words = phrase(dice, longTitles && dice.chance(0.15) ? dice.between(11, 14) : dice.between(2, 3));
    return used.has(words) ? titleOf() : (used.add(words), words);
  };
  const branch = (path: number[]): Section[] => {
    const isDivided = path.length < levels && (path.at(-1) < 3 ? true : dice.chance(0.5));
    const children = path.length ? (isDivided ? dice.between(2, 3) : 0) : dice.between(4, 6);
    return [
      ...(path.length
        ? [{ title: NUMBERINGS[numbering](path) + titleOf(), depth: path.length - 1, page: 0 }]
        : []),
      ...Array.from({ length: children }, (_, index) => branch([...path, index + 1])).flat(),
    ];
  };
  return branch([]);
}
