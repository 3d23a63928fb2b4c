import { expect, test } from 'vitest';
import { newProject } from '../project/default-files';
import { changed, complaints, findingOf } from '../testing/projects';
import { fixAll } from './fix-all';
import { applyFix } from './trial';
import { fixesFor } from './try-fixes';

const long = changed(newProject('v4.1'), 'FW_LOG_STRING_MAX_SIZE=600');

test('of several fixes, one that leaves no error behind comes first', () => {
  const fixes = fixesFor(long, findingOf(long, 'general-string-holds-others'));
  expect(fixes.map((fix) => complaints(applyFix(long, fix)))).toEqual([[], ['error string-fits-buffer']]);
});

test('only the wanted findings are fixed, until none is left', () => {
  const project = changed(long, 'CdhCoreConfig.QueueSizes.events=2');
  expect(complaints(fixAll(project, ({ severity }) => severity === 'error').project)).toEqual([
    'warning queue-too-short',
  ]);
  expect(complaints(fixAll(project, () => true).project)).toEqual([]);
});
