import type { PageText, Span } from '../../../text/book';
import { foliosIn, marginLines } from '../../page/folios';
import { type Line, linesByPosition } from '../../page/lines';
import { samePageNumber } from '../../../../shared/structure/page-numbers';
import type { Reader } from '../../page/reader';
import { keyOf } from '../../../../shared/text';
import { isContentsTitle, isOtherListTitle } from '../../../../shared/structure/vocabulary';
import { splitLabel } from './leaders';

/** A line in a margin of the page that lies `step` pages on. */
interface Neighbour {
  step: number;
  line: Line;
}

function wordsOf({ text }: Line): string {
  return keyOf(text.replace(/\p{N}+|\b[ivxlc]+\b/giu, ''));
}

function isFurniture(line: Line, outermost: boolean, neighbours: readonly Neighbour[]): boolean {
  const { cue, label, title } = splitLabel(line.text, 'after');
  const [words, folios] = [wordsOf(line), foliosIn(line)];
  if (cue === 'leader') return false;
  if (!words) return true;
  if (isContentsTitle(words) || isOtherListTitle(words)) return folios.length > 0 && outermost;

  const level = neighbours.filter(
    (other) => Math.abs(other.line.baseline - line.baseline) < line.style.size / 2,
  );
  // "Chapter 3" may open one page of the contents, and "Chapter 7" the next.
  const opensEntry = cue === 'space' && !/\s/.test(title);
  if (
    level.some((other) => wordsOf(other.line) === words) &&
    (!opensEntry || level.some((other) => other.line.text === line.text))
  )
    return true;
  // An entry has a number at both ends, and its section number may be in step by chance.
  return (label && folios.length > 1 ? [label] : folios).some((own) =>
    level.some(({ step, line: other }) =>
      foliosIn(other).some((folio) => samePageNumber(folio, { ...own, value: own.value + step })),
    ),
  );
}

/** The running heads and feet of a contents page, and its folio, known by their return on the pages around it. */
export async function furniture(reader: Reader, text: PageText, spans: readonly Span[]): Promise<Line[]> {
  const neighbours: Neighbour[] = [];
  const steps = (await reader.isScan()) ? [-1, 1] : [-2, -1, 1, 2];
  for (const step of steps.filter((one) => reader.has(text.page + one))) {
    const { margins } = await reader.margins(text.page + step);
    for (const line of linesByPosition(margins.flatMap((margin) => margin.spans)))
      neighbours.push({ step, line });
  }
  const lines = linesByPosition(spans);
  return marginLines(text, lines).filter((line) =>
    isFurniture(line, line === lines[0] || line === lines.at(-1), neighbours),
  );
}
