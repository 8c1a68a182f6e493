import { basename } from 'node:path';
import type { JobName, JobParams, JobResult } from '../../shared/contract/requests';
import type { Content, Traits } from '../../shared/document';
import { DogearError } from '../../shared/errors';
import { unsavedLinks, type LinkEdits } from '../../shared/outline/links';
import type { JobControl } from '../../shared/progress';
import { unpackedFile } from '../installation';
import { readSnapshot, type Stamp } from './disk';
import type { Engine, PdfSource } from './engine';
import type { GrantedFile } from './grants';
import { writeSafely } from './safe-write';
import { JobThread } from './threads/job-thread';

const QUICK_JOBS: ReadonlySet<JobName> = new Set(['structure', 'pageLinks', 'namedDestinations']);
/** The user selects text while the analysis runs. A thread of their own would load the OCR engines twice. */
const SIDE_JOBS: ReadonlySet<JobName> = new Set(['isScanned', 'scanLanguage', 'recognise']);

const threadFor = (source: PdfSource): JobThread<Engine> =>
  new JobThread(unpackedFile('dist', 'worker.js'), source);

async function authenticate(
  source: PdfSource,
): Promise<{ thread: JobThread<Engine> } & ReturnType<Engine['access']>> {
  const thread = threadFor(source);
  try {
    return { thread, ...(await thread.run('access', undefined)) };
  } catch (error) {
    await thread.close();
    throw error;
  }
}

/** A document in a window. It has one thread for quick jobs and saves, and one for analysis, so neither waits. */
export class OpenDocument {
  private analysis: { thread: JobThread<Engine>; ocrLanguage: string | undefined } | undefined;
  /** Threads that are finishing their jobs in another language. */
  private readonly retired = new Set<JobThread<Engine>>();
  private scanLanguage: string | null = null;
  private savedLinks: LinkEdits = { links: [] };

  private constructor(
    public file: GrantedFile,
    private source: PdfSource,
    private stamp: Stamp,
    private thread: JobThread<Engine>,
    /** Null unless the document is encrypted. */
    readonly fileKey: Uint8Array | null,
    /** The spelling that opened it. */
    readonly password: string | undefined,
  ) {}

  static async open(file: GrantedFile, password: string | undefined): Promise<OpenDocument> {
    const { bytes, stamp } = await readSnapshot(file.path, file.ref.name);
    const source = { bytes, name: file.ref.name, password };
    const { thread, fileKey, password: spelling } = await authenticate(source);
    return new OpenDocument(file, source, stamp, thread, fileKey, spelling);
  }

  /** The file as it was opened. */
  get bytes(): Uint8Array {
    return this.source.bytes;
  }

  /** Those bytes, with the password that gives the most rights so far. */
  get snapshot(): PdfSource {
    return { ...this.source, name: this.file.ref.name };
  }

  run<N extends JobName>(
    job: N,
    params: JobParams<N>,
    control: JobControl,
    ocrLanguage: () => string | undefined,
  ): Promise<JobResult<N>> {
    const thread = QUICK_JOBS.has(job)
      ? this.thread
      : this.analysisThread(this.scanLanguage ?? ocrLanguage());
    const run = SIDE_JOBS.has(job) ? 'runBeside' : 'run';
    return thread[run](job as JobName, params as never, control) as Promise<JobResult<N>>;
  }

  /** Later jobs start afresh even if the code is the same, since data may have been downloaded. */
  setScanLanguage(code: string | null): void {
    this.scanLanguage = code;
    this.retireAnalysis();
  }

  async unlock(password: string): Promise<Traits> {
    const source = { ...this.source, password };
    const wrong = new DogearError('password', `That is not the owner password of ${this.file.ref.name}.`);
    const { thread, isOwner, traits } = await authenticate(source).catch((error: unknown) => {
      throw error instanceof DogearError && error.code === 'password' ? wrong : error;
    });
    if (!isOwner) {
      await thread.close();
      throw wrong;
    }
    const locked = this.thread;
    [this.thread, this.source] = [thread, source];
    await locked.closeWhenIdle();
    return traits;
  }

  /** Writes a copy and goes on with the same file. */
  async writeCopy(path: string, content: Content, expected?: Stamp): Promise<Stamp> {
    const chunks = [this.bytes, await this.thread.run('update', { content })];
    const verify = (saved: string): Promise<void> =>
      this.thread.run('verify', { saved, outline: content.outline });
    return writeSafely(path, { name: basename(path), chunks, verify, expected });
  }

  async save(file: GrantedFile, content: Content, overwrite: boolean): Promise<void> {
    const expected = file.path === this.file.path && !overwrite ? this.stamp : undefined;
    this.stamp = await this.writeCopy(file.path, content, expected);
    this.file = file;
    this.savedLinks = content;
  }

  /** The content as an edit of the file now on disk, which holds the links that were saved. */
  unsavedPart(content: Content): Content {
    return { ...content, ...unsavedLinks(content, this.savedLinks) };
  }

  async close(): Promise<void> {
    await Promise.all([this.thread, this.analysis?.thread, ...this.retired].map((thread) => thread?.close()));
  }

  private retireAnalysis(): void {
    const thread = this.analysis?.thread;
    this.analysis = undefined;
    if (!thread) return;
    this.retired.add(thread);
    void thread.closeWhenIdle().then(() => this.retired.delete(thread));
  }

  private analysisThread(ocrLanguage: string | undefined): JobThread<Engine> {
    if (this.analysis && this.analysis.ocrLanguage === ocrLanguage) return this.analysis.thread;
    this.retireAnalysis();
    this.analysis = { thread: threadFor({ ...this.source, ocrLanguage }), ocrLanguage };
    return this.analysis.thread;
  }
}
