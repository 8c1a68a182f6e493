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

/** The text that is selected on a page. */
export function selectedText(): SelectedText | null {
  const selection = document.getSelection();
  if (!selection || selection.isCollapsed) return null;
  const range = selection.getRangeAt(0);
  const start = range.startContainer;
  const sheet = (start instanceof Element ? start : start.parentElement)?.closest<HTMLElement>('.sheet');
  const lines = normalizeUnicode(selection.toString()) as string;
  const text = lines.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const corner = [...range.getClientRects()].find((rect) => rect.width > 0);
  if (!sheet || !text || !corner) return null;
  const { page, spot } = spotOn(sheet, corner.left - HEADROOM, corner.top - HEADROOM);
  const geometry = allPages()[page - 1];
  return geometry ? { lines, text, target: targetAt(page, geometry, spot) } : null;
}
