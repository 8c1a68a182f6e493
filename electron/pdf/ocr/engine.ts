import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import type { Worker as Thread } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import { createWorker, OEM, type PSM, type Word, type Worker } from 'tesseract.js';
import { DogearError } from '../../../shared/errors';
import { type Picture, toGraymap } from './picture';

/** Each takes about 100 MB. */
const MOST_WORKERS = 4;
const LANGUAGE_FILE = /^([^+]+)\.traineddata(\.gz)?$/;
const NOT_A_MODEL = 'is not language data for Tesseract 4 or later';
/** Where the file's table of parts has the neural network. */
const LSTM_PART = 17;

function english(): string {
  return createRequire(import.meta.url).resolve('@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz');
}

function badLanguage(path: string, cause: string): DogearError {
  return new DogearError('unreadable', `The language file ${basename(path)} ${cause}.`);
}

/** Spares the user the complaints that Tesseract would print. The file starts with a count and the offsets of its parts. */
function holdsModel(file: Buffer, gzip: boolean): boolean {
  try {
    const data = gzip ? gunzipSync(file) : file;
    const offsets = Array.from({ length: Math.min(100, data.readInt32LE()) }, (_, part) =>
      data.readBigInt64LE(4 + 8 * part),
    );
    return (offsets[LSTM_PART] ?? 0) > 0 && offsets.every((offset) => offset <= data.length);
  } catch {
    return false;
  }
}

/** A Tesseract worker whose every failure, even of its thread, rejects the call in progress. */
class Recogniser {
  private fail: (error: Error) => void = () => undefined;

  private constructor(private readonly worker: Worker) {
    this.thread.on('error', (error) => this.fail(error));
    this.thread.on('exit', () => this.fail(new DogearError('cancelled', 'Text recognition was stopped.')));
  }

  static async start(path: string): Promise<Recogniser> {
    const [, language, gzip] = LANGUAGE_FILE.exec(basename(path)) ?? [];
    if (!language) throw badLanguage(path, 'must be named like deu.traineddata or deu.traineddata.gz');
    const data = await readFile(path).catch(() => Promise.reject(badLanguage(path, 'cannot be read')));
    if (!holdsModel(data, Boolean(gzip))) throw badLanguage(path, NOT_A_MODEL);
    // createWorker never settles when a language fails to load, so it starts with none.
    const worker = await createWorker([], OEM.LSTM_ONLY, {
      langPath: dirname(resolve(path)),
      gzip: Boolean(gzip),
      cacheMethod: 'none',
      // After a failure the thread also reports success, which tesseract.js cannot take.
      errorHandler: () => recogniser.thread.removeAllListeners('message'),
    });
    const recogniser = new Recogniser(worker);
    try {
      await recogniser.call(() =>
        worker.reinitialize(language, OEM.LSTM_ONLY, { debug_file: '/dev/null' } as object),
      );
      return recogniser;
    } catch {
      await recogniser.stop();
      throw badLanguage(path, NOT_A_MODEL);
    }
  }

  private get thread(): Thread {
    return (this.worker as Worker & { worker: Thread }).worker;
  }

  /** An idle worker does not keep the process alive. */
  private async call<T>(job: () => Promise<T>): Promise<T> {
    this.thread.ref();
    try {
      return await new Promise<T>((succeed, fail) => {
        this.fail = fail;
        job().then(succeed, fail);
      });
    } finally {
      this.thread.unref();
    }
  }

  async read(picture: Picture, layout: PSM): Promise<Word[]> {
    const options = { tessedit_pageseg_mode: layout, user_defined_dpi: '250' } as object;
    const { data } = await this.call(() =>
      this.worker.recognize(toGraymap(picture), options, { text: false, blocks: true }),
    );
    return (data.blocks ?? []).flatMap(({ paragraphs }) =>
      paragraphs.flatMap(({ lines }) => lines.flatMap(({ words }) => words)),
    );
  }

  async stop(): Promise<void> {
    await this.thread.terminate();
  }
}

/** Recognises pictures on as many threads as help. They start with the first picture. */
export class Engine {
  private readonly idle: Promise<Recogniser>[] = [];
  private readonly started = new Set<Promise<Recogniser>>();
  private readonly waiting: (() => void)[] = [];
  private busy = 0;
  private closed = false;

  /** `language` is the path of a `.traineddata` file; English by default. */
  constructor(private readonly language = english()) {}

  async read(picture: Picture, layout: PSM): Promise<Word[]> {
    if (this.busy < Math.min(MOST_WORKERS, availableParallelism())) this.busy++;
    else await new Promise<void>((turn) => this.waiting.push(turn));
    try {
      if (this.closed) throw new DogearError('cancelled', 'The document was closed.');
      return await this.readOn(this.idle.pop() ?? Recogniser.start(this.language), picture, layout);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  private async readOn(recogniser: Promise<Recogniser>, picture: Picture, layout: PSM): Promise<Word[]> {
    this.started.add(recogniser);
    try {
      const words = await (await recogniser).read(picture, layout);
      this.idle.push(recogniser);
      return words;
    } catch (error) {
      await this.stop(recogniser);
      throw error instanceof DogearError
        ? error
        : new DogearError('internal', `Text recognition failed: ${String(error)}`);
    }
  }

  private async stop(recogniser: Promise<Recogniser>): Promise<void> {
    this.started.delete(recogniser);
    await (await recogniser.catch(() => null))?.stop();
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.started].map((recogniser) => this.stop(recogniser)));
  }
}
