import type { PageArea } from '../../../shared/geometry';
import type { JobControl } from '../../../shared/progress';
import type { RecognisedPage } from '../../../shared/recognition';
import { holdsCentreOf, liesOn, toFrame } from '../../text/frame';
import { frameOf, onPage, toRecognisedPage } from './page-text';
import type { Scanner } from './scanner';

/** The words whose middle is in the area. Only the lines that pass through it are read. */
export async function readArea(
  scanner: Scanner,
  { page, rect }: PageArea,
  { signal }: JobControl,
): Promise<RecognisedPage> {
  const geometry = scanner.geometry(page);
  const reading = await scanner.read(
    page,
    { detail: 'words' },
    {
      signal,
      isWanted: (line, layout) =>
        liesOn(toFrame(frameOf({ geometry, layout }), rect), onPage({ geometry, layout }, line)),
    },
  );
  const { rotation, lines } = toRecognisedPage(reading);
  const area = toFrame(geometry, rect);
  const inside = lines.map((words) =>
    words.filter((word) => holdsCentreOf(area, toFrame(geometry, word.rect))),
  );
  return { rotation, lines: inside.filter((words) => words.length > 0) };
}
