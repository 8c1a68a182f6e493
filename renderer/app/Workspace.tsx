import { type ReactNode, useRef, useState } from 'react';
import { Group, type LayoutChangedMeta, Panel, type PanelProps, Separator } from 'react-resizable-panels';
import { attempt } from '../commands/registry';
import { preferences, setPreferences } from '../document/startup';
import { OutlineDrop } from '../exchange/OutlineDrop';
import { FindPane } from '../find/FindPane';
import { MatchedTitle } from '../find/MatchedTitle';
import { useFind } from '../find/store';
import { Inspector } from '../inspector/Inspector';
import { OutlinePane } from '../outline/OutlinePane';
import { TitleText } from '../outline/OutlineRow';
import { PageList } from '../pages/PageList';
import { usePageList } from '../pages/store';
import { Viewer } from '../viewer/Viewer';
import { ErrorBoundary } from './ErrorBoundary';

const DEFAULT_SIZES =
  innerWidth < 1200 || innerHeight < 760
    ? { pages: 124, side: 344, inspector: 208, find: 280 }
    : { pages: 148, side: 380, inspector: 248, find: 320 };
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

export function Workspace(): ReactNode {
  const showsPages = usePageList((state) => state.isShown);
  const isFinding = useFind((state) => state.isOpen);
  const lower = isFinding ? 'find' : 'inspector';
  return (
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
          <Viewer />
        </ErrorBoundary>
      </Panel>
      <Separator className="splitter" aria-label="Width of the outline" />
      <SizedPane name="side" minSize={320}>
        <Split orientation="vertical">
          <Panel id="outline" minSize={140}>
            <ErrorBoundary>
              <OutlineDrop>
                <TitleText value={MatchedTitle}>
                  <OutlinePane />
                </TitleText>
              </OutlineDrop>
            </ErrorBoundary>
          </Panel>
          <Separator className="splitter" aria-label="Height of the outline" />
          <SizedPane key={lower} name={lower} minSize={isFinding ? 200 : 34}>
            {isFinding ? <FindPane /> : <Inspector />}
          </SizedPane>
        </Split>
      </SizedPane>
    </Split>
  );
}
