import { basename } from 'node:path';
import { clipboard, shell } from 'electron';
import * as z from 'zod';
import { orderSchema } from '../../shared/contract/assembly';
import type { CallParams, CallResult, ShellCall } from '../../shared/contract/bridge';
import { FILE_KINDS } from '../../shared/contract/host';
import { saveSchema } from '../../shared/contract/request-schemas';
import { validate } from '../../shared/contract/schemas';
import { checkWebAddress, isPdfName } from '../../shared/contract/wire';
import { DogearError } from '../../shared/errors';
import type { JobControl } from '../../shared/progress';
import { readSnapshot } from '../documents/disk';
import { writeSafely } from '../documents/safe-write';
import { askForFolder, askForPdfs, askToOpen, askToReplace, askWhereToSave } from './dialogs';
import type { DocumentWindow } from './window';
import type { Windows } from './windows';

export const TEXT_EDITS = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const;

interface Call<N extends ShellCall> {
  schema: z.ZodType<CallParams<N>>;
  run(
    params: CallParams<N>,
    window: DocumentWindow,
    windows: Windows,
  ): CallResult<N> | Promise<CallResult<N>>;
}

const nothing = z.object({});

/** The window hears of the work's progress, and can cancel it, by this id. */
async function asJob<T>(
  id: number,
  window: DocumentWindow,
  work: (control: JobControl) => Promise<T>,
): Promise<T> {
  const job = new AbortController();
  window.jobs.set(id, job);
  try {
    return await work({ signal: job.signal, onProgress: (progress) => window.send({ id, progress }) });
  } finally {
    window.jobs.delete(id);
  }
}

const CALLS: { [N in ShellCall]: Call<N> } = {
  request: {
    schema: z.object({ id: z.int(), name: z.string(), params: z.unknown() }),
    run: ({ id, name, params }, window) =>
      asJob(id, window, (control) => window.session.request(name, params, control)).finally(() => {
        if (name === 'open' || name === 'close') window.showTitle();
      }),
  },
  cancel: { schema: z.object({ id: z.int() }), run: ({ id }, window) => window.jobs.get(id)?.abort() },
  chooseFile: {
    schema: z.object({ kind: z.enum(FILE_KINDS) }),
    async run({ kind }, window, { workspace }) {
      const path = await askToOpen(workspace, window, kind);
      return path ? workspace.grants.grant(path).ref : null;
    },
  },
  choosePdfs: {
    schema: nothing,
    run: async (_params, window, { workspace }) =>
      (await askForPdfs(workspace, window)).map((path) => workspace.grants.grant(path).ref),
  },
  openWindow: {
    schema: z.object({ file: z.string() }),
    run({ file }, window, windows) {
      const { ref } = windows.workspace.grants.get(file);
      window.session.decline(ref);
      windows.open(ref, window);
    },
  },
  cancelOpening: {
    schema: nothing,
    run(_params, window) {
      window.session.cancelOpening();
      window.showTitle();
    },
  },
  save: {
    schema: saveSchema,
    async run(request, window, windows) {
      const current = window.session.document(request.document).file;
      const asks = request.saveAs || current.ref.folder === null;
      const path = asks
        ? await askWhereToSave(windows.workspace, window, 'pdf', current.ref.name)
        : current.path;
      if (!path) return null;
      const file = windows.workspace.grants.grant(path);
      if (file !== current && windows.withFile(file.ref))
        throw new DogearError(
          'unwritable',
          `${file.ref.name} cannot be saved: it is open in another window.`,
        );
      // The dialog has already asked about replacing a file.
      await window.session.save({ ...request, overwrite: request.overwrite || asks }, file);
      window.showTitle();
      return { file: file.ref, downloaded: false };
    },
  },
  assemble: {
    schema: z.object({ id: z.int(), order: orderSchema }),
    run: ({ id, order }, window, { workspace }) =>
      asJob(id, window, async (control) => {
        const { assembling } = window.session;
        const path = await (order.kind === 'split'
          ? askForFolder(workspace, window)
          : askWhereToSave(workspace, window, 'pdf', assembling.suggestedName(order)));
        if (!path) return null;
        const isWritten = await assembling.write(order, path, control, (which) =>
          askToReplace(window, which),
        );
        return isWritten ? { name: basename(path) } : null;
      }),
  },
  readTextFile: {
    schema: nothing,
    async run(_params, window, { workspace }) {
      const path = await askToOpen(workspace, window, 'text');
      if (!path) return null;
      const name = basename(path);
      return isPdfName(name)
        ? { name, bytes: new Uint8Array(), file: workspace.grants.grant(path).ref }
        : { name, bytes: (await readSnapshot(path, name)).bytes.slice() };
    },
  },
  writeTextFile: {
    schema: z.object({ name: z.string(), text: z.string() }),
    async run({ name, text }, window, { workspace }) {
      const path = await askWhereToSave(workspace, window, 'text', name);
      if (path) await writeSafely(path, { name: basename(path), chunks: [Buffer.from(text)] });
      return Boolean(path);
    },
  },
  openAddress: {
    schema: z.object({ address: z.string() }),
    run({ address }) {
      checkWebAddress(address);
      return shell.openExternal(address);
    },
  },
  readClipboard: { schema: nothing, run: () => clipboard.readText() },
  writeClipboard: { schema: z.object({ text: z.string() }), run: ({ text }) => clipboard.writeText(text) },
  editText: {
    schema: z.object({ edit: z.enum(TEXT_EDITS) }),
    run: ({ edit }, window) => window.native.webContents[edit](),
  },
  setWindowState: {
    schema: z.object({
      edited: z.boolean(),
      commands: z.record(z.string(), z.object({ enabled: z.boolean(), checked: z.boolean().optional() })),
    }),
    run(state, window, windows) {
      window.state = state;
      window.showTitle();
      windows.emit('change');
    },
  },
  closeWindow: { schema: nothing, run: (_params, window) => window.close() },
  keepWindow: { schema: nothing, run: (_params, _window, windows) => void (windows.quitting = false) },
};

const nameSchema = z.enum(Object.keys(CALLS) as ShellCall[]);

function run<N extends ShellCall>(
  name: N,
  params: unknown,
  window: DocumentWindow,
  windows: Windows,
): unknown {
  return CALLS[name].run(validate(CALLS[name].schema, params), window, windows);
}

export function perform(name: unknown, params: unknown, window: DocumentWindow, windows: Windows): unknown {
  return run(validate(nameSchema, name), params, window, windows);
}
