export const EXPORT_NAMES = [
  'json',
  'text',
  'csv',
  'markdown',
  'opml',
  'pdftk',
  'cpdf',
  'cpdf-json',
  'tocgen',
  'jpdfbookmarks',
  'pdfcpu',
  'pymupdf',
  'pdfpatcher',
  'pdfmarks',
] as const;

/** All that can be imported. */
export const FORMAT_NAMES = [...EXPORT_NAMES, 'itext', 'djvused', 'mutool', 'nested-json', 'pdf'] as const;

export type ExportName = (typeof EXPORT_NAMES)[number];
export type FormatName = (typeof FORMAT_NAMES)[number];
