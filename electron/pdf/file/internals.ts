// pdf-lib's package entry hides its ciphers. It is pinned and bundled, so a path serves.
export {
  AES128Cipher,
  AES256Cipher,
  CipherTransformFactory,
  PDF17,
  PDF20,
  CipherTransform,
} from '../../../node_modules/@cantoo/pdf-lib/es/core/crypto.js';
