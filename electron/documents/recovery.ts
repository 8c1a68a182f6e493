import { createCipheriv, createDecipheriv, createHash, hkdfSync, randomBytes } from 'node:crypto';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { contentSchema } from '../../shared/contract/schemas';
import type { Content } from '../../shared/document';
import { writeSafely } from './safe-write';

const VERSION = 1;
const CIPHER = 'aes-256-gcm';

const sealedSchema = z.object({ iv: z.base64(), tag: z.base64(), data: z.string() });
const recordSchema = z.object({
  version: z.literal(VERSION),
  path: z.string(),
  content: z.unknown().optional(),
  sealed: sealedSchema.optional(),
});

type Sealed = z.infer<typeof sealedSchema>;

/** From the document's own key, so that only who can open the document can read its titles. */
const sealingKey = (fileKey: Uint8Array): Buffer =>
  Buffer.from(hkdfSync('sha256', fileKey, '', 'Dogear recovery', 32));

function seal(text: string, fileKey: Uint8Array): Sealed {
  const iv = randomBytes(12);
  const cipher = createCipheriv(CIPHER, sealingKey(fileKey), iv);
  const data = Buffer.concat([cipher.update(text), cipher.final()]);
  return {
    iv: iv.toString('base64'),
    tag: cipher.getAuthTag().toString('base64'),
    data: data.toString('base64'),
  };
}

function unseal({ iv, tag, data }: Sealed, fileKey: Uint8Array): string {
  const decipher = createDecipheriv(CIPHER, sealingKey(fileKey), Buffer.from(iv, 'base64')).setAuthTag(
    Buffer.from(tag, 'base64'),
  );
  return Buffer.concat([decipher.update(data, 'base64'), decipher.final()]).toString();
}

/** Ids name items of the file as it was opened, and a save since then has changed the file. */
const withoutIds = (key: string, value: unknown): unknown => (key === 'id' ? undefined : value);

/** Unsaved edits, one file per document. */
export class Recovery {
  private readonly folder: string;
  /** Changes run in order, so that a late write cannot undo the drop that follows a save. */
  private changes: Promise<unknown> = Promise.resolve();

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'recovery');
  }

  keep(path: string, content: Content, fileKey: Uint8Array | null): Promise<void> {
    const held = fileKey ? { sealed: seal(JSON.stringify(content, withoutIds), fileKey) } : { content };
    const chunks = [Buffer.from(JSON.stringify({ version: VERSION, path, ...held }, withoutIds))];
    return this.inOrder(() =>
      writeSafely(this.fileFor(path), { name: 'The recovery data', chunks, ownData: true }),
    );
  }

  drop(path: string): Promise<void> {
    return this.inOrder(() => rm(this.fileFor(path), { force: true }));
  }

  /** Null also for a record that is damaged, or sealed for another document. */
  async read(path: string, fileKey: Uint8Array | null): Promise<Content | null> {
    const record = await this.record(this.fileFor(path));
    try {
      return contentSchema.parse(
        record?.sealed && fileKey ? JSON.parse(unseal(record.sealed, fileKey)) : record?.content,
      );
    } catch {
      return null;
    }
  }

  /** The documents that have unsaved edits. */
  async paths(): Promise<string[]> {
    const names = (await readdir(this.folder).catch(() => [])).filter((name) => name.endsWith('.json'));
    const records = await Promise.all(names.map((name) => this.record(join(this.folder, name))));
    return records.flatMap((record) => record?.path ?? []);
  }

  private async record(file: string): Promise<z.infer<typeof recordSchema> | null> {
    await this.changes;
    try {
      return recordSchema.parse(JSON.parse(await readFile(file, 'utf8')));
    } catch {
      return null;
    }
  }

  private fileFor(path: string): string {
    return join(this.folder, `${createHash('sha256').update(path).digest('hex').slice(0, 32)}.json`);
  }

  private async inOrder(change: () => Promise<unknown>): Promise<void> {
    const done = this.changes.then(change);
    this.changes = done.catch(() => undefined);
    await done;
  }
}
