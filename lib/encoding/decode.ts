import { hasZeroByte } from './bytes';
import { decodeAnything } from './choose';
import type { Decoded, DecodeRequest, Encoding } from './encoding';
import { tryUtf8, UTF8 } from './utf8';

/** Nearly every source is plain UTF-8, which needs none of the code that tells the other encodings apart. */
export function decode(bytes: Uint8Array, request: DecodeRequest): Decoded {
  const utf8 = tryUtf8(bytes);
  return utf8 && request.label === undefined && !hasZeroByte(bytes) ? utf8 : decodeAnything(bytes, request, utf8);
}

/** The encoding of a source that has no bytes yet. */
export function encodingOfLabel(request: DecodeRequest): Encoding {
  return request.label === undefined ? UTF8 : decode(new Uint8Array(), request).encoding;
}
