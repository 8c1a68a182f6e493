// Contents from an old OCR layer end in debris and lose words, so the headings lead where the two differ.
import type { SpecialTerm } from '../../../../shared/generate/settings';
import { parseSectionNumber } from '../../../../shared/structure/section-numbers';
import type { BodyPage, Reader } from '../../page/reader';
import { SCORE } from '../../targets/sighting';
import { beginsLike, joinWrapped, keyOf, restoreHyphens } from '../../../../shared/text';
import type { Located } from '..';
import { headingLines } from './heading-lines';
import { WordCounts } from './word-counts';

const CLOSE_LIKENESS = 0.85;
/** A doubtful heading this much longer than the title is a paragraph that starts with it. */
const LONGER = 1.3;

/** Whether the entry was read up to its page number, so that it holds even where the heading says more, or something else. */
function isComplete(
  { label, title, rows, sighting }: Located,
  heading: string,
  spelling: WordCounts,
): boolean {
  const [line, key] = [keyOf(rows.map((row) => row.line.text).join('')), keyOf(heading)];
  const cutShort = key.length > keyOf(title).length && beginsLike(line, key, CLOSE_LIKENESS).likeness > 0;
  const sound = sighting?.likeness === 1 || (sighting?.likeness === 0 && spelling.isMostlyWords(title));
  return label !== null && sound && !cutShort;
}

function respell(
  entry: Located,
  bodies: ReadonlyMap<number, BodyPage>,
  spelling: WordCounts,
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

/** Takes the cleaner spelling of each title, and drops what OCR made up. */
export async function respellLayer(
  reader: Reader,
  entries: readonly Located[],
  terms: readonly SpecialTerm[],
): Promise<Located[]> {
  const bodies = new Map<number, BodyPage>();
  for (const { sighting } of entries)
    if (sighting) bodies.set(sighting.page, await reader.body(sighting.page));
  const spelling = new WordCounts(bodies.values());
  return entries
    .filter(
      ({ label, sighting, title }) =>
        label ?? ((sighting?.score ?? 0) >= SCORE.plausible || spelling.isMostlyWords(title)),
    )
    .map((entry) => respell(entry, bodies, spelling, terms));
}
