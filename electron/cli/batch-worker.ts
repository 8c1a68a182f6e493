import type { JobControl } from '../../shared/progress';
import { serve } from '../documents/threads/serve';
import { openPdf } from '../library/open-pdf';
import { applyRecipe, type Recipe } from './recipe';

interface BatchFile {
  input: string;
  output: string;
  recipe: Recipe;
  skipOutlined: boolean;
}

const tasks = {
  /** Gives what to tell the user, or null for a file that was skipped. */
  async apply(
    { input, output, recipe, skipOutlined }: BatchFile,
    control: JobControl,
  ): Promise<string | null> {
    const pdf = await openPdf(input, recipe.open);
    try {
      if (skipOutlined && pdf.outline.items.length > 0) return null;
      const summary = await applyRecipe(pdf, recipe, control);
      await pdf.save(output);
      return [summary, ...pdf.warnings].join(' ');
    } finally {
      await pdf.close();
    }
  },
};

export type BatchTasks = typeof tasks;

serve(() => tasks);
