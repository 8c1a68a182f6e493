import { targetAt } from '../../shared/outline/position';
import type { PageTarget } from '../../shared/outline/target';
import { allPages } from '../document/store';
import { spotOn } from './PageScroller';
import { normalizeUnicode } from './pdfjs';

/** In pixels, so that a reader does not cut off the top of the letters. */
const HEADROOM = 4;

export interface SelectedText {
  lines: string;
  /** The same on one line. */
  text: string;
  /** Aimed at its top left corner. */
  target: PageTarget;
}

function textAt(start: Node, raw: string, corner: DOMRect | undefined): SelectedText | null {
  const sheet = (start instanceof Element ? start : start.parentElement)?.closest<HTMLElement>('.sheet');
  const lines = normalizeUnicode(raw) as string;
  const text = lines.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (!sheet || !text || !corner) return null;
  const { page, spot } = spotOn(sheet, corner.left - HEADROOM, corner.top - HEADROOM);
  const geometry = allPages()[page - 1];
  return geometry ? { lines, text, target: targetAt(page, geometry, spot) } : null;
}

/** The text that is selected on a page. */
export function selectedText(): SelectedText | null {
  const selection = document.getSelection();
  if (!selection || selection.isCollapsed) return null;
  const range = selection.getRangeAt(0);
  return textAt(
    range.startContainer,
    selection.toString(),
    [...range.getClientRects()].find((rect) => rect.width > 0),
  );
}

/** The whole line of the current search hit, while it is in view. */
export function searchHitLine(): SelectedText | null {
  const view = document.getElementById('content-view');
  const hits = [...(view?.querySelectorAll('.highlight.selected') ?? [])];
  const [first, last] = [hits[0], hits.at(-1)];
  const layer = first?.closest('.textLayer');
  if (!view || !first || !last || !layer) return null;
  const [hit, seen] = [first.getBoundingClientRect(), view.getBoundingClientRect()];
  if (hit.bottom < seen.top || hit.top > seen.bottom) return null;
  // pdf.js ends each line of the text layer with a break.
  const breaks = [...layer.querySelectorAll('br')];
  const follows = (node: Node, other: Node): boolean =>
    Boolean(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);
  const [before, after] = [
    breaks.findLast((end) => follows(first, end)),
    breaks.find((end) => follows(end, last)),
  ];
  const pieces = [...layer.querySelectorAll('span[role=presentation]')].filter(
    (piece) => (!before || follows(piece, before)) && (!after || follows(after, piece)),
  );
  const text = pieces
    .map((piece) => piece.textContent + (piece.nextSibling?.nodeName === 'BR' ? '\n' : ''))
    .join('');
  return textAt(first, text, pieces[0]?.getBoundingClientRect());
}
