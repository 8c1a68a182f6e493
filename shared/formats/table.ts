import { cpdf } from './cpdf';
import { cpdfJson } from './cpdf-json';
import { csv } from './csv';
import { djvused } from './djvused';
import { dogearJson } from './dogear-json';
import type { Format, Reader } from './format';
import { itext } from './itext';
import { jpdfbookmarks } from './jpdfbookmarks';
import { markdown } from './markdown';
import { mutool } from './mutool';
import type { ExportName, FormatName } from './names';
import { nestedJson } from './nested-json';
import { opml } from './opml';
import { pdfcpu } from './pdfcpu';
import { pdfmarks } from './pdfmarks';
import { pdfpatcher } from './pdfpatcher';
import { pdftk } from './pdftk';
import { pymupdf } from './pymupdf';
import { text } from './text';
import { tocgen } from './tocgen';

/** A PDF is read by the engine. */
export type TextFormatName = Exclude<FormatName, 'pdf'>;

/** In the order of detection, from the most distinctive. */
export const READERS: Record<ExportName, Format> & Record<TextFormatName, Reader> = {
  opml,
  pdfpatcher,
  itext,
  pdfcpu,
  json: dogearJson,
  'cpdf-json': cpdfJson,
  'nested-json': nestedJson,
  djvused,
  pdfmarks,
  pdftk,
  pymupdf,
  mutool,
  cpdf,
  tocgen,
  jpdfbookmarks,
  csv,
  markdown,
  text,
};
