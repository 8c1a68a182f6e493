import type { JobControl } from '../../shared/progress';
import type { Generated, GenerateOptions, OpenOptions, Pdf } from '../library/pdf';
import { itemSummary } from './terminal';

/** What `dogear generate` does to each file, as plain data that a worker can be sent. */
export interface Recipe {
  open: OpenOptions;
  generate: Omit<GenerateOptions, keyof JobControl>;
  showOutline: boolean;
}

export function applyRecipe(pdf: Pdf, recipe: Recipe, control: JobControl): Promise<Generated> {
  pdf.showOutline ||= recipe.showOutline;
  return pdf.generate({ ...recipe.generate, ...control });
}

export const describeGenerated = (generated: Generated): string =>
  itemSummary(generated, `from the ${generated.source}`);
