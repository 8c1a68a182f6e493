import type { CommandId, CommandState } from '../commands';
import type { Content } from '../document';
import type { JobControl } from '../progress';
import type { Assembled, AssemblyOrder } from './assembly';
import type { FileRef, Params, RequestName, Result } from './requests';

export type Platform = 'mac' | 'windows' | 'linux';

export const FILE_KINDS = ['pdf', 'ocr-language', 'font'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export interface SaveRequest {
  document: string;
  content: Content;
  /** Asks where to save. A document with no folder is always saved this way. */
  saveAs: boolean;
  /** Saves even though another program changed the file; otherwise that fails as `changed-on-disk`. */
  overwrite: boolean;
}

export interface Saved {
  file: FileRef;
  /** The browser host delivered the file as a download. */
  downloaded: boolean;
}

/** An outline or preset file that the user picked. A PDF is not read: it comes as `file`, with no bytes. */
export interface PickedFile {
  name: string;
  bytes: Uint8Array;
  file?: FileRef;
}

export interface WindowState {
  edited: boolean;
  commands: Partial<Record<CommandId, CommandState>>;
}

export type TextEdit = 'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'selectAll';

export type HostEvent =
  /** From the native menu. */
  | { type: 'command'; id: CommandId }
  /** Open this file here; sent only to a window without a document. */
  | { type: 'open'; file: FileRef }
  /** The user wants to close an edited window: ask, then call `closeWindow` or `keepWindow`. */
  | { type: 'close-requested' }
  /** The browser host has stopped answering, or answers again. */
  | { type: 'lost' | 'reached' };

/** All that the renderer knows of the world outside. `DroppedFile` is the DOM's File. */
export interface Host<DroppedFile> {
  readonly platform: Platform;
  /** False where the page must draw the menu bar. */
  readonly hasNativeMenu: boolean;
  request<N extends RequestName>(name: N, params: Params<N>, control?: JobControl): Promise<Result<N>>;
  /** Null when the user cancels, here and below. */
  chooseFile(kind: FileKind): Promise<FileRef | null>;
  choosePdfs(): Promise<FileRef[]>;
  receiveFile(file: DroppedFile): Promise<FileRef>;
  /** Shows the file in a window of its own. */
  openWindow(file: FileRef): Promise<void>;
  /** The user has cancelled the password prompt, so this window is free for another file. */
  cancelOpening(): Promise<void>;
  save(request: SaveRequest): Promise<Saved | null>;
  /** Asks where the new files go, and writes them. */
  assemble(order: AssemblyOrder, control?: JobControl): Promise<Assembled | null>;
  readTextFile(): Promise<PickedFile | null>;
  /** Lets the user save an export. False when they cancel. */
  writeTextFile(suggestedName: string, text: string): Promise<boolean>;
  /** Only http, https and mailto. Ask the user first. */
  openAddress(address: string): Promise<void>;
  readClipboard(): Promise<string>;
  writeClipboard(text: string): Promise<void>;
  /** Runs an Edit menu command in the focused text field. */
  editText(edit: TextEdit): Promise<void>;
  setWindowState(state: WindowState): void;
  /** Closes without asking. A browser tab that may not close itself returns to the empty window. */
  closeWindow(): void;
  keepWindow(): void;
  onEvent(listener: (event: HostEvent) => void): () => void;
}
