import { DEFAULT_SETTINGS } from '../generate/settings';
import { levels } from './nesting';
import { withoutLayout } from './nesting/layout';
import { parseSectionNumber } from './section-numbers';

/** The depth, from 0, of each line of contents that came as text without indentation. */
export function depthsOfText(lines: readonly { title: string; hasPage: boolean }[]): number[] {
  const { terms } = DEFAULT_SETTINGS.contents;
  return levels(
    lines.map(({ title }) => withoutLayout({ title, number: parseSectionNumber(title, terms) })),
    'numbering',
  );
}
