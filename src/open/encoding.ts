import { fromWindows1252, toWindows1252 } from '../project/charsets';
import type { Content, Encoding } from '../project/content';

const MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] } as const;
const CHUNK = 8192;

const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** Built from code units, because TextDecoder replaces a lone surrogate and so loses bytes. */
function fromCodes(length: number, codeAt: (index: number) => number): string {
  let text = '';
  for (let start = 0; start < length; start += CHUNK) {
    text += String.fromCharCode(
      ...Array.from({ length: Math.min(CHUNK, length - start) }, (_, index) => codeAt(start + index)),
    );
  }
  return text;
}

export const BINARY: Encoding = { charset: 'binary', bom: false };

/** One character for each byte. */
export const binaryText = (bytes: Uint8Array): string => fromCodes(bytes.length, (index) => bytes[index] ?? 0);

/** Without a byte-order mark, UTF-16 shows as a zero byte beside nearly every character, always on the same side. */
function utf16Encoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes.length % 2 === 1 || bytes.length === 0) return undefined;
  const sample = bytes.subarray(0, 2000);
  const zeros = (side: number): number =>
    sample.includes(0) ? sample.filter((byte, index) => byte === 0 && index % 2 === side).length : 0;
  for (const [charset, side] of [
    ['utf-16le', 1],
    ['utf-16be', 0],
  ] as const) {
    const bom = startsWith(bytes, MARKS[charset]);
    if (bom || (zeros(side) > sample.length / 4 && zeros(1 - side) < sample.length / 20)) return { charset, bom };
  }
  return undefined;
}

/** Decodes any bytes, in such a way that `encode` gives the same bytes back. */
export function decode(bytes: Uint8Array): Content {
  const wide = utf16Encoding(bytes);
  if (wide) {
    const view = new DataView(bytes.buffer, bytes.byteOffset + (wide.bom ? 2 : 0), bytes.length - (wide.bom ? 2 : 0));
    const text = fromCodes(view.byteLength / 2, (index) => view.getUint16(index * 2, wide.charset === 'utf-16le'));
    if (!text.includes('\0')) return { text, encoding: wide };
  }
  // A stray zero, which compilers pass over, does not make a file binary.
  if (bytes.includes(0) && bytes.reduce((zeros, byte) => zeros + Number(byte === 0), 0) > bytes.length / 500)
    return { text: binaryText(bytes), encoding: BINARY };
  const bom = startsWith(bytes, MARKS['utf-8']);
  const body = bytes.subarray(bom ? MARKS['utf-8'].length : 0);
  try {
    return {
      text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(body),
      encoding: { charset: 'utf-8', bom },
    };
  } catch {
    return {
      text: fromCodes(body.length, (index) => fromWindows1252(body[index] ?? 0)),
      encoding: { charset: 'windows-1252', bom },
    };
  }
}

function bodyOf(text: string, charset: Encoding['charset']): ArrayLike<number> {
  const utf8 = new TextEncoder();
  if (charset === 'utf-8') return utf8.encode(text);
  if (charset === 'binary') return Uint8Array.from(text, (character) => character.charCodeAt(0));
  // A character that the code page lacks is kept, as UTF-8, and a finding says so.
  if (charset === 'windows-1252')
    return Array.from(text).flatMap((character) => toWindows1252(character) ?? [...utf8.encode(character)]);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), charset === 'utf-16le');
  return new Uint8Array(view.buffer);
}

export function encode({ text, encoding: { charset, bom } }: Content): Uint8Array<ArrayBuffer> {
  const mark = bom ? MARKS[charset === 'utf-16le' || charset === 'utf-16be' ? charset : 'utf-8'] : [];
  const body = bodyOf(text, charset);
  const bytes = new Uint8Array(mark.length + body.length);
  bytes.set(mark);
  bytes.set(body, mark.length);
  return bytes;
}
