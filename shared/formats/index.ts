import { DogearError } from '../errors';
import type { Outline } from '../outline/model';
import { type Pages, toSource } from './format';
import { lossesBetween } from './losses';
import { EXPORT_NAMES, FORMAT_NAMES, type FormatName } from './names';
import { READERS } from './table';

export { applyText, outlineAsText } from './edit-as-text';
export { importOutline, type ImportOptions, placeImported } from './import';
export { EXPORT_NAMES, FORMAT_NAMES, type FormatName };

export interface Exported {
  text: string;
  /** One sentence for each thing that this outline has and the format cannot hold. */
  losses: string[];
  /** Without the dot. */
  extension: string;
}

export function exportOutline(outline: Outline, given: FormatName, { pages }: { pages: Pages }): Exported {
  const name = EXPORT_NAMES.find((known) => known === given);
  if (!name) throw new DogearError('invalid', `The format must be one of ${EXPORT_NAMES.join(', ')}.`);
  const format = READERS[name];
  const written = format.write(outline, pages);
  // Reading the export back finds what is lost, so that no table of abilities can go stale.
  const losses =
    name === 'json' || outline.length === 0
      ? []
      : lossesBetween(outline, format.read(toSource(written), { pages, printed: false }).rows);
  return {
    text: written,
    losses: [...losses, ...(format.caveats?.(outline) ?? [])],
    extension: format.extension,
  };
}
