// Two columns share this file because making a row's changes takes much longer than checking them.
import { newProject } from '../project/default-files';
import { changed } from '../testing/projects';
import { refDictionary } from '../testing/ref';
import { byRelease, faultsOf, oncePerRow, testColumn, testNamedRule } from '../testing/sweep';

const dictionaries = await byRelease(refDictionary);

const faults = oncePerRow(({ release, changes }) => {
  const project = changed(newProject(release), changes);
  return { alone: faultsOf(project), withDictionary: faultsOf({ ...project, deployment: dictionaries[release] }) };
});

testColumn('The files alone', (row) => faults(row).alone);
testColumn('With the dictionary', (row) => faults(row).withDictionary);
testNamedRule('first', (row) => faults(row).alone);
