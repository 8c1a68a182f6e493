// Contents read by OCR lose lines and letters. The headings in the body, set larger and without leaders, make up for it.
import type { SpecialTerm } from '../../../shared/generate/settings';
import type { Line } from '../lines';
import { aimAt } from '../locate';
import { parseSectionNumber } from '../numbering';
import type { BodyPage, Reader } from '../reader';
import { SCORE } from '../sighting';
import { beginsLike, joinWrapped, keyOf, restoreHyphens } from '../text';
import type { Located } from '.';

const LEAST_LIKENESS = 0.7;
const CLOSE_LIKENESS = 0.85;
const LONGER = 1.3;
/** From baseline to baseline within a heading, in units of the font size. */
const WRAPPED = 1.75;
/** A greater step between two entries, in units of the font size, may hide a line that was not recognised. */
const BLANK = 2.4;
const LONGEST_GAP_PAGES = 12;
const NUMBERED = /^(\d{1,2}(?:\.\d{1,2})*)\.?\s+[\p{Lu}\d"“'‘]/u;

type Frequency = (word: string) => number;

function wordsOf(text: string): string[] {
  return text.match(/\p{L}+/gu) ?? [];
}

function frequencyIn(bodies: Iterable<BodyPage>): Frequency {
  const counts = new Map<string, number>();
  for (const { lines } of bodies)
    for (const word of lines.flatMap(({ text }) => wordsOf(text.toLowerCase())))
      counts.set(word, (counts.get(word) ?? 0) + 1);
  return (word) => counts.get(word.toLowerCase()) ?? 0;
}

/** Misreadings are rare words, and often have capitals inside. */
function cleanness(words: readonly string[], frequency: Frequency): number {
  const scores = wordsOf(words.join(' ')).map(
    (word) => Math.log1p(frequency(word)) - (/\p{Ll}\p{Lu}/u.test(word) ? 0.5 : 0),
  );
  return scores.length ? Math.min(...scores) : 0;
}

function isMostlyWords(text: string, frequency: Frequency): boolean {
  const words = wordsOf(text);
  return (
    words.filter((word) => word.length > 2 && frequency(word) > 0).join('').length >
    0.6 * words.join('').length
  );
}

/** Follows one spelling, and takes the words of the other wherever the two differ and these are cleaner. */
function merge(spelling: string, otherSpelling: string, frequency: Frequency): string {
  const [own, other] = [spelling.split(' '), otherSpelling.split(' ')];
  const merged: string[] = [];
  let [from, otherFrom] = [0, 0];
  for (let at = 0; at <= own.length; at++) {
    const otherAt =
      at === own.length
        ? other.length
        : other.slice(0, otherFrom + at - from + 4).indexOf(own[at] ?? '', otherFrom);
    if (otherAt < 0) continue;
    const [mine, theirs] = [own.slice(from, at), other.slice(otherFrom, otherAt)];
    const [myKey, theirKey] = [keyOf(mine.join('')), keyOf(theirs.join(''))];
    const comparable = myKey && Math.abs(myKey.length - theirKey.length) <= 1;
    merged.push(
      ...(comparable && cleanness(theirs, frequency) > cleanness(mine, frequency) + 0.3 ? theirs : mine),
      ...own.slice(at, at + 1),
    );
    [from, otherFrom] = [at + 1, otherAt + 1];
  }
  return merged.join(' ');
}

/** The lines of the heading that starts at `index`: those that the entry has too, or that hang from its first. */
function headingLines({ lines }: BodyPage, index: number, listed: string): Line[] {
  const own = lines.slice(index, index + 1);
  const right = Math.max(...lines.map((line) => line.right));
  for (const next of lines.slice(index + 1, index + 5)) {
    const last = own.at(-1) ?? next;
    const key = keyOf(next.text);
    const { length } = keyOf(own.map(({ text }) => text).join(''));
    const isListed =
      length < listed.length - 2 &&
      [-4, -3, -2, -1, 0, 1, 2, 3, 4].some(
        (shift) => beginsLike(listed.slice(Math.max(0, length + shift)), key, LEAST_LIKENESS).likeness > 0,
      );
    const close = next.baseline - last.baseline < WRAPPED * last.style.size;
    const hangs =
      close &&
      next.left > (own[0]?.left ?? 0) + 1.5 * next.style.size &&
      last.right > right - 12 * last.style.size &&
      /^[\p{L}]/u.test(next.text) &&
      !/[?.]$/.test(last.text);
    if (!hangs && !(isListed && key)) break;
    own.push(next);
  }
  return own;
}

/** Whether the entry was read up to its page number, so that it holds even where the heading says more, or something else. */
function isComplete(
  { label, title, rows, sighting }: Located,
  heading: string,
  frequency: Frequency,
): boolean {
  const line = keyOf(rows.map((row) => row.line.text).join(''));
  const cutShort =
    keyOf(heading).length > keyOf(title).length &&
    beginsLike(line, keyOf(heading), CLOSE_LIKENESS).likeness > 0;
  const sound = sighting?.likeness === 1 || (sighting?.likeness === 0 && isMostlyWords(title, frequency));
  return label !== null && sound && !cutShort;
}

function respell(entry: Located, frequency: Frequency, terms: readonly SpecialTerm[]): Located {
  const { sighting } = entry;
  if (!sighting || sighting.score < SCORE.plausible) return entry;
  const lines = headingLines(sighting.body, sighting.index, keyOf(entry.title));
  const heading = joinWrapped(lines.map(({ text }) => text));
  // A paragraph that starts with the title is no better spelling of it.
  if (sighting.score < SCORE.likely && heading.length > LONGER * entry.title.length) return entry;

  const [own, listed] = [parseSectionNumber(heading, terms), entry.number];
  const number = own && !own.doubtful && (!listed || own.path.length >= listed.path.length) ? own : listed;
  const headed = heading.slice(own && number ? own.text.length : 0);
  const printed = entry.title.slice(listed?.text.length ?? 0);
  const words = isComplete(entry, heading, frequency)
    ? merge(printed, headed, frequency)
    : merge(headed, printed, frequency);
  const title = restoreHyphens((number?.text ?? '') + words, entry.title);
  return { ...entry, title, number: parseSectionNumber(title, terms) };
}

function pathOf({ number }: Pick<Located, 'number'>): number[] | null {
  const path = number?.path.map(Number);
  return path && !path.includes(NaN) ? path : null;
}

/** Whether `path` comes right after `before`: as its first child, or as the next at its level or above. */
function succeeds(path: readonly number[], before: readonly number[]): boolean {
  const last = path.length - 1;
  return path.every((part, index) => part === (index < last ? before[index] : (before[index] ?? 0) + 1));
}

/** The numbered headings between two entries that carry on the numbering of the first. */
async function lostBetween(
  reader: Reader,
  before: Located,
  after: Located,
  depth: number,
  terms: readonly SpecialTerm[],
): Promise<Located[]> {
  const [from, to, end] = [before.sighting, after.sighting, pathOf(after)];
  const [above, below] = [before.rows.at(-1) ?? before.rows[0], after.rows[0]];
  const blank =
    above.column !== below.column ||
    below.line.baseline - above.line.baseline > BLANK * 1.3 * above.line.style.size;
  let path = pathOf(before);
  if (
    !from ||
    !to ||
    !path ||
    to.body.page - from.body.page > LONGEST_GAP_PAGES ||
    (end && succeeds(end, path) && !blank)
  )
    return [];
  const lost: Located[] = [];
  for (let page = from.body.page; page <= to.body.page; page++) {
    const body = await reader.body(page);
    for (const [index, line] of body.lines.entries()) {
      const inside =
        (page > from.body.page || line.top > (from.lines.at(-1)?.top ?? 0)) &&
        (page < to.body.page || line.bottom < (to.lines[0]?.top ?? 0));
      const own = NUMBERED.exec(line.text)?.[1]?.split('.').map(Number);
      if (
        !inside ||
        !own ||
        own.length < 2 ||
        own.length > depth ||
        !succeeds(own, path) ||
        own.join() === end?.join()
      )
        continue;
      if (body.margins.includes(line) && !/\p{Ll}/u.test(line.text)) continue;
      const lines = headingLines(body, index, '');
      const title = joinWrapped(lines.map(({ text }) => text));
      lost.push({
        ...before,
        title,
        number: parseSectionNumber(title, terms),
        label: null,
        placement: null,
        target: aimAt(body, lines),
        doubt: undefined,
        recovered: true,
      });
      path = own;
    }
  }
  return lost;
}

/** Takes the cleaner spelling of each title, brings back the entries that OCR lost, and drops what it made up. */
export async function mendRecognised(
  reader: Reader,
  entries: readonly Located[],
  terms: readonly SpecialTerm[],
): Promise<Located[]> {
  const frequency = frequencyIn(new Set(entries.flatMap(({ sighting }) => sighting?.body ?? [])));
  const isReal = ({ sighting, label, title }: Located): boolean =>
    label !== null || (sighting?.score ?? 0) >= SCORE.plausible || isMostlyWords(title, frequency);
  const spelled = entries.filter(isReal).map((entry) => respell(entry, frequency, terms));
  const depth = Math.max(...spelled.map((entry) => pathOf(entry)?.length ?? 0));
  const mended: Located[] = [];
  for (const entry of spelled) {
    // The second line of a title, cut off by a misreading.
    if (
      !entry.number &&
      entry.title.length > 8 &&
      keyOf(mended.at(-1)?.title ?? '').indexOf(keyOf(entry.title).slice(0, 16)) > 8
    )
      continue;
    const before = mended.findLast(({ sighting }) => sighting);
    const lost = before ? await lostBetween(reader, before, entry, depth, terms) : [];
    // What stood between two located entries was a misreading of the headings now found there.
    if (lost.length && before) mended.length = mended.indexOf(before) + 1;
    mended.push(...lost, entry);
  }
  return mended;
}
