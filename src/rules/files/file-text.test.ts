import { describe, expect, test } from 'vitest';
import { accept, reopen } from '../../check/accept';
import { encode } from '../../open/encoding';
import { newProject } from '../../project/default-files';
import { fileAt } from '../../project/project';
import {
  bytesOf,
  changed,
  complaints,
  defaultText,
  findingOf,
  findingsOf,
  fixed,
  projectOf,
  textOf,
  valueOf,
} from '../../testing/projects';

const INI = 'AcConstants.ini';
const HEADER = 'FpConfig.hpp';
const ini = defaultText(INI).replace('HealthPingPorts = 25', 'HealthPingPorts = 31');
const header = defaultText(HEADER);

test.each([
  ['file-encoding', `\uFEFF${ini}`],
  ['file-encoding', Buffer.from(`# caf\xe9\n${ini}`, 'latin1')],
  ['file-encoding', Buffer.from(`\uFEFF${ini}`, 'utf16le')],
  ['ini-section', ini.replace('[Component]\n', '')],
  ['ini-section', ini.replace('[Component]', '[component]')],
  ['ini-section', ini.replace('HealthPingPorts', '[Component]\nHealthPingPorts')],
  ['ini-inline-comment', ini.replace('= 31', '= 31 # pings')],
  ['ini-percent', ini.replace('= 31', '= 31 ; 50% more')],
  ['ini-repeated-key', ini.replace('HealthPingPorts', 'healthpingports = 2\nHealthPingPorts')],
  ['ini-indented-key', ini.replace('HealthPingPorts', '  HealthPingPorts')],
  ['merge-conflict', ini.replace('HealthPingPorts = 31', '<<<<<<< a\n$&\n=======\nHealthPingPorts = 2\n>>>>>>> b')],
  ['syntax', `${ini}stray words\n`],
])('an ini file that F´ rejects (%s, case %#) is read anyway, and repaired', (rule, content) => {
  const project = projectOf({ [INI]: content });
  expect([valueOf(project, 'HealthPingPorts'), ...complaints(project)]).toEqual(['31', `error ${rule}`]);
  expect([valueOf(fixed(project, rule), 'HealthPingPorts'), ...complaints(fixed(project, rule))]).toEqual(['31']);
});

test('a number in quotes is an error, and the fix takes them off', () => {
  const project = projectOf({ [INI]: ini.replace('= 31', '= "31"') });
  expect(textOf(fixed(project, 'invalid-value'), INI)).toBe(ini);
});

test('a header may have a byte-order mark or Latin-1 in a comment, but not be UTF-16', () => {
  expect(complaints(projectOf({ [HEADER]: `\uFEFF${header}` }))).toEqual([]);
  expect(complaints(projectOf({ [HEADER]: Buffer.from(`// caf\xe9\n${header}`, 'latin1') }))).toEqual([]);
  const repaired = fixed(projectOf({ [HEADER]: Buffer.from(header, 'utf16le') }), 'file-encoding');
  expect(encode(fileAt(repaired, HEADER))).toEqual(bytesOf(header));
});

test('a name from the guide is a near miss, and its value does not replace that of the real setting', () => {
  const project = projectOf({ [HEADER]: `#define FW_PRM_STRING_MAX_SIZE 60\n${header}` });
  expect(complaints(project)).toEqual(['warning near-miss']);
  expect(findingOf(project, 'near-miss').message).toContain('that setting’s 40, not the 60 here');
  expect(findingOf(project, 'near-miss').proposals).toHaveLength(1);
  expect(textOf(fixed(project, 'near-miss'), HEADER)).toBe(header);
});

test('a misspelt setting can be renamed, with its #ifndef', () => {
  const project = projectOf({ [HEADER]: header.replaceAll('FW_PORT_TRACING', 'FW_PORT_TRACNIG') });
  expect(complaints(project)).toEqual(['error missing-setting', 'warning near-miss']);
  expect(textOf(fixed(project, 'near-miss'), HEADER)).toBe(header);
});

test.each([
  ['warning', HEADER, `${header}#define FW_PORT_TRACING 0 // again\n`],
  ['warning', HEADER, `${header}#ifndef FW_PORT_TRACING\n#define FW_PORT_TRACING 0\n#endif\n`],
  ['error', 'PolyDbImplCfg.hpp', 'enum { POLYDB_NUM_DB_ENTRIES = 25, POLYDB_NUM_DB_ENTRIES = 30 };'],
])('a second definition is a(n) %s that can be removed (case %#)', (severity, file, text) => {
  const project = projectOf({ [file]: text });
  expect(complaints(project)).toEqual([`${severity} defined-twice`]);
  expect(complaints(fixed(project, 'defined-twice'))).toEqual([]);
});

test('a condition on an outside macro is noted until a flag settles it', () => {
  const files = { [HEADER]: `#ifdef BUILD_UT\n#define FW_COM_BUFFER_MAX_SIZE 512\n#endif\n${header}` };
  expect(findingOf(projectOf(files), 'outside-macro').message).toMatch(/^BUILD_UT .* FW_COM_BUFFER_MAX_SIZE/);
  expect(findingOf(projectOf(files, 'v2.0', ['BUILD_UT']), 'outside-macro')).toBeUndefined();
});

describe('accepting a finding', () => {
  const broken = changed(newProject('v2.0'), 'FW_LOG_STRING_MAX_SIZE=130 FW_TLM_STRING_MAX_SIZE=130 HealthPingPorts=0');

  test('writes a comment that covers that finding alone, and can be taken back', () => {
    const project = accept(broken, findingOf(broken, 'string-fits-buffer'), 'we patched it');
    expect(textOf(project, HEADER)).toContain(
      '\n// fprime-config/1 accept string-fits-buffer FW_LOG_STRING_MAX_SIZE: we patched it\n#define FW_LOG',
    );
    expect(complaints(project)).toEqual(['error out-of-range', 'error string-fits-buffer']);
    expect(textOf(reopen(project, findingsOf(project).at(-1)), HEADER)).toBe(textOf(broken, HEADER));
  });

  test.each(['ends with \\', 'two\n#define X 1', 'a */ b /* c', '100% ??/'])(
    'keeps the reason %j inside its comment',
    (reason) => {
      for (const rule of ['string-fits-buffer', 'out-of-range']) {
        const project = accept(broken, findingOf(broken, rule), reason);
        expect(
          findingsOf(project)
            .map((finding) => finding.rule)
            .sort(),
        ).toEqual(
          findingsOf(broken)
            .map((finding) => finding.rule)
            .sort(),
        );
        expect(complaints(project)).toHaveLength(2);
      }
    },
  );

  test('needs a reason, and a comment that covers nothing is noted', () => {
    const project = changed(
      projectOf({ [HEADER]: `// fprime-config accept string-fits-buffer:\n${header}` }),
      'FW_LOG_STRING_MAX_SIZE=130',
    );
    expect(complaints(project)).toEqual(['error string-fits-buffer']);
    expect(textOf(fixed(project, 'unused-acceptance'), HEADER)).not.toContain('accept string');
  });
});
