import type { Span } from '../book';
import { foliosIn } from '../folios';
import { type Line, linesByPosition } from '../lines';
import { marginLines } from '../folios';
import { seriesOf } from '../page-numbers';
import type { Reader } from '../reader';
import { keyOf } from '../text';
import { isContentsTitle, isOtherListTitle } from '../vocabulary';
import type { PageText } from '../book';
import { splitLabel } from './leaders';

function withoutNumbers(text: string): string {
  return text.replace(/\p{N}+|\b[ivxlc]+\b/giu, '');
}

/** The running heads and feet of a contents page, and its folio, known by their return on the pages around it. */
export async function furniture(reader: Reader, text: PageText, spans: readonly Span[]): Promise<Line[]> {
  const margins = marginLines(text, linesByPosition(spans));
  const around: { step: number; line: Line }[] = [];
  for (const step of [-2, -1, 1, 2]) {
    if (!reader.has(text.page + step)) continue;
    const body = await reader.body(text.page + step);
    for (const line of linesByPosition(body.margins.flatMap((margin) => margin.spans)))
      around.push({ step, line });
  }

  return margins.filter((line) => {
    const { cue, label } = splitLabel(line.text, 'after');
    if (cue === 'leader' && /\p{L}{2}/u.test(withoutNumbers(line.text))) return false;
    const words = withoutNumbers(line.text);
    const folios = foliosIn(line);
    if (isContentsTitle(words) || isOtherListTitle(words)) return folios.length > 0;
    if (keyOf(words) === '') return cue !== 'leader';
    const level = around.filter(
      (other) => Math.abs(other.line.baseline - line.baseline) < line.style.size / 2,
    );
    if (
      level.some(
        (other) =>
          keyOf(withoutNumbers(other.line.text)) === keyOf(words) &&
          (!/^\S+\s\S+$/.test(line.text) || label?.value === undefined || cue !== 'space'),
      )
    )
      return true;
    const inStep = folios.filter((own) =>
      level.some(({ step, line: other }) =>
        foliosIn(other).some(
          (folio) => seriesOf(folio) === seriesOf(own) && folio.value === own.value + step,
        ),
      ),
    );
    return inStep.length > 0 && !(label && folios.length > 1);
  });
}
