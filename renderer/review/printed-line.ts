import { useEffect, useMemo, useState } from 'react';
import { DEFAULT_SETTINGS } from '../../shared/generate/settings';
import type { PageArea } from '../../shared/geometry';
import { flatten, type Item } from '../../shared/outline/model';
import { parseSectionNumber } from '../../shared/structure/section-numbers';
import { keyOf } from '../../shared/text';
import { runJob } from '../document/jobs';
import { present } from '../document/store';
import { itemsIn } from '../outline/rows';
import { memoize } from '../ui/store';

type Listed = readonly { title: string; line: PageArea }[];

/** Without the lines the review still works, so a failure only leaves them out. */
const readContents = memoize((): Promise<Listed> =>
  runJob('Reading the contents', 'generate', { from: 'contents', settings: DEFAULT_SETTINGS }).then(
    ({ outline, lines }) =>
      flatten(outline).flatMap(({ item }) => {
        const line = item.origin ?? lines.find(({ itemId }) => itemId === item.id);
        return line ? { title: item.title, line } : [];
      }),
    () => [],
  ),
);

const wordsOf = (title: string): string =>
  keyOf(title.slice(parseSectionNumber(title, DEFAULT_SETTINGS.contents.terms)?.text.length ?? 0));

/** The nth item with a title has the nth line with it. The contents may number titles that the outline does not. */
function lineOf(item: Item, listed: Listed): PageArea | null {
  for (const key of [keyOf, wordsOf]) {
    const wanted = key(item.title);
    const isAlike = ({ title }: { title: string }): boolean => wanted !== '' && key(title) === wanted;
    const lines = listed.filter(isAlike);
    // Going through a long outline is the slow part.
    if (!lines.length) continue;
    const items = itemsIn(present().content.outline).filter(isAlike);
    const line =
      lines.length === items.length ? lines[items.findIndex(({ id }) => id === item.id)]?.line : undefined;
    if (line) return line;
  }
  return null;
}

/** Where the item is printed: for one that was not generated, its line in the contents. Undefined until that is known. */
export function usePrintedLine(item: Item): PageArea | null | undefined {
  const [listed, setListed] = useState<Listed>();
  const isKnown = item.origin !== undefined;
  useEffect(() => void (isKnown || readContents().then(setListed)), [isKnown]);
  return useMemo(() => item.origin ?? (listed && lineOf(item, listed)), [item, listed]);
}
