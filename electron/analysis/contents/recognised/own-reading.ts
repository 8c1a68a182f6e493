// Contents that Dogear has read itself are whole and tell how sure each word is, so the headings only correct them.
import type { SpecialTerm } from '../../../../shared/generate/settings';
import { best } from '../../../../shared/statistics';
import { parseSectionNumber, type SectionNumber } from '../../../../shared/structure/section-numbers';
import { beginsLike, joinWrapped, keyOf, LETTER } from '../../../../shared/text';
import type { Line } from '../../page/lines';
import type { Reader } from '../../page/reader';
import { SCORE } from '../../targets/sighting';
import type { Located } from '..';
import { Spelling } from './spelling';

/** A number that was misread takes up this many characters at most. */
const LONGEST_NUMBER = 8;
/** This many letters tell where a title starts. */
const TELLING_LETTERS = 8;
/** A line without a page number or a heading is an entry only if it was read this surely. */
const LEGIBLE = 0.6;
const ALIKE = 0.7;

const linesOf = ({ rows }: Located): Line[] => rows.map(({ line }) => line);

function countsOn(number: SectionNumber | null, earlier: readonly Located[]): boolean {
  return (number?.readings ?? []).some(({ scheme, value }) => {
    const before = earlier.findLast((entry) => entry.number?.readings.some((own) => own.scheme === scheme));
    return value <= 1 || before?.number?.readings.some((own) => own.value === value - 1);
  });
}

/** The title without what is left of a number that could not be read. */
function wordsLike(title: string, model: string): string {
  const breaks = [...title.slice(0, LONGEST_NUMBER + 1).matchAll(/[\s、.—]/g)].map(({ index }) => index + 1);
  const key = keyOf(model).slice(0, TELLING_LETTERS);
  const likeness = (start: number): number => beginsLike(keyOf(title.slice(start)), key, 0).likeness;
  return title.slice(best([0, ...breaks], likeness)).trimStart();
}

function respell(
  entry: Located,
  earlier: readonly Located[],
  spelling: Spelling,
  terms: readonly SpecialTerm[],
): Located {
  const { sighting, number: listed } = entry;
  if (!sighting || sighting.score < SCORE.plausible) return entry;
  const heading = joinWrapped(sighting.lines.map(({ text }) => text));
  const parsed = parseSectionNumber(heading, terms);
  const headed = parsed && (!parsed.doubtful || parsed.path.join() === listed?.path.join()) ? parsed : null;
  const listedWords = entry.title.slice(listed?.text.length ?? 0);
  const headedWords = wordsLike(heading.slice(headed?.text.length ?? 0), listedWords);
  if (listed && !LETTER.test(listedWords))
    return { ...entry, title: `${listed.text.trim()} ${headedWords}`.trim() };
  // A heading that was known by its number alone may say something else.
  if (!sighting.likeness && !beginsLike(keyOf(headedWords), keyOf(listedWords), ALIKE).likeness) return entry;
  const isRemnant = !listed && headed && wordsLike(listedWords, headedWords) !== listedWords;
  const isKin = earlier.some(({ number }) => number?.readings[0]?.scheme === headed?.readings[0]?.scheme);
  const takesNumber = isRemnant || (countsOn(headed, earlier) && !countsOn(listed, earlier) && isKin);

  const { title, rival, isUnsure } = spelling.reconcile(
    { text: isRemnant ? wordsLike(listedWords, headedWords) : listedWords, lines: linesOf(entry) },
    { text: headedWords, lines: sighting.lines },
  );
  const opening = (takesNumber ? headed : listed)?.text ?? '';
  // In many types "IO" looks like "10", and only the numbers before it tell them apart.
  const mayBeLetters = /^[10]{2,} $/.test(opening) && !countsOn(listed, earlier);
  return {
    ...entry,
    ...((isUnsure || mayBeLetters) &&
      !entry.doubt && { doubt: 'its letters could not be read for sure', concern: { about: 'title' } }),
    title: opening + title.trim(),
    number: takesNumber ? headed : listed,
    spelling: { rival: rival === title ? undefined : opening + rival.trim() },
  };
}

function isLegible(entry: Located): boolean {
  const words = linesOf(entry).flatMap(({ spans }) => spans.filter(({ text }) => /\p{L}/u.test(text)));
  return words.some(({ confidence = 1, text }) => confidence >= LEGIBLE && text.length > 1);
}

/** Takes the likelier spelling of each word, and drops the lines that are dirt. */
export async function respellOwn(
  reader: Reader,
  entries: readonly Located[],
  terms: readonly SpecialTerm[],
): Promise<Located[]> {
  const lines: Line[] = [];
  for (const page of new Set(entries.map(({ sighting }) => sighting?.page)))
    if (page) lines.push(...(await reader.linesSeen(page)));
  const spelling = new Spelling(lines);
  const spelled: Located[] = [];
  for (const entry of entries)
    if (entry.label ?? ((entry.sighting?.score ?? 0) >= SCORE.plausible || isLegible(entry)))
      spelled.push(respell(entry, spelled, spelling, terms));

  return spelled;
}
