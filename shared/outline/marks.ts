// Which items are marked for checking. A mark comes from an item's doubt or from a fault found on the pages, and
// goes only when the heading is found at the target or the user accepts the item.
import type { Fault, Fix } from './fault';
import { dismissDoubts } from './fields';
import { type Concern, flatten, type Item, type Outline, type Visit } from './model';
import { pageOf } from './target';
import { type Ids, idsOf, mapItems } from './tree';

/** The doubt of an item whose old doubt an edit may have answered. Finding its heading removes it. */
export const UNCONFIRMED = 'it was changed, and has not been confirmed on its page yet';

/** Which items are looked up. It is undone together with the edits. */
export interface Watch {
  /** They came in bulk, and are marked if something speaks against them. */
  readonly arrived: Ids;
  /** They were moved or corrected, and are marked unless their heading is found. */
  readonly suspects: Ids;
  /** By id, what the user has accepted: see `claimOf`. */
  readonly accepted: ReadonlyMap<string, string>;
}

/** By id, the items at fault as they were when they were looked up. */
export type Findings = ReadonlyMap<string, { item: Item; faults: readonly Fault[] }>;

export interface Mark {
  item: Item;
  reason: string;
  fix: Fix | null;
  /** The pages bear the fix out. Otherwise it is a guess, such as the reading that came second. */
  confirmed: boolean;
}

export const NO_WATCH: Watch = { arrived: new Set(), suspects: new Set(), accepted: new Map() };

const claimOf = ({ title, target }: Item): string => `${pageOf(target)} ${title}`;
const isUnchanged = (item: Item, old: Item | undefined): boolean =>
  item.title === old?.title && item.target === old.target;
const visitsById = (outline: Outline): Map<string, Visit> =>
  new Map(flatten(outline).map((visit) => [visit.item.id, visit]));

/** A doubt that does not say what it is about is taken to be about the page. */
export const isAboutPage = ({ doubt, concern }: Item): boolean =>
  doubt !== undefined && (concern?.about ?? 'page') === 'page';

export function unconfirmed(item: Item): Item {
  return { ...item, doubt: UNCONFIRMED, concern: undefined };
}

function mayAnswer(old: Visit, now: Visit): boolean {
  const isRetitled = old.item.title !== now.item.title;
  switch (old.item.concern?.about ?? 'page') {
    case 'page':
      return isRetitled || old.item.target !== now.item.target;
    case 'title':
      return isRetitled;
    case 'level':
      return old.depth !== now.depth && old.parent?.id !== now.parent?.id;
    default:
      return false;
  }
}

export interface Watched {
  outline: Outline;
  watch: Watch;
}

/**
 * What an edit means for the marks; every edit passes through here. `marks` are those before it, and `isStale` says
 * that earlier edits have not been looked up yet.
 */
export function afterEdit(
  { outline: before, watch }: Watched,
  outline: Outline,
  marks: ReadonlyMap<string, Mark>,
  isStale: boolean,
): Watched {
  if (outline === before) return { outline, watch };
  const olds = visitsById(before);
  const [arrived, suspects, answered] = [new Set(watch.arrived), new Set(watch.suspects), new Set<string>()];
  const isSound = (id: string): boolean =>
    !marks.has(id) && !(isStale && (arrived.has(id) || suspects.has(id)));
  const added: string[] = [];
  for (const now of flatten(outline)) {
    const { id, title, target } = now.item;
    const old = olds.get(id);
    if (!old) added.push(id);
    else if (old.item.doubt && (!now.item.doubt || mayAnswer(old, now))) answered.add(id);
    else if (marks.has(id) && !old.item.doubt) suspects.add(id);
    else if (isUnchanged(now.item, old.item)) continue;
    else if (!isSound(id) || (pageOf(target) !== null && pageOf(target) !== pageOf(old.item.target)))
      suspects.add(id);
    // An item that is right may be given any title, or be aimed out of the document.
    else if (title !== old.item.title || pageOf(target) === null)
      for (const ids of [arrived, suspects]) ids.delete(id);
  }
  // One new item is made by hand, and may have any title.
  if (added.length > 1) for (const id of added) arrived.add(id);
  for (const id of answered) suspects.add(id);
  const same = (old: Ids, next: Ids): Ids =>
    old.size === next.size && [...next].every((id) => old.has(id)) ? old : next;
  return {
    outline: answered.size ? mapItems(outline, answered, unconfirmed) : outline,
    watch: { ...watch, arrived: same(watch.arrived, arrived), suspects: same(watch.suspects, suspects) },
  };
}

