import { EventEmitter } from 'node:events';
import { app, BrowserWindow, type BaseWindow, type WebContents } from 'electron';
import type { FileRef } from '../../shared/contract/requests';
import type { Workspace } from '../documents/workspace';
import { Placement } from './placement';
import { DocumentWindow } from './window';

/** One window per document. Emits `change` when the menu may need to follow. */
export class Windows extends EventEmitter<{ change: [] }> {
  /** A quit is waiting for answers about unsaved edits. */
  quitting = false;
  private readonly all = new Set<DocumentWindow>();

  private readonly placement: Placement;

  constructor(readonly workspace: Workspace) {
    super();
    this.placement = new Placement(workspace.folder);
  }

  /** The one in front, even while a dialog or another program has the focus. */
  get front(): DocumentWindow | undefined {
    return this.of(BrowserWindow.getFocusedWindow()) ?? [...this.all].at(-1);
  }

  of(native: BaseWindow | null | undefined): DocumentWindow | undefined {
    return [...this.all].find((window) => window.native === native);
  }

  showing(contents: WebContents): DocumentWindow | undefined {
    return this.of(BrowserWindow.fromWebContents(contents));
  }

  withFile(file: FileRef): DocumentWindow | undefined {
    return [...this.all].find((window) => window.session.file?.id === file.id);
  }

  /** Raises the file's window, or else fills an empty one, or else makes one. `busy` is not empty, whatever it seems. */
  open(file: FileRef, busy?: DocumentWindow): void {
    const showing = this.withFile(file);
    if (showing) return showing.raise();
    const empty = [...this.all].find((window) => window !== busy && window.session.file === null);
    if (!empty) return this.create(file);
    // A page that has not started yet misses the event, and finds the file in its session instead.
    if (empty.session.expect(file)) empty.send({ event: { type: 'open', file } });
    empty.raise();
  }

  showAny(): void {
    if (this.front) this.front.raise();
    else this.create(null);
  }

  private create(file: FileRef | null): void {
    const window = new DocumentWindow(this.workspace, file, this.placement.next(this.front?.native));
    this.placement.follow(window.native);
    this.all.add(window);
    window.native.on('focus', () => {
      this.all.delete(window);
      this.all.add(window);
      this.emit('change');
    });
    window.native.on('closed', () => {
      this.all.delete(window);
      this.emit('change');
      if (this.quitting && this.all.size === 0) app.quit();
    });
  }
}
