import { EXPORT_NAMES, FORMAT_NAMES, type FormatName } from '../../shared/formats';

export const FORMAT_LABELS: Record<FormatName, string> = {
  json: 'Dogear JSON',
  text: 'Indented text',
  csv: 'CSV',
  pdftk: 'pdftk',
  cpdf: 'cpdf',
  'cpdf-json': 'cpdf JSON',
  tocgen: 'pdf.tocgen',
  jpdfbookmarks: 'JPdfBookmarks',
  pdfcpu: 'pdfcpu',
  pymupdf: 'PyMuPDF',
  markdown: 'Markdown',
  opml: 'OPML',
  pdfpatcher: 'PDF Patcher XML',
  pdfmarks: 'pdfmarks',
  itext: 'iText XML',
  djvused: 'djvused',
  mutool: 'mutool',
  'nested-json': 'Nested JSON',
  pdf: 'PDF',
};

const toOption = (value: FormatName): { value: FormatName; label: string } => ({
  value,
  label: FORMAT_LABELS[value],
});

export const EXPORT_OPTIONS = EXPORT_NAMES.map(toOption);
export const IMPORT_OPTIONS = FORMAT_NAMES.filter((name) => name !== 'pdf').map(toOption);
