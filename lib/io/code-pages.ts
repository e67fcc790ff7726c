import type { CodePage } from '../encoding/encoding';

/** Legacy code pages, from iconv-lite. It loads at the first call, which a Unicode file never makes. */
export function codePages(label: string): CodePage | undefined {
  const iconv = require('iconv-lite') as typeof import('iconv-lite');
  if (!iconv.encodingExists(label)) return undefined;
  return {
    decode: (bytes) =>
      iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), label, { stripBOM: false }),
    encode: (text): Uint8Array => {
      // A copy, since a small Buffer is a view of a pool that holds other data.
      return new Uint8Array(iconv.encode(text, label));
    },
  };
}
