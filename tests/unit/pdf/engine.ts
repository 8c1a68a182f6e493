import { PdfDocument } from '../../../electron/pdf/document';
import { PdfFile } from '../../../electron/pdf/file/file';
import { flatten } from '../../../shared/outline/model';

export const open = (bytes, password?) => new PdfDocument(new PdfFile(bytes, 'book.pdf', password));

export const outlineOf = (bytes, password?) => open(bytes, password).structure.content.outline;

/** Each title, indented by its depth. */
export const titlesOf = (outline) =>
  flatten(outline).map(({ item, depth }) => ' '.repeat(depth) + item.title);

/** The file after a save with the parts of its content that `edit` returns. */
export function saved(bytes, edit, password?) {
  const document = open(bytes, password);
  const { content } = document.structure;
  return Buffer.concat([bytes, document.updateFor({ ...content, ...edit(content) })]);
}
