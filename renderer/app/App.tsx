import './app.css';
import type { ReactNode } from 'react';
import { DndProvider } from 'react-dnd';
import { MenuBar } from '../commands/menus';
import { Banners } from '../document/Banners';
import { openFile } from '../document/open';
import { useStartup } from '../document/startup';
import { hasPages, useDocument } from '../document/store';
import { host } from '../host';
import { DragBadge, dragManager } from '../outline/drag';
import { ScanBanners } from '../recognition/status';
import { Dialogs } from '../ui/dialogs';
import { Notices } from '../ui/notices';
import { Welcome } from '../welcome/Welcome';
import { ErrorBoundary } from './ErrorBoundary';
import { FileDrop } from './FileDrop';
import { StatusBar } from './StatusBar';
import { Toolbar } from './Toolbar';
import { Workspace } from './Workspace';

export function App(): ReactNode {
  const isOpen = useDocument(hasPages);
  const name = useDocument((state) => state.opened?.file.name);
  const recentFiles = useStartup((startup) => startup?.recentFiles) ?? [];
  return (
    <DndProvider manager={dragManager}>
      <FileDrop>
        <header>
          {!host.hasNativeMenu && (
            <div className="title-bar">
              <MenuBar recent={{ files: recentFiles, open: openFile }} />
              <p className="muted clipped" title={name}>
                <bdi>{name}</bdi>
              </p>
            </div>
          )}
          {isOpen && <Toolbar />}
          <Banners />
          <ScanBanners />
        </header>
        <main>
          {isOpen && <h1 className="unseen">{name}</h1>}
          <ErrorBoundary>{isOpen ? <Workspace /> : <Welcome />}</ErrorBoundary>
        </main>
        {isOpen && <StatusBar />}
      </FileDrop>
      <DragBadge />
      <Notices />
      <ErrorBoundary>
        <Dialogs />
      </ErrorBoundary>
    </DndProvider>
  );
}
