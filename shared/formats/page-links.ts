// Links such as "book.pdf#page=3&view=FitH,120" (RFC 8118), whose coordinates run from the page's top left.
import type { PageGeometry } from '../geometry';
import { toUserSpace } from '../outline/position';
import { FIT_TYPES, pageTarget, type Target, type View } from '../outline/target';
import type { FileRow, Pages, Reading, ReadOptions } from './format';
import { typedReading } from './text';
import { readPages, type TypedLine } from './typed/pages';
import { readInteger, rounded, shownSize } from './values';

export const WEB_ADDRESS = /^(?!file:)[a-z][a-z\d+.-]+:/i;
const PAGE_LINK = /#(?:[^#]*&)?page=/i;

function numbersIn(list = ''): number[] {
  return list.split(',').map((text) => (Math.abs(Number(text || NaN)) <= 1e9 ? Number(text) : NaN));
}

function viewAt(parameters: Map<string, string>, geometry: PageGeometry): View {
  const { width, height } = shownSize(geometry);
  const corner = (x = NaN, y = NaN): (number | null)[] =>
    toUserSpace(geometry, { x: x / width, y: y / height }).map((value) =>
      Number.isNaN(value) ? null : rounded(value),
    );
  if (parameters.has('zoom')) {
    const [percent = NaN, x, y] = numbersIn(parameters.get('zoom'));
    const [left, top] = corner(x, y);
    return { fit: 'XYZ', left, top, zoom: percent > 0 ? rounded(percent / 100) : null };
  }
  // "viewrect" is left out, as MuPDF 1.21 measures it from the bottom.
  const fit =
    FIT_TYPES.find((type) => type !== 'FitR' && type === parameters.get('view')?.split(',')[0]) ?? 'Fit';
  const [, distance] = numbersIn(parameters.get('view'));
  const [left, top] = fit.endsWith('V') ? corner(distance, NaN) : corner(NaN, distance);
  return { fit, left, top };
}

/** Undefined for a link that names neither a page nor a destination. */
export function readPageLink(link: string, pages: Pages, place: string): Target | undefined {
  const pairs = link
    .slice(link.indexOf('#') + 1)
    .split('&')
    .map((pair) => pair.split('='));
  const parameters = new Map(pairs.map(([key = '', value = '']) => [key.toLowerCase(), value]));
  const [page, name] = [parameters.get('page'), parameters.get('nameddest')];
  if (page === undefined) return name ? { kind: 'named', name: unescaped(name) } : undefined;
  const number = readInteger(page, 'page', place);
  const geometry = pages[number - 1];
  return pageTarget(number, geometry && viewAt(parameters, geometry));
}

export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** An item of a format that is not made for PDFs. */
export interface LinkedLine extends TypedLine {
  /** What it links to. An empty address says that it has no page. */
  address?: string;
  /** Where the file gives its page apart from the text. */
  fields?: Pick<FileRow, 'target' | 'label'>;
}

/** Takes each page from the item's link or field, or else from the end of its text. */
export function linkedReading(lines: readonly LinkedLine[], options: ReadOptions): Reading {
  // Beside links to its own pages, a web address with a page is some other document's.
  const hasOwnPages = lines.some(
    ({ address = '', fields }) => fields ?? (PAGE_LINK.test(address) && !WEB_ADDRESS.test(address)),
  );
  const fieldsOf = ({ address, fields, place }: LinkedLine): LinkedLine['fields'] => {
    if (!address) return address === '' ? {} : fields;
    if (WEB_ADDRESS.test(address) && (hasOwnPages || !PAGE_LINK.test(address)))
      return { target: { kind: 'uri', uri: address } };
    const target = readPageLink(address, options.pages, place);
    return target ? { target } : fields;
  };
  const known = lines.map(fieldsOf);
  const typed = readPages(
    lines.filter((_, index) => !known[index]).map(({ address, fields, ...line }) => line),
    options,
  );
  const next = typed.values();
  const rows = lines.flatMap(({ text, address, fields, ...line }, index) =>
    known[index] ? { ...line, ...known[index], title: text, closed: true } : (next.next().value ?? []),
  );
  const reading = typedReading(rows);
  return { ...reading, unindented: reading.unindented && typed.length === rows.length };
}
