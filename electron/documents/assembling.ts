import { basename } from 'node:path';
import type { AssemblyPreview } from '../../shared/assembly';
import type { AssemblyOrder } from '../../shared/contract/assembly';
import { DogearError, toFailure } from '../../shared/errors';
import type { JobControl } from '../../shared/progress';
import type { Assembler, Job } from '../assembly/assembler';
import { unpackedFile } from '../installation';
import type { OpenDocument } from './open-document';
import { JobThread } from './threads/job-thread';
import type { Workspace } from './workspace';

/** One window's splits, joins and contents pages. Its host chooses where they go. */
export class Assembling {
  readonly thread = new JobThread<Assembler>(unpackedFile('dist', 'assembly-worker.js'), undefined);

  constructor(
    private readonly workspace: Workspace,
    private readonly document: (id: string) => OpenDocument,
  ) {}

  preview(order: AssemblyOrder, sheet: number | undefined, control: JobControl): Promise<AssemblyPreview> {
    return this.thread.run('preview', { job: this.jobFor(order), sheet }, control);
  }

  /** For the file, or for a split the folder. */
  suggestedName(order: AssemblyOrder): string {
    if (order.kind === 'join') return 'Joined.pdf';
    const stem = this.document(order.document).file.ref.name.replace(/\.pdf$/i, '');
    return order.kind === 'split' ? `${stem} chapters` : `${stem} with contents.pdf`;
  }

  /** A split replaces files only if `mayReplace` agrees. False when it does not. */
  async write(
    order: AssemblyOrder,
    path: string,
    control: JobControl,
    mayReplace?: (which: string) => Promise<boolean>,
  ): Promise<boolean> {
    const job = this.jobFor(order);
    const open = [...this.workspace.documents].map(({ file }) => file.path);
    if (open.includes(path))
      throw new DogearError('unwritable', `${basename(path)} cannot be saved: it is open in Dogear.`);
    const inputs = [...open, ...(job.kind === 'join' ? job.files.map((file) => file.path) : [])];
    const write = (force: boolean): Promise<void> =>
      this.thread.run('write', { job, path, inputs, force }, control);
    try {
      await write(false);
    } catch (error) {
      const { code, message } = toFailure(error);
      if (code !== 'exists' || !mayReplace) throw error;
      if (!(await mayReplace(message))) return false;
      await write(true);
    }
    return true;
  }

  private jobFor(order: AssemblyOrder): Job {
    const { grants } = this.workspace;
    if (order.kind === 'join') {
      const files = order.files.map(({ file, password }) => {
        const granted = grants.get(file);
        return { path: granted.path, name: granted.ref.name, password: password ?? granted.password };
      });
      return { ...order, files };
    }
    const source = this.document(order.document).snapshot;
    return order.kind === 'split'
      ? { ...order, source }
      : { ...order, source, font: order.font && grants.get(order.font).path };
  }
}
