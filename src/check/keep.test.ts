import { expect, test } from 'vitest';
import { resolve } from '../configuration/resolve';
import { newProject } from '../project/default-files';
import { isModified } from '../project/project';
import { changed, complaints, defaultText, findingOf, projectOf, textOf, valueOf } from '../testing/projects';
import { opened, projectFiles } from '../testing/trees';
import { upgrade } from '../upgrade/upgrade';
import { keep, keepsOf, stopKeeping } from './keep';

const COM = 'FW_COM_BUFFER_MAX_SIZE';
const keptIn = (project) => keepsOf(resolve(project)).map(({ settings, reason }) => [...settings, reason]);
const withComment = (comment) =>
  projectOf({ 'ComCfg.fpp': `${comment}\n${defaultText('ComCfg.fpp', 'v4.2')}` }, 'v4.2');

test('the comment goes above the value, stays one line of text, and can be taken out again', () => {
  const start = changed(newProject('v2.0'), `${COM}=200`);
  const kept = keep(start, COM, 'the radio\n#define X */ \\');
  expect(textOf(kept, 'FpConfig.hpp')).toMatch(
    /\/\/ fprime-config\/1 keep FW_COM_BUFFER_MAX_SIZE: the radio #define X \* \/ \\\.\n#define FW_COM_BUFFER_MAX_SIZE 200/,
  );
  expect(stopKeeping(kept, COM).files).toEqual(start.files);
});

test.each(['v3.4', 'v4.2'])(
  'in a whole project of %s, a value of the framework is kept in settings.ini alone',
  async (release) => {
    const kept = keep(await opened(projectFiles(release)), COM, 'agreed');
    expect(kept.files.filter(isModified).map(({ path }) => path)).toEqual(['settings.ini']);
    expect([keptIn(kept), complaints(kept)]).toEqual([[[COM, 'agreed']], []]);
  },
);

test.each([
  ['# fprime-config/1 keep TmFrameFixedSize: the radio sends no more', 'the radio sends no more'],
  ['#fprime-config keep ComCfg.TmFrameFixedSize : radio', 'radio'],
  ['# fprime-config/1 keep ComCfg::TmFrameFixedSize', ''],
])('%s keeps the frame size', (comment, reason) => {
  expect(keptIn(withComment(comment))).toEqual([['TmFrameFixedSize', reason]]);
});

test('a misspelt name is a warning, since it protects nothing', () => {
  expect(findingOf(withComment('# fprime-config/1 keep TmFrameFixedSiz: radio'), 'keep-unknown')).toMatchObject({
    severity: 'warning',
    message: expect.stringContaining('Did you mean TmFrameFixedSize?'),
  });
});

test('an upgrade carries the comment, and a kept value does not follow a new default', () => {
  const table = 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE';
  const [plain, kept] = [newProject('v4.1'), keep(newProject('v4.1'), table, 'sized by hand')].map(
    (project) => upgrade(project, 'v4.2').project,
  );
  expect([valueOf(plain, table), valueOf(kept, table)]).toEqual(['150', '100']);
  expect(keptIn(kept)).toEqual([[table, 'sized by hand']]);
});
