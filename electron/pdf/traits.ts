import { PDFRawStream } from '@cantoo/pdf-lib';
import type { Traits } from '../../shared/document';
import type { PdfFile } from './file/file';
import { attempt } from './file/parser';
import { decodeStream } from './file/streams';
import { entry } from './file/values';
import { descendants } from './trees';

/** ISO 14289-1, clause 5, as an element or an attribute. A mere description of the schema does not count. */
const DECLARES_PDF_UA = /pdfuaid:part\s*(=\s*["']|>)\s*\d/;

/** The document's XMP, as bytes. */
export function metadataOf(file: PdfFile): string {
  const metadata = file.get(file.catalog, 'Metadata');
  const text =
    metadata instanceof PDFRawStream ? attempt(() => decodeStream(metadata).toString('latin1')) : '';
  return text ?? '';
}

function signatureOf(file: PdfFile): Traits['signature'] {
  // No level of certification allows a change to the outline (ISO 32000-2, 12.8.2.2).
  if (file.get(file.dict(file.catalog, 'Perms'), 'DocMDP')) return 'certified';
  for (const field of descendants(file, file.list(file.dict(file.catalog, 'AcroForm'), 'Fields')))
    if (entry(file.dict(field, 'V'), 'ByteRange')) return 'signed';
  return 'none';
}

export function readTraits(file: PdfFile): Traits {
  const { security } = file;
  return {
    encrypted: security !== null,
    restricted: { outline: security?.mayEditOutline === false, links: security?.mayAddLinks === false },
    signature: signatureOf(file),
    damaged: file.xref.newest === null,
    usageRights: ['UR3', 'UR'].some((key) => file.get(file.dict(file.catalog, 'Perms'), key)),
    accessible: DECLARES_PDF_UA.test(metadataOf(file)),
  };
}
