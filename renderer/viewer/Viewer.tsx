import './viewer.css';
import { FileWarning } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Menu } from '../../shared/menus';
import type { PageArea } from '../../shared/geometry';
import { CommandContextMenu } from '../commands/menus';
import { runCommand } from '../commands/registry';
import { useDocument } from '../document/store';
import { linksAreOn, useClickMode } from './click-mode';
import { LinkLayer } from './LinkLayer';
import { selectLinks } from './links';
import { PageScroller } from './PageScroller';
import { PickingArea, PickingHint, usePicking } from './picking';
import { finderFor } from './search';
import { SearchBar } from './SearchBar';
import { scroller, useView } from './store';
import { useDraggedBox } from './useDraggedBox';

const CONTEXT_MENU: Menu['entries'] = [
  'addItem',
  'useCurrentView',
  'headingIsHere',
  'separator',
  'copy',
  'goBack',
  'separator',
  'selectPageLinks',
  'deleteLinks',
  'outlineFromLinks',
];

interface Props {
  /** Hears of a box that was dragged on a page without links. Without it, such a drag selects text. */
  onBox?: (area: PageArea) => void;
  /** Shown under a search. */
  searchNote?: ReactNode;
}

export function Viewer({ onBox, searchNote }: Props): ReactNode {
  const pdf = useDocument((state) => state.pdf);
  const picking = usePicking();
  const arrival = useDocument((state) => state.arrival);
  useEffect(() => void (arrival && scroller.current?.show(arrival)), [arrival]);
  const linksOn = useClickMode(linksAreOn);
  const { box, onPointerDown } = useDraggedBox(picking ? undefined : onBox);
  if (pdf === 'failed')
    return (
      <div className="placeholder">
        <FileWarning />
        <p>The pages of this PDF are too damaged to show, but its outline can still be edited.</p>
      </div>
    );
  return (
    <CommandContextMenu entries={CONTEXT_MENU}>
      <section className="pane viewer" aria-label="Document" data-links-off={!linksOn || undefined}>
        <PageScroller
          ref={scroller}
          id="content-view"
          role="group"
          aria-label="Content view"
          data-pane-focus
          findController={pdf ? finderFor(pdf) : undefined}
          onSight={useView.setState}
          onPointerDown={onPointerDown}
          onKeyDown={({ key }) => {
            if (key === 'Escape') selectLinks([]);
            if (key === 'Delete' || key === 'Backspace') runCommand('deleteLinks');
          }}
          overlay={(page, geometry) =>
            picking ? <PickingArea geometry={geometry} /> : <LinkLayer page={page} geometry={geometry} />
          }
        />
        {box && <div className="dragged-box" style={box} />}
        {picking && <PickingHint hint={picking.hint} />}
        <SearchBar note={searchNote} />
      </section>
    </CommandContextMenu>
  );
}
