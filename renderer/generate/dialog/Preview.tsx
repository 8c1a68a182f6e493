import './dialog.css';
import type { ComponentProps, ReactNode } from 'react';
import type { RecognisedLine } from '../../../shared/generate/proposal';
import type { PageGeometry, Rect } from '../../../shared/geometry';
import { type Spot, toUserSpace } from '../../../shared/outline/position';
import { styleOver } from '../../viewer/layout';
import { PageScroller } from '../../viewer/PageScroller';

interface Props extends ComponentProps<typeof PageScroller> {
  lines: readonly Pick<RecognisedLine, 'page' | 'rect'>[];
}

/** The pages, with each recognised line outlined. */
export function Preview({ lines, overlay, ...scroller }: Props): ReactNode {
  return (
    <div className="generate-preview">
      <PageScroller
        role="group"
        aria-label="Page preview"
        {...scroller}
        overlay={(page, geometry) => (
          <>
            {lines.map(
              (line, index) =>
                line.page === page && (
                  <div key={index} className="recognised-line" style={styleOver(geometry, line.rect)} />
                ),
            )}
            {overlay?.(page, geometry)}
          </>
        )}
      />
    </div>
  );
}

/** The rectangle with these two corners on the shown page. */
export function rectBetween(geometry: PageGeometry, a: Spot, b: Spot): Rect {
  const [[x1, y1], [x2, y2]] = [toUserSpace(geometry, a), toUserSpace(geometry, b)];
  const round = (value: number): number => Math.round(value * 10) / 10;
  return [round(Math.min(x1, x2)), round(Math.min(y1, y2)), round(Math.max(x1, x2)), round(Math.max(y1, y2))];
}
