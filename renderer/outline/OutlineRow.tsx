import {
  Braces,
  ChevronRight,
  CircleHelp,
  FileOutput,
  Globe,
  type LucideIcon,
  Play,
  TriangleAlert,
  Unlink,
  Zap,
} from 'lucide-react';
import {
  type ComponentType,
  createContext,
  type CSSProperties,
  memo,
  type MouseEvent,
  type ReactNode,
  use,
} from 'react';
import { labelOf } from '../../shared/labels';
import type { Item } from '../../shared/outline/model';
import { pageOf, type Target } from '../../shared/outline/target';
import { attempt } from '../commands/registry';
import { currentMarks } from '../document/findings';
import { useContent, useDocument } from '../document/store';
import { toHex } from '../ui/color';
import { gestureOf } from '../ui/selection';
import { useDerived } from '../ui/store';
import { directionOf } from '../ui/text';
import { linksAreOn } from '../viewer/click-mode';
import { describeTarget, follow, leavesDocument } from '../viewer/follow';
import { withPageLabels } from '../viewer/page-numbers';
import { INDENT, type Row } from './rows';
import { includeRow, selectRow, setItemOpen } from './selecting';
import { useTree } from './store';
import { stop, TitleField } from './TitleField';

const TARGET_ICONS: Record<Target['kind'], LucideIcon> = {
  page: Unlink,
  named: Unlink,
  dead: Unlink,
  uri: Globe,
  remote: FileOutput,
  launch: Play,
  action: Zap,
  script: Braces,
  other: CircleHelp,
};

/** Draws the text of a row's title, so that another feature can mark parts of it. */
export const TitleText = createContext<ComponentType<{ item: Item }>>(({ item }) => item.title);

const DOUBLE_CLICK_MS = 400;
let pendingQuestion: ReturnType<typeof setTimeout> | undefined;

export function elementIdOf(itemId: string): string {
  return `item-${encodeURIComponent(itemId)}`;
}

function onClick(item: Item, event: MouseEvent): void {
  const gesture = gestureOf(event);
  selectRow(item.id, gesture);
  if (gesture !== 'only' || event.detail > 1 || !linksAreOn()) return;
  const go = (): void => attempt(() => follow(item.target));
  // A question at the first click would get in the way of a double click.
  if (leavesDocument(item.target)) pendingQuestion = setTimeout(go, DOUBLE_CLICK_MS);
  else go();
}

function TargetMark({ target }: { target: Target | undefined }): ReactNode {
  const labels = useContent((content) => content.labels);
  if (!target) return null;
  const page = pageOf(target);
  const Icon = TARGET_ICONS[target.kind];
  const description = describeTarget(target, labels);
  return (
    <span className="row-target clipped" title={description}>
      {page === null ? (
        <Icon role="img" aria-hidden={false} aria-label={description} />
      ) : (
        labelOf(labels, page)
      )}
    </span>
  );
}

function DoubtMark({ reason }: { reason: string }): ReactNode {
  const text = withPageLabels(
    useContent((content) => content.labels),
    reason,
  );
  return (
    <span className="row-doubt" title={text}>
      <TriangleAlert role="img" aria-hidden={false} aria-label={`To check: ${text}`} />
    </span>
  );
}

interface Props {
  row: Row;
  dragHandle?: (element: HTMLDivElement | null) => void;
  isReading: boolean;
  isDropTarget: boolean;
}

export const OutlineRow = memo(function OutlineRow({
  row,
  dragHandle,
  isReading,
  isDropTarget,
}: Props): ReactNode {
  const { id, item, depth } = row;
  const isSelected = useDocument((state) => state.history.present.selection.keys.has(id));
  const isCursor = useDocument((state) => state.history.present.selection.cursor === id);
  const isRenaming = useTree((state) => state.renaming === id);
  const reason = useDerived(() => currentMarks().get(id)?.reason);
  const Title = use(TitleText);
  const isOpen = row.children.length > 0;
  const style = {
    fontWeight: item.bold ? 650 : undefined,
    fontStyle: item.italic ? 'italic' : undefined,
    '--own': item.color && toHex(item.color),
  };
  return (
    <div
      ref={isRenaming ? undefined : dragHandle}
      id={elementIdOf(id)}
      className="tree-row"
      role="treeitem"
      aria-level={depth + 1}
      aria-posinset={row.position}
      aria-setsize={row.siblings.length}
      aria-expanded={item.children.length ? isOpen : undefined}
      aria-selected={isSelected}
      aria-current={isReading && 'location'}
      data-cursor={isCursor || undefined}
      data-context={!row.matches || undefined}
      data-drop-target={isDropTarget || undefined}
      style={{ paddingInlineStart: `min(${depth * INDENT}px, 70%)` }}
      onMouseDown={(event) => {
        clearTimeout(pendingQuestion);
        if (gestureOf(event) === 'only') includeRow(id);
      }}
      onDragStartCapture={() => includeRow(id)}
      onContextMenu={() => includeRow(id)}
      onClick={(event) => onClick(item, event)}
      onDoubleClick={(event) => gestureOf(event) === 'only' && useTree.setState({ renaming: id })}
    >
      {item.children.length ? (
        <span
          className="twisty"
          onMouseDown={stop}
          onDoubleClick={stop}
          onClick={(event) => {
            stop(event);
            setItemOpen(item, !isOpen, event.altKey);
          }}
        >
          <ChevronRight />
        </span>
      ) : (
        <span className="twisty" />
      )}
      {isRenaming ? (
        <TitleField item={item} />
      ) : (
        <span
          className="row-title clipped"
          dir={directionOf(item.title)}
          data-colored={item.color?.some(Boolean) || undefined}
          style={style as CSSProperties}
          onPointerEnter={({ currentTarget: element }) =>
            (element.title = element.scrollWidth > element.clientWidth ? item.title : '')
          }
        >
          <Title item={item} />
        </span>
      )}
      {reason && <DoubtMark reason={reason} />}
      <TargetMark target={item.target} />
    </div>
  );
});
