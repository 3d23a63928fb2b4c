import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolve } from '../configuration/resolve';
import { addMember } from '../testing/entries';
import { newProject } from '../project/default-files';
import { valueText } from '../syntax/value';
import { anyEdit, applyEdits, seeded } from '../testing/arbitraries';
import { changed, defaultText, projectOf, stateOf, valueOf } from '../testing/projects';
import { sampleText } from '../testing/released/samples';
import { readLink, writeLink } from './link';

const linkOf = (data) => `#link=1.${deflateSync(JSON.stringify(data)).toString('base64url')}`;
const passed = async (project) => readLink((await writeLink(project)).fragment);
const valuesOf = (project) => resolve(project).settings.map(({ setting, value }) => [setting.id, valueText(value)]);

test('a link of version 1 opens, also at the end of a sentence', async () => {
  const fragment = linkOf({
    release: 'v4.1',
    changes: [
      ['FW_COM_BUFFER_MAX_SIZE', '2 * 300'],
      ['PolyDbEntry', ['LEFT', 'RIGHT'].map((name) => [name, ''])],
    ],
  });
  const project = await readLink(`${fragment}).`);
  expect([project.release, valueOf(project, 'FW_LOG_BUFFER_MAX_SIZE'), valueOf(project, 'RIGHT')]).toEqual([
    'v4.1',
    '594',
    '1',
  ]);
});

test('a link that the second release made opens with its release and the spelling of each value', async () => {
  const project = await readLink(sampleText('link-1.txt').trim());
  const names = ['HealthPingPorts', 'FW_COM_BUFFER_MAX_SIZE', 'PRMDB_ENTRY_DELIMITER'];
  expect(project.release).toBe('v4.1');
  expect(names.map((name) => stateOf(project, name).definition.text)).toEqual(['33', '2 * 512', '0x5A']);
});

test.each(['v2.0', 'v3.6', 'v4.4'])('in %s any values arrive as they left', (release) =>
  fc.assert(
    fc.asyncProperty(fc.array(anyEdit(release), { maxLength: 6 }), async (edits) => {
      const project = applyEdits(newProject(release), edits);
      expect(valuesOf(await passed(project))).toEqual(valuesOf(project));
    }),
    seeded(8),
  ),
);

test('a list goes with its entries, and a value of a macro of one’s own goes as its number', async () => {
  const header = `#define MTU 200\n${defaultText('FpConfig.hpp').replace('_COM_BUFFER_MAX_SIZE 128', '_COM_BUFFER_MAX_SIZE MTU')}`;
  const { project } = addMember(projectOf({ 'FpConfig.hpp': header }), 'TimeBase', 'TB_GPS', 7n);
  const there = await passed(project);
  expect([stateOf(there, 'FW_COM_BUFFER_MAX_SIZE').definition.text, valueOf(there, 'TB_GPS')]).toEqual(['200', '7']);
  expect(await writeLink(project)).toMatchObject({ count: 2, left: ['MTU'] });
});

test('a link that is cut anywhere, or has a wrong letter, is refused', async () => {
  const { fragment } = await writeLink(changed(newProject('v4.1'), 'HealthPingPorts=30 FW_PORT_TRACING=0'));
  for (let at = '#link=1.'.length + 1; at < fragment.length - 2; at += 3) {
    const wrong = fragment.slice(0, at) + (fragment[at] === 'A' ? 'B' : 'A') + fragment.slice(at + 1);
    for (const each of [fragment.slice(0, at), wrong]) await expect(readLink(each), each).rejects.toThrow('damaged');
  }
});

test.each([
  ['newer version', '#link=2.abc'],
  ['too large', `#link=1.${'A'.repeat(20_000)}`],
  ['too large', linkOf({ release: 'v4.1', changes: [['A', '0'.repeat(5_000_000)]] })],
  ['does not know', linkOf({ release: 'v9.0', changes: [] })],
  ['cannot take', linkOf({ release: 'v2.0', changes: [['FW_PORT_TRACING', '1\n#include "x"']] })],
  ['damaged', linkOf({ release: 'v2.0', changes: [['TimeBase', [['A};int b;enum{C', '']]]] })],
])('a link is refused with "%s", case %#', async (message, fragment) => {
  await expect(readLink(fragment)).rejects.toThrow(message);
});