export function accept({ outline, watch }: Watched, items: readonly Item[]): Watched {
  const accepted = new Map([...watch.accepted, ...items.map((item) => [item.id, claimOf(item)] as const)]);
  return { outline: dismissDoubts(outline, idsOf(items)), watch: { ...watch, accepted } };
}

/** What to ask the `check` job. With `all`, about every item. */
export function questionFor(
  { outline, watch }: Watched,
  all: boolean,
): { ids: string[]; suspects: string[] } {
  const isSuspect = (item: Item): boolean => watch.suspects.has(item.id) || isAboutPage(item);
  const asked = flatten(outline)
    .map(({ item }) => item)
    .filter((item) => all || item.doubt || watch.arrived.has(item.id) || isSuspect(item));
  return { ids: asked.map(({ id }) => id), suspects: asked.filter(isSuspect).map(({ id }) => id) };
}

export function toFindings(checked: Outline, faults: readonly Fault[]): Findings {
  const visits = visitsById(checked);
  const findings = new Map<string, { item: Item; faults: Fault[] }>();
  for (const fault of faults) {
    const item = visits.get(fault.itemId)?.item;
    if (item) findings.set(item.id, { item, faults: [...(findings.get(item.id)?.faults ?? []), fault] });
  }
  return findings;
}

/** Removes the doubts that the findings for this very outline have answered. */
export function settle(outline: Outline, findings: Findings): Outline {
  const found = flatten(outline).filter(({ item }) => item.doubt === UNCONFIRMED && !findings.has(item.id));
  return dismissDoubts(outline, idsOf(found.map(({ item }) => item)));
}

function runnerUp(concern: Concern | undefined): Fix | null {
  switch (concern?.about) {
    case 'page':
      return concern.target ? { kind: 'retarget', target: concern.target } : null;
    case 'title':
      return concern.title ? { kind: 'retitle', title: concern.title } : null;
    case 'level':
      return concern.by ? { kind: 'level', by: concern.by } : null;
    case 'entry':
      return { kind: 'delete' };
    case 'missing':
      return concern.title ? { kind: 'insert', title: concern.title, target: concern.target } : null;
    default:
      return null;
  }
}

function markOf(item: Item, watch: Watch, findings: Findings): Mark | null {
  const finding = findings.get(item.id);
  const standing = finding && watch.accepted.get(item.id) !== claimOf(item) ? finding : undefined;
  if (!standing && !item.doubt) return null;
  const faults = standing && isUnchanged(item, standing.item) ? standing.faults : [];
  const doubt = item.doubt === UNCONFIRMED ? undefined : item.doubt;
  // A doubt about the page says what a fault of the target would.
  const told = faults.filter(
    ({ kind }) => !(doubt && isAboutPage(item)) || kind === 'out-of-order' || kind === 'duplicate',
  );
  const sure = faults.find(({ confirmed }) => confirmed);
  return {
    item,
    reason: [doubt ?? [], told.map(({ message }) => message)].flat().join('; ') || UNCONFIRMED,
    fix:
      sure?.fix ?? runnerUp(doubt ? item.concern : undefined) ?? faults.find(({ fix }) => fix)?.fix ?? null,
    confirmed: sure !== undefined,
  };
}

/** By id, in reading order. An item that has changed since it was found at fault keeps its mark, without a fix. */
export function marksOf({ outline, watch }: Watched, findings: Findings): ReadonlyMap<string, Mark> {
  const marks = new Map<string, Mark>();
  const visit = (item: Item): void => {
    const mark = markOf(item, watch, findings);
    if (mark) marks.set(item.id, mark);
    item.children.forEach(visit);
  };
  outline.forEach(visit);
  return marks;
}
