// Finds the lines that have a bar to themselves, or a rule above and below.
import type { PageText } from '../../text/book';
import type { Box } from '../../text/frame';
import type { Line } from '../page/lines';
import type { BodyText } from './body-text';
import { hasCells } from './page-lines';

/** From a line to the edge of its band, in sizes of its type. */
const PADDING = { least: -0.3, most: 1.2 };
/** As a share of a full line. */
const SHORTEST_BAND = 0.6;
/** In points. */
const THICKEST_RULE = 3;
/** The rows of a table follow each other more closely, in sizes of the running text. */
const NEXT_ROW = 3.5;
/** A page with more long bars has a table or a chart. */
const MOST_BARS = 30;

function liesInBand(line: Line, bars: readonly Box[]): boolean {
  const { size } = line.style;
  const isPadding = (space: number): boolean => space > PADDING.least * size && space < PADDING.most * size;
  const own = bars.filter(({ left, right }) => left < line.left + size && right > line.right - size);
  const isOver = ({ top }: Box): boolean => isPadding(line.top - top);
  const isUnder = ({ bottom }: Box): boolean => isPadding(bottom - line.bottom);
  const rules = own.filter(({ top, bottom }) => bottom - top <= THICKEST_RULE);
  return own.some((bar) => isOver(bar) && isUnder(bar)) || (rules.some(isOver) && rules.some(isUnder));
}

/** Two upright rules are only a frame. A third makes a table. */
export function isInRuledCell({ left, right, top, bottom }: Box, { bars = [] }: PageText): boolean {
  const middle = (top + bottom) / 2;
  const uprights = bars.filter(
    (bar) => bar.right - bar.left <= THICKEST_RULE && bar.top < middle && bar.bottom > middle,
  );
  const places = new Set(uprights.map((bar) => Math.round(bar.left / (4 * THICKEST_RULE))));
  return (
    places.size > 2 &&
    uprights.some((bar) => bar.left < left && left - bar.left < right - left) &&
    uprights.some((bar) => bar.right > left)
  );
}

/** The rows of a table, and the lines of a shaded paragraph, have company. */
export function bandedLines({ bars = [] }: PageText, lines: readonly Line[], bodyText: BodyText): Set<Line> {
  const long = bars.filter(({ left, right }) => right - left > SHORTEST_BAND * bodyText.width);
  const inBands =
    long.length > 0 && long.length <= MOST_BARS ? lines.filter((line) => liesInBand(line, long)) : [];
  const hasCompany = (line: Line): boolean =>
    inBands.some(
      (other) => other !== line && Math.abs(other.baseline - line.baseline) < NEXT_ROW * bodyText.size,
    );
  return new Set(
    inBands.filter((line) => !hasCells(line, line.text.search(/\p{L}/u) + 1) && !hasCompany(line)),
  );
}
