// The engine in process: on growing input.
import { LATEST } from '../src/catalog/releases';
import { check } from '../src/check/check';
import { resolve } from '../src/configuration/resolve';
import { decode } from '../src/open/encoding';
import { newProject } from '../src/project/default-files';
import { newFile } from '../src/project/project';
import { mean, median, report, timed } from './figures';

let serial = 0;

/** Every file gets a new first line, so that nothing that was read before is reused. */
function checkFromText(project, texts = project.files) {
  const files = texts.map(({ path, text }) =>
    newFile(path, 'imported', decode(Buffer.from(`${/\.h(pp)?$/.test(path) ? '//' : '#'} ${serial++}\n${text}`))),
  );
  return timed(() => check(resolve({ ...project, files })));
}

export function growth() {
  const project = newProject(LATEST);
  const inputs = {
    'C++': (index) => ['Own.hpp', `// Number ${index}.\n#define OWN_${index} (${index} + FW_OBJECT_NAMES)\n`],
    FPP: (index) => ['Own.fpp', `@ Number ${index}.\nconstant OWN_${index} = ${index} + HealthPingPorts\n`],
  };
  for (const [language, definition] of Object.entries(inputs)) {
    // The mean over as much text in both cases, so that each pays for its garbage.
    const meanTime = (count) => {
      const text = Array.from({ length: count }, (_, index) => definition(index)[1]).join('');
      const files = [...project.files, { path: definition(0)[0], text }];
      return mean(Array.from({ length: 60_000 / count }, () => checkFromText(project, files)));
    };
    const ratio = median(Array.from({ length: 7 }, () => meanTime(20_000) / meanTime(2000)));
    report(`Time for 20,000 ${language} definitions over that for 2,000`, ratio, '×', { most: 12 });
  }
}
