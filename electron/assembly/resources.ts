// Many producers give every page one dictionary with all the fonts and pictures of the book.
import { PDFDict, PDFRawStream, type PDFName } from '@cantoo/pdf-lib';
import type { PdfFile } from '../pdf/file/file';
import { attempt } from '../pdf/file/parser';
import { decodeStream } from '../pdf/file/streams';
import { asArray, asDict, asName, context, dict, keyNamed, type Value } from '../pdf/file/values';

const KINDS = ['Font', 'XObject', 'ExtGState', 'Pattern', 'Shading', 'ColorSpace', 'Properties'];
/** These act without being named (ISO 32000-2, 8.6.5.6). */
const IMPLICIT = ['DefaultGray', 'DefaultRGB', 'DefaultCMYK'].map(keyNamed);
/** It also finds what only looks like a name, in a string or a picture. That keeps too much, never too little. */
const NAME = /\/[^\0\t\n\f\r ()<>[\]{}/%]{0,127}/g;
const DEEPEST_FORM = 64;

/** Null where that cannot be told. */
type Needs = ReadonlySet<PDFName> | null;

export const hasOwnContent = (file: PdfFile, value: Value): value is PDFRawStream =>
  value instanceof PDFRawStream &&
  (asName(file.get(value.dict, 'Subtype')) === 'Form' || file.get(value.dict, 'PaintType') !== undefined);

/** Cuts resource dictionaries down to what their content names. */
export class ResourcePruner {
  private readonly borrowed = new Map<Value, Needs>();

  constructor(private readonly file: PdfFile) {}

  /** `content` is a stream or an array of them. */
  pruned(resources: Value, content: Value): Value {
    const { file } = this;
    const all = asDict(file.resolve(resources));
    const needs = all && this.needs(all, asArray(content) ?? [content], 0);
    if (!needs) return resources;
    const kept = KINDS.map((kind) => {
      const table = file.dict(all, kind);
      const entries = [...needs, ...IMPLICIT].flatMap((key) => {
        const value = table?.get(key);
        return value ? [[key, value] as const] : [];
      });
      return [kind, entries.length > 0 ? PDFDict.fromMapWithContext(new Map(entries), context) : undefined];
    });
    return dict(Object.fromEntries(kept), all);
  }

  private needs(resources: PDFDict | undefined, streams: readonly Value[], depth: number): Needs {
    const { file } = this;
    const names = new Set<PDFName>();
    for (const stream of streams.map(file.resolve)) {
      if (!(stream instanceof PDFRawStream)) continue;
      const text = attempt(() => decodeStream(stream).toString('latin1'));
      if (text === undefined) return null;
      for (const spelling of new Set(text.match(NAME))) names.add(keyNamed(spelling.slice(1)));
    }
    const tables = KINDS.flatMap((kind) => file.dict(resources, kind) ?? []);
    for (const key of names)
      for (const table of tables) {
        const borrowed = this.borrowedBy(file.resolve(table.get(key)), depth);
        if (!borrowed) return null;
        for (const other of borrowed) names.add(other);
      }
    return names;
  }

  /** A form, a pattern, a soft mask or a Type 3 font takes from its user what its own resources lack. */
  private borrowedBy(resource: Value, depth: number): Needs {
    const { file } = this;
    const mask = file.get(file.dict(asDict(resource), 'SMask'), 'G');
    const painter = mask ?? resource;
    const [holder, streams] = hasOwnContent(file, painter)
      ? [painter.dict, [painter]]
      : [asDict(painter), file.dict(asDict(painter), 'CharProcs')?.values()];
    if (!streams) return new Set();
    if (depth > DEEPEST_FORM) return null;
    if (!this.borrowed.has(painter)) {
      // Ends a cycle.
      this.borrowed.set(painter, new Set());
      const own = file.dict(holder, 'Resources');
      const needs = this.needs(own, streams, depth + 1);
      const lacks = (key: PDFName): boolean => KINDS.every((kind) => !file.dict(own, kind)?.has(key));
      this.borrowed.set(painter, needs && new Set([...needs].filter(lacks)));
    }
    return this.borrowed.get(painter) ?? null;
  }
}
