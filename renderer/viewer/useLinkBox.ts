import { type CSSProperties, type PointerEvent, useState } from 'react';
import type { Link } from '../../shared/document';
import { gestureOf } from '../ui/selection';
import { linksAreOn } from './click-mode';
import { linksOn, selectLinks, useLinks } from './links';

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

/** Selecting links with a dragged box. A drag that starts on text selects text instead, unless links are off. */
export function useLinkBox(): {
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
    if (selectsText || !(target.closest('.sheet') ?? scroller).querySelector('.page-link')) return;

    const start = { x: down.clientX + scroller.scrollLeft, y: down.clientY + scroller.scrollTop };
    const drag = new AbortController();
    const { signal } = drag;
    document.getSelection()?.removeAllRanges();
    document.addEventListener('selectstart', (event) => event.preventDefault(), { signal });
    addEventListener(
      'pointermove',
      (move) => {
        const [x, y] = [start.x - scroller.scrollLeft, start.y - scroller.scrollTop];
        const rect = new DOMRect(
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
        selectLinks([...kept, ...linksTouching(scroller, rect)]);
      },
      { signal },
    );
    const end = (): void => {
      drag.abort();
      setBox(null);
    };
    addEventListener('pointerup', end, { signal });
    addEventListener('pointercancel', end, { signal });
  };

  return { box, onPointerDown };
}
