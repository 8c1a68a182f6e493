import { flatten } from '../outline/model';
import { type Format, mostLinesMatch, refuse, toLines } from './format';
import {
  distanceFromTop,
  indentMeasure,
  oneLine,
  pagesOrNearest,
  readInteger,
  readNumber,
  targetFromTop,
} from './values';

const LINE = /^\s*"((?:[^"]|"")*)"\s+(\S+)(?:\s+(\S+))?$/;

export const tocgen: Format = {
  extension: 'txt',
  recognises: (source) => mostLinesMatch(source, /^\s*".*"\s+\p{Nd}+(\s+[-.\p{Nd}]+)?$/su),

  read({ lines }, { pages }) {
    const indentOf = indentMeasure(lines);
    const rows = lines.map(({ text, place }) => {
      const [, title = '', page = '', top] =
        LINE.exec(text) ?? refuse(place, 'expected a title in double quotes and a page');
      const distance = top ? readNumber(top, 'position', place) : null;
      const target = targetFromTop(readInteger(page, 'page', place), distance, pages);
      return { title: title.replaceAll('""', '"'), target, depth: indentOf(text), place };
    });
    return { rows };
  },

  write(outline, pages) {
    const visits = flatten(outline);
    const numbers = pagesOrNearest(visits);
    return toLines(
      visits.map(({ item, depth }, index) => {
        const title = oneLine(item.title).replaceAll('"', '""');
        return `${'    '.repeat(depth)}"${title}" ${numbers[index]} ${distanceFromTop(item.target, pages) ?? ''}`.trimEnd();
      }),
    );
  },
};
