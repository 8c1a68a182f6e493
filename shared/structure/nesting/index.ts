// The one nesting, for printed contents, headings and imported text: a beam search for the outline with the fewest objections.
import { LIMITS } from '../../limits';
import { chiefObjection, weigh } from '../signs';
import { compare } from './compare';
import { type Entry, type Facts, factsOf } from './facts';
import { PLACE_IN_OUTLINE } from './objections';
import { type Memory, type Open, opened, type Placement, placements } from './placement';
import type { Rankable } from './rankable';

export type { Rankable, Type } from './rankable';

export interface Level {
  /** From 0. */
  depth: number;
  /** The best outline that puts the entry elsewhere, if that came close: its depth there, and by how much it lost. */
  runnerUp?: { depth: number; margin: number };
  /** What speaks most against this depth. */
  objection?: string;
  /** The weight of all that speaks against it. */
  strain?: number;
}

const BEAM = { width: 6, reach: 4.5 };
const REMEMBERED_STYLES = 60;

/** An outline up to some entry, as a list that runs backwards. */
interface Path {
  open: Open;
  placement: Placement | undefined;
  score: number;
  memory: Memory;
  before: Path | undefined;
  /** The paths that ended here in the same state, and lost. */
  rivals: Path[];
}

function sameState(a: Open | undefined, b: Open | undefined): boolean {
  return a === b || (a?.entry === b?.entry && a?.reading === b?.reading && sameState(a?.parent, b?.parent));
}

function remember(memory: Memory, open: Open): Memory {
  const { entry, depth, reading } = open;
  if (!reading && memory.get(entry.style)?.depth === depth) return memory;
  const next = new Map(memory.size < REMEMBERED_STYLES ? memory : []).set(entry.style, open);
  return reading ? next.set(reading.scheme, open) : next;
}

function extend(facts: Facts, entry: Entry, paths: readonly (Path | undefined)[]): Path[] {
  const grown = paths
    .flatMap((before) =>
      placements(facts, entry, before?.open, before?.memory ?? new Map())
        .filter(({ depth }) => depth < LIMITS.levels)
        .map((placement) => ({
          before,
          placement,
          score: (before?.score ?? 0) + weigh(PLACE_IN_OUTLINE, placement),
        })),
    )
    .sort(
      (a, b) =>
        b.score - a.score ||
        Number(!a.placement.sibling) - Number(!b.placement.sibling) ||
        b.placement.depth - a.placement.depth,
    );
  const kept: Path[] = [];
  for (const { before, placement, score } of grown) {
    if (score < (grown[0]?.score ?? 0) - BEAM.reach) break;
    const open = opened(placement);
    const path = { open, placement, score, before, memory: before?.memory ?? new Map(), rivals: [] };
    const winner = kept.find((other) => sameState(other.open, open));
    if (winner) winner.rivals.push(path);
    else if (kept.length < BEAM.width) kept.push({ ...path, memory: remember(path.memory, open) });
  }
  return kept;
}

/** Notes the entry at which a losing path first parted from the winner. */
function noteRival(levels: Level[], winner: Path, rival: Path): void {
  let [own, other]: (Path | undefined)[] = [winner, rival];
  while (own && other && own.before !== other.before) [own, other] = [own.before, other.before];
  const level = own && levels[own.open.entry.index];
  const margin = winner.score - rival.score;
  if (!own?.placement || !other || !level || other.open.depth === level.depth) return;
  if (margin >= (level.runnerUp?.margin ?? Infinity)) return;
  level.runnerUp = { depth: other.open.depth, margin };
  level.objection = chiefObjection(PLACE_IN_OUTLINE, own.placement);
}

export function levelsOf(given: readonly Rankable[]): Level[] {
  const facts = factsOf(given);
  let paths: Path[] = [];
  for (const entry of facts.entries) paths = extend(facts, entry, paths.length ? paths : [undefined]);
  const [best, ...others] = paths;
  best?.rivals.push(...others);
  const chain: Path[] = [];
  for (let path = best; path; path = path.before) chain.push(path);
  const levels = chain
    .reverse()
    .map(({ open, score, before }): Level => ({ depth: open.depth, strain: (before?.score ?? 0) - score }));
  for (const path of chain) for (const rival of path.rivals) noteRival(levels, path, rival);
  return levels;
}

/** For the user who wants the indents obeyed, whatever else the entries show. */
export function levelsByIndent(entries: readonly Rankable[]): Level[] {
  const open: Rankable[] = [];
  return entries.map((entry) => {
    const depth = open.findLastIndex((parent) => compare(entry, parent).indent < 0) + 1;
    open.splice(depth, Infinity, entry);
    return { depth };
  });
}
