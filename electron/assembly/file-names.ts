import { tidy } from '../../shared/text';

/** File systems allow 255 bytes, and Windows not much more for the whole path. */
const MOST_TITLE_BYTES = 120;
/** What Windows, macOS or Linux forbids, and marks that would make a name read otherwise than it is. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Cn}\p{Bidi_Control}/\\:*?"<>|]/gu;
const GRAPHEMES = new Intl.Segmenter('en');

/** The number in front keeps the names apart and in order, and rules out "..", "CON" and their like. */
export function partName(number: number, highest: number, title: string): string {
  let kept = '';
  for (const { segment } of GRAPHEMES.segment(tidy(title.slice(0, 1000).replace(UNSAFE, ' ')))) {
    if (Buffer.byteLength(kept + segment) > MOST_TITLE_BYTES) break;
    kept += segment;
  }
  const digits = String(number).padStart(Math.max(2, String(highest).length), '0');
  return `${`${digits} ${kept}`.replace(/[. ]+$/, '')}.pdf`;
}
