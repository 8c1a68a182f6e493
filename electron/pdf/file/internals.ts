// pdf-lib's package entry hides its ciphers and its byte stream. It is pinned and bundled, so paths serve.
export {
  CipherTransformFactory,
  PDF17,
  PDF20,
  type CipherTransform,
} from '../../../node_modules/@cantoo/pdf-lib/es/core/crypto.js';
export { default as ByteStream } from '../../../node_modules/@cantoo/pdf-lib/es/core/parser/ByteStream.js';
