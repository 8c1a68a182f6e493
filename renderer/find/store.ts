import { toFailure } from '../../shared/errors';
import type { Range, Replacement } from '../../shared/find';
import type { Item, Outline } from '../../shared/outline/model';
import { type Ids, itemsOf } from '../../shared/outline/tree';
import { present } from '../document/store';
import { itemsIn } from '../outline/rows';
import { createStore, memoize } from '../ui/store';
import { runPattern } from './patterns';

export interface Hit {
  item: Item;
  ranges: readonly Range[];
  /** The title after Replace All. */
  replaced: string;
}

export interface Findings {
  /** By item id, in reading order. */
  hits: ReadonlyMap<string, Hit>;
  problem?: { field: 'find' | 'replace'; message: string };
}

interface FindState {
  isOpen: boolean;
  query: Required<Replacement>;
  /** The selection as the user made it, since Find Next moves the real one. Null searches everything. */
  scope: Ids | null;
  findings: Findings | null;
  /** The match that Find Next is at. */
  current: (Range & { id: string }) | null;
}

export const useFind = createStore<FindState>({
  isOpen: false,
  query: { find: '', replace: '', regex: false, matchCase: false },
  scope: null,
  findings: null,
  current: null,
});

let running: AbortController | undefined;

const search = memoize(
  async (outline: Outline, query: Replacement, scope: Ids | null): Promise<Findings | null> => {
    running?.abort();
    if (!query.find) return null;
    running = new AbortController();
    const items = scope ? itemsOf(outline, scope) : itemsIn(outline);
    const hits = new Map<string, Hit>();
    try {
      const { ranges, replaced } = await runPattern(
        'preview',
        [items.map((item) => item.title), query],
        running.signal,
      );
      const titles = typeof replaced === 'string' ? [] : replaced;
      for (const [index, item] of items.entries())
        if (ranges[index]?.length)
          hits.set(item.id, { item, ranges: ranges[index], replaced: titles[index] ?? item.title });
      return {
        hits,
        problem: typeof replaced === 'string' ? { field: 'replace', message: replaced } : undefined,
      };
    } catch (error) {
      return { hits, problem: { field: 'find', message: toFailure(error).message } };
    }
  },
);

/** Searches the outline as it is now, and shows the result. Null when there is nothing to find. */
export async function refresh(): Promise<Findings | null> {
  const latest = (): Promise<Findings | null> =>
    search(present().content.outline, useFind.getState().query, useFind.getState().scope);
  const started = latest();
  const findings = await started;
  // Typing or an edit overtook this search.
  if (latest() !== started) return refresh();
  useFind.setState({ findings });
  return findings;
}
