import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { usePdf } from '../document/store';
import { PIXELS_PER_POINT, SUBPIXEL } from './layout';
import { PageView, type PDFFindController, RenderingStates } from './pdfjs';
import { useSuppliedText } from './supplied-text';

interface Props {
  page: number;
  width: number;
  /** False for a page just outside the window, which can wait. */
  isVisible: boolean;
  findController?: PDFFindController;
}

/** The delays spare the work on pages that only fly past, and on zooms that are only passed through. */
const DELAY_MS = { visible: 20, nearby: 150, zoomed: 120 };

export const PageCanvas = memo(function PageCanvas({
  page,
  width,
  isVisible,
  findController,
}: Props): ReactNode {
  const pdf = usePdf();
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<PageView | null>(null);
  const [isWanted, setWanted] = useState(false);
  const [failed, setFailed] = useState(false);
  const text = useSuppliedText((state) => state.byPage[page]);

  useEffect(() => {
    const timer = setTimeout(setWanted, isVisible ? DELAY_MS.visible : DELAY_MS.nearby, true);
    return () => clearTimeout(timer);
  }, [isVisible]);

  useEffect(() => {
    if (!isWanted) return;
    let made: PageView | undefined;
    let isGone = false;
    pdf?.getPage(page).then(
      (proxy) =>
        isGone ||
        !container.current ||
        setView((made = new PageView(container.current, proxy, findController))),
      () => setFailed(true),
    );
    return () => {
      isGone = true;
      made?.destroy();
      made?.div.remove();
    };
  }, [pdf, page, isWanted, findController]);

  useEffect(() => view?.showText(text), [view, text]);

  useEffect(() => {
    if (!view) return;
    // Going by the width also covers pages with a /UserUnit.
    const scale = (width + SUBPIXEL) / view.viewport.clone({ scale: PIXELS_PER_POINT }).width;
    const draw = (): void => {
      view.update({ scale });
      if (view.renderingState === RenderingStates.INITIAL) view.draw().catch(() => setFailed(true));
    };
    if (!view.canvas) return draw();
    const timer = setTimeout(draw, DELAY_MS.zoomed);
    return () => clearTimeout(timer);
  }, [view, width]);

  return (
    <>
      <div ref={container} className="pdfViewer" />
      {failed && <p className="page-failure">This page is damaged and may not show in full.</p>}
    </>
  );
});
