import { ChevronDown, FolderOpen, ListTree, PanelLeft, Redo2, Save, Search, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { TOOLS_MENU } from '../../shared/menus';
import { CommandButton } from '../commands/CommandButton';
import { CommandDropdown } from '../commands/menus';
import { useDocument } from '../document/store';
import { IconButton } from '../ui/controls';
import { PageControls, ZoomControls } from '../viewer/controls';

export function Toolbar(): ReactNode {
  const undone = useDocument((state) => state.history.done.at(-1)?.label);
  const redone = useDocument((state) => state.history.undone.at(-1)?.label);
  return (
    <div className="toolbar">
      <div>
        <CommandButton command="pageList" icon={PanelLeft} />
        <span className="divider" />
        <CommandButton command="open" icon={FolderOpen} />
        <CommandButton command="save" icon={Save} />
        <span className="divider" />
        <CommandButton command="undo" icon={Undo2} detail={undone} />
        <CommandButton command="redo" icon={Redo2} detail={redone} />
        <span className="divider" />
        <CommandButton command="createOutline" icon={ListTree}>
          Create outline
        </CommandButton>
        <CommandDropdown entries={TOOLS_MENU.entries}>
          <IconButton label="More tools" icon={ChevronDown} />
        </CommandDropdown>
      </div>
      <PageControls />
      <div>
        <ZoomControls />
        <span className="divider" />
        <CommandButton command="search" icon={Search} />
      </div>
    </div>
  );
}
