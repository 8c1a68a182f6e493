import { createReadStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import * as z from 'zod';
import { type Assembled, type AssemblyOrder, orderSchema } from '../../shared/contract/assembly';
import type { SaveRequest } from '../../shared/contract/host';
import type { FileRef } from '../../shared/contract/requests';
import { saveSchema } from '../../shared/contract/request-schemas';
import { validate } from '../../shared/contract/schemas';
import { FILE_HEADER, WINDOW_HEADER, type BrowserSave } from '../../shared/contract/wire';
import { DogearError } from '../../shared/errors';
import type { JobControl } from '../../shared/progress';
import { checkFileSize } from '../documents/disk';
import { Session } from '../documents/session';
import type { Workspace } from '../documents/workspace';
import { refuse, reply, REPLY_HEADERS } from './replies';

/** Room for an outline at the item limit. */
const MOST_BODY_BYTES = 2 ** 28;

const headerSchema = z.object({
  [WINDOW_HEADER]: z.string().min(1).max(64),
  [FILE_HEADER]: z.string().optional(),
});
const endSchema = z.object({ edits: z.enum(['keep', 'discard']) });

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MOST_BODY_BYTES) throw new DogearError('limit', 'The request is too large.');
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new DogearError('invalid', 'Malformed request: it is not JSON.');
  }
}

/** What a tab can ask for, once the server has let it in. */
export class Api {
  private readonly sessions = new Map<string, Session>();
  private readonly downloads = new Map<string, string>();
  private readonly sending = new Set<Promise<void>>();

  constructor(private readonly workspace: Workspace) {}

  answer(name: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    return reply(response, (control) => this.perform(name, request, control));
  }

  async download(address: string, response: ServerResponse): Promise<void> {
    const path = this.downloads.get(address);
    if (!path) return refuse(response, 404, 'Not found.');
    this.downloads.delete(address);
    response.writeHead(200, {
      ...REPLY_HEADERS,
      'Content-Type': path.endsWith('.zip') ? 'application/zip' : 'application/pdf',
      'Content-Disposition': 'attachment',
    });
    const sent = pipeline(createReadStream(path), response).finally(() => this.workspace.inbox.remove(path));
    this.sending.add(sent);
    await sent.finally(() => this.sending.delete(sent));
  }

  async close(): Promise<void> {
    await Promise.all([...this.sessions.values()].map((session) => session.end('keep')));
    await Promise.allSettled(this.sending);
    await this.workspace.discardCopies();
  }

  private async perform(name: string, request: IncomingMessage, control: JobControl): Promise<unknown> {
    const { [WINDOW_HEADER]: window, [FILE_HEADER]: file } = validate(headerSchema, request.headers);
    if (name === 'upload') return this.upload(request);
    const session =
      this.sessions.get(window) ??
      new Session(this.workspace, file ? this.workspace.grants.get(file).ref : null);
    this.sessions.set(window, session);
    const params = await readJson(request);
    if (name === 'save') return this.save(session, validate(saveSchema, params));
    if (name === 'assemble') return this.assemble(session, validate(orderSchema, params), control);
    if (name !== 'end') return session.request(name, params, control);
    const { edits } = validate(endSchema, params);
    this.sessions.delete(window);
    return session.end(edits);
  }

  private async upload(request: IncomingMessage): Promise<FileRef> {
    const name = new URLSearchParams(request.url?.split('?')[1]).get('name') ?? 'document.pdf';
    checkFileSize(Number(request.headers['content-length'] ?? 0), name);
    return this.workspace.grants.grant(await this.workspace.inbox.receive(name, request)).ref;
  }

  /** A page cannot be trusted to name a path, so any place other than the file's own is a download. */
  private async save(session: Session, request: SaveRequest): Promise<BrowserSave> {
    const document = session.document(request.document);
    const { file } = document;
    if (!request.saveAs && file.ref.folder !== null) {
      await session.save(request, file);
      return { file: file.ref, download: null };
    }
    const path = await this.workspace.inbox.reserve(file.ref.name);
    await document.writeCopy(path, request.content);
    await this.workspace.recovery.drop(file.path);
    return { file: file.ref, download: this.offer(path) };
  }

  private async assemble(
    { assembling }: Session,
    order: AssemblyOrder,
    control: JobControl,
  ): Promise<Assembled> {
    const { inbox } = this.workspace;
    const made = await inbox.reserve(assembling.suggestedName(order));
    const path = order.kind === 'split' ? `${made}.zip` : made;
    try {
      await assembling.write(order, made, control);
      if (path !== made) await assembling.thread.run('zip', { folder: made, path }, control);
    } catch (error) {
      await inbox.remove(made).catch(() => undefined);
      throw error;
    }
    return { name: basename(path), download: this.offer(path) };
  }

  private offer(path: string): string {
    const address = `download/${basename(dirname(path))}`;
    this.downloads.set(address, path);
    return address;
  }
}
