import './pages.css';
import {
  type ComponentProps,
  type ReactNode,
  type Ref,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { PageGeometry } from '../../shared/geometry';
import { type Spot, spotOf } from '../../shared/outline/position';
import type { Destination } from '../../shared/outline/target';
import { useDocument } from '../document/store';
import { useSize } from '../ui/useSize';
import { GAP, layOut, pageAt, type Zoom, zoomFor } from './layout';
import { PageCanvas } from './PageCanvas';
import type { PDFFindController } from './pdfjs';

export interface Sight {
  /** The page being read. */
  page: number;
  /** The corner of that page's visible part. */
  spot: Spot;
  zoom: number;
}

export interface ScrollerHandle {
  show: (destination: Destination) => void;
  setZoom: (zoom: Zoom) => void;
}

interface Props extends Omit<ComponentProps<'div'>, 'ref' | 'children'> {
  ref?: Ref<ScrollerHandle>;
  /** What to draw over a page; see `styleOver`. */
  overlay?: (page: number, geometry: PageGeometry) => ReactNode;
  onSight?: (sight: Sight) => void;
  findController?: PDFFindController;
}

/** A spot on a page, and where in the window it stays while the layout changes. */
interface Anchor {
  page: number;
  /** A null `x` leaves the sideways scrolling alone. */
  spot: { x: number | null; y: number };
  left: number;
  top: number;
  /** Set by `show`: this is the page being read, until the user scrolls. */
  isTarget?: boolean;
}

/** How far down the window the page being read is looked for. */
const READING_LINE = 0.4;
const PAGES_AHEAD = 1;

/** The document as one scrolling column, of which only the pages in and next to the window exist. */
export function PageScroller({ ref, overlay, onSight, findController, ...attributes }: Props): ReactNode {
  const pages = useDocument((state) => state.pages);
  const scroller = useRef<HTMLDivElement>(null);
  const view = useSize(scroller);
  // A new object each time, since the anchor must be applied even if the zoom is the same.
  const [request, setRequest] = useState<{ zoom: Zoom }>({ zoom: 'default' });
  const layout = useMemo(() => layOut(pages, request.zoom, view), [pages, request, view]);
  const [[first, last], setVisible] = useState([1, 0]);
  const anchor = useRef<Anchor>({ page: 1, spot: { x: 0, y: 0 }, left: 0, top: GAP, isTarget: true });
  const placedAt = useRef({ left: 0, top: 0 });

  const anchorAt = (element: HTMLElement, left: number, top: number): Anchor => {
    const [x, y] = [element.scrollLeft + left, element.scrollTop + top];
    const page = pageAt(layout, y);
    const frame = layout.frames[page - 1];
    return frame
      ? { page, left, top, spot: { x: (x - frame.left) / frame.width, y: (y - frame.top) / frame.height } }
      : anchor.current;
  };

  const look = ({ scrollTop, scrollLeft }: HTMLElement): void => {
    const [top, bottom] = [pageAt(layout, scrollTop), pageAt(layout, scrollTop + view.height)];
    if (top !== first || bottom !== last) setVisible([top, bottom]);
    const line = READING_LINE * Math.min(view.height, layout.frames[top - 1]?.height ?? 0);
    const page = anchor.current.isTarget ? anchor.current.page : pageAt(layout, scrollTop + line);
    const frame = layout.frames[page - 1];
    if (!frame) return;
    const spot = {
      x: Math.max(0, (scrollLeft - frame.left) / frame.width),
      y: Math.max(0, (scrollTop - frame.top) / frame.height),
    };
    onSight?.({ page, spot, zoom: layout.zoom });
  };

  const applyAnchor = useEffectEvent(() => {
    const element = scroller.current;
    const { page, spot, left, top } = anchor.current;
    const frame = layout.frames[page - 1];
    if (!element || !frame || !view.height) return;
    element.scrollTop = frame.top + spot.y * frame.height - top;
    if (frame.width <= view.width) element.scrollLeft = (layout.width - view.width) / 2;
    else if (spot.x !== null) element.scrollLeft = frame.left + spot.x * frame.width - left;
    placedAt.current = { left: element.scrollLeft, top: element.scrollTop };
    look(element);
  });
  useLayoutEffect(() => applyAnchor(), [layout]);

  useImperativeHandle(ref, () => ({
    setZoom: (zoom) => setRequest({ zoom }),
    show: (destination) => {
      const geometry = pages[destination.page - 1];
      if (!geometry) return;
      const { x, y } = spotOf(destination, geometry);
      anchor.current = {
        page: destination.page,
        spot: { x, y: y ?? 0 },
        left: 0,
        top: y ? 0 : GAP,
        isTarget: true,
      };
      setRequest(({ zoom }) => ({ zoom: zoomFor(destination, geometry, view) ?? zoom }));
    },
  }));

  // Ctrl with the wheel, which is also what a pinch sends, zooms around the pointer.
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!scroller.current || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const { left, top } = scroller.current.getBoundingClientRect();
    anchor.current = anchorAt(scroller.current, event.clientX - left, event.clientY - top);
    setRequest({ zoom: layout.zoom * Math.exp(-Math.max(-20, Math.min(20, event.deltaY)) / 150) });
  });
  useEffect(() => {
    const element = scroller.current;
    // React's own wheel listener is passive, and could not keep the browser from zooming too.
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, []);

  const start = Math.max(0, first - 1 - PAGES_AHEAD);
  return (
    <div
      ref={scroller}
      className="page-scroller"
      tabIndex={0}
      onScroll={({ currentTarget: element }) => {
        if (element.scrollTop === placedAt.current.top && element.scrollLeft === placedAt.current.left)
          return;
        placedAt.current = { left: NaN, top: NaN };
        anchor.current = anchorAt(element, view.width / 2, 0);
        look(element);
      }}
      {...attributes}
    >
      <div className="page-column" style={{ width: layout.width, height: layout.height }}>
        {layout.frames.slice(start, last && last + PAGES_AHEAD).map((frame, index) => {
          const page = start + index + 1;
          const geometry = pages[page - 1];
          return (
            <div key={page} className="sheet" data-page={page} style={frame}>
              <PageCanvas
                page={page}
                width={frame.width}
                isVisible={page >= first && page <= last}
                findController={findController}
              />
              {geometry && overlay?.(page, geometry)}
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** The spot of a `.sheet` element that lies at a point of the window. */
export function spotOn(sheet: HTMLElement, clientX: number, clientY: number): { page: number; spot: Spot } {
  const { left, top, width, height } = sheet.getBoundingClientRect();
  const within = (fraction: number): number => Math.max(0, Math.min(1, fraction));
  return {
    page: Number(sheet.dataset.page),
    spot: { x: within((clientX - left) / width), y: within((clientY - top) / height) },
  };
}
