/** Bytes 0x80 to 0x9F of Windows-1252. The five unassigned bytes keep their own codes, so that any bytes round-trip. */
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export const fromWindows1252 = (byte: number): number =>
  byte >= 0x80 && byte < 0xa0 ? HIGH.charCodeAt(byte - 0x80) : byte;

/** The byte for a character, if Windows-1252 has it. */
export function toWindows1252(character: string): number | undefined {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return code;
  return HIGH.includes(character) ? 0x80 + HIGH.indexOf(character) : undefined;
}
