import { Inflate } from 'fflate';
import { Refusal } from './limits';
import { checkTreeSize, type Entry } from './tree';

// fflate's own unzip neither checks CRCs nor stops when an entry outgrows its declared size. Both matter here, so
// the directory is read by this file and only the inflating is left to fflate.

const END_RECORD = 0x06054b50;
const END_LOCATOR_64 = 0x07064b50;
const DIRECTORY_RECORD = 0x02014b50;
const IN_ZIP_64 = 0xffffffff;
/** Deflate gains at most about a thousand to one, so one step cannot produce more than a few megabytes. */
const STEP = 4096;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8), -1) >>> 0;

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  return bytes;
}

/** Bytes 0x80 to 0xFF of the code page that a zip's names are in, where they are not UTF-8. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0';

function nameOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

function readDirectory(zipName: string, zip: Uint8Array): Entry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = zip.length - 22;
  while (u32(end) !== END_RECORD) if (--end < zip.length - 22 - 0xffff) throw new RangeError();
  const end64 = end >= 20 && u32(end - 20) === END_LOCATOR_64 ? u64(end - 12) : undefined;
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
  checkTreeSize(count);

  const entries: Entry[] = [];
  for (let index = 0, at = end64 === undefined ? u32(end + 16) : u64(end64 + 48); index < count; index++) {
    if (u32(at) !== DIRECTORY_RECORD) throw new RangeError();
    const record = at;
    const extra = record + 46 + u16(record + 28);
    at = extra + u16(record + 30) + u16(record + 32);
    const path = nameOf(zip.subarray(record + 46, extra));
    if (/[\\/]$/.test(path)) continue;

    let wide = extra;
    while (wide < extra + u16(record + 30) && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    wide -= 4;
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((field) =>
      u32(record + field) === IN_ZIP_64 ? u64((wide += 8)) : u32(record + field),
    );
    const unpack = (): Uint8Array => {
      const method = u16(record + 10);
      if (u16(record + 8) & 1) throw new Refusal(`${path} in ${zipName} is protected by a password. Unzip it first.`);
      if (method !== 0 && method !== 8)
        throw new Refusal(`${path} in ${zipName} is packed in a way that cannot be read here. Unzip it first.`);
      try {
        const start = header + 30 + u16(header + 26) + u16(header + 28);
        const packed = zip.subarray(start, start + Math.min(packedSize, 2 * size + STEP));
        const bytes = method === 0 ? packed.slice() : inflate(packed, size);
        if (bytes.length === size && crc32(bytes) === u32(record + 16)) return bytes;
      } catch {
        // Reported below, like a wrong checksum.
      }
      throw new Refusal(`${path} in ${zipName} is damaged, or is larger than the zip says.`);
    };
    const isLink = ((u32(record + 38) >>> 16) & 0o170000) === 0o120000;
    entries.push({ path, isLink, size: () => Promise.resolve(size), read: () => Promise.resolve().then(unpack) });
  }
  return entries;
}

/** Lists a zip without unpacking anything. */
export function unzip(name: string, zip: Uint8Array): Entry[] {
  try {
    return readDirectory(name, zip);
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal(`${name} is not a zip file, or it is incomplete.`);
    throw error;
  }
}
