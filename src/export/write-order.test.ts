import { expect, test } from 'vitest';
import { changed, projectOf } from '../testing/projects';
import { TOP, defaultsAt, opened, projectFiles } from '../testing/trees';
import { asSaved } from './catch-up';
import { inWritingOrder } from './write-order';

const orderOf = (project) => inWritingOrder(project).map(({ path }) => path);

test('a new override is there before its list, and the list before the line that adds its folder', async () => {
  expect(orderOf(changed(await opened(projectFiles('v4.1')), 'HealthPingPorts=30'))).toEqual([
    'config-overrides/AcConstants.fpp',
    'config-overrides/CMakeLists.txt',
    'CMakeLists.txt',
  ]);
});

test('a new config directory is complete before settings.ini names it, even a new settings.ini', async () => {
  const files = Object.entries(projectFiles('v3.5')).filter(([path]) => path !== 'settings.ini');
  const order = orderOf(changed(await opened(Object.fromEntries(files)), 'HealthPingPorts=30'));
  expect(order.slice(-2)).toEqual(['config/CMakeLists.txt', 'settings.ini']);
});

test('a frame grows before the buffer that it must hold, and shrinks after it', () => {
  const grown = changed(projectOf(defaultsAt('', 'v4.1'), 'v4.1'), 'FW_COM_BUFFER_MAX_SIZE=1500 TmFrameFixedSize=1600');
  expect(orderOf(grown)).toEqual(['ComCfg.fpp', 'FpConstants.fpp']);
  const shrunk = changed(asSaved(grown, inWritingOrder(grown)), 'FW_COM_BUFFER_MAX_SIZE=512 TmFrameFixedSize=1024');
  expect(orderOf(shrunk)).toEqual(['FpConstants.fpp', 'ComCfg.fpp']);
});

test.each([
  ['v4.1', [1, 2], {}],
  ['v4.2', [1], { 'CMakeLists.txt': `${TOP}include($ENV{MORE}.cmake)\n` }],
  ['v3.5', [1, 12, -1], {}],
])('in %s, the same change finishes a writing that was interrupted', async (release, counts, more) => {
  const toWrite = async (files) =>
    inWritingOrder(changed(await opened(files), 'HealthPingPorts=30')).map(({ path, text }) => [path, text]);
  const start = projectFiles(release, more);
  const all = await toWrite(start);
  for (const count of counts) {
    const interrupted = { ...start, ...Object.fromEntries(all.slice(0, count)) };
    expect(Object.fromEntries(await toWrite(interrupted))).toEqual(Object.fromEntries(all.slice(count)));
  }
});
