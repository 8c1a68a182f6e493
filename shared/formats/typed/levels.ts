// Levels as people type them: by indentation, or by marks such as "++".
import { count } from '../../statistics';
import type { Line } from '../format';
import { indentMeasure } from '../values';

const MARKS = /^\s*(([-+*#>=•·◦–])\2*)(?![-+*#>=])\s*(?=\S)/;
/** Before only some titles, these are theirs: a star marks an optional section. */
const OF_TITLES = /[*#=]/;
const QUOTED_TITLE = /^"(.*)"(?=\s*(?:\||$))/;

/** Among tabs, a single space is a slip and no level. So it is where it only aligns "9" with "10". */
function withoutStraySpaces<T extends Line>(lines: readonly T[]): readonly T[] {
  const indented = lines.filter(({ text }) => /^\s/.test(text));
  const aligns =
    indented.every(({ text }) => /^ \d\.?\s/.test(text)) && lines.some(({ text }) => /^\d\d/.test(text));
  if (!aligns && count(indented, ({ text }) => /^ ?\t/.test(text)) * 2 <= indented.length) return lines;
  return lines.map((line) => ({
    ...line,
    text: line.text.replace(/^ ?(\t*) ?(?=\S)/, (all, tabs: string) => (all === '  ' ? all : tabs)),
  }));
}

function withIndentAsTabs<T extends Line>(line: T, indent: string): T {
  let depth = 0;
  while (line.text.startsWith(indent, depth * indent.length)) depth++;
  return { ...line, text: '\t'.repeat(depth) + line.text.slice(depth * indent.length) };
}

/** The lines without what gives their levels. `indent` is a mark that the file names for one level. */
export function withLevels<T extends Line>(typed: readonly T[], indent?: string): (T & { depth: number })[] {
  const lines = withoutStraySpaces(indent ? typed.map((line) => withIndentAsTabs(line, indent)) : typed);
  const indentOf = indentMeasure(lines);
  const found = lines.map(({ text }) => MARKS.exec(text));
  const isEverywhere = found.every(Boolean);
  const marks = found.map((mark) => (mark && (isEverywhere || !OF_TITLES.test(mark[0])) ? mark : null));
  const areLevels = count(marks, Boolean) >= Math.max(2, lines.length / 4);
  const levelled = lines.map((line, index) => {
    const [whole = '', run = ''] = (areLevels && marks[index]) || [];
    return { ...line, text: line.text.slice(whole.length).trim(), depth: indentOf(line.text) + run.length };
  });
  return areLevels && levelled.every(({ text }) => QUOTED_TITLE.test(text))
    ? levelled.map((line) => ({ ...line, text: line.text.replace(QUOTED_TITLE, '$1') }))
    : levelled;
}
