// The colour that text is filled with (ISO 32000-2, 8.6), as far as it tells headings apart.
import { PDFRawStream } from '@cantoo/pdf-lib';
import type { Ink } from '../../../text/book';
import type { PdfFile } from '../../file/file';
import { asArray, asDict, asName, asNumber, type Value } from '../../file/values';
import { inkOf } from '../colors';

export interface Fill {
  /** Its entry among the resources; undefined for a device's own spaces. */
  space: Value;
  parts: readonly number[];
  /** Worked out when text is shown, as most colours only fill shapes. */
  ink: Ink | undefined;
}

export const fillOf = (space: Value, parts: readonly number[]): Fill => ({ space, parts, ink: undefined });

/** A spot colour is named by its full strength, where its function states that. */
function spotInk(file: PdfFile, colorant: Value, tint: Value): Ink {
  if (['Black', 'All'].includes(asName(colorant) ?? '')) return 'black';
  const dict = tint instanceof PDFRawStream ? tint.dict : asDict(tint);
  const full = file.list(dict, 'C1').map((part) => asNumber(file.resolve(part)) ?? 0);
  return full.length && full.every((part) => part >= 0 && part <= 1) ? inkOf(full) : 'coloured';
}

export function inkOfFill(file: PdfFile, { space, parts }: Fill): Ink {
  if (!space) return inkOf(parts);
  const [family, colorant, , tint] = (asArray(space) ?? []).map(file.resolve);
  const name = asName(family) ?? '';
  if (name === 'Separation') return spotInk(file, colorant, tint);
  return ['DeviceN', 'Indexed', 'Lab', 'Pattern'].includes(name) ? 'coloured' : inkOf(parts);
}
