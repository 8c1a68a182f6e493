// What a whole text shows of how it writes its page numbers.
import { commonest, count, longestRising } from '../../statistics';
import { LETTER } from '../../text';
import { type Ending, GLUED, SPACE, WIDE } from './endings';

/** Words after which a number names a division and is no page. */
const DIVISION =
  /^(part|chapter|section|appendix|annex|volume|book|unit|lesson|teil|kapitel|anhang|partie|chapitre|annexe|parte|cap[ií]tulo|capitolo|часть|глава|附录|付録)$/i;
/** In a text where most lines have none, this many numbers must rise before they count as pages. */
const LEAST_RISING = { count: 3, share: 0.8 };

type Endings = readonly (readonly Ending[])[];

export const isDivisionWord = (title: string): boolean => DIVISION.test(title);

export const isNumeric = ({ page }: Ending): boolean => /^-?\d+$/.test(page);

/** Titles have such gaps within them, so they do not prove that a page follows. */
export const isLoose = ({ separator }: Ending): boolean => separator === SPACE || separator === GLUED;

/** Takes away the readings of "Part 2" and "Lecture 2" as a title and a page. */
export function withoutNumbering(lines: readonly { text: string }[], endings: Endings): Endings {
  const numbered = new Set(lines.map(({ text }) => /^\s*(\p{L}+)\s*(\d+)\b/u.exec(text)?.slice(1).join(' ')));
  const isNumbering = (ending: Ending, text: string): boolean => {
    const { title, page } = ending;
    if (!/^ *$/.test(text.trim().slice(title.length, -page.length)) || !LETTER.test(title)) return false;
    const has = (value: number): boolean => numbered.has(`${title} ${value}`);
    const value = Number(page);
    return isDivisionWord(title)
      ? !(value > 1) || has(value - 1) || has(value + 1)
      : isLoose(ending) && has(1) && has(2) && (value === 1 || has(value - 1));
  };
  return endings.map((own, index) => own.filter((ending) => !isNumbering(ending, lines[index]?.text ?? '')));
}

/** Whether "3-8" is page 8 of chapter 3 in this text, and not the pages from 3 to 8. */
function countsByChapter(endings: Endings): boolean {
  const pairs = endings.flatMap((own) =>
    own.flatMap(({ page, second, separator }) =>
      second === undefined || separator === GLUED || page.length > 2 ? [] : { first: Number(page), second },
    ),
  );
  const steps = pairs.slice(1).map((pair, index) => [pairs[index] ?? pair, pair] as const);
  const forChapters =
    count(pairs, ({ first, second }) => second < first && first < 10) +
    count(steps, ([a, b]) => a.first === b.first && a.second < b.second) +
    count(steps, ([a, b]) => b.first === a.first + 1 && b.second === 1);
  return forChapters > count(steps, ([a, b]) => b.first > a.first + 1);
}

/** Settles what a dash means: a separator, a sign, a range, or the link between a chapter and its page. */
export function withDashesRead(endings: Endings): Endings {
  const isDashed = ({ page, separator }: Ending): boolean => separator === GLUED && /^-\d/.test(page);
  const dashed = endings.flatMap((own) => own.filter(isDashed).map(({ page }) => -Number(page)));
  const separates =
    dashed.length > count(endings, (own) => own.length) / 2 &&
    longestRising(dashed, (page) => page).length >= dashed.length * LEAST_RISING.share;
  const byChapter = countsByChapter(endings);
  const read = (ending: Ending, own: readonly Ending[]): Ending => {
    const { title, page, second, separator } = ending;
    if (separates && isDashed(ending)) return { title, page: page.slice(1), separator: '-' };
    if (second === undefined) return ending;
    if (separates && own.length === 1 && isLoose(ending))
      return { title: title + separator + page, page: String(second), separator: '-' };
    return byChapter ? { ...ending, page: `${page}-${second}` } : ending;
  };
  // The dash of "A-3" is no sign.
  const isInLabel = (ending: Ending, own: readonly Ending[]): boolean =>
    !separates && isDashed(ending) && own.some(({ page }) => LETTER.test(page));
  return endings.map((own) => own.flatMap((ending) => (isInLabel(ending, own) ? [] : read(ending, own))));
}

/** The separator that the text puts before its pages, or null if it seems to have none. */
export function usualSeparator(endings: Endings): string | null {
  const numbers = endings.flatMap((own) => own.find(({ page }) => /^-?\d/.test(page)) ?? []);
  const usual = commonest(numbers, ({ separator }) => separator);
  if (!usual) return null;
  if (usual.separator === WIDE) return WIDE;
  // On its own, "MP3" is a word.
  if (numbers.length === 1 && usual.separator === GLUED && /[a-z]$/i.test(usual.title)) return null;
  const rising = longestRising(numbers, ({ page }) => parseInt(page)).length;
  const isPair = rising === 2 && endings.length <= 6 && numbers[0]?.title !== numbers[1]?.title;
  const rises = (isPair || rising >= LEAST_RISING.count) && rising >= numbers.length * LEAST_RISING.share;
  const romans = count(
    endings,
    ([first]) => first?.separator === usual.separator && /^[ivx]+$/.test(first.page),
  );
  return rises || (numbers.length + romans) * 2 > endings.length || usual.separator === ','
    ? usual.separator
    : null;
}
