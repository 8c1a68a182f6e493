import './viewer.css';
import { FileWarning } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Menu } from '../../shared/commands';
import { CommandContextMenu } from '../commands/menus';
import { runCommand } from '../commands/registry';
import { useDocument } from '../document/store';
import { linksAreOn, useClickMode } from './click-mode';
import { LinkLayer } from './LinkLayer';
import { selectLinks } from './links';
import { PageScroller } from './PageScroller';
import { PickingArea, PickingHint, usePicking } from './picking';
import { findControllerFor } from './search';
import { SearchBar } from './SearchBar';
import { scroller, useView } from './store';
import { useLinkBox } from './useLinkBox';

const CONTEXT_MENU: Menu['entries'] = [
  'addItem',
  'useCurrentView',
  'headingIsHere',
  'separator',
  'copy',
  'goBack',
  'separator',
  'selectPageLinks',
  'outlineFromLinks',
  'deleteLinks',
];

export function Viewer(): ReactNode {
  const pdf = useDocument((state) => state.pdf);
  const picking = usePicking();
  const arrival = useDocument((state) => state.arrival);
  useEffect(() => void (arrival && scroller.current?.show(arrival)), [arrival]);
  const linksOn = useClickMode(linksAreOn);
  const { box, onPointerDown } = useLinkBox();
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
          findController={pdf ? findControllerFor(pdf) : undefined}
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
        {box && <div className="link-box" style={box} />}
        {picking && <PickingHint hint={picking.hint} />}
        <SearchBar />
      </section>
    </CommandContextMenu>
  );
}
