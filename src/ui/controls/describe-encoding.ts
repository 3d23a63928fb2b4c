import type { Content } from '../../project/content';

const CHARSETS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  binary: 'binary',
};
const BREAKS = { CRLF: /\r\n/, LF: /(?<!\r)\n/, CR: /\r(?!\n)/ };

export function describeEncoding({ text, encoding: { charset, bom } }: Content): string {
  if (charset === 'binary') return CHARSETS.binary;
  const breaks = Object.entries(BREAKS)
    .filter(([, pattern]) => pattern.test(text))
    .map(([name]) => name);
  return [CHARSETS[charset] + (bom ? ' with BOM' : ''), breaks.join(' and ')].filter(Boolean).join(', ');
}
