import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyOf, indent, insert, move, nudge, outdent, remove } from '../../../shared/outline/arrange';
import { reveal, setOpen, showLevels } from '../../../shared/outline/disclosure';
import { rename, setStyle } from '../../../shared/outline/fields';
import { record, redo, startHistory, undo } from '../../../shared/outline/history';
import { changeCase } from '../../../shared/outline/letter-case';
import { flatten, nest, type Outline } from '../../../shared/outline/model';
import { sortByPosition } from '../../../shared/outline/sort';
import { pageTarget } from '../../../shared/outline/target';
import { itemsOf } from '../../../shared/outline/tree';
import { keepZoom } from '../../../shared/outline/views';

const PAGES = Array(20).fill({ box: [0, 0, 600, 800], rotation: 0 });
const allIds = (outline: Outline) => flatten(outline).map(({ item }) => item.id);

const EDITS = {
  indentLast: (outline, ids) => indent(outline, ids, 'last'),
  indentFirst: (outline, ids) => indent(outline, ids, 'first'),
  outdent,
  up: (outline, ids) => nudge(outline, ids, 'up'),
  down: (outline, ids) => nudge(outline, ids, 'down'),
  move,
  sortAll: (outline) => sortByPosition(outline, null, PAGES),
  sortSome: (outline, ids) => sortByPosition(outline, ids, PAGES),
  close: (outline, ids) => setOpen(outline, ids, false),
  levels: (outline, ids) => showLevels(outline, ids.size),
  reveal,
  rename: (outline, ids) => rename(outline, [...ids][0], 'new'),
  bold: (outline, ids) => setStyle(outline, ids, { bold: true }),
  upper: (outline, ids) => changeCase(outline, ids, 'upper'),
  keepZoom: (outline, ids) => keepZoom(outline, ids, PAGES),
  remove,
  duplicate: (outline, ids, place) => insert(outline, copyOf(itemsOf(outline, ids, 'topmost')), place),
};

const outlines = fc
  .array(
    fc.record({
      depth: fc.nat(4),
      title: fc.string(),
      open: fc.boolean(),
      target: fc.option(
        fc.integer({ min: 1, max: 20 }).map((page) => pageTarget(page)),
        { nil: undefined },
      ),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  )
  .map(nest);

const steps = fc.array(
  fc.record({
    name: fc.constantFrom(...(Object.keys(EDITS) as (keyof typeof EDITS)[])),
    picks: fc.array(fc.nat(), { minLength: 1, maxLength: 6 }),
    at: fc.constantFrom('before', 'after', 'first', 'last', null),
    beside: fc.nat(),
  }),
  { maxLength: 25, size: 'max' },
);

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** Applies a step to a frozen outline, so that an edit which alters its input throws. */
function apply(outline: Outline, { name, picks, at, beside }) {
  const known = allIds(outline);
  const ids = new Set<string>(known.length ? picks.map((pick) => known[pick % known.length]) : []);
  const place = at && known.length ? { at, id: known[beside % known.length] } : null;
  return { ids, outline: EDITS[name](frozen(outline), ids, place) as Outline };
}

test('random edits never lose or duplicate an item', () => {
  fc.assert(
    fc.property(outlines, steps, (outline, steps) => {
      for (const step of steps) {
        const { ids, outline: next } = apply(outline, step);
        const [before, after] = [allIds(outline), allIds(next)];
        const branches = allIds(itemsOf(outline, ids, 'topmost'));
        const kept = step.name === 'remove' ? before.filter((id) => !branches.includes(id)) : before;
        expect(after.filter((id) => before.includes(id)).sort()).toEqual(kept.toSorted());
        expect(new Set(after).size).toBe(kept.length + (step.name === 'duplicate' ? branches.length : 0));
        expect(after).toHaveLength(new Set(after).size);
        outline = next;
      }
    }),
  );
});

test('an edit returns its input exactly when it changes nothing', () => {
  fc.assert(
    fc.property(outlines, steps, (outline, steps) => {
      for (const step of steps) {
        const next = apply(outline, step).outline;
        expect(next === outline).toBe(JSON.stringify(next) === JSON.stringify(outline));
        outline = next;
      }
    }),
  );
});

test('undo restores each earlier outline and selection exactly, and redo each later one', () => {
  fc.assert(
    fc.property(outlines, steps, (outline, steps) => {
      let history = startHistory({ outline, ids: new Set<string>() });
      const seen = steps.map((step) => {
        const after = apply(history.present.outline, step);
        // The user selects, then edits.
        history = { ...history, present: { ...history.present, ids: after.ids } };
        const before = structuredClone(history.present);
        history = record(history, step.name, after);
        return { before, after: structuredClone(after) };
      });
      for (const { before } of seen.toReversed()) expect((history = undo(history)).present).toEqual(before);
      expect(undo(history)).toBe(history);
      for (const { after } of seen) expect((history = redo(history)).present).toEqual(after);
      expect(redo(history)).toBe(history);
    }),
  );
});

test('a new step ends redo', () => {
  const history = record(record(startHistory(0), 'type', 1), 'type', 2);
  expect(redo(undo(history)).present).toBe(2);
  expect(redo(record(undo(history), 'type', 4)).present).toBe(4);
});
