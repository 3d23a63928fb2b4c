import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolve } from '../configuration/resolve';
import { newProject } from '../project/default-files';
import { fileAt } from '../project/project';
import { valueText } from '../syntax/value';
import { seeded } from '../testing/arbitraries';
import { changed, defaultText, projectOf } from '../testing/projects';
import { decode, encode } from './encoding';

test('any bytes come back as they were', () => {
  const marks = fc.constantFrom(
    [],
    [0xef, 0xbb, 0xbf],
    [0xff, 0xfe],
    [0xfe, 0xff],
    [0xef, 0xbb, 0xbf, 0xef, 0xbb, 0xbf],
  );
  const bodies = fc.oneof(
    fc.uint8Array({ maxLength: 40 }),
    fc.string({ unit: 'binary' }).map((text) => Buffer.from(text)),
    fc.string().map((text) => Buffer.from(text, 'utf16le')),
  );
  fc.assert(
    fc.property(marks, bodies, (mark, body) => {
      const bytes = Uint8Array.from([...mark, ...body]);
      expect(encode(decode(bytes))).toEqual(bytes);
    }),
    seeded(3000),
  );
});

test('Windows-1252 is not taken for Latin-1', () => {
  expect(decode(Uint8Array.of(0x93, 0x80, 0xe9, 0x94)).text).toBe('“€é”');
});

let turn = 0;
const SAVED = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('Prime', 'Prim\xe9'), 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'mixed line ends': (text) => ((turn = 0), Buffer.from(text.replaceAll('\n', () => ['\n', '\r\n', '\r'][turn++ % 3]))),
  'a stray zero byte': (text) => Buffer.from(text.replace('Prime', 'Prime\0')),
  tabs: (text) => Buffer.from(text.replaceAll(' ', '\t')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
};

const values = (project) => resolve(project).settings.map(({ setting, value }) => [setting.id, valueText(value)]);

test.each(Object.keys(SAVED))(
  'files saved with %s give the clean values, and an edit changes one value’s bytes',
  (way) => {
    const [header, ini] = [defaultText('FpConfig.hpp'), defaultText('AcConstants.ini')];
    const project = projectOf({ 'FpConfig.hpp': SAVED[way](header), 'AcConstants.ini': SAVED[way](ini) });
    expect(values(project)).toEqual(values(newProject('v2.0')));
    const edited = changed(project, 'FW_COM_BUFFER_MAX_SIZE=256 HealthPingPorts=7');
    expect(Buffer.from(encode(fileAt(edited, 'FpConfig.hpp')))).toEqual(
      SAVED[way](header.replace('SIZE 128', 'SIZE 256')),
    );
    expect(Buffer.from(encode(fileAt(edited, 'AcConstants.ini')))).toEqual(SAVED[way](ini.replace('= 25', '= 7')));
  },
);
