// Contents read by OCR lose lines and letters. The headings in the body, set larger and without leaders, make up for it.
import type { SpecialTerm } from '../../../../shared/generate/settings';
import { parseSectionNumber } from '../../../../shared/structure/section-numbers';
import type { BodyPage, Reader } from '../../page/reader';
import { SCORE } from '../../targets/sighting';
import { beginsLike, joinWrapped, keyOf, restoreHyphens } from '../../../../shared/text';
import type { Located } from '..';
import { headingLines } from './heading-lines';
import { lostBetween } from './lost';
import { Spelling } from './spelling';

const CLOSE_LIKENESS = 0.85;
/** A doubtful heading this much longer than the title is a paragraph that starts with it. */
const LONGER = 1.3;
/** This many letters tell that a line is part of a title. */
const TELLING_LETTERS = 8;

/** Whether the entry was read up to its page number, so that it holds even where the heading says more, or something else. */
function isComplete({ label, title, rows, sighting }: Located, heading: string, spelling: Spelling): boolean {
  const [line, key] = [keyOf(rows.map((row) => row.line.text).join('')), keyOf(heading)];
  const cutShort = key.length > keyOf(title).length && beginsLike(line, key, CLOSE_LIKENESS).likeness > 0;
  const sound = sighting?.likeness === 1 || (sighting?.likeness === 0 && spelling.isMostlyWords(title));
  return label !== null && sound && !cutShort;
}

function respell(
  entry: Located,
  bodies: ReadonlyMap<number, BodyPage>,
  spelling: Spelling,
  terms: readonly SpecialTerm[],
): Located {
  const { sighting } = entry;
  const body = sighting && bodies.get(sighting.page);
  if (!body || sighting.score < SCORE.plausible) return entry;
  const heading = joinWrapped(headingLines(body, sighting.index, keyOf(entry.title)).map(({ text }) => text));
  if (sighting.score < SCORE.likely && heading.length > LONGER * entry.title.length) return entry;

  const [own, listed] = [parseSectionNumber(heading, terms), entry.number];
  const number = own && !own.doubtful && (!listed || own.path.length >= listed.path.length) ? own : listed;
  const headed = heading.slice(own && number ? own.text.length : 0);
  const printed = entry.title.slice(listed?.text.length ?? 0);
  const words = isComplete(entry, heading, spelling)
    ? spelling.merge(printed, headed)
    : spelling.merge(headed, printed);
  const title = restoreHyphens((number?.text ?? '') + words, entry.title);
  return { ...entry, title, number: parseSectionNumber(title, terms) };
}

/** A misreading may cut the second line of a title off from its first. */
function isRestOf(before: Located | undefined, { number, title }: Located): boolean {
  const start = keyOf(title).slice(0, 2 * TELLING_LETTERS);
  return (
    !number && start.length >= TELLING_LETTERS && keyOf(before?.title ?? '').indexOf(start) > TELLING_LETTERS
  );
}

/** Takes the cleaner spelling of each title, brings back the entries that OCR lost, and drops what it made up. */
export async function mendRecognised(
  reader: Reader,
  entries: readonly Located[],
  terms: readonly SpecialTerm[],
): Promise<Located[]> {
  const bodies = new Map<number, BodyPage>();
  for (const { sighting } of entries)
    if (sighting) bodies.set(sighting.page, await reader.body(sighting.page));
  const spelling = new Spelling(bodies.values());
  const spelled = entries
    .filter(
      ({ label, sighting, title }) =>
        label ?? ((sighting?.score ?? 0) >= SCORE.plausible || spelling.isMostlyWords(title)),
    )
    .map((entry) => respell(entry, bodies, spelling, terms));
  const depth = Math.max(...spelled.map(({ number }) => number?.path.length ?? 0));
  const mended: Located[] = [];
  for (const entry of spelled) {
    if (entry.label === null && isRestOf(mended.at(-1), entry)) continue;
    const before = mended.findLast(({ sighting }) => sighting);
    const lost = before ? await lostBetween(reader, [before, entry], depth, terms) : [];
    // What stood between two located entries was a misreading of the headings now found there.
    if (before && lost.length) mended.length = mended.indexOf(before) + 1;
    mended.push(...lost, entry);
  }
  return mended;
}
