import { join } from 'node:path';
import { BrowserWindow, dialog, nativeTheme } from 'electron';
import { CHANNELS, type ShellMessage } from '../../shared/contract/bridge';
import type { WindowState } from '../../shared/contract/host';
import type { FileRef } from '../../shared/contract/requests';
import { Session } from '../documents/session';
import type { Workspace } from '../documents/workspace';
import { installedFile, PLATFORM } from '../installation';
import { addContextMenu } from './context-menu';
import { APP_ADDRESS } from './origin';
import type { Place } from './placement';

const FRESH: WindowState = { edited: false, commands: {} };

/** A native window and the session of the page in it. */
export class DocumentWindow {
  readonly native: BrowserWindow;
  readonly jobs = new Map<number, AbortController>();
  session: Session;
  state = FRESH;
  /** A native dialog has the keyboard. */
  inDialog = false;
  private responsive = true;

  constructor(
    private readonly workspace: Workspace,
    file: FileRef | null,
    { bounds, maximized }: Place,
  ) {
    this.session = new Session(workspace, file);
    this.native = new BrowserWindow({
      ...bounds,
      minWidth: 760,
      minHeight: 520,
      // Elsewhere it comes with the program.
      ...(PLATFORM === 'linux' && { icon: installedFile('resources', 'icon.png') }),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#29292c' : '#f4f4f5',
      webPreferences: {
        preload: installedFile('dist', 'shell', 'preload.cjs'),
        contextIsolation: true,
        sandbox: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    if (maximized) this.native.maximize();
    addContextMenu(this.native);
    this.native.on('page-title-updated', (event) => event.preventDefault());
    this.native.on('unresponsive', () => (this.responsive = false));
    this.native.on('responsive', () => (this.responsive = true));
    this.native.on('close', (event) => {
      // A page that cannot answer must not trap the user; its recovery data stays.
      if (!this.state.edited || !this.responsive) return;
      event.preventDefault();
      this.raise();
      this.send({ event: { type: 'close-requested' } });
    });
    this.native.on('closed', () => void this.session.end('keep'));
    this.native.webContents.on('render-process-gone', () => void this.afterCrash());
    this.load();
  }

  send(message: ShellMessage): void {
    if (!this.native.isDestroyed()) this.native.webContents.send(CHANNELS.message, message);
  }

  showTitle(): void {
    if (this.native.isDestroyed()) return;
    const { file } = this.session;
    const { edited } = this.state;
    if (PLATFORM !== 'mac')
      return this.native.setTitle(file ? `${edited ? '• ' : ''}${file.name} – Dogear` : 'Dogear');
    this.native.setTitle(file?.name ?? 'Dogear');
    this.native.setDocumentEdited(edited);
    this.native.setRepresentedFilename(file?.folder ? join(file.folder, file.name) : '');
  }

  raise(): void {
    if (this.native.isMinimized()) this.native.restore();
    this.native.focus();
  }

  /** The user has saved the edits or given them up. */
  async close(): Promise<void> {
    await this.session.end('discard').finally(() => this.native.destroy());
  }

  private load(): void {
    this.showTitle();
    this.native.loadURL(APP_ADDRESS).catch((error: Error) => {
      if (!this.native.isDestroyed()) dialog.showErrorBox('Dogear cannot show its window.', error.message);
    });
  }

  private async afterCrash(): Promise<void> {
    const crashed = this.session;
    [this.session, this.state, this.responsive] = [new Session(this.workspace, crashed.file), FRESH, true];
    await crashed.end('keep');
    if (this.native.isDestroyed()) return;
    const { response } = await dialog.showMessageBox(this.native, {
      type: 'error',
      message: 'This window stopped working.',
      detail: 'Your unsaved edits will be offered when the document opens again.',
      buttons: ['Reopen', 'Close'],
      cancelId: 1,
    });
    if (response === 0) this.load();
    else this.native.destroy();
  }
}
