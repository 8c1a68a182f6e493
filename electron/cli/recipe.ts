import { DogearError } from '../../shared/errors';
import type { LetterCase } from '../../shared/outline/letter-case';
import type { FitType } from '../../shared/outline/target';
import type { JobControl } from '../../shared/progress';
import type { Generated, GenerateOptions, OpenOptions, Pdf } from '../library/pdf';
import { counted, itemSummary } from './terminal';

export interface Edits {
  shift?: number;
  startingAt?: string;
  sort?: boolean;
  case?: LetterCase;
  keepZoom?: boolean;
  fit?: FitType;
  openLevel?: number;
  remove?: boolean;
}

/** What a command does to each file, as plain data that a worker can be sent. */
export type Recipe = { open: OpenOptions } & (
  { generate: Omit<GenerateOptions, keyof JobControl>; showOutline: boolean } | { edits: Edits }
);

export const describeGenerated = (generated: Generated): string =>
  itemSummary(generated, `from the ${generated.source}`);

function edit(pdf: Pdf, edits: Edits): string {
  const { outline } = pdf;
  const items = [...outline.walk()].map(({ item }) => item);
  if (edits.remove) {
    outline.clear();
    pdf.showOutline = false;
    return `${counted(items.length, 'item')} removed.`;
  }
  const named = items.filter(({ title }) => title === edits.startingAt);
  if (named.length > 1)
    throw new DogearError(
      'invalid',
      `${named.length} items are titled "${edits.startingAt}"; start at one whose title is its own.`,
    );
  const states = (): string[] =>
    items.map(({ title, target, open }) => JSON.stringify([title, target, open]));
  const before = states();
  if (edits.shift !== undefined) outline.shiftPages(edits.shift, { from: edits.startingAt });
  if (edits.case) outline.changeCase(edits.case);
  if (edits.keepZoom) outline.keepZoom();
  if (edits.fit) outline.setFit(edits.fit);
  if (edits.openLevel) outline.openToLevel(edits.openLevel);
  if (edits.sort) outline.sort();
  const order = [...outline.walk()];
  const changed = states().filter(
    (state, index) => state !== before[index] || order[index]?.item !== items[index],
  );
  return `${changed.length} of ${counted(items.length, 'item')} changed.`;
}

/** Gives what to tell the user. */
export async function applyRecipe(pdf: Pdf, recipe: Recipe, control: JobControl): Promise<string> {
  if ('edits' in recipe) return edit(pdf, recipe.edits);
  pdf.showOutline ||= recipe.showOutline;
  return describeGenerated(await pdf.generate({ ...recipe.generate, ...control }));
}
