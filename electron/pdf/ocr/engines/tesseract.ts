import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DogearError } from '../../../../shared/errors';
import type { Picture } from '../picture';
import type { Engine, Word } from './engine';
import { shippedData } from './shipped';

/** What Dogear uses of tesseract.js-core, which has no types. */
interface Core {
  FS: { writeFile(path: string, data: Uint8Array): void; unlink(path: string): void };
  TessBaseAPI: new () => Api;
  OSResults: new () => {
    best_result: { script_id: number };
    unicharset: { get_script_from_script_id(id: number): string };
  };
  destroy(object: unknown): void;
}

interface Api {
  Init(folder: null, language: string, mode: number): number;
  SetVariable(name: string, value: string): void;
  SetImageFile(orientation: number, angle: number): number;
  Recognize(monitor: null): number;
  GetTSVText(): string;
  IsValidWord(word: string): number;
  DetectOS(results: unknown): boolean;
}

const MODE = { legacy: 0, network: 1 };
const SINGLE_LINE = '7';
/** Where the file's table of parts has the neural network. */
const LSTM_PART = 17;
const WORD_ROW = '5';
/** Languages that stay loaded. Choosing one tries many. */
const MOST_LOADED = 3;

const require = createRequire(import.meta.url);
const loaded = new Map<string, Api>();
let core: Core | undefined;
let loads = 0;

async function startCore(): Promise<Core> {
  const create = require('tesseract.js-core/tesseract-core-simd.js') as (options: object) => Promise<Core>;
  const silent = (): void => undefined;
  return (core ??= await create({ print: silent, printErr: silent }));
}

function badLanguage(path: string, cause = 'is not language data for Tesseract 4 or later'): DogearError {
  return new DogearError('unreadable', `The language file ${basename(path)} ${cause}.`);
}

/** The file starts with a count and the offsets of its parts. Tesseract aborts on one that is cut short. */
async function readData(path: string, mode: number): Promise<Buffer> {
  const file = await readFile(path).catch(() => Promise.reject(badLanguage(path, 'cannot be read')));
  try {
    const data = path.endsWith('.gz') ? gunzipSync(file) : file;
    const offsets = Array.from({ length: Math.min(100, data.readInt32LE()) }, (_, part) =>
      data.readBigInt64LE(4 + 8 * part),
    );
    const hasModel = mode === MODE.legacy || (offsets[LSTM_PART] ?? 0) > 0;
    if (hasModel && offsets.every((offset) => offset <= data.length)) return data;
  } catch {
    // It is neither an archive nor a table of parts.
  }
  throw badLanguage(path);
}

/** Tesseract with the data of `path`, looking at `picture`. */
async function lookAt({ width, height, pixels }: Picture, path: string, mode: number): Promise<Api> {
  const { FS, TessBaseAPI, destroy } = await startCore();
  let api = loaded.get(path);
  if (!api) {
    for (const [other, unused] of [...loaded].slice(0, 1 - MOST_LOADED)) {
      destroy(unused);
      loaded.delete(other);
    }
    // Tesseract shares dictionaries between files of the same name.
    const name = mode === MODE.legacy ? 'osd' : `language${loads++}`;
    FS.writeFile(`${name}.traineddata`, await readData(path, mode));
    api = new TessBaseAPI();
    if (api.Init(null, name, mode) !== 0) throw badLanguage(path);
    FS.unlink(`${name}.traineddata`);
    api.SetVariable('user_defined_dpi', '250');
    // It would read every uncertain line once more as white on black.
    api.SetVariable('tessedit_do_invert', '0');
    if (mode === MODE.network) api.SetVariable('tessedit_pageseg_mode', SINGLE_LINE);
  }
  // The one used last goes to the end.
  loaded.delete(path);
  loaded.set(path, api);
  FS.writeFile('/input', Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels]));
  api.SetImageFile(1, 0);
  return api;
}

/** `path` names a `.traineddata` or `.traineddata.gz` file. */
export function tesseract(path: string): Engine {
  return async (picture) => {
    const api = await lookAt(picture, path, MODE.network);
    api.Recognize(null);
    return api
      .GetTSVText()
      .split('\n')
      .flatMap((row): Word[] => {
        const [kind, , , , , , x, , width, , sureness, text = ''] = row.split('\t');
        if (kind !== WORD_ROW || !text.trim()) return [];
        return [
          {
            text: text.trim(),
            left: Number(x),
            right: Number(x) + Number(width),
            confidence: Number(sureness) / 100,
          },
        ];
      });
  };
}

/** Whether the dictionary of the data that has just been used has a word. */
export function isWord(path: string, word: string): boolean {
  return Boolean(loaded.get(path)?.IsValidWord(word));
}

/** The script of some lines, in Tesseract's name for it, such as "Cyrillic". Null with too few letters. */
export async function scriptOf(picture: Picture): Promise<string | null> {
  const api = await lookAt(picture, shippedData('osd'), MODE.legacy);
  api.SetVariable('min_characters_to_try', '30');
  const results = new (await startCore()).OSResults();
  return api.DetectOS(results)
    ? results.unicharset.get_script_from_script_id(results.best_result.script_id)
    : null;
}
