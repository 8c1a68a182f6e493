import { createHash } from 'node:crypto';
import { PDFRawStream, type PDFDict } from '@cantoo/pdf-lib';
import type { ItemFields } from '../../../shared/outline/model';
import type { PdfFile } from '../file/file';
import { asNumber, entry, keysOf } from '../file/values';
import type { Targets } from '../targets';

export const STYLE_FLAGS = { italic: 1, bold: 2 };
const ALL_STYLE_FLAGS = STYLE_FLAGS.italic | STYLE_FLAGS.bold;
const MODELLED_KEYS = new Set([
  'Title',
  'Parent',
  'Prev',
  'Next',
  'First',
  'Last',
  'Count',
  'Dest',
  'A',
  'C',
  'F',
  'Type',
]);
const PLAIN_ACTION_KEYS = new Set(['Type', 'S', 'D', 'URI', 'N']);

/** Whether writing the target anew would give an equivalent of what the file has. */
function isPlainTarget(file: PdfFile, targets: Targets, source: PDFDict, { target }: ItemFields): boolean {
  const action = file.dict(source, 'A');
  if (action && (entry(source, 'Dest') || keysOf(action).some((key) => !PLAIN_ACTION_KEYS.has(key))))
    return false;
  if (target?.kind !== 'named') return target?.kind !== 'dead' && target?.kind !== 'other';
  // The same name can lead to different places in the two tables of names.
  const key = targets.destinations.keyFor(target.name);
  return key?.constructor === (file.get(source, 'Dest') ?? file.get(action, 'D'))?.constructor;
}

/**
 * A digest of what an item holds beyond the model, or undefined when the model holds it all.
 * It finds that data again after an export and import, and matches nothing in another document.
 */
export function keptHandle(
  file: PdfFile,
  targets: Targets,
  source: PDFDict,
  fields: ItemFields,
): string | undefined {
  const extras = keysOf(source).filter((key) => !MODELLED_KEYS.has(key));
  if (fields.title.includes('\ufffd')) extras.push('Title');
  if ((asNumber(file.get(source, 'F')) ?? 0) & ~ALL_STYLE_FLAGS) extras.push('F');
  if (extras.length === 0 && isPlainTarget(file, targets, source, fields)) return undefined;
  const held = [...extras, 'Dest', 'A'].map(
    (key) =>
      `${key} ${entry(source, key)} ${file.get(source, key) instanceof PDFRawStream ? '' : file.get(source, key)}`,
  );
  return createHash('sha256').update(held.join('\n')).digest('base64url').slice(0, 16);
}
