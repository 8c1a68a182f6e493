import './viewer.css';
import { FileWarning } from 'lucide-react';
import { type MouseEvent, type ReactNode, useEffect } from 'react';
import type { Menu } from '../../shared/commands';
import { targetAt } from '../../shared/outline/position';
import { CommandContextMenu } from '../commands/menus';
import { allPages, useDocument } from '../document/store';
import { aimSelection } from '../inspector/actions';
import { focusTree } from '../outline/store';
import { linksAreOn, useClickMode } from './click-mode';
import { LinkLayer } from './LinkLayer';
import { selectLinks } from './links';
import { PageScroller, spotOn } from './PageScroller';
import { findControllerFor } from './search';
import { SearchBar } from './SearchBar';
import { scroller, useView } from './store';
import { useLinkBox } from './useLinkBox';

const CONTEXT_MENU: Menu['entries'] = [
  'addItem',
  'useCurrentView',
  'separator',
  'copy',
  'goBack',
  'separator',
  'selectPageLinks',
  'outlineFromLinks',
];

function stopPicking(): void {
  useView.setState({ isPicking: false });
  focusTree();
}

function pick(event: MouseEvent<HTMLElement>): void {
  const sheet = event.currentTarget.parentElement;
  if (!sheet) return;
  const { page, spot } = spotOn(sheet, event.clientX, event.clientY);
  const geometry = allPages()[page - 1];
  stopPicking();
  if (geometry) aimSelection(targetAt(page, geometry, spot));
}

function PickingHint(): ReactNode {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      stopPicking();
    };
    addEventListener('keydown', onKey, { capture: true });
    return () => removeEventListener('keydown', onKey, { capture: true });
  }, []);
  return (
    <p className="picking-hint" role="status">
      Click the spot to aim at. Escape cancels.
    </p>
  );
}

export function Viewer(): ReactNode {
  const pdf = useDocument((state) => state.pdf);
  const isPicking = useView((state) => state.isPicking);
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
          onKeyDown={(event) => event.key === 'Escape' && selectLinks([])}
          overlay={(page, geometry) =>
            isPicking ? (
              <div className="picking-area" onClick={pick} />
            ) : (
              <LinkLayer page={page} geometry={geometry} />
            )
          }
        />
        {box && <div className="link-box" style={box} />}
        {isPicking && <PickingHint />}
        <SearchBar />
      </section>
    </CommandContextMenu>
  );
}
