// The window's bulk edits, for a whole outline. Scripts may pass anything, so the arguments are checked here.
import * as z from 'zod';
import { validate } from '../../shared/contract/schemas';
import type { PageGeometry } from '../../shared/geometry';
import { showLevels } from '../../shared/outline/disclosure';
import { changeCase, type LetterCase } from '../../shared/outline/letter-case';
import { flatten, type Outline } from '../../shared/outline/model';
import { sortByPosition } from '../../shared/outline/sort';
import { FIT_TYPES, type FitType } from '../../shared/outline/target';
import { type Ids, idsOf } from '../../shared/outline/tree';
import { fromHereDown, keepZoom, setFit, shiftPages } from '../../shared/outline/views';
import type { OutlineItem } from './items';

export const LETTER_CASES = ['upper', 'lower', 'title', 'sentence'] as const satisfies LetterCase[];

/** Each changes the items in place, or throws and changes nothing. */
export interface BulkEdits {
  /** Moves every target by this many pages, or those of the item `from` and all after it. */
  shiftPages(by: number, options?: { from?: string | OutlineItem }): void;
  /** Shows this many levels: 1 closes every item, and Infinity opens all. */
  openToLevel(level: number): void;
  /** Makes every item leave the zoom as the reader has it. */
  keepZoom(): void;
  setFit(fit: FitType): void;
  changeCase(letterCase: LetterCase): void;
  /** Orders the children of each item by where they lead. */
  sort(): void;
}

const levelSchema = z.union([z.int().min(1), z.literal(Infinity)]);

export const checkedLevel = (level: number): number => validate(levelSchema, level, 'Wrong level to open to');

const all = (outline: Outline): Ids => idsOf(flatten(outline).map(({ item }) => item));

export function bulkEdits(
  revise: (edit: (outline: Outline) => Outline) => void,
  idOf: (item: string | OutlineItem) => string,
  pages: readonly PageGeometry[],
): BulkEdits {
  return {
    shiftPages: (by, { from } = {}) =>
      revise((outline) => {
        const ids = from === undefined ? all(outline) : fromHereDown(outline, new Set([idOf(from)]));
        return shiftPages(outline, ids, validate(z.int(), by, 'Wrong shift'), pages.length);
      }),
    openToLevel: (level) => revise((outline) => showLevels(outline, checkedLevel(level))),
    keepZoom: () => revise((outline) => keepZoom(outline, all(outline), pages)),
    setFit: (fit) =>
      revise((outline) =>
        setFit(outline, all(outline), validate(z.enum(FIT_TYPES), fit, 'Wrong fit'), pages),
      ),
    changeCase: (letterCase) =>
      revise((outline) =>
        changeCase(outline, all(outline), validate(z.enum(LETTER_CASES), letterCase, 'Wrong case')),
      ),
    sort: () => revise((outline) => sortByPosition(outline, null, pages)),
  };
}
