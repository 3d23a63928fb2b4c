import { expect, test } from 'vitest';
import { newProject } from '../project/default-files';
import { changed, complaints, defaultText, projectOf, textOf, valueOf } from '../testing/projects';
import { addMember, removeMember, renameMember } from '../testing/entries';

test('a reference to an FPP entry follows its rename, and is an error once it is removed', () => {
  const project = changed(addMember(newProject('v4.1'), 'Apid', 'SCIENCE').project, 'apid=Apid.SCIENCE');
  const renamed = renameMember(project, 'Apid', 'SCIENCE', 'IMAGES').project;
  expect([valueOf(renamed, 'apid'), ...complaints(renamed)]).toEqual(['7']);
  expect(complaints(removeMember(project, 'Apid', 'SCIENCE').project)).toEqual(['error invalid-value']);
});

const clocks = (entry, chosen = 'TB_NONE') =>
  defaultText('FpConfig.fpp', 'v4.1').replace(
    /^.*TB_DONT_CARE[^]*?}.*/m,
    (rest) => entry + rest.replace(/}.*/, `} default ${chosen}`),
  );
const edited = (text, edit) => textOf(edit(projectOf({ 'FpConfig.fpp': text }, 'v4.1')).project, 'FpConfig.fpp');

test('an enum’s default follows the rename of its entry', () => {
  expect(edited(clocks('  GPS = 9\n', 'GPS'), (project) => renameMember(project, 'TimeBase', 'GPS', 'GNSS'))).toBe(
    clocks('  GNSS = 9\n', 'GNSS'),
  );
});

test('an entry’s annotations go with it', () => {
  expect(
    edited(clocks('  @ Above\n  GPS = 9 @< Beside\n  @< Below\n'), (project) =>
      removeMember(project, 'TimeBase', 'GPS'),
    ),
  ).toBe(clocks(''));
});
