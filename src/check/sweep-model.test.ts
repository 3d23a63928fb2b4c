import { changed } from '../testing/projects';
import { refProject } from '../testing/ref';
import { byRelease, faultsOf, oncePerRow, testColumn, testNamedRule } from '../testing/sweep';

const projects = await byRelease(refProject);

const faults = oncePerRow(({ release, changes }) => faultsOf(changed(projects[release], changes)));

testColumn('With the model', faults);
testNamedRule('last', faults);
