import './boxes.css';
import { X } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import type { PageGeometry, Rect } from '../../../shared/geometry';
import { type Spot, toSpot } from '../../../shared/outline/position';
import { styleOver } from '../../viewer/layout';
import { spotOn } from '../../viewer/PageScroller';
import { rectBetween } from '../dialog/Preview';

/** A box on the shown page, in fractions of its size. */
interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

type Grip = readonly (keyof Edges)[];

const WHOLE: Grip = ['left', 'top', 'right', 'bottom'];
const FAR_CORNER: Grip = ['right', 'bottom'];
const CORNERS: readonly Grip[] = [['left', 'top'], ['right', 'top'], ['left', 'bottom'], FAR_CORNER];
const SMALLEST = 0.01;
const ARROWS: Record<string, Spot | undefined> = {
  ArrowLeft: { x: -0.01, y: 0 },
  ArrowRight: { x: 0.01, y: 0 },
  ArrowUp: { x: 0, y: -0.01 },
  ArrowDown: { x: 0, y: 0.01 },
};

function edgesOf(geometry: PageGeometry, [x1, y1, x2, y2]: Rect): Edges {
  const [a, b] = [toSpot(geometry, x1, y1), toSpot(geometry, x2, y2)];
  return {
    left: Math.min(a.x, b.x),
    top: Math.min(a.y, b.y),
    right: Math.max(a.x, b.x),
    bottom: Math.max(a.y, b.y),
  };
}

/** The box with the gripped edges moved, as far as the page allows. Null when too little of it is left. */
function dragged(geometry: PageGeometry, edges: Edges, grip: Grip, by: Spot): Rect | null {
  const moved = { ...edges };
  for (const [axis, sides] of [
    ['x', ['left', 'right']],
    ['y', ['top', 'bottom']],
  ] as const) {
    const held = sides.filter((side) => grip.includes(side));
    const values = held.map((side) => edges[side]);
    const shift = Math.max(-Math.min(...values), Math.min(by[axis], 1 - Math.max(...values)));
    for (const side of held) moved[side] += shift;
  }
  const { left, top, right, bottom } = moved;
  if (Math.abs(right - left) < SMALLEST || Math.abs(bottom - top) < SMALLEST) return null;
  return rectBetween(geometry, { x: left, y: top }, { x: right, y: bottom });
}

interface Props {
  geometry: PageGeometry;
  boxes: readonly Rect[];
  onChange: (boxes: readonly Rect[]) => void;
}

/** Draws, moves, resizes and deletes the boxes that limit the analysis on one page. */
export function BoxLayer({ geometry, boxes, onChange }: Props): ReactNode {
  const [draft, setDraft] = useState<readonly Rect[] | null>(null);

  function startDrag(down: PointerEvent<HTMLElement>, index: number | null, grip: Grip): void {
    const sheet = down.currentTarget.closest<HTMLElement>('.sheet');
    if (down.button !== 0 || !sheet) return;
    const adds = down.shiftKey || down.getModifierState('CapsLock');
    // A new box may start on top of an old one.
    if (adds && index !== null) return;
    down.stopPropagation();
    const start = spotOn(sheet, down.clientX, down.clientY).spot;
    const box = index === null ? undefined : boxes[index];
    const edges = box
      ? edgesOf(geometry, box)
      : { left: start.x, right: start.x, top: start.y, bottom: start.y };
    const boxesAt = ({ clientX, clientY }: MouseEvent): readonly Rect[] | null => {
      const { x, y } = spotOn(sheet, clientX, clientY).spot;
      const rect =
        x === start.x && y === start.y
          ? null
          : dragged(geometry, edges, grip, { x: x - start.x, y: y - start.y });
      return rect && (index === null ? [...(adds ? boxes : []), rect] : boxes.with(index, rect));
    };
    const drag = new AbortController();
    const end = (result: readonly Rect[] | null): void => {
      drag.abort();
      setDraft(null);
      if (result) onChange(result);
    };
    addEventListener('pointermove', (event) => setDraft(boxesAt(event)), drag);
    addEventListener('pointerup', (event) => end(boxesAt(event)), drag);
    addEventListener('pointercancel', () => end(null), drag);
  }

  function onKeyDown(event: KeyboardEvent, index: number, box: Rect): void {
    const step = ARROWS[event.key];
    if (event.key === 'Delete' || event.key === 'Backspace') onChange(boxes.toSpliced(index, 1));
    else if (step)
      onChange(
        boxes.with(
          index,
          dragged(geometry, edgesOf(geometry, box), event.shiftKey ? FAR_CORNER : WHOLE, step) ?? box,
        ),
      );
    else return;
    event.preventDefault();
  }

  return (
    <div className="box-layer" onPointerDown={(event) => startDrag(event, null, FAR_CORNER)}>
      {(draft ?? boxes).map((box, index) => (
        <div
          key={index}
          className="box"
          role="group"
          aria-label={`Box ${index + 1}`}
          aria-description="Arrow keys move it, Shift with them resizes it, and Delete removes it."
          tabIndex={0}
          style={styleOver(geometry, box)}
          onPointerDown={(event) => startDrag(event, index, WHOLE)}
          onKeyDown={(event) => onKeyDown(event, index, box)}
        >
          <span className="box-tag">
            {index + 1}
            <button
              type="button"
              aria-label={`Delete box ${index + 1}`}
              title="Delete this box"
              onClick={() => onChange(boxes.toSpliced(index, 1))}
            >
              <X />
            </button>
          </span>
          {CORNERS.map((corner) => (
            <span
              key={corner.join()}
              className="box-grip"
              data-corner={corner.join(' ')}
              onPointerDown={(event) => startDrag(event, index, corner)}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
