import type { Progress } from '../progress';
import type { Assembled, AssemblyOrder } from './assembly';
import type {
  FileKind,
  HostEvent,
  PickedFile,
  Platform,
  SaveRequest,
  Saved,
  TextEdit,
  WindowState,
} from './host';
import type { FileRef } from './requests';
import type { Outcome } from './wire';

export const CHANNELS = {
  call: 'dogear:call',
  dropped: 'dogear:dropped',
  message: 'dogear:message',
} as const;

/** What a window asks of the Electron shell. */
export interface ShellCalls {
  request(params: { id: number; name: string; params: unknown }): unknown;
  cancel(params: { id: number }): void;
  chooseFile(params: { kind: FileKind }): FileRef | null;
  choosePdfs(params: object): FileRef[];
  openWindow(params: { file: string }): void;
  cancelOpening(params: object): void;
  save(params: SaveRequest): Saved | null;
  assemble(params: { id: number; order: AssemblyOrder }): Assembled | null;
  readTextFile(params: object): PickedFile | null;
  writeTextFile(params: { name: string; text: string }): boolean;
  openAddress(params: { address: string }): void;
  readClipboard(params: object): string;
  writeClipboard(params: { text: string }): void;
  editText(params: { edit: TextEdit }): void;
  setWindowState(params: WindowState): void;
  closeWindow(params: object): void;
  keepWindow(params: object): void;
}

export type ShellCall = keyof ShellCalls;
export type CallParams<N extends ShellCall> = Parameters<ShellCalls[N]>[0];
export type CallResult<N extends ShellCall> = ReturnType<ShellCalls[N]>;

export type ShellMessage = { event: HostEvent } | { id: number; progress: Progress };

/** What the preload script puts on `window.dogear`. */
export interface Bridge<DroppedFile> {
  platform: Platform;
  /** The preload script runs in the sandbox, and in a world apart from the page's. */
  sandboxed: boolean;
  call<N extends ShellCall>(name: N, params: CallParams<N>): Promise<Outcome<CallResult<N>>>;
  /** The path stays inside the preload script, so a page cannot make one up. */
  dropped(file: DroppedFile): Promise<Outcome<FileRef>>;
  listen(listener: (message: ShellMessage) => void): void;
}
