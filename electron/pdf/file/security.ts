import { randomBytes } from 'node:crypto';
import { PDFRawStream, type PDFDict, type PDFObject, type PDFRef } from '@cantoo/pdf-lib';
import { DogearError } from '../../../shared/errors';
import {
  AES128Cipher,
  AES256Cipher,
  CipherTransformFactory,
  PDF17,
  PDF20,
  CipherTransform,
} from './internals';
import { attempt } from './parser';
import { spellingsOf } from './passwords';
import { filtersOf } from './streams';
import {
  asName,
  asNumber,
  byteString,
  dict,
  entry,
  isString,
  mapLeaves,
  name,
  number,
  type Value,
} from './values';

/** ISO 32000-2, table 22. */
const PERMISSION = { modify: 1 << 3, annotate: 1 << 5, assemble: 1 << 10 };
const ALL_PERMISSIONS = 0b1101_0011_1100;
const AES_BLOCK = 16;
/** Where the algorithm fixes the key length, /Length is often missing or wrong. */
const KEY_BITS: Record<number, number | undefined> = { 1: 40, 4: 128, 5: 256 };
const ALGORITHMS = [1, 2, 4, 5];
const FIRST_WITH_CRYPT_FILTERS = 4;

const binary = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');

/** The standard security handler, on pdf-lib's ciphers. */
export class Security {
  /** The password that opened the file, spelt as pdf.js and PDFium need it. */
  readonly password: string;
  readonly isOwner: boolean;
  private readonly ciphers: CipherTransformFactory;
  private readonly settings: PDFDict;

  /** A file with the same `dictionary`, which holds no references, and `fileId` opens with the same passwords. */
  constructor(
    readonly dictionary: PDFDict,
    readonly fileId: Uint8Array,
    password: string,
    fileName: string,
  ) {
    const algorithm = asNumber(entry(dictionary, 'V')) ?? 0;
    if (asName(entry(dictionary, 'Filter')) !== 'Standard' || !ALGORITHMS.includes(algorithm))
      throw new DogearError(
        'unreadable',
        `${fileName} is encrypted by a method that Dogear does not support.`,
      );
    this.settings = dict(
      { Length: number(KEY_BITS[algorithm] ?? asNumber(entry(dictionary, 'Length')) ?? 40) },
      dictionary,
    );
    // A file that needs no password opens whatever was given, so that one password can serve a batch.
    for (const candidate of new Set([password, '']))
      for (const { bytes, text } of spellingsOf(candidate, this.integer('R'))) {
        // pdf-lib takes one byte per character, except in revision 6.
        const spelling = this.integer('R') === 6 ? text : binary(bytes);
        const ciphers = attempt(() => new CipherTransformFactory(this.settings, fileId, spelling));
        if (!ciphers) continue;
        this.ciphers = ciphers;
        this.password = text;
        this.isOwner = this.isOwnerPassword(bytes);
        return;
      }
    throw new DogearError(
      'password',
      password ? `The password for ${fileName} is wrong.` : `${fileName} needs a password.`,
    );
  }

  /** The same for the user's and the owner's password. */
  get fileKey(): Uint8Array {
    return Uint8Array.from(this.ciphers.encryptionKey);
  }

  get mayEditOutline(): boolean {
    return this.permits(PERMISSION.modify) || (this.integer('R') >= 3 && this.permits(PERMISSION.assemble));
  }

  get mayAddLinks(): boolean {
    return this.permits(PERMISSION.annotate);
  }

  get mayAssemble(): boolean {
    return this.permits(this.integer('R') >= 3 ? PERMISSION.assemble : PERMISSION.modify);
  }

  /** Taking the encryption away would also lift whatever it forbids. */
  get mayDecrypt(): boolean {
    return this.isOwner || (this.integer('P') & ALL_PERMISSIONS) === ALL_PERMISSIONS;
  }

