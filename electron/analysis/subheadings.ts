// An outline is the frame, and the headings of the body that it lacks go beneath its items.
import type { GenerateSettings } from '../../shared/generate/settings';
import { createItem, flatten, type Item, type Outline, type Visit } from '../../shared/outline/model';
import { destinationOf } from '../../shared/outline/target';
import { type Ids, sameOr, withChildren } from '../../shared/outline/tree';
import { best, groupBy, longestRising } from '../../shared/statistics';
import { type Level, levelsOf, type Rankable } from '../../shared/structure/nesting';
import { parseSectionNumber, type SectionNumber } from '../../shared/structure/section-numbers';
import { beginsLike, keyOf } from '../../shared/text';
import { pointToFrame } from '../text/frame';
import { chooseHeadings } from './headings/choice';
import { doubtsOf } from './headings/doubts';
import type { InCompany } from './headings/company';
import { rankablesOf } from './headings/ranks';
import { rowOf } from './headings/rows';
import { survey } from './headings/survey';
import type { Reader } from './page/reader';

/** An item of the frame, and where it stands in the body. */
interface Anchor extends Visit {
  number: SectionNumber | null;
  page: number;
  /** In lines of the document. An item that leads to no line stands before those of its page. */
  position: number;
  /** The candidates that make up its heading. */
  own: readonly InCompany[];
  /** The least depth of what is added after it; absent where nothing may be. */
  floor: number | undefined;
}

/** An item of the frame, or a heading to add. */
type Step = { anchor: Anchor; heading?: undefined } | { heading: InCompany; anchor?: undefined };

const SAME_TITLE = 0.8;
/** A part of a title counts from this many letters on. */
const SHORTEST_PART = 4;
/** In lines. */
const PIECE_REACH = 5;
/** From a target down to the top of its heading, in points. */
const AIMED = { least: -6, most: 36 };

function likeness(title: string, { words, own }: InCompany): number {
  const [key, other] = [keyOf(title), keyOf(words) || keyOf(own.title)];
  if (!key || !other) return 0;
  const [short, long] = key.length < other.length ? [key, other] : [other, key];
  if (short.length < SHORTEST_PART) return Number(short === long);
  const alike = long.includes(short) ? 1 : beginsLike(long, short, SAME_TITLE).likeness;
  return (alike * short.length) / long.length;
}

function anchorOf(
  visit: Visit,
  onPages: ReadonlyMap<number, InCompany[]>,
  { contents }: GenerateSettings,
): Omit<Anchor, 'floor'> {
  const { title, target } = visit.item;
  const number = parseSectionNumber(title, contents.terms);
  const { page = NaN, left, top } = destinationOf(target) ?? {};
  const here = onPages.get(page) ?? [];
  const words = title.slice(number?.text.length ?? 0) || title;
  const drop = ({ own: { frame, boxes } }: InCompany): number =>
    Number(boxes[0]?.top) - (typeof top === 'number' ? pointToFrame(frame, left ?? 0, top)[1] : NaN);
  const isAimedAt = (it: InCompany): boolean => drop(it) >= AIMED.least && drop(it) <= AIMED.most;
  const merit = (it: InCompany): number =>
    likeness(words, it) + (isAimedAt(it) ? 0.5 - drop(it) / 200 : 0) + (it.score > 0 ? 0.1 : 0);
  const main = best(
    here.filter((it) => merit(it) > 0.4),
    merit,
  );
  // A title may be set in several pieces, such as a label, its words and a subtitle.
  const isPiece = (it: InCompany): boolean =>
    Math.abs(it.own.position - Number(main?.own.position)) < PIECE_REACH &&
    keyOf(title).includes(keyOf(it.words));
  const pieces = here.filter((it) => isPiece(it) || keyOf(it.own.title) === keyOf(title));
  const next = here.find((it) => drop(it) >= AIMED.least) ?? (top ? undefined : here[0]);
  const position =
    main?.own.position ?? (next ? next.own.position - 0.5 : (here.at(-1)?.own.position ?? 0) + 0.5);
  return { ...visit, number, page, position, own: main ? [main, ...pieces] : [] };
}

