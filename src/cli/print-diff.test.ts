import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cli } from '../testing/cli';
import { writeTree } from '../testing/disk';
import { TOP, overriding, parameters, projectFiles } from '../testing/trees';

test.each([
  ['git apply', '.'],
  ['git apply', 'Flight'],
  ['patch -p1', '.'],
])(
  '%s in "%s" takes the dry run of a project in a subfolder, with a linked and a new file',
  async (command, folder) => {
    const root = mkdtempSync(join(tmpdir(), 'fprime-config-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    execFileSync('git', ['init', '-q'], { cwd: root });
    const project = writeTree(
      join(root, 'Flight'),
      projectFiles('v4.1', {
        'CMakeLists.txt': `${TOP}add_fprime_subdirectory(Flight)\n`,
        'Flight/CMakeLists.txt': overriding('PrmDbImplCfg.hpp'),
        'shared/Parameters.hpp': parameters(40),
      }),
    );
    symlinkSync('../shared/Parameters.hpp', join(project, 'Flight/PrmDbImplCfg.hpp'));
    const { out } = await cli('set', project, 'PRMDB_NUM_DB_ENTRIES=41', 'HealthPingPorts=30', '--dry-run');
    const [program, ...args] = command.split(' ');
    execFileSync(program, args, { cwd: join(root, folder), input: out });
    expect(out).toContain('diff --git a/Flight/Flight/AcConstants.fpp b/Flight/Flight/AcConstants.fpp\nnew file mode');
    expect(readFileSync(join(project, 'shared/Parameters.hpp'), 'utf8')).toBe(parameters(41));
    expect(readFileSync(join(project, 'Flight/AcConstants.fpp'), 'utf8')).toContain('HealthPingPorts = 30');
  },
);