  decrypt(value: PDFObject, ref: PDFRef): PDFObject {
    const cipher = this.cipherFor(ref);
    if (!(value instanceof PDFRawStream))
      return mapLeaves(value, (leaf) =>
        isString(leaf) ? byteString(cipher.decryptBytes(leaf.asBytes())) : leaf,
      );
    // `decodeStream` applies it, so that a picture is never decrypted.
    return PDFRawStream.of(value.dict, value.contents, this.cipherFor(ref, this.cryptFilterOf(value)));
  }

  encrypt(value: PDFObject, ref: PDFRef): PDFObject {
    const cipher = this.cipherFor(ref);
    return mapLeaves(value, (leaf) =>
      isString(leaf) ? byteString(Buffer.from(cipher.encryptString(binary(leaf.asBytes())), 'latin1')) : leaf,
    );
  }

  encryptContents(contents: Uint8Array, ref: PDFRef, stream: Value): Uint8Array {
    const cryptFilter = stream instanceof PDFRawStream ? this.cryptFilterOf(stream) : undefined;
    // pdf-lib offers only to decrypt streams.
    const cipher: { encrypt(data: Uint8Array): Uint8Array } = this.cipherFor(ref, cryptFilter)[
      'StreamCipherConstructor'
    ]();
    if (!(cipher instanceof AES128Cipher || cipher instanceof AES256Cipher)) return cipher.encrypt(contents);
    const [start, padding] = [randomBytes(AES_BLOCK), AES_BLOCK - (contents.length % AES_BLOCK)];
    return Buffer.concat([
      start,
      cipher.encrypt(Buffer.concat([contents, Buffer.alloc(padding, padding)]), start),
    ]);
  }

  /** Where a stream is not encrypted like the others (7.4.10, and /EncryptMetadata in table 21). */
  private cryptFilterOf(stream: PDFRawStream): string | undefined {
    if (this.integer('V') < FIRST_WITH_CRYPT_FILTERS) return undefined;
    const own = filtersOf(stream).find(({ method }) => method === 'Crypt');
    if (own) return asName(entry(own.parameters, 'Name')) ?? 'Identity';
    const isPlain = !this.ciphers.encryptMetadata && asName(entry(stream.dict, 'Type')) === 'Metadata';
    return isPlain ? 'Identity' : undefined;
  }

  private cipherFor({ objectNumber, generationNumber }: PDFRef, cryptFilter?: string): CipherTransform {
    const { ciphers } = this;
    if (!cryptFilter) return ciphers.createCipherTransform(objectNumber, generationNumber);
    const { cf, encryptionKey } = ciphers;
    const create = ciphers.buildCipherConstructor(
      cf,
      name(cryptFilter),
      objectNumber,
      generationNumber,
      encryptionKey,
    );
    return new CipherTransform(create, create);
  }

  private permits(bit: number): boolean {
    return this.isOwner || (this.integer('P') & bit) !== 0;
  }

  private integer(key: string): number {
    return asNumber(entry(this.settings, key)) ?? 0;
  }

  private bytes(key: string): Uint8Array {
    const value = entry(this.settings, key);
    return isString(value) ? value.asBytes() : new Uint8Array();
  }

  /** pdf-lib accepts either password without saying which it was (7.6.4.4.6 and 7.6.4.4.11). */
  private isOwnerPassword(password: Buffer): boolean {
    const [owner, user, revision, keyBits] = [
      this.bytes('O'),
      this.bytes('U'),
      this.integer('R'),
      this.integer('Length'),
    ];
    const [ownerHash, userHash] = [owner.subarray(0, 32), user.subarray(0, 32)];
    if (revision >= 5) {
      const hasher = revision === 5 ? new PDF17() : new PDF20();
      return hasher.checkOwnerPassword(
        password.subarray(0, 127),
        owner.subarray(32, 40),
        user.subarray(0, 48),
        ownerHash,
      );
    }
    const { ciphers, fileId } = this;
    const userPassword = ciphers.decodeUserPassword(password, ownerHash, revision, keyBits);
    return (
      ciphers.prepareKeyData(
        fileId,
        userPassword,
        ownerHash,
        userHash,
        this.integer('P'),
        revision,
        keyBits,
        ciphers.encryptMetadata,
      ) !== null
    );
  }
}