function anchorsOf(
  outline: Outline,
  all: readonly InCompany[],
  under: Ids | null,
  settings: GenerateSettings,
): Anchor[] {
  const onPages = groupBy(all, ({ own }) => own.page);
  const floors = new Map<Item | null, number | undefined>([[null, under ? undefined : 1]]);
  return flatten(outline).map((visit) => {
    const floor = floors.get(visit.parent) ?? (under?.has(visit.item.id) ? visit.depth + 1 : undefined);
    floors.set(visit.item, floor);
    return { ...anchorOf(visit, onPages, settings), floor };
  });
}

/** The frame in its own order, with each heading after the last item that leads to a place before it. */
function interleave(anchors: readonly Anchor[], headings: readonly InCompany[]): Step[] {
  const inOrder = longestRising(
    anchors.filter(({ page }) => page),
    ({ page }) => page,
  );
  const known = new Set(anchors.flatMap(({ own }) => own));
  let passed = 0;
  const following = groupBy(
    headings.filter((heading) => !known.has(heading)),
    ({ own }) => {
      const precedes = (anchor: Anchor | undefined): boolean =>
        anchor !== undefined &&
        (anchor.page < own.page || (anchor.page === own.page && anchor.position < own.position));
      while (precedes(inOrder[passed])) passed++;
      return inOrder[passed - 1];
    },
  );
  return anchors.flatMap((anchor): Step[] => [
    { anchor },
    ...(anchor.floor === undefined ? [] : (following.get(anchor) ?? [])).map((heading) => ({ heading })),
  ]);
}

function levelsOfSteps(steps: readonly Step[]): Level[] {
  const typed = steps.flatMap(({ anchor, heading }) => heading ?? anchor.own[0] ?? []);
  const ranks = new Map(rankablesOf(typed).map((rank, index) => [typed[index], rank]));
  // A heading must not come between an item and its children, or take the next item for its child.
  let nextDepth = 0;
  const nextDepths = steps
    .toReversed()
    .map(({ anchor }) => (nextDepth = anchor?.depth ?? nextDepth))
    .reverse();
  let floor = 1;
  return levelsOf(
    steps.map(({ anchor, heading }, index): Rankable => {
      if (heading)
        return {
          ...(ranks.get(heading) as Rankable),
          depths: [Math.max(floor, nextDepths[index] ?? 0), Infinity],
        };
      floor = anchor.floor ?? 1;
      const { item, number, depth, own } = anchor;
      return { ...ranks.get(own[0]), title: item.title, number, heads: false, depths: [depth, depth] };
    }),
  );
}

/** The items of the frame stay as they are, with their ids, apart from their new children. */
function grow(items: readonly { item: Item; depth: number }[]): Outline {
  let next = 0;
  const listAt = (depth: number): Item[] => {
    const list: Item[] = [];
    for (let row = items[next]; row && row.depth >= depth; row = items[next]) {
      next++;
      list.push(withChildren(row.item, sameOr(row.item.children, listAt(row.depth + 1))));
    }
    return list;
  };
  return listAt(0);
}

/** `under` limits the additions to the sections of these items. */
export async function withSubheadings(
  reader: Reader,
  outline: Outline,
  under: Ids | null,
  settings: GenerateSettings,
): Promise<{ outline: Outline; count: number }> {
  const { headings, others } = chooseHeadings(await survey(reader, settings), settings.headings);
  const all = [...headings, ...others].sort((a, b) => a.own.position - b.own.position);
  const anchors = anchorsOf(outline, all, under, settings);
  const steps = interleave(anchors, headings);
  const levels = levelsOfSteps(steps);
  const added = steps.flatMap(({ heading }, index) =>
    heading ? { heading, level: levels[index] as Level } : [],
  );
  const framing = new Set(anchors.flatMap(({ own }) => own));
  const doubts = doubtsOf(
    added.map(({ heading }) => heading),
    added.map(({ level }) => level),
    others.filter((it) => !framing.has(it)),
    'some',
  );
  let nth = 0;
  const rows = steps
    .map(({ anchor, heading }, index) =>
      heading
        ? {
            item: createItem({ ...rowOf(heading.own), ...doubts[nth++] }),
            depth: levels[index]?.depth ?? 1,
            isNew: true,
          }
        : { item: anchor.item, depth: anchor.depth, isNew: false },
    )
    .filter(({ depth, isNew }) => !isNew || depth < (settings.headings.depth ?? Infinity));
  return { outline: sameOr(outline, grow(rows)), count: rows.length - anchors.length };
}
