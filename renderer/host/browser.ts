import type { Assembled } from '../../shared/contract/assembly';
import type { Host, Platform, TextEdit } from '../../shared/contract/host';
import type { FileRef, OpenedDocument, Params, RequestName, Result } from '../../shared/contract/requests';
import { checkWebAddress, isPdfName, type BrowserSave } from '../../shared/contract/wire';
import { DogearError } from '../../shared/errors';
import type { JobControl } from '../../shared/progress';
import { listeners, post } from './http';

const ACCEPTED = {
  pdf: '.pdf,application/pdf',
  'ocr-language': '.traineddata,.gz',
  font: '.ttf,.otf,.ttc,.otc',
};
const DOWNLOAD_GRACE_MS = 60_000;

function detectPlatform(): Platform {
  if (navigator.userAgent.includes('Mac')) return 'mac';
  return navigator.userAgent.includes('Windows') ? 'windows' : 'linux';
}

function pickFiles(accept: string, multiple: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel'])
      input.addEventListener(type, () => resolve([...(input.files ?? [])]));
    input.click();
  });
}

const pickFile = async (accept = ''): Promise<File | null> => (await pickFiles(accept, false))[0] ?? null;

function download(href: string, name: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

const receiveFile = (file: File): Promise<FileRef> =>
  post(`upload?name=${encodeURIComponent(file.name)}`, file);

const readClipboard = (): Promise<string> =>
  navigator.clipboard.readText().catch(() => {
    throw new DogearError(
      'permission',
      'The browser does not let Dogear read the clipboard; allow it in the site settings.',
    );
  });

/** `execCommand` is deprecated, but nothing else reaches a field's own undo history. */
async function editText(edit: TextEdit): Promise<void> {
  if (edit === 'paste') document.execCommand('insertText', false, await readClipboard());
  else document.execCommand(edit);
}

export function browserHost(): Host<File> {
  let shown: FileRef | null = null;
  let edited = false;

  const showTitle = (): void => {
    document.title = shown ? `${edited ? '• ' : ''}${shown.name} – Dogear` : 'Dogear';
  };

  /** The address names the file, so that a reload opens it again. */
  function show(file: FileRef | null): void {
    shown = file;
    history.replaceState(null, '', file ? `?file=${file.id}` : location.pathname);
    showTitle();
  }

  addEventListener('beforeunload', (event) => {
    if (edited) event.preventDefault();
  });
  addEventListener('pagehide', () => void post('end', { edits: 'keep' }).catch(() => undefined));
  // A page back from the browser's cache has lost its session.
  addEventListener('pageshow', (event) => event.persisted && location.reload());

  return {
    platform: detectPlatform(),
    hasNativeMenu: false,
    async request<N extends RequestName>(name: N, params: Params<N>, control?: JobControl) {
      const result = await post<Result<N>>(name, params, control);
      if (name === 'open') show((result as OpenedDocument).file);
      if (name === 'close') show(null);
      return result;
    },
    async chooseFile(kind) {
      const file = await pickFile(ACCEPTED[kind]);
      return file && receiveFile(file);
    },
    choosePdfs: async () => Promise.all((await pickFiles(ACCEPTED.pdf, true)).map(receiveFile)),
    receiveFile,
    async openWindow(file) {
      if (!open(`?file=${file.id}`, '_blank'))
        throw new DogearError(
          'permission',
          `The browser blocked the new tab for ${file.name}; allow pop-ups for this page.`,
        );
    },
    // No file is ever sent to an open tab.
    cancelOpening: () => Promise.resolve(),
    async save(request) {
      const { file, download: address } = await post<BrowserSave>('save', request);
      if (address) download(address, file.name);
      return { file, downloaded: address !== null };
    },
    async assemble(order, control) {
      const assembled = await post<Assembled>('assemble', order, control);
      if (assembled.download) download(assembled.download, assembled.name);
      return assembled;
    },
    async readTextFile() {
      const file = await pickFile();
      if (file && isPdfName(file.name))
        return { name: file.name, bytes: new Uint8Array(), file: await receiveFile(file) };
      return file && { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    },
    async writeTextFile(name, text) {
      const address = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
      download(address, name);
      setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_GRACE_MS);
      return true;
    },
    async openAddress(address) {
      checkWebAddress(address);
      open(address, '_blank', 'noopener,noreferrer');
    },
    readClipboard,
    writeClipboard: (text) => navigator.clipboard.writeText(text),
    editText,
    setWindowState(state) {
      edited = state.edited;
      showTitle();
    },
    closeWindow() {
      edited = false;
      const leave = (): void => {
        close();
        location.replace(location.pathname);
      };
      post('end', { edits: 'discard' }).then(leave, leave);
    },
    // A browser asks about unsaved edits itself.
    keepWindow: () => undefined,
    onEvent(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
