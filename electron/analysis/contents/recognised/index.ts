// Contents read by OCR lose lines and letters. The headings in the body, set larger and without leaders, make up for it.
import type { SpecialTerm } from '../../../../shared/generate/settings';
import { keyOf } from '../../../../shared/text';
import type { Reader } from '../../page/reader';
import type { Located } from '..';
import { deepestNumber, lostBetween } from '../lost';
import { respellLayer } from './old-layer';
import { respellOwn } from './own-reading';

/** This many letters tell that a line is part of a title. */
const TELLING_LETTERS = 8;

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
  const isOwn = entries.some(({ rows }) =>
    rows[0].line.spans.some(({ confidence }) => confidence !== undefined),
  );
  const spelled = await (isOwn ? respellOwn : respellLayer)(reader, entries, terms);
  // What follows the contents on their sheet, such as an imprint, leads nowhere.
  const last = spelled.findLastIndex(
    ({ target, rows }) => target ?? rows.some(({ cue, label }) => cue === 'leader' && label),
  );
  if (last >= 0 && spelled[last]?.rows[0].column !== spelled[last + 1]?.rows[0].column)
    spelled.length = last + 1;
  const depth = deepestNumber(spelled);
  const mended: Located[] = [];
  for (const entry of spelled) {
    if (entry.label === null && isRestOf(mended.at(-1), entry)) continue;
    const before = mended.findLast(({ sighting }) => sighting);
    const between = before ? mended.slice(mended.indexOf(before) + 1) : [];
    const looks = before && !(between.length && (await reader.isScan()));
    const lost = looks ? await lostBetween(reader, [before, entry], depth, terms) : [];
    const isListed = ({ number }: Located): boolean =>
      between.some((other) => other.number?.path.join() === number?.path.join());
    // What stood between two located entries was a misreading of the headings now found there.
    if (lost.some((own) => !isListed(own)) && lost.length >= between.length)
      mended.splice(mended.length - between.length, between.length, ...lost);
    mended.push(entry);
  }
  return mended;
}
