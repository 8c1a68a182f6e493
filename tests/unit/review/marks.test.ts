import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyText, outlineAsText } from '../../../shared/formats';
import { indent, outdent, removeKeepingChildren } from '../../../shared/outline/arrange';
import { rename, retarget, setTitles } from '../../../shared/outline/fields';
import { applyFixes } from '../../../shared/outline/fixes';
import { changeCase } from '../../../shared/outline/letter-case';
import {
  accept,
  afterEdit,
  marksOf,
  NO_WATCH,
  questionFor,
  settle,
  toFindings,
  UNCONFIRMED,
} from '../../../shared/outline/marks';
import { mergeWithPrevious } from '../../../shared/outline/merge';
import { sortByPosition } from '../../../shared/outline/sort';
import { pageOf, pageTarget } from '../../../shared/outline/target';
import { mapItems } from '../../../shared/outline/tree';
import { fromHereDown, keepZoom, shiftPages } from '../../../shared/outline/views';
import { ids, sketch } from '../outline/sketch';
import { HEADINGS, itemsIn, openBook, outlineOff, PAGE_COUNT } from './book';

const PAGES = Array(PAGE_COUNT).fill({ box: [0, 0, 500, 700], rotation: 0 });

/** The window's part, without the window. */
function review(engine, outline, checksAll = false) {
  let [state, findings, isStale] = [{ outline, watch: NO_WATCH }, new Map(), true];
  const marks = () => marksOf(state, findings);
  return {
    marks,
    outline: () => state.outline,
    edit(change) {
      state = afterEdit(state, change(state.outline), marks(), isStale);
      isStale = true;
    },
    accept: (item) => (state = accept(state, [item])),
    async lookUp() {
      const faults = await engine.check({ outline: state.outline, ...questionFor(state, checksAll) }, {});
      isStale = false;
      findings = toFindings(state.outline, faults);
      state = { ...state, outline: settle(state.outline, findings) };
    },
  };
}

function shift(outline, chosen, by) {
  const fits = itemsIn(outline).filter(
    ({ id, target }) => chosen.has(id) && PAGES[(pageOf(target) ?? NaN) + by - 1],
  );
  return shiftPages(outline, new Set(fits.map(({ id }) => id)), by, PAGE_COUNT);
}

const BULK_EDITS = {
  shift,
  shiftDown: (outline, chosen, by) => shift(outline, fromHereDown(outline, chosen), by),
  onePage: (outline, chosen, by) => retarget(outline, chosen, () => pageTarget(10 + by)),
  noTarget: (outline, chosen) => retarget(outline, chosen, () => undefined),
  asText: (outline, chosen, by) => applyText(outline, outlineAsText(shift(outline, chosen, by)), PAGES),
  upperCase: (outline, chosen) => changeCase(outline, chosen, 'upper'),
  replaceAll: (outline) =>
    setTitles(outline, new Map(itemsIn(outline).map(({ id, title }) => [id, `${title}.`]))),
  keepZoom: (outline, chosen) => keepZoom(outline, chosen, PAGES),
  indent: (outline, chosen) => indent(outline, chosen, 'last'),
  outdent,
  removeKeepingChildren,
  sort: (outline) => sortByPosition(outline, null, PAGES),
  merge: (outline, chosen) => mergeWithPrevious(outline, chosen).outline,
  fixAll: (outline, _chosen, _by, marks) =>
    applyFixes(
      outline,
      [...marks.values()]
        .filter(({ confirmed }) => confirmed)
        .map(({ item, fix }) => ({ itemId: item.id, fix })),
      PAGES,
    ),
};

