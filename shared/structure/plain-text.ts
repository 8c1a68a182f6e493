import { DEFAULT_SETTINGS } from '../generate/settings';
import { count } from '../statistics';
import { withClosingSections } from './closing-sections';
import { levelsOf } from './nesting';
import { parseSectionNumber } from './section-numbers';

/** The depth, from 0, of each line of contents that came as text without indentation. */
export function depthsOfText(lines: readonly { title: string; hasPage: boolean }[]): number[] {
  const { terms } = DEFAULT_SETTINGS.contents;
  const paged = count(lines, ({ hasPage }) => hasPage) >= lines.length / 2;
  return withClosingSections(
    lines.map(({ title, hasPage }) => ({
      title,
      number: parseSectionNumber(title, terms),
      heads: paged && !hasPage,
    })),
    (entries) => levelsOf(entries).map(({ depth }) => depth),
  );
}
