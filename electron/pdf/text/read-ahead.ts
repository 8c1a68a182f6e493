import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { PageGeometry } from '../../../shared/geometry';
import type { PageText } from '../../analysis/book';
import { unpackedFile } from '../../installation';
import { type PackedText, unpack } from './packed';

export interface Source {
  bytes: Uint8Array;
  password: string | undefined;
  geometries: readonly PageGeometry[];
}

export interface Assignment extends Source {
  /** In the order they will be needed. */
  pages: readonly number[];
  /** Shared by all threads: how many of `pages` one of them has taken on. */
  taken: Int32Array;
  port: MessagePort;
}

const MOST_HELPERS = 3;
/** A thread takes about as long to start as this many pages take to read. */
const PAGES_PER_HELPER = 150;
/** After reading this many other pages, this thread stops counting on the helper that took a page. */
const MOST_TURNS = 20;

export function takeNext({ pages, taken }: Pick<Assignment, 'pages' | 'taken'>): number | undefined {
  return pages[Atomics.add(taken, 0, 1)];
}

/** Shares the reading of many pages with other threads. This thread never waits, so a helper that fails costs only time. */
export class ReadAhead {
  private readonly taken = new Int32Array(new SharedArrayBuffer(4));
  private readonly wanted: Set<number>;
  private readonly ready = new Map<number, PageText | PackedText>();
  private readonly helpers: { worker: Worker; port: MessagePort }[];

  constructor(
    source: Source,
    private readonly pages: readonly number[],
  ) {
    // Bytes that are not shared would be copied for each thread.
    const cores = source.bytes.buffer instanceof SharedArrayBuffer ? availableParallelism() : 1;
    const count = Math.min(MOST_HELPERS, cores - 1, Math.floor(pages.length / PAGES_PER_HELPER));
    this.wanted = new Set(count > 0 ? pages : []);
    this.helpers = Array.from({ length: count }, () => {
      const { port1, port2 } = new MessageChannel();
      const workerData: Assignment = { ...source, pages, taken: this.taken, port: port2 };
      const worker = new Worker(unpackedFile('dist', 'text-worker.js'), {
        workerData,
        transferList: [port2],
      });
      worker.on('error', () => undefined).unref();
      return { worker, port: port1 };
    });
  }

  /** The text of a page. While a helper is at it, this thread reads later pages. */
  text(page: number, read: (page: number) => PageText): PageText {
    const shared = this.wanted.delete(page);
    for (let turns = 0; shared && turns < MOST_TURNS; turns++) {
      this.collect();
      const text = this.ready.get(page);
      if (text && this.ready.delete(page)) return 'spans' in text ? text : unpack(text);
      const next = takeNext({ pages: this.pages, taken: this.taken });
      if (next === undefined || next === page) break;
      if (this.wanted.has(next)) this.ready.set(next, read(next));
    }
    return read(page);
  }

  private collect(): void {
    for (const { port } of this.helpers)
      for (let received; (received = receiveMessageOnPort(port));) {
        const text = received.message as PackedText;
        this.ready.set(text.page, text);
      }
  }

  stop(): void {
    for (const { worker, port } of this.helpers) {
      port.close();
      void worker.terminate();
    }
  }
}