test('no bulk edit clears the mark of an item whose heading is not at its target', async () => {
  const engine = openBook();
  const offset = fc.integer({ min: -6, max: 6 });
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(BULK_EDITS)),
    picks: fc.array(fc.nat(HEADINGS.length - 1), { minLength: 1, maxLength: 8 }),
    by: offset,
    waits: fc.boolean(),
  });
  const about = fc.constantFrom(null, 'page', 'title', 'level', 'entry');
  const start = fc.array(fc.record({ by: offset, about }), {
    minLength: HEADINGS.length,
    maxLength: HEADINGS.length,
  });
  let kept = 0;
  await fc.assert(
    fc.asyncProperty(
      start,
      fc.boolean(),
      fc.array(step, { minLength: 3, maxLength: 8 }),
      async (faults, checksAll, steps) => {
        const plain = outlineOff((index) => faults[index].by);
        const all = itemsIn(plain).map(({ id }) => id);
        const doubted = mapItems(plain, new Set(all), (item) => {
          const { about } = faults[all.indexOf(item.id)];
          return about ? { ...item, doubt: 'unsure', concern: { about } } : item;
        });
        const isMisaimed = ({ id, target }) =>
          !HEADINGS.some(
            ({ title, page }) => title === HEADINGS[all.indexOf(id)]?.title && page === pageOf(target),
          );
        const window = review(engine, doubted, checksAll);
        await window.lookUp();
        for (const { name, picks, by, waits } of steps) {
          const before = window.marks();
          window.edit((outline) =>
            BULK_EDITS[name](outline, new Set(picks.map((pick) => all[pick])), by, before),
          );
          if (waits) await window.lookUp();
          // A merged item may stand for the heading of either half.
          const isWhole = ({ id, title }) =>
            title.replace(/\.+$/, '').length === HEADINGS[all.indexOf(id)]?.title.length;
          const wrong = itemsIn(window.outline()).filter(
            (item) => before.has(item.id) && isWhole(item) && isMisaimed(item),
          );
          expect(wrong.filter(({ id }) => !window.marks().has(id))).toEqual([]);
          kept += wrong.length;
        }
      },
    ),
    { seed: 12, numRuns: 150 },
  );
  expect(kept).toBeGreaterThan(1000);
});

test('a shift marks what it puts wrong, and clears what it puts right once that is looked up', async () => {
  const outline = outlineOff((index) => (index < 4 ? 0 : -2));
  const all = new Set(itemsIn(outline).map(({ id }) => id));
  const window = review(
    openBook(),
    mapItems(outline, new Set([...all].slice(4)), (item) => ({ ...item, doubt: 'not found' })),
  );
  window.edit((old) => shiftPages(old, all, 2, PAGE_COUNT + 2));
  expect([...window.marks().values()].map(({ reason }) => reason)).toEqual(Array(12).fill(UNCONFIRMED));
  await window.lookUp();
  expect([...window.marks().keys()]).toEqual([...all].slice(0, 4));

  window.accept(window.outline()[0]);
  await window.lookUp();
  expect(window.marks().size).toBe(3);
  window.edit((old) => shiftPages(old, new Set([old[0].id]), 1, PAGE_COUNT));
  await window.lookUp();
  expect(window.marks().size).toBe(4);
});

test('an item that is right may be given any title', async () => {
  const window = review(openBook(), []);
  window.edit(() => outlineOff());
  await window.lookUp();
  window.edit((old) => rename(old, old[0].id, 'My favourite chapter'));
  await window.lookUp();
  expect(window.marks().size).toBe(0);
});

test.each([
  [
    { about: 'page', target: pageTarget(4) },
    { kind: 'retarget', target: pageTarget(4) },
  ],
  [
    { about: 'title', title: 'Other' },
    { kind: 'retitle', title: 'Other' },
  ],
  [
    { about: 'level', by: 1 },
    { kind: 'level', by: 1 },
  ],
  [{ about: 'entry' }, { kind: 'delete' }],
  [
    { about: 'missing', title: 'Lost' },
    { kind: 'insert', title: 'Lost' },
  ],
  [{ about: 'level' }, null],
])('the runner-up of %j is offered, unconfirmed', (concern, fix) => {
  const window = review(null, sketch('a', { a: { doubt: 'why', concern } }));
  expect(window.marks().get('a')).toMatchObject({ reason: 'why', fix, confirmed: false });
});

test('only an edit of what a doubt is about may answer it', () => {
  const window = review(
    null,
    sketch('a b', { b: { target: pageTarget(2), doubt: 'why', concern: { about: 'level', by: 1 } } }),
  );
  window.edit((old) => shiftPages(old, ids('b'), 1, 9));
  expect(window.marks().get('b').reason).toBe('why');
  window.edit((old) => indent(old, ids('b'), 'last'));
  expect(window.marks().get('b')).toMatchObject({ reason: UNCONFIRMED, fix: null });
});
