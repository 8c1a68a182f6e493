import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { SaveRequest } from '../../shared/contract/host';
import type {
  FileRef,
  JobName,
  JobParams,
  JobResult,
  Params,
  RequestName,
  Result,
} from '../../shared/contract/requests';
import { JOB_NAMES, REQUEST_SCHEMAS, requestNameSchema } from '../../shared/contract/request-schemas';
import { validate } from '../../shared/contract/schemas';
import { isPdfName } from '../../shared/contract/wire';
import { DogearError, toFailure } from '../../shared/errors';
import type { RemoteTarget } from '../../shared/outline/target';
import type { JobControl } from '../../shared/progress';
import { downloadLanguage } from '../pdf/ocr/languages/download';
import { installedLanguages } from '../pdf/ocr/languages/installed';
import { Assembling } from './assembling';
import type { GrantedFile } from './grants';
import { OpenDocument } from './open-document';
import type { Workspace } from './workspace';

type Handlers = {
  [N in RequestName]: (params: Params<N>, control: JobControl) => Result<N> | Promise<Result<N>>;
};

/** Merely looking at a network path would send the user's credentials to a server that the PDF names. */
const NETWORK_PATH = /^[/\\]{2}/;

/** One window's requests, in either host. A window reaches only the documents that it opened. */
export class Session {
  readonly assembling: Assembling;
  private readonly documents = new Map<string, OpenDocument>();
  /** The file that the page is reading, or asking a password for. */
  private opening: FileRef | null = null;
  private started = false;
  private ended = false;

  constructor(
    private readonly workspace: Workspace,
    /** The file that the window was given, and has not asked for yet. */
    private expected: FileRef | null,
  ) {
    this.assembling = new Assembling(workspace, (id) => this.document(id));
  }

  /** The file that the window shows, or is about to. */
  get file(): FileRef | null {
    return [...this.documents.values()].at(-1)?.file.ref ?? this.opening ?? this.expected;
  }

  /** Reserves an empty window for a file. True when its page has started, and so must be told. */
  expect(file: FileRef): boolean {
    this.expected = file;
    return this.started;
  }

  /** The page will not open this file: it is busy with another. */
  decline(file: FileRef): void {
    if (this.expected?.id === file.id) this.expected = null;
  }

  /** The user has not given the password. */
  cancelOpening(): void {
    this.opening = null;
  }

  async request(name: unknown, params: unknown, control: JobControl = {}): Promise<unknown> {
    return this.dispatch(validate(requestNameSchema, name), params, control);
  }

  document(id: string): OpenDocument {
    const document = this.documents.get(id);
    if (!document) throw new DogearError('invalid', 'That document is not open in this window.');
    return document;
  }

  async save({ document: id, content, overwrite }: SaveRequest, file: GrantedFile): Promise<void> {
    const document = this.document(id);
    const previousPath = document.file.path;
    await document.save(file, content, overwrite);
    await this.workspace.recovery.drop(previousPath).catch(() => undefined);
    await this.workspace.noteRecent(file);
  }

  /** The window is gone. Recovery data stays unless the user chose to discard the edits. */
  async end(edits: 'keep' | 'discard'): Promise<void> {
    this.ended = true;
    await this.assembling.thread.close();
    await Promise.all([...this.documents.keys()].map((id) => this.close(id, edits)));
  }

  private dispatch<N extends RequestName>(name: N, params: unknown, control: JobControl): unknown {
    return this.handlers[name](validate(REQUEST_SCHEMAS[name], params), control);
  }

  private job<N extends JobName>(
    name: N,
  ): (params: JobParams<N> & { document: string }, control: JobControl) => Promise<JobResult<N>> {
    return (params, control) =>
      this.document(params.document).run(
        name,
        params,
        control,
        () => this.workspace.settings.read().ocrLanguage ?? undefined,
      );
  }

  private readonly handlers: Handlers = {
    start: () => {
      this.started = true;
      return this.workspace.startup(this.file);
    },
    open: (params) => this.open(params),
    close: async ({ document }) => (await this.close(document, 'keep')) ?? null,
    // A copy: shared memory cannot be sent to a window.
    readRange: ({ document, begin, end }) => this.document(document).bytes.slice(begin, end),
    unlock: ({ document, password }) => this.document(document).unlock(password),
    relatedFile: ({ document, target }) => this.relatedFile(this.document(document).file, target),
    keepRecovery: async ({ document: id, content }) => {
      const [document, { recovery }] = [this.document(id), this.workspace];
      await (content
        ? recovery.keep(document.file.path, document.unsavedPart(content), document.fileKey)
        : recovery.drop(document.file.path));
      return null;
    },
    recovered: ({ document: id }) =>
      this.workspace.recovery.read(this.document(id).file.path, this.document(id).fileKey),
    previewAssembly: ({ order, sheet }, control) => this.assembling.preview(order, sheet, control),
    setPreferences: async (changes) => {
      const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
      return (
        await this.workspace.settings.change(({ preferences }) => ({
          preferences: { ...preferences, ...given },
        }))
      ).preferences;
    },
    setOcrLanguage: ({ file }) =>
      this.workspace.setOcrLanguage(file === null ? null : this.workspace.grants.get(file)),
    setScanLanguage: ({ document, code }) => {
      this.document(document).setScanLanguage(code);
      return null;
    },
    installedLanguages: () => [...installedLanguages().keys()],
    downloadLanguage: ({ code }, control) => downloadLanguage(code, control).then(() => null),
    ...(Object.fromEntries(JOB_NAMES.map((name) => [name, this.job(name)])) as Pick<Handlers, JobName>),
    // The window names the other file by its id, as always.
    outlineOfPdf: ({ file, ...params }, control) =>
      this.job('outlineOfPdf')({ ...params, file: this.workspace.grants.get(file).path }, control),
  };

  private async open({ file: fileId, password }: Params<'open'>): Promise<Result<'open'>> {
    const file = this.workspace.grants.get(fileId);
    this.decline(file.ref);
    this.opening = file.ref;
    const document = await OpenDocument.open(file, password ?? file.password).catch((error: unknown) => {
      if (toFailure(error).code !== 'password') this.cancelOpening();
      throw error;
    });
    this.opening = null;
    const id = randomUUID();
    this.documents.set(id, document);
    this.workspace.documents.add(document);
    if (this.ended) await this.close(id, 'keep');
    void this.workspace.noteRecent(file);
    const { startAt } = file;
    file.startAt = undefined;
    return { id, file: file.ref, byteLength: document.bytes.length, startAt, password: document.password };
  }

  private async close(id: string, edits: 'keep' | 'discard'): Promise<undefined> {
    const document = this.document(id);
    this.documents.delete(id);
    this.workspace.documents.delete(document);
    await Promise.all([
      document.close(),
      edits === 'discard' && this.workspace.recovery.drop(document.file.path),
    ]);
  }

  private relatedFile({ ref }: GrantedFile, target: RemoteTarget): FileRef {
    const named = target.file;
    const refuse = (cause: string): DogearError =>
      new DogearError('unreadable', `${named} cannot be opened: ${cause}.`);
    if (ref.folder === null) throw refuse(`Dogear does not know which folder ${ref.name} came from`);
    if (NETWORK_PATH.test(named)) throw refuse('it is on a network share');
    const path = resolve(ref.folder, named.replaceAll('\\', '/'));
    if (!isPdfName(path)) throw refuse('it is not a PDF');
    if (!existsSync(path)) throw refuse(`there is no such file beside ${ref.name}`);
    return Object.assign(this.workspace.grants.grant(path), { startAt: target }).ref;
  }
}
