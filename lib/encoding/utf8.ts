import type { Decoded, Encoding } from './encoding';

let encoder: InstanceType<typeof TextEncoder> | undefined;

export const UTF8: Encoding = {
  name: 'utf-8',
  encode: (text) => (encoder ??= new TextEncoder()).encode(text),
  canEncode: (text) => text.isWellFormed(),
};

let strictUtf8: InstanceType<typeof TextDecoder> | undefined;

export function tryUtf8(bytes: Uint8Array): Decoded | undefined {
  strictUtf8 ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return { text: strictUtf8.decode(bytes), encoding: UTF8 };
  } catch {
    return undefined;
  }
}
