import './outline.css';
import {
  Ellipsis,
  IndentDecrease,
  IndentIncrease,
  ListTree,
  Plus,
  Trash2,
  TriangleAlert,
} from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { LEVELS_MENU, type Menu, SIMILAR_MENU, TARGET_MENU, TITLE_MENU } from '../../shared/menus';
import { CommandButton } from '../commands/CommandButton';
import { CommandContextMenu, CommandDropdown } from '../commands/menus';
import { shortcutOf } from '../commands/registry';
import { useMarks } from '../document/findings';
import { useContent, useDocument } from '../document/store';
import { IconButton } from '../ui/controls';
import { useSize } from '../ui/useSize';
import { useTreeDrop } from './drag';
import { OutlineTree } from './OutlineTree';
import { currentRows, useRows } from './rows';
import { goToItem, setFilter } from './selecting';
import { focusTree, TREE_AREA_ID, useTree } from './store';

const CONTEXT_MENU: Menu['entries'] = [
  'addItem',
  'addChild',
  'addSubheadings',
  'rename',
  'mergeWithPrevious',
  'separator',
  'cut',
  'copy',
  'paste',
  'duplicate',
  'delete',
  'deleteKeepingChildren',
  'separator',
  'selectSimilar',
  SIMILAR_MENU,
  'separator',
  'indent',
  'indentFirst',
  'outdent',
  'separator',
  TITLE_MENU,
  TARGET_MENU,
  LEVELS_MENU,
  'sort',
  'separator',
  'findReplace',
  'saveChapters',
];
const MORE_MENU: Menu['entries'] = [
  ...LEVELS_MENU.entries,
  'separator',
  'moveUp',
  'moveDown',
  'sort',
  'shiftPages',
  'separator',
  'findReplace',
];

function Filter(): ReactNode {
  const filter = useTree((state) => state.filter);
  return (
    <input
      id="outline-filter"
      type="search"
      aria-label="Filter the outline"
      placeholder="Filter"
      autoComplete="off"
      dir="auto"
      value={filter}
      onChange={(event) => setFilter(event.target.value)}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || !['Escape', 'Enter', 'ArrowDown'].includes(event.key)) return;
        event.preventDefault();
        const first = currentRows().find((row) => row.matches);
        if (event.key === 'Escape') setFilter('');
        else if (first) goToItem(first.item);
        focusTree();
      }}
    />
  );
}

function NoRows({ isFiltered }: { isFiltered: boolean }): ReactNode {
  const isReady = useDocument((state) => state.traits !== null);
  if (!isReady || isFiltered)
    return <p className="placeholder">{isReady ? 'No title matches the filter.' : 'Reading the outline…'}</p>;
  return (
    <div className="placeholder">
      <ListTree />
      <h3>This PDF has no outline</h3>
      <CommandButton command="createOutline" className="button primary">
        Create outline
      </CommandButton>
      <p>Or drag pages here, or select a heading on the page and press {shortcutOf('addItem')}.</p>
    </div>
  );
}

export function OutlinePane(): ReactNode {
  const rows = useRows();
  const hasItems = useContent((content) => content.outline.length > 0);
  const doubts = useMarks().size;
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const drop = useTreeDrop(area);
  return (
    <section className="pane outline" aria-labelledby="outline-title" tabIndex={-1}>
      <div className="pane-bar">
        <h2 id="outline-title">Outline</h2>
        {doubts > 0 && (
          <CommandButton command="nextDoubt" icon={TriangleAlert} className="tool doubt-count">
            {doubts.toLocaleString('en')} to check
          </CommandButton>
        )}
        <span className="spring" />
        {hasItems && <Filter />}
      </div>
      <CommandContextMenu entries={CONTEXT_MENU}>
        <div
          ref={area}
          id={TREE_AREA_ID}
          className="tree-area"
          data-drop-target={(drop && !rows.list.length) || undefined}
        >
          {rows.list.length ? (
            <OutlineTree rows={rows} size={size} drop={drop} />
          ) : (
            <NoRows isFiltered={hasItems} />
          )}
        </div>
      </CommandContextMenu>
      <div id="below-outline" className="outline-tools" role="group" aria-label="Outline tools" tabIndex={-1}>
        <CommandButton command="addItem" icon={Plus} />
        <CommandButton command="delete" icon={Trash2} />
        <span className="divider" />
        <CommandButton command="outdent" icon={IndentDecrease} />
        <CommandButton command="indent" icon={IndentIncrease} />
        <span className="spring" />
        <CommandDropdown entries={MORE_MENU}>
          <IconButton label="More outline commands" icon={Ellipsis} />
        </CommandDropdown>
      </div>
    </section>
  );
}
