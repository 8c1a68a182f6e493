// The adapter around react-arborist, which lays out, virtualises and drags the rows. Everything else is the
// store's, because it must be undoable: the library is given only the rows that show, all of them "open".
import { type ComponentProps, createContext, type ReactNode, use, useLayoutEffect } from 'react';
import { type NodeRendererProps, type RowRendererProps, Tree } from 'react-arborist';
import { useSelection } from '../document/store';
import { commitDraft } from '../ui/focus';
import { selectionOf } from '../ui/selection';
import { setSelection } from '../document/edit';
import { useDerived } from '../ui/store';
import type { Size } from '../ui/useSize';
import { dragManager } from './drag';
import type { Drop } from './drop';
import { elementIdOf, OutlineRow } from './OutlineRow';
import { currentRows, INDENT, isMirrored, type Row, ROW_HEIGHT, type Rows } from './rows';
import { TREE_ID, useTree } from './store';
import { onTreeKey } from './tree-keys';
import { useReadingRow } from './useReadingRow';

const Marks = createContext<{ drop: Drop | null; reading?: string }>({ drop: null });

/** The element that scrolls is the tree and keeps the focus, so that rows can come and go beneath it. */
function Scroller({ children, ...list }: ComponentProps<'div'>): ReactNode {
  const { keys, cursor } = useSelection();
  const { drop } = use(Marks);
  const direction = useDerived(isMirrored) ? 'rtl' : 'ltr';
  return (
    <div
      {...list}
      dir={direction}
      style={{ ...list.style, direction }}
      id={TREE_ID}
      className="tree"
      role="tree"
      tabIndex={0}
      aria-label="Outline"
      aria-multiselectable
      aria-activedescendant={cursor === null ? undefined : elementIdOf(cursor)}
      data-pane-focus
      data-has-selection={keys.size > 0 || undefined}
      onKeyDown={(event) => {
        // The library's own keys are hard-coded on the element above.
        event.stopPropagation();
        onTreeKey(event);
      }}
      onFocus={(event) => event.stopPropagation()}
      onBlur={(event) => event.stopPropagation()}
      onWheel={commitDraft}
      onClick={(event) => event.target === event.currentTarget && setSelection(selectionOf([]))}
    >
      {children}
      {drop && 'gap' in drop && (
        <div
          className="drop-line"
          style={{ top: Math.max(1, drop.gap * ROW_HEIGHT), insetInlineStart: (drop.depth + 1) * INDENT + 8 }}
        />
      )}
    </div>
  );
}

function Slot({ attrs, children }: RowRendererProps<Row>): ReactNode {
  return <div style={{ ...attrs.style, minWidth: 0 }}>{children}</div>;
}

function Node({ node: { data: row }, dragHandle }: NodeRendererProps<Row>): ReactNode {
  const { drop, reading } = use(Marks);
  return (
    <OutlineRow
      row={row}
      dragHandle={dragHandle}
      isReading={reading === row.id}
      isDropTarget={drop !== null && 'onto' in drop && drop.onto.id === row.id}
    />
  );
}

const Nothing = (): null => null;

function scrollToRow(id: string | null): void {
  const tree = document.getElementById(TREE_ID);
  const top = currentRows().findIndex((row) => row.id === id) * ROW_HEIGHT;
  if (!tree || top < 0) return;
  const nearest = Math.min(top, Math.max(tree.scrollTop, top + ROW_HEIGHT - tree.clientHeight));
  const isFar = Math.abs(nearest - tree.scrollTop) > tree.clientHeight;
  tree.scrollTop = isFar ? top - (tree.clientHeight - ROW_HEIGHT) / 2 : nearest;
}

export function OutlineTree({ rows, size, drop }: { rows: Rows; size: Size; drop: Drop | null }): ReactNode {
  const reading = useReadingRow();
  const selection = useSelection();
  const renaming = useTree((state) => state.renaming);

  useLayoutEffect(() => {
    const wrapper = document.getElementById(TREE_ID)?.parentElement;
    for (const name of ['role', 'tabindex', 'aria-multiselectable']) wrapper?.removeAttribute(name);
  }, []);
  useLayoutEffect(() => scrollToRow(renaming ?? selection.cursor), [selection, renaming, size.height]);

  return (
    <Marks value={{ drop, reading }}>
      <Tree<Row>
        data={rows.top}
        width={size.width}
        height={size.height}
        rowHeight={ROW_HEIGHT}
        paddingBottom={ROW_HEIGHT}
        overscanCount={6}
        dndManager={dragManager}
        disableDrop
        outerElementType={Scroller}
        renderRow={Slot}
        renderDragPreview={Nothing}
      >
        {Node}
      </Tree>
    </Marks>
  );
}
