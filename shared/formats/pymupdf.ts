import * as z from 'zod';
import { fieldsOf, flatten, type ItemFields } from '../outline/model';
import { pageOf, pageTarget, type Target } from '../outline/target';
import { type FileRow, type Format, type Line, mostLinesMatch, type Pages, refuse } from './format';
import { checked, parseJson, toJsonRows } from './json-syntax';
import { distanceFromTop, readInteger, readNumber, targetFromTop } from './values';

const NO_PAGE = -1;
const LINK_LAUNCH = 3;

const coordinate = z.number().min(-1e9).max(1e9);
const channel = z.number().min(0).max(1);
/** A point, as the ways of getting one into JSON leave it: [72, 90], {"x": 72, "y": 90} or "Point(72, 90)". */
const pointSchema = z.union([
  z.tuple([coordinate, coordinate]).transform(([, y]) => y),
  z.object({ x: coordinate, y: coordinate }).transform(({ y }) => y),
  z
    .string()
    .transform((text) => Number(/^(?:Point)?\([^,]+,([^,]+)\)$/.exec(text)?.[1]))
    .pipe(coordinate),
]);
/** What `get_toc(simple=False)` gives as a row's fourth element. */
const detailSchema = z.object({
  kind: z.int().optional(),
  page: z.unknown().optional(),
  to: pointSchema.optional(),
  zoom: coordinate.optional(),
  uri: z.string().optional(),
  file: z.string().optional(),
  color: z.tuple([channel, channel, channel]).optional(),
  bold: z.boolean().optional(),
  italic: z.boolean().optional(),
  collapse: z.boolean().optional(),
});
const rowSchema = z.tuple([
  z.int(),
  z.string(),
  z.int(),
  z.union([coordinate, pointSchema, detailSchema]).nullish(),
]);

/** The export script never quotes, so the title is whatever lies between the numbers. */
const CSV_LINE = /^\s*(\p{Nd}+);(.*?);(-?\p{Nd}+)(?:;([-.\p{Nd}]*))?$/su;
const LIST_START = /^\s*\[\s*[[(](?!\p{L})/u;

function pageAt(page: number, distance: number | null, pages: Pages): Target | undefined {
  return page === NO_PAGE || page === 0 ? undefined : targetFromTop(page, distance, pages);
}

function detailedTarget(
  page: number,
  detail: z.infer<typeof detailSchema>,
  pages: Pages,
): Target | undefined {
  const { kind, uri, file, to, zoom } = detail;
  if (uri) return { kind: 'uri', uri };
  if (file && kind === LINK_LAUNCH) return { kind: 'launch', file };
  const remotePage = typeof detail.page === 'number' ? Math.max(1, Math.floor(detail.page) + 1) : 1;
  if (file) return { ...pageTarget(remotePage), kind: 'remote', file };
  const target = pageAt(page, to ?? null, pages);
  return target?.kind === 'page' && target.fit === 'XYZ' && zoom ? { ...target, zoom } : target;
}

function readListRow(row: unknown, place: string, pages: Pages): FileRow {
  const [depth, title, page, extra = null] = checked(rowSchema, row, place);
  const fields: ItemFields =
    extra === null || typeof extra === 'number'
      ? { title, target: pageAt(page, extra, pages) }
      : { ...extra, title, open: extra.collapse === false, target: detailedTarget(page, extra, pages) };
  return { ...fieldsOf(fields), depth, place };
}

function readCsvLine({ text, place }: Line, pages: Pages): FileRow {
  const [, level = '', title = '', page = '', top] =
    CSV_LINE.exec(text) ?? refuse(place, 'expected level;title;page');
  const distance = (top && readNumber(top, 'position', place)) || null;
  const target = pageAt(readInteger(page, 'page', place), distance, pages);
  // A spreadsheet that saves the file again does quote.
  const quotedTitle = /^"((?:[^"]|"")*)"$/.exec(title)?.[1];
  const plain = quotedTitle && /[;"]/.test(quotedTitle) ? quotedTitle.replaceAll('""', '"') : title;
  return { ...fieldsOf({ title: plain, target }), depth: readInteger(level, 'level', place), place };
}

export const pymupdf: Format = {
  extension: 'json',
  recognises: (source) =>
    LIST_START.test(source.text) || (/^\s*[1１];/.test(source.text) && mostLinesMatch(source, CSV_LINE)),

  read(source, { pages }) {
    if (!/^\s*[[/]/.test(source.text)) return { rows: source.lines.map((line) => readCsvLine(line, pages)) };
    const list = checked(z.array(z.unknown()), parseJson(source), 'The file');
    return { rows: list.map((row, index) => readListRow(row, `Item ${index + 1}`, pages)) };
  },

  write: (outline, pages) =>
    toJsonRows(
      flatten(outline).map(({ item, depth }) => {
        const distance = distanceFromTop(item.target, pages);
        return [
          depth + 1,
          item.title,
          pageOf(item.target) ?? NO_PAGE,
          ...(distance === null ? [] : [distance]),
        ];
      }),
    ),
};
