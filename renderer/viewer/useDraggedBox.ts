import { type CSSProperties, type PointerEvent, useState } from 'react';
import type { Link } from '../../shared/document';
import type { PageArea } from '../../shared/geometry';
import { toUserSpace } from '../../shared/outline/position';
import { allPages } from '../document/store';
import { gestureOf } from '../ui/selection';
import { linksAreOn } from './click-mode';
import { linksOn, selectLinks, useLinks } from './links';
import { spotOn } from './PageScroller';

const LEAST_DRAG = 4;

function linksTouching(column: Element, box: DOMRect): Link[] {
  return [...column.querySelectorAll<HTMLElement>('.sheet')].flatMap((sheet) => {
    const elements = sheet.querySelectorAll('.page-link');
    return linksOn(Number(sheet.dataset.page)).filter((_, index) => {
      const rect = elements[index]?.getBoundingClientRect();
      return (
        rect &&
        rect.left < box.right &&
        rect.right > box.left &&
        rect.top < box.bottom &&
        rect.bottom > box.top
      );
    });
  });
}

function areaOf(sheet: HTMLElement, box: DOMRect): PageArea | null {
  const [{ page, spot }, opposite] = [spotOn(sheet, box.left, box.top), spotOn(sheet, box.right, box.bottom)];
  const geometry = allPages()[page - 1];
  if (!geometry || Math.min(box.width, box.height) < LEAST_DRAG) return null;
  const [[x1, y1], [x2, y2]] = [toUserSpace(geometry, spot), toUserSpace(geometry, opposite.spot)];
  return { page, rect: [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)] };
}

/**
 * A dragged box selects links, or on a page without links goes to `onBox`. A drag that starts on text selects text
 * instead, unless links are off. Escape gives the box up.
 */
export function useDraggedBox(onBox?: (area: PageArea) => void): {
  box: CSSProperties | null;
  onPointerDown: (event: PointerEvent<HTMLElement>) => void;
} {
  const [box, setBox] = useState<CSSProperties | null>(null);

  const onPointerDown = (down: PointerEvent<HTMLElement>): void => {
    const { currentTarget: scroller, target } = down;
    if (
      down.button !== 0 ||
      down.pointerType === 'touch' ||
      target === scroller ||
      !(target instanceof Element)
    )
      return;
    const kept = gestureOf(down) === 'only' ? [] : [...useLinks.getState().selected];
    if (!target.closest('.page-link')) selectLinks(kept);
    const selectsText = linksAreOn() && target.closest('.textLayer span');
    const sheet = target.closest<HTMLElement>('.sheet');
    const hasLinks = (sheet ?? scroller).querySelector('.page-link') !== null;
    if (selectsText || !(hasLinks || (sheet && onBox))) return;

    const start = { x: down.clientX + scroller.scrollLeft, y: down.clientY + scroller.scrollTop };
    const drag = new AbortController();
    const { signal } = drag;
    let rect = new DOMRect();
    document.getSelection()?.removeAllRanges();
    document.addEventListener('selectstart', (event) => event.preventDefault(), { signal });
    addEventListener(
      'pointermove',
      (move) => {
        const [x, y] = [start.x - scroller.scrollLeft, start.y - scroller.scrollTop];
        rect = new DOMRect(
          Math.min(x, move.clientX),
          Math.min(y, move.clientY),
          Math.abs(x - move.clientX),
          Math.abs(y - move.clientY),
        );
        if (!scroller.hasPointerCapture(move.pointerId) && Math.max(rect.width, rect.height) < LEAST_DRAG)
          return;
        // With the capture, letting go is no click on a link.
        scroller.setPointerCapture(move.pointerId);
        const view = scroller.getBoundingClientRect();
        setBox({
          left: rect.left - view.left,
          top: rect.top - view.top,
          width: rect.width,
          height: rect.height,
        });
        if (hasLinks) selectLinks([...kept, ...linksTouching(scroller, rect)]);
      },
      { signal },
    );
    const end = (): void => {
      drag.abort();
      setBox(null);
    };
    const letGo = (): void => {
      end();
      const area = sheet?.isConnected && !hasLinks && areaOf(sheet, rect);
      if (area) onBox?.(area);
    };
    addEventListener('pointerup', letGo, { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
    addEventListener('pointercancel', end, { signal });
  };

  return { box, onPointerDown };
}
