// What a document says once for all its pages, and that bears on how they look.
import type { PDFDict, PDFObject } from '@cantoo/pdf-lib';
import { array, asDict, asName, dict, entry, name, textString } from '../pdf/file/values';
import type { Copier } from './copier';
import type { NewFile } from './new-file';

const OF_FIRST_DOCUMENT = ['OutputIntents', 'Lang', 'ViewerPreferences', 'PageLayout', 'Extensions', 'URI'];
const LAYER_LISTS = ['Order', 'RBGroups', 'Locked', 'AS'];

/** The layers of all the documents, each shown or hidden as before (ISO 32000-2, 8.11.4). */
function layersOf(copiers: readonly Copier[]): PDFDict | undefined {
  const lists: Record<string, PDFObject[]> = {};
  for (const copier of copiers) {
    const { file } = copier.donor;
    const add = (key: string, values: readonly PDFObject[]): void => {
      lists[key] = (lists[key] ?? []).concat(values.flatMap((value) => copier.copy(value) ?? []));
    };
    const properties = file.dict(file.catalog, 'OCProperties');
    const [all, initial] = [file.list(properties, 'OCGs'), file.dict(properties, 'D')];
    const on = new Set(file.list(initial, 'ON'));
    add('OCGs', all);
    add(
      'OFF',
      asName(file.get(initial, 'BaseState')) === 'OFF'
        ? all.filter((layer) => !on.has(layer))
        : file.list(initial, 'OFF'),
    );
    for (const key of LAYER_LISTS) add(key, file.list(initial, key));
  }
  const { OCGs = [], ...initial } = lists;
  const entries = Object.entries(initial).map(([key, values]) => [
    key,
    values.length > 0 ? array(values) : undefined,
  ]);
  return OCGs.length > 0 ? dict({ OCGs: array(OCGs), D: dict(Object.fromEntries(entries)) }) : undefined;
}

export function infoOf(copier: Copier): PDFDict | undefined {
  const { file } = copier.donor;
  return asDict(copier.copy(file.dict(file.xref.trailer, 'Info')));
}

/** For a file that is made of pages. Without a title it has none, since that of a source would be wrong. */
export function copySettings(into: NewFile, copiers: readonly Copier[], title?: string): void {
  const [first] = copiers;
  if (!first) return;
  const { file } = first.donor;
  for (const key of OF_FIRST_DOCUMENT) into.catalog[key] = first.copy(entry(file.catalog, key));
  into.catalog.OCProperties = layersOf(copiers);
  if (first.donor.document.structure.content.showOutline) into.catalog.PageMode = name('UseOutlines');
  into.info = dict(
    { Title: title ? textString(title) : undefined, GTS_PDFXVersion: undefined },
    infoOf(first),
  );
}
