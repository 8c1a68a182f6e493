import type { PageGeometry } from '../geometry';
import { fieldsOf, flatten, type ItemFields } from '../outline/model';
import {
  destinationOf,
  type FitType,
  type Operand,
  pageTarget,
  type Target,
  type View,
} from '../outline/target';
import { type FileRow, type Format, type Line, mostLinesMatch, type Pages, refuse, toLines } from './format';
import {
  bareTitle,
  indentMeasure,
  oneLine,
  pagesOrNearest,
  quoted,
  readColor,
  readInteger,
  readNumber,
  rounded,
  writeColor,
} from './values';

const VIEWS: Record<FitType, { type: string; operands: Operand[] }> = {
  Fit: { type: 'FitPage', operands: [] },
  FitB: { type: 'FitContent', operands: [] },
  FitH: { type: 'FitWidth', operands: ['top'] },
  FitBH: { type: 'FitContentWidth', operands: ['top'] },
  FitV: { type: 'FitHeight', operands: ['left'] },
  FitBV: { type: 'FitContentHeight', operands: ['left'] },
  XYZ: { type: 'TopLeftZoom', operands: ['top', 'left', 'zoom'] },
  FitR: { type: 'FitRect', operands: ['top', 'left', 'bottom', 'right'] },
};
const UNSET = -1;

/** Nothing is escaped, so the title ends at the first slash that a page and sound fields follow. */
const LINE =
  /^(?<title>.*?)\/(?<page>-?\p{Nd}+)(?:,(?<color>[#\w]+),(?<bold>(?:not)?bold),(?<italic>(?:not)?italic),(?<open>open|closed))?(?:,(?<type>Fit\w+|TopLeft\w*|Named|Uri|Launch|Hide|Unknown)(?:,(?<rest>.*))?)?$/isu;

/** Coordinates are thousandths of the page, from its left edge and down from its top. */
function axis(
  operand: Operand,
  { box: [left, bottom, right, top] }: PageGeometry,
): { origin: number; unit: number } {
  return operand === 'left' || operand === 'right'
    ? { origin: left, unit: (right - left) / 1000 }
    : { origin: top, unit: (bottom - top) / 1000 };
}

function readView(type: string, values: string[], geometry: PageGeometry | undefined, place: string): View {
  const wanted = type === 'topleft' ? 'topleftzoom' : type;
  const fit = (Object.keys(VIEWS) as FitType[]).find((key) => VIEWS[key].type.toLowerCase() === wanted);
  const view: View = { fit: fit ?? refuse(place, `${quoted(type)} is not a type of view`) };
  VIEWS[view.fit].operands.forEach((operand, index) => {
    const value = values[index] ? readNumber(values[index], 'coordinate', place) : UNSET;
    if (operand === 'zoom') view.zoom = value > 0 ? value : null;
    else if (value !== UNSET && geometry) {
      const { origin, unit } = axis(operand, geometry);
      view[operand] = rounded(origin + value * unit);
    }
  });
  return view;
}

function readTarget(
  page: number,
  type: string,
  fields: string,
  pages: Pages,
  place: string,
): Target | undefined {
  const [rest = '', file] = fields.split(/(?:^|,)GoToFile,(.*)/is);
  switch (type) {
    case 'uri':
      return { kind: 'uri', uri: fields };
    case 'launch':
      return { kind: 'launch', file: fields };
    case 'named':
      if (file) return { kind: 'remote', file, name: rest };
      return { ...(pages[page - 1] && pageTarget(page)), kind: 'named', name: rest };
    case 'hide':
    case 'unknown':
      return undefined;
    default:
      // The size of a page in another file is not known, so neither is a position on it.
      if (file) return { ...pageTarget(Math.max(1, page)), kind: 'remote', file };
      return pageTarget(page, readView(type, rest.split(','), pages[page - 1], place));
  }
}

function readFields({ text, place }: Line, pages: Pages): ItemFields {
  const {
    title = '',
    page = '',
    color,
    bold,
    italic,
    open,
    type = 'FitWidth',
    rest = '',
  } = LINE.exec(text)?.groups ??
  refuse(place, 'expected a title, a slash and a page, as in "Preface/3,FitPage"');
  return fieldsOf({
    title: title.trim(),
    target: readTarget(readInteger(page, 'page', place), type.toLowerCase(), rest, pages, place),
    color: color ? readColor(color, place) : undefined,
    bold: bold?.toLowerCase() === 'bold',
    italic: italic?.toLowerCase() === 'italic',
    open: open?.toLowerCase() === 'open',
  });
}

function writeTarget(target: Target | undefined, pages: Pages): string {
  if (target?.kind === 'uri') return `Uri,${target.uri}`;
  if (target?.kind === 'launch') return `Launch,${target.file}`;
  if (target?.kind === 'remote')
    return `${target.name ? `Named,${target.name}` : 'FitPage'},GoToFile,${target.file}`;
  const destination = destinationOf(target);
  const geometry = destination && pages[destination.page - 1];
  if (!geometry) return 'Unknown';
  const { type, operands } = VIEWS[destination.fit];
  const values = operands.map((operand) => {
    const value = destination[operand] ?? null;
    if (operand === 'zoom') return rounded(value ?? 0);
    const { origin, unit } = axis(operand, geometry);
    return value === null ? UNSET : Math.max(0, Math.round((value - origin) / unit));
  });
  return [type, ...values].join(',');
}

export const jpdfbookmarks: Format = {
  extension: 'txt',
  recognises: (source) =>
    mostLinesMatch(source, /\S\/-?\p{Nd}+,[#a-z]/iu) ||
    source.lines.every(({ text }) => /\S\/\p{Nd}+(,|$)/u.test(text)),

  read({ lines }, { pages }) {
    const indentOf = indentMeasure(lines);
    const rows = lines.map((line): FileRow => ({
      ...readFields(line, pages),
      depth: indentOf(line.text),
      place: line.place,
    }));
    // With nothing after its pages it was typed, and may leave the levels to its numbering.
    const unindented = lines.every(({ text }) => /^\S.*\/\p{Nd}+$/u.test(text));
    // A line without a title is a further action of the item before it.
    return { rows: rows.filter(({ title }) => title), unindented };
  },

  write(outline, pages) {
    const visits = flatten(outline);
    const numbers = pagesOrNearest(visits);
    return toLines(
      visits.map(({ item: { title, target, color, bold, italic, open }, depth }, index) => {
        const fields = [
          target?.kind === 'remote' ? (target.page ?? 1) : numbers[index],
          color ? writeColor(color) : 'Black',
          bold ? 'bold' : 'notBold',
          italic ? 'italic' : 'notItalic',
          open ? 'open' : 'closed',
          oneLine(writeTarget(target, pages)),
        ];
        return `${'\t'.repeat(depth)}${bareTitle(title)}/${fields.join(',')}`;
      }),
    );
  },
};
