// Two columns share this file because making a row's changes takes much longer than checking them.
import { newProject } from '../project/default-files';
import { changed } from '../testing/projects';
import { refDictionary } from '../testing/ref';
import { byRelease, errorsAndWarnings, oncePerRow, testColumn, testNamedRule } from '../testing/sweep';

const dictionaries = await byRelease(refDictionary);

const reported = oncePerRow(({ release, changes }) => {
  const project = changed(newProject(release), changes);
  return {
    alone: errorsAndWarnings(project),
    withDictionary: errorsAndWarnings({ ...project, deployment: dictionaries[release] }),
  };
});

testColumn('The files alone', (row) => reported(row).alone);
testColumn('With the dictionary', (row) => reported(row).withDictionary);
testNamedRule('first', (row) => reported(row).alone);
