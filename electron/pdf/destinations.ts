import { PDFName, PDFNull, type PDFArray, type PDFObject } from '@cantoo/pdf-lib';
import type { NamedDestination } from '../../shared/document';
import { DogearError } from '../../shared/errors';
import { FIT_OPERANDS, FIT_TYPES, type Destination, type View } from '../../shared/outline/target';
import type { PdfFile } from './file/file';
import { array, asArray, asDict, asName, asNumber, asText, name, number, type Value } from './file/values';
import { NO_REF, type Page } from './pages';
import { treeEntries } from './trees';

type Names = Map<string, { key: PDFObject; value: Value }>;

export const nameOfDestination = (value: Value): string | undefined => asName(value) ?? asText(value);

export function destinationArray(page: PDFObject, view: View): PDFArray {
  const operands = FIT_OPERANDS[view.fit].map((operand) => view[operand] ?? null);
  return array([
    page,
    name(view.fit),
    ...operands.map((value) => (value === null ? PDFNull : number(value))),
  ]);
}

/** Explicit and named destinations (ISO 32000-2, 12.3.2). */
export class Destinations {
  private readonly pageNumbers = new Map<Value, number>();
  private loadedNames: { tree: Names; dictionary: Names } | undefined;

  constructor(
    private readonly file: PdfFile,
    private readonly pages: readonly Page[],
  ) {
    pages.forEach(({ ref }, index) => this.pageNumbers.has(ref) || this.pageNumbers.set(ref, index + 1));
    this.pageNumbers.delete(NO_REF);
  }

  /** The view in the elements of a destination array. */
  view([, type, ...operands]: readonly PDFObject[]): View {
    const typeName = asName(this.file.resolve(type));
    const view: View = { fit: FIT_TYPES.find((fit) => fit === typeName) ?? 'Fit' };
    FIT_OPERANDS[view.fit].forEach(
      (operand, index) => (view[operand] = asNumber(this.file.resolve(operands[index])) ?? null),
    );
    return view;
  }

  explicit(value: Value): Destination | undefined {
    const holder = asDict(value);
    const elements = asArray(holder ? this.file.get(holder, 'D') : value) ?? [];
    // Only remote destinations should count pages, but local ones that do are common.
    const index = asNumber(elements[0]);
    const page = index === undefined ? this.pageNumbers.get(elements[0]) : this.pages[index] && index + 1;
    return page === undefined ? undefined : { page, ...this.view(elements) };
  }

  /** Where a name or a string leads. Each has its own table, and readers fall back on the other. */
  named(key: PDFObject): Destination | undefined {
    const text = nameOfDestination(key) ?? '';
    const { tree, dictionary } = this.names;
    const found =
      key instanceof PDFName
        ? (dictionary.get(text) ?? tree.get(text))
        : (tree.get(text) ?? dictionary.get(text));
    return this.explicit(this.file.resolve(found?.value));
  }

  /** The name as the document spells it, if the document has it. */
  keyFor(text: string): PDFObject | undefined {
    return (this.names.tree.get(text) ?? this.names.dictionary.get(text))?.key;
  }

  all(): NamedDestination[] {
    return [...new Map([...this.names.dictionary, ...this.names.tree])].flatMap(([text, { key }]) => {
      const destination = this.named(key);
      return destination ? [{ name: text, ...destination }] : [];
    });
  }

  page(pageNumber: number): Page {
    const page = this.pages[pageNumber - 1];
    if (!page)
      throw new DogearError(
        'invalid',
        `${this.file.name} has no page ${pageNumber}: it ends at page ${this.pages.length}.`,
      );
    return page;
  }

  write(destination: Destination): PDFArray {
    const { ref } = this.page(destination.page);
    return destinationArray(ref === NO_REF ? number(destination.page - 1) : ref, destination);
  }

  private get names(): { tree: Names; dictionary: Names } {
    const { file } = this;
    const index = (pairs: Iterable<[PDFObject, Value]>): Names =>
      new Map(Array.from(pairs, ([key, value]) => [nameOfDestination(key) ?? '', { key, value }]));
    return (this.loadedNames ??= {
      tree: index(treeEntries(file, file.get(file.dict(file.catalog, 'Names'), 'Dests'), 'Names')),
      dictionary: index(file.dict(file.catalog, 'Dests')?.entries() ?? []),
    });
  }
}
