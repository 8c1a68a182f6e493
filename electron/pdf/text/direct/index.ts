// Reads the text of plain pages several times as fast as PDFium, and without waiting for it to start.
import { PDFRawStream } from '@cantoo/pdf-lib';
import type { PdfFile } from '../../file/file';
import { checkDecodedSize, decodeStream, isLimit } from '../../file/streams';
import { asArray, asDict, entry } from '../../file/values';
import type { Page } from '../../pages';
import type { Drawing } from '../bars';
import type { Characters } from '../characters';
import { DirectCharacters } from './characters';
import { Interpreter } from './interpreter';
import { Runs } from './runs';
import { unusual } from './unusual';

const runs = new Runs();

function contentOf(file: PdfFile, { dict }: Page): Buffer {
  if (!entry(dict, 'Contents')) return Buffer.alloc(0);
  const contents = file.get(dict, 'Contents');
  if (contents instanceof PDFRawStream) return decodeStream(contents);
  // ISO 32000-2, 7.7.3.3: the parts may be divided between any two tokens.
  let size = 0;
  const parts = (asArray(contents) ?? unusual('lost content')).map(file.resolve).flatMap((part) => {
    const data = part instanceof PDFRawStream ? decodeStream(part) : unusual('lost content');
    checkDecodedSize((size += data.length));
    return [data, Buffer.from('\n')];
  });
  return Buffer.concat(parts);
}

/**
 * Lends the characters of a page. Undefined where the page is damaged or has anything unusual. Fails with the code
 * `limit` for a page that is too large for any reader.
 */
export function readDirectly<T>(
  file: PdfFile,
  page: Page,
  use: (characters: Characters, drawing: Drawing) => T,
): T | undefined {
  let characters: Characters;
  let drawing: Drawing;
  try {
    runs.clear();
    const interpreter = new Interpreter(file, runs, asDict(file.resolve(page.resources)));
    interpreter.read(contentOf(file, page));
    drawing = { covered: interpreter.isCovered(page.geometry.box), bars: interpreter.bars.all };
    characters = new DirectCharacters(runs);
  } catch (error) {
    if (isLimit(error)) throw error;
    return undefined;
  }
  return use(characters, drawing);
}
