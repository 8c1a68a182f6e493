import type { Traits } from '../../shared/document';
import type { PdfFile } from './file/file';
import { entry } from './file/values';
import { descendants } from './trees';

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
  };
}
