export const FORMAT_NAMES = [
  'json',
  'text',
  'csv',
  'pdftk',
  'cpdf',
  'cpdf-json',
  'tocgen',
  'jpdfbookmarks',
  'pdfcpu',
  'pymupdf',
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];
