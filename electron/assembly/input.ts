import { DogearError } from '../../shared/errors';
import { flatten } from '../../shared/outline/model';
import { isAboutReading, warningsFor } from '../../shared/warnings';
import { PdfDocument } from '../pdf/document';
import { PdfFile } from '../pdf/file/file';
import { attempt } from '../pdf/file/parser';
import type { Security } from '../pdf/file/security';
import { metadataOf } from '../pdf/traits';

export interface Input {
  bytes: Uint8Array;
  /** The file, as messages call it. */
  name: string;
  password?: string;
}

/** How much of a document goes into the new file. Only a whole one can keep its tags and its form. */
export type Extent = 'pages' | 'whole';

export function openInput({ bytes, name, password }: Input): PdfDocument {
  const file = new PdfFile(bytes, name, password);
  if (file.security?.mayAssemble === false)
    throw new DogearError(
      'permission',
      `The permissions of ${name} forbid assembling its pages without the owner password.`,
    );
  return new PdfDocument(file);
}

export interface Protection {
  security: Security | null;
  warnings: string[];
}

/** The output takes over the encryption of an input: of one that needs a password to open, if any does. */
export function protectionFor(documents: readonly PdfDocument[], decrypt = false): Protection {
  const locked = documents.map(({ file }) => file).filter(({ security }) => security);
  if (decrypt) {
    const restricted = locked.find(({ security }) => !security?.mayDecrypt);
    if (!restricted) return { security: null, warnings: [] };
    throw new DogearError(
      'permission',
      `The restrictions of ${restricted.name} cannot be removed without the owner password.`,
    );
  }
  if (documents.length === 1) return { security: locked[0]?.security ?? null, warnings: [] };
  const model = locked.find(({ buffer, name }) => !attempt(() => new PdfFile(buffer, name))) ?? locked[0];
  return {
    security: model?.security ?? null,
    warnings: model
      ? [`The new file is encrypted, with the passwords and permissions of ${model.name}.`]
      : [],
  };
}

function declaresStandard(file: PdfFile): boolean {
  return /(?:pdfaid:part|GTS_PDFXVersion)\s*(?:=\s*["']|>)\s*\w/.test(metadataOf(file));
}

const LIST = new Intl.ListFormat('en');

/** What of a document cannot carry over, or could not be read. */
export function lossesOf({ file, structure }: PdfDocument, extent: Extent): string[] {
  const { catalog, name } = file;
  const { traits, content } = structure;
  const names = file.dict(catalog, 'Names');
  const isTagged = file.dict(catalog, 'StructTreeRoot') !== undefined;
  const hasForm = file.list(file.dict(catalog, 'AcroForm'), 'Fields').length > 0;
  const looks = hasForm && extent === 'pages' ? ' The fields keep only their looks.' : '';
  const ofPages = [
    isTagged && 'tags for accessibility',
    hasForm && 'form fields',
    file.get(names, 'EmbeddedFiles') && 'attached files',
    file.get(names, 'JavaScript') && 'document scripts',
    declaresStandard(file) && 'claim to PDF/A or PDF/X',
    file.list(catalog, 'Threads').length > 0 && 'article threads',
    flatten(content.outline).some(({ item }) => item.target?.kind === 'other') &&
      'special actions of outline items',
  ];
  const lost = [
    traits.signature !== 'none' && 'signatures',
    traits.usageRights && 'usage rights',
    ...(extent === 'pages' ? ofPages : []),
  ].filter((loss) => typeof loss === 'string');
  return [
    ...warningsFor({ ...structure, name })
      .filter(isAboutReading)
      .map(({ message }) => message),
    ...(lost.length > 0 ? [`The ${LIST.format(lost)} of ${name} cannot carry over.${looks}`] : []),
    ...(isTagged && extent === 'whole'
      ? [`${name} is tagged for accessibility, but the new pages are not.`]
      : []),
    ...(extent === 'whole' && declaresStandard(file)
      ? [`${name} claims to be PDF/A or PDF/X. The copy may no longer conform.`]
      : []),
  ];
}
