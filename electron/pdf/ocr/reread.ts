// Reads the garbled lines of a typeset page again, from its picture.
import { commonest, count, median } from '../../../shared/statistics';
import type { PageText, Span, TextRequest } from '../../text/book';
import { enclose, liesOn, toFrame, toUserSpace } from '../../text/frame';
import { confidenceOf } from './engines/engine';
import type { GarbledLine } from './garbled';
import { installedFor } from './languages/installed';
import type { Layout } from './layout';
import type { InkLine } from './layout/lines';
import { frameOf, onPage, toPageText } from './page-text';
import { widthOf } from './picture';
import type { Scanner } from './scanner';

const LEGIBLE = 0.5;
/** From baseline to baseline, in units of the font size. */
const SPACED = 1.7;
const FULL_LINE = 0.8;

/** Whether a line may be a heading, a folio or an entry. A page is not drawn for a line of running text. */
function mayMatter({ spans }: PageText, line: GarbledLine): boolean {
  const [first, box] = [line.spans[0] as Span, enclose(line.spans)];
  const above = spans[spans.indexOf(first) - 1];
  const size = median(spans.map((span) => span.size)) ?? 0;
  const spaced = !above || Math.abs(first.baseline - above.baseline) > SPACED * first.size;
  return (
    first.size > size ||
    line.spans.every(({ bold }) => bold) ||
    (spaced && widthOf(box) < FULL_LINE * widthOf(enclose(spans)))
  );
}

/** What cannot be read again, or need not be at this detail, gets a confidence of 0. */
export async function reread(
  text: PageText,
  garbled: readonly GarbledLine[],
  request: TextRequest,
  start: () => Promise<Scanner>,
): Promise<PageText> {
  const { detail } = request;
  const replacements = new Map<Span, Span[]>(
    garbled.flatMap(({ wrong }) => wrong.map((span) => [span, [{ ...span, confidence: 0 }]])),
  );
  const isWhole = count(text.spans, (span) => replacements.has(span)) > text.spans.length / 2;
  const wanted = garbled.filter(
    (line) =>
      (!line.script || installedFor(line.script).length > 0) &&
      (isWhole || detail === 'words' || (detail !== 'margins' && mayMatter(text, line))),
  );
  const scanner = wanted.length ? await start() : undefined;
  if (scanner && 'code' in (await scanner.language())) {
    const geometry = scanner.geometry(text.page);
    const boxes = wanted.map(({ spans }) => enclose(spans));
    const isGarbled = (line: InkLine, layout: Layout): boolean => {
      const box = toFrame(
        text.frame,
        toUserSpace(frameOf({ geometry, layout }), onPage({ geometry, layout }, line)),
      );
      return boxes.some((area) => liesOn(area, box));
    };
    const seen = toPageText(
      await scanner.read(text.page, isWhole ? request : { detail: 'words' }, { isWanted: isGarbled }),
    );
    for (const { spans } of seen.frame.rotation === text.frame.rotation ? wanted : []) {
      const box = enclose(spans);
      const words = seen.spans.filter((span) => liesOn(box, span));
      const read = words.flatMap(({ confidence, ...word }) =>
        confidence === undefined ? [] : [{ ...word, confidence }],
      );
      if (confidenceOf(read) < LEGIBLE) continue;
      // The file knows the type better than the picture does.
      const style = commonest(
        spans,
        ({ font, size }) => `${font} ${size}`,
        (span) => span.text.length,
      ) as Span;
      for (const span of spans) replacements.set(span, []);
      replacements.set(
        spans[0] as Span,
        words.map(({ text: word, left, right, confidence }, index) => ({
          ...style,
          text: word,
          left,
          right,
          confidence,
          after: index ? 'space' : 'line-break',
        })),
      );
    }
  }
  return { ...text, spans: text.spans.flatMap((span) => replacements.get(span) ?? span) };
}
