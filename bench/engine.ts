// The engine in process: against g++, and on growing input.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { standIns } from '../e2e/toolchain/stand-ins';
import { decode } from '../src/bundle/encoding';
import { newProject } from '../src/project/generate';
import { newFile } from '../src/project/project';
import { resolve } from '../src/project/resolve';
import { check } from '../src/rules/check';
import { mean, median, report, timed } from './figures';

let serial = 0;

/** Every file gets a new first line, so that nothing that was read before is reused. */
function checkFromText(project, texts = project.files) {
  const files = texts.map(({ path, text }) =>
    newFile(path, 'imported', decode(Buffer.from(`${/\.h(pp)?$/.test(path) ? '//' : '#'} ${serial++}\n${text}`))),
  );
  return timed(() => check(resolve({ ...project, files })));
}

export function againstCompiler() {
  const project = newProject('v2.0');
  const folder = mkdtempSync(join(tmpdir(), 'fprime-config-'));
  const includes = project.files.filter(({ path }) => path.endsWith('.hpp')).map(({ path }) => `#include <${path}>\n`);
  const files = {
    ...standIns(project),
    ...Object.fromEntries(project.files.map(({ path, text }) => [path, text])),
    // The real BasicTypes.hpp includes stdint.h, and its stand-in does not.
    'main.cpp': `#include <stdint.h>\n#include <Fw/Types/BasicTypes.hpp>\n${includes.join('')}`,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  // Ten in a row, so that the cost of starting a process from this one counts against neither side.
  const compileTen = () => {
    const command = Array(10).fill('g++ -fsyntax-only -I. main.cpp').join(' && ');
    if (spawnSync(command, { cwd: folder, shell: true }).status !== 0)
      throw new Error('g++ is missing, or rejects the headers.');
  };
  for (let run = 0; run < 1000; run++) checkFromText(project);
  const rounds = Array.from({ length: 21 }, () => [
    timed(compileTen) / 10,
    median(Array.from({ length: 100 }, () => checkFromText(project))),
  ]);
  rmSync(folder, { recursive: true });
  const [theirs, ours] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  report('Checking v2.0 from text', ours, 'ms');
  report('g++ -fsyntax-only, all headers in one unit', theirs, 'ms');
  report('Times faster than g++', theirs / ours, '×', { least: 10 });
}

export function growth() {
  const project = newProject('v4.2');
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
