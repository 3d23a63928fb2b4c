import { expect, test } from 'vitest';
import { RELEASE_IDS } from '../catalog/releases';
import { newProject } from '../project/default-files';
import { rover } from '../testing/dictionaries';
import { changed, complaints, deployed, findingsOf, fitted, fixed, valueOf } from '../testing/projects';

const roverOn = (release, changes = [], dictionary = rover(4)) =>
  deployed(changed(newProject(release), changes), dictionary);

test.each([
  ['CMD_DISPATCHER_DISPATCH_TABLE_SIZE', 3, 'error deployment-fits-table'],
  ['CmdDispatcherComponentCommandPorts', 2, 'error deployment-fits-table'],
  ['TLMCHAN_HASH_BUCKETS', 5, 'warning deployment-fits-table'],
  ['FW_COM_BUFFER_MAX_SIZE', 287, 'warning deployment-fits-event'],
  ['FW_CMD_ARG_BUFFER_MAX_SIZE', 63, 'warning deployment-fits-command'],
])('%s may be %i, and one less is a finding with a fix', async (name, least, complaint) => {
  expect(complaints(await roverOn('v3.5', [`${name}=${least}`]))).toEqual([]);
  const short = await roverOn('v3.5', [`${name}=${least - 1}`]);
  expect(complaints(short)).toEqual([complaint]);
  expect(valueOf(fixed(short, complaint.split(' ')[1]), name)).toBe(String(least));
});

test('a finding names the item, and is an error only if empty strings do not fit either', async () => {
  expect(findingsOf(await roverOn('v3.5', ['FW_COM_BUFFER_MAX_SIZE=256']))[0].message).toContain(
    'event camera.Moved can take 287 bytes; the com buffer holds 256',
  );
  const withBuffer = async (size) =>
    complaints(await roverOn('v3.5', ['FW_TLM_STRING_MAX_SIZE=4', `FW_TLM_BUFFER_MAX_SIZE=${size}`]));
  expect([await withBuffer(11), await withBuffer(10)]).toEqual([
    ['warning deployment-fits-telemetry'],
    ['error deployment-fits-telemetry'],
  ]);
  expect(complaints(await roverOn('v3.5', ['FwEventIdType=U8']))).toContain('error deployment-fits-id');
});

test.each(RELEASE_IDS)('a fit of %s leaves no fault, and nothing to fit again', async (release) => {
  const start = await roverOn(release, [], rover(600));
  const project = fitted(start, 0);
  expect([
    valueOf(project, 'TLMCHAN_HASH_BUCKETS'),
    valueOf(project, 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE'),
    ...complaints(project),
  ]).toEqual(['601', '3']);
  expect(
    complaints(changed(project, `FW_COM_BUFFER_MAX_SIZE=${valueOf(project, 'FW_COM_BUFFER_MAX_SIZE') - 1}`)),
  ).not.toEqual([]);
  expect(fitted(project, 0).files).toEqual(project.files);
});

test('headroom is rounded up, and ports that a topology numbers by hand are not cut', async () => {
  const [old, recent] = [await roverOn('v2.0'), await roverOn('v4.1')];
  expect([old, recent].map((each) => valueOf(fitted(each, 10), 'CmdDispatcherComponentCommandPorts'))).toEqual([
    '30',
    '3',
  ]);
});

test('a fit keeps room for the longest string, and takes the frame along when the com buffer grows', async () => {
  const quiet = await roverOn('v3.5', [], { ...rover(), events: [] });
  expect(valueOf(fitted(quiet, 0), 'FW_COM_BUFFER_MAX_SIZE')).toBe(String(19 + 202));
  const dictionary = rover();
  dictionary.typeDefinitions[0].size = 60;
  const large = await roverOn('v4.1', [], dictionary);
  const project = fitted(large, 0);
  expect([valueOf(project, 'FW_COM_BUFFER_MAX_SIZE'), ...complaints(project)]).toEqual([String(6 + 60 * 21)]);
});
