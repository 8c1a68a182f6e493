// A page is shown and typed by its label everywhere. Its position in the file follows in brackets where that differs.
import { labelOf, type LabelRange } from '../../shared/labels';
import { allPages, present } from '../document/store';

export const PAGE_FIELD_HINT = 'A page label such as xii, or # and a page’s position in the file';

/** A label wins over a physical number; "#12" always means the twelfth page. */
export function findPage(typed: string): number | undefined {
  const text = typed.normalize('NFKC').trim();
  const labels = allPages().map((_, index) => labelOf(present().content.labels, index + 1));
  const labelled =
    labels.indexOf(text) + 1 || labels.findIndex((label) => label.toLowerCase() === text.toLowerCase()) + 1;
  const page = labelled || Number(/^#?(\d+)$/.exec(text)?.[1]);
  return page >= 1 && page <= labels.length ? page : undefined;
}

/** What follows a page field: "of 120", or "(14 of 120)" after the label "xiv". */
export function pageSuffix(labels: readonly LabelRange[], page: number | null, total: number): string {
  return page === null || labelOf(labels, page) === String(page) ? `of ${total}` : `(${page} of ${total})`;
}

export function describePage(labels: readonly LabelRange[], page: number): string {
  const label = labelOf(labels, page);
  return label === String(page) ? label : `${label} ${pageSuffix(labels, page, allPages().length)}`;
}

/** The analysis names pages by their position in the file, as in "the title is not on page 14". */
export function withPageLabels(labels: readonly LabelRange[], sentence: string): string {
  return sentence.replace(/(?<=\bpage )\d+\b/gi, (page) =>
    allPages()[Number(page) - 1] ? describePage(labels, Number(page)) : page,
  );
}
