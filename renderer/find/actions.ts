import { flushSync } from 'react-dom';
import { indent, outdent, remove } from '../../shared/outline/arrange';
import { setTitles } from '../../shared/outline/fields';
import type { Ids } from '../../shared/outline/tree';
import type { Actions } from '../commands/registry';
import { editOutline, selectItems } from '../document/edit';
import { hasOutline, present } from '../document/store';
import { itemsIn } from '../outline/rows';
import { goToItem } from '../outline/selecting';
import { focusTree, useTree } from '../outline/store';
import { focusById } from '../ui/focus';
import { notify } from '../ui/notices';
import { count } from '../ui/text';
import { runPattern } from './patterns';
import { type Hit, refresh, useFind } from './store';

export function goToMatch({ item, ranges }: Hit, range = ranges[0]): void {
  const { scope } = useFind.getState();
  goToItem(item);
  useFind.setState({ scope, current: range ? { ...range, id: item.id } : null });
}

/** The match that Find Next is at, unless the user has selected something else since. */
function currentMatch(): ReturnType<typeof useFind.getState>['current'] {
  const { current } = useFind.getState();
  return current?.id === present().selection.cursor ? current : null;
}

export async function findNext(): Promise<void> {
  const hits = (await refresh())?.hits;
  if (!hits?.size) return;
  const { content, selection } = present();
  const current = currentMatch();
  const here = current && hits.get(current.id);
  const further = current && here?.ranges.find(({ start, end }) => start >= current.end && end > current.end);
  if (here && further) return goToMatch(here, further);
  const items = itemsIn(content.outline);
  const from =
    Math.max(
      0,
      items.findIndex((item) => item.id === selection.cursor),
    ) + (current ? 1 : 0);
  const next = [...items.slice(from), ...items.slice(0, from)].find((item) => hits.has(item.id));
  const hit = next && hits.get(next.id);
  if (hit) goToMatch(hit);
}

/** Replaces the match that Find Next is at, if any, and goes to the next. */
export async function replaceCurrent(): Promise<void> {
  const findings = await refresh();
  if (!findings || findings.problem) return;
  const current = currentMatch();
  const hit = current && findings.hits.get(current.id);
  if (current && hit?.ranges.some(({ start, end }) => start === current.start && end === current.end)) {
    const result = await runPattern('replaceOne', [hit.item.title, current.start, useFind.getState().query]);
    if (result) {
      editOutline('Replace', (outline) => setTitles(outline, new Map([[current.id, result.title]])));
      useFind.setState({ current: { id: current.id, start: result.start, end: result.end } });
    }
  }
  await findNext();
}

export async function replaceEverywhere(): Promise<void> {
  const findings = await refresh();
  if (!findings || findings.problem) return;
  const changed = [...findings.hits.values()].filter((hit) => hit.replaced !== hit.item.title);
  const { content } = present();
  editOutline('Replace All', (outline) =>
    setTitles(outline, new Map(changed.map((hit) => [hit.item.id, hit.replaced]))),
  );
  useFind.setState({ current: null });
  if (!changed.length || present().content !== content) notify(`Changed ${count(changed.length, 'title')}.`);
}

export const MATCH_ACTIONS = {
  Indent: (ids: Ids) => editOutline('Indent', (outline) => indent(outline, ids, 'last')),
  Outdent: (ids: Ids) => editOutline('Outdent', (outline) => outdent(outline, ids)),
  Select: (ids: Ids) => {
    useTree.setState({ filter: '' });
    selectItems(ids);
    focusTree();
  },
  Delete: (ids: Ids) => editOutline('Delete', (outline) => remove(outline, ids)),
};

export async function applyToMatches(action: keyof typeof MATCH_ACTIONS): Promise<void> {
  const hits = (await refresh())?.hits;
  if (hits?.size) MATCH_ACTIONS[action](new Set(hits.keys()));
}

export function closeFind(): void {
  useFind.setState({ isOpen: false, current: null });
  focusTree();
}

export const findActions = {
  findReplace: {
    enabled: hasOutline,
    run: () => {
      flushSync(() => useFind.setState({ isOpen: true }));
      focusById('find-field');
    },
  },
} satisfies Actions;
