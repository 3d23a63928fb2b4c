import { expect, test } from 'vitest';
import { resolve } from '../configuration/resolve';
import { Values } from '../configuration/values';
import { newProject } from '../project/default-files';
import { changed, projectOf } from '../testing/projects';
import { pictures } from './pictures';

test.each([
  ['v2.0', [], 'Command', 'fixed 4, fixed 4, string 41, payload 79'],
  // In the real framework an event of 109 bytes goes out, and one of 110 asserts.
  ['v2.0', [], 'Event', 'fixed 4, fixed 4, fixed 11, string 101, payload 8'],
  ['v2.0', ['FW_LOG_STRING_MAX_SIZE=109'], 'Event', 'fixed 4, fixed 4, fixed 11, string 109, overflow 1'],
  [
    'v2.0',
    ['FW_USE_TIME_BASE=0', 'FW_USE_TIME_CONTEXT=0'],
    'Event',
    'fixed 4, fixed 4, fixed 8, string 101, payload 11',
  ],
  ['v2.0', ['FW_AMPCS_COMPATIBLE=1'], 'Telemetry', 'fixed 4, string 41, payload 79, spare 4'],
  ['v2.0', [], 'File', 'fixed 11, payload 113'],
  ['v4.1', [], 'TM frame', 'fixed 6, fixed 6, payload 512, spare 498, fixed 2'],
  ['v4.1', ['TmFrameFixedSize=532'], 'TM frame', 'fixed 6, fixed 6, payload 511, overflow 1, spare 7, fixed 2'],
])('in %s with %j, the %s packet is: %s', (release, changes, title, expected) => {
  const all = pictures(new Values(resolve(changed(newProject(release), changes))));
  expect(
    all
      .find((each) => each.title === title)
      .pieces.map(({ sort, bytes }) => `${sort} ${bytes}`)
      .join(', '),
  ).toBe(expected);
});

test('a packet whose size is unknown is not drawn', () => {
  const project = projectOf({ 'FpConfig.hpp': '#include "Board.h"\n#define FW_COM_BUFFER_MAX_SIZE BOARD_MTU\n' });
  expect(pictures(new Values(resolve(project)))[0]).toMatchObject({ title: 'Command', pieces: [] });
});
