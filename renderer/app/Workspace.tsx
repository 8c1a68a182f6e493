import { type ReactNode, useRef, useState } from 'react';
import { Group, type LayoutChangedMeta, Panel, type PanelProps, Separator } from 'react-resizable-panels';
import type { PageArea } from '../../shared/geometry';
import { attempt } from '../commands/registry';
import { preferences, setPreferences } from '../document/startup';
import { OutlineDrop } from '../exchange/OutlineDrop';
import { FindPane } from '../find/FindPane';
import { MatchedTitle } from '../find/MatchedTitle';
import { useFind } from '../find/store';
import { Inspector } from '../inspector/Inspector';
import { useShowsInspector } from '../inspector/useShowsInspector';
import { OutlinePane } from '../outline/OutlinePane';
import { TitleText } from '../outline/OutlineRow';
import { PageList } from '../pages/PageList';
import { usePageList } from '../pages/store';
import { addItemFromBox } from '../recognition/box';
import { SearchCoverage } from '../recognition/status';
import { useScan } from '../recognition/store';
import { ReviewPane } from '../review/ReviewPane';
import { useReview } from '../review/store';
import { Viewer } from '../viewer/Viewer';
import { ErrorBoundary } from './ErrorBoundary';

const DEFAULT_SIZES =
  innerWidth < 1200 || innerHeight < 760
    ? { pages: 124, side: 344, find: 280, reviewing: innerHeight < 560 ? 160 : 200 }
    : { pages: 148, side: 380, find: 320, reviewing: 230 };
type PaneName = keyof typeof DEFAULT_SIZES;

/** A pane that keeps its size in pixels, from launch to launch too. */
function SizedPane({ name, children, ...limits }: PanelProps & { name: PaneName }): ReactNode {
  const [size] = useState(() => preferences().layout[name] ?? DEFAULT_SIZES[name]);
  return (
    <Panel id={name} defaultSize={size} groupResizeBehavior="preserve-pixel-size" {...limits}>
      <ErrorBoundary>{children}</ErrorBoundary>
    </Panel>
  );
}

function Split({
  orientation,
  children,
}: {
  orientation: 'horizontal' | 'vertical';
  children: ReactNode;
}): ReactNode {
  const group = useRef<HTMLDivElement>(null);
  const remember = (_: unknown, { isUserInteraction }: LayoutChangedMeta): void => {
    if (!isUserInteraction) return;
    requestAnimationFrame(() => {
      const panes = [...(group.current?.children ?? [])].filter(({ id }) => id in DEFAULT_SIZES);
      const sizes = panes.map(
        (pane) => [pane.id, orientation === 'vertical' ? pane.clientHeight : pane.clientWidth] as const,
      );
      attempt(() => setPreferences({ layout: { ...preferences().layout, ...Object.fromEntries(sizes) } }));
    });
  };
  return (
    <Group elementRef={group} orientation={orientation} onLayoutChanged={remember}>
      {children}
    </Group>
  );
}

function Side(): ReactNode {
  const isFinding = useFind((state) => state.isOpen);
  const isReviewing = useReview((state) => state.isOpen);
  const showsInspector = useShowsInspector() && !isFinding;
  return (
    <Split orientation="vertical">
      <Panel id="outline" minSize={110}>
        <ErrorBoundary>
          <div className="side">
            <OutlineDrop>
              <TitleText value={MatchedTitle}>
                <OutlinePane />
              </TitleText>
            </OutlineDrop>
            {showsInspector && <Inspector showsDoubt={!isReviewing} />}
          </div>
        </ErrorBoundary>
      </Panel>
      {isFinding && (
        <>
          <Separator className="splitter" aria-label="Height of the outline" />
          <SizedPane name="find" minSize={200}>
            <FindPane />
          </SizedPane>
        </>
      )}
    </Split>
  );
}

const onBox = (area: PageArea): void => attempt(() => addItemFromBox(area));

export function Workspace(): ReactNode {
  const isScanned = useScan((state) => state.isScanned);
  const showsPages = usePageList((state) => state.isShown);
  const isReviewing = useReview((state) => state.isOpen);
  return (
    <Split orientation="vertical">
      <Panel id="document" minSize={140}>
        <Split orientation="horizontal">
          {showsPages && (
            <>
              <SizedPane name="pages" minSize={104} maxSize={320}>
                <PageList />
              </SizedPane>
              <Separator className="splitter" aria-label="Width of the page list" />
            </>
          )}
          <Panel id="viewer" minSize={220}>
            <ErrorBoundary>
              <Viewer onBox={isScanned ? onBox : undefined} searchNote={<SearchCoverage />} />
            </ErrorBoundary>
          </Panel>
          <Separator className="splitter" aria-label="Width of the outline" />
          <SizedPane name="side" minSize={320}>
            <Side />
          </SizedPane>
        </Split>
      </Panel>
      {isReviewing && (
        <>
          <Separator className="splitter" aria-label="Height of the review" />
          <SizedPane name="reviewing" minSize={150}>
            <ReviewPane />
          </SizedPane>
        </>
      )}
    </Split>
  );
}
