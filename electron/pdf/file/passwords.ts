import { pdfDocEncodingDecode } from '@cantoo/pdf-lib';

/** RFC 3454, tables C.1.2 and B.1. */
const ODD_SPACE = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]/g;
const IGNORED = /[\u00ad\u1806\u200c\u2060\ufeff]|\u034f|\u200d|[\u180b-\u180d]|[\ufe00-\ufe0f]/g;
/** From this revision on a password is Unicode text; before it, bytes. */
const FIRST_UNICODE_REVISION = 5;

/** One way in which the producer may have written a password down. */
export interface Spelling {
  bytes: Buffer;
  /** What pdf.js and PDFium must be given to arrive at those bytes. */
  text: string;
}

/** RFC 4013, without its prohibitions: a password that breaks them simply does not match. */
const saslPrep = (password: string): string =>
  password.replace(ODD_SPACE, ' ').replace(IGNORED, '').normalize('NFKC');

function inPdfDocEncoding(password: string): Buffer | undefined {
  const alphabet = pdfDocEncodingDecode(Uint8Array.from({ length: 256 }, (_, code) => code));
  const codes = Array.from(password, (character) => alphabet.indexOf(character));
  return codes.includes(-1) ? undefined : Buffer.from(codes);
}

const asBytes = (bytes: Buffer): Spelling => ({ bytes, text: bytes.toString('latin1') });

/** The standard's spelling first (ISO 32000-2, 7.6.4.3.2 and 7.6.4.3.3), then those that producers use instead. */
export function spellingsOf(password: string, revision: number): Spelling[] {
  const forms = [password, password.normalize('NFC')];
  const latin = forms.map((form) => Buffer.from(form, 'latin1'));
  const spellings =
    revision >= FIRST_UNICODE_REVISION
      ? [
          ...[saslPrep(password), ...forms].map((text) => ({ bytes: Buffer.from(text), text })),
          ...(revision === FIRST_UNICODE_REVISION ? latin.map(asBytes) : []),
        ]
      : [
          ...forms.flatMap((form) => inPdfDocEncoding(form) ?? []),
          ...latin,
          ...forms.map((form) => Buffer.from(form)),
        ].map(asBytes);
  return spellings.filter(
    ({ bytes }, index) => spellings.findIndex((other) => other.bytes.equals(bytes)) === index,
  );
}
