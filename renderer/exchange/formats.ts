import type { FormatName } from '../../shared/formats';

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
};

export const FORMAT_OPTIONS = Object.entries(FORMAT_LABELS).map(([value, label]) => ({
  value: value as FormatName,
  label,
}));
