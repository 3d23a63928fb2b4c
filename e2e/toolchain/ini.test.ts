import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RELEASE_IDS } from '../../src/catalog/releases';
import { resolve } from '../../src/configuration/resolve';
import { encode } from '../../src/open/encoding';
import { newProject } from '../../src/project/default-files';
import { fileAt } from '../../src/project/project';
import { anyEdit, applyEdits, seeded } from '../../src/testing/arbitraries';
import { complaints, defaultText, findingsOf, fixed, projectOf } from '../../src/testing/projects';
import { compile, equals, runOn } from './tools';

const INI = 'AcConstants.ini';

const READER = `
import configparser, json, sys
parser = configparser.ConfigParser()
parser.read("${INI}", encoding="utf-8")
print(json.dumps([parser.get("Component", key).split(";")[0] for key in sys.argv[1:]]))
`;

/** Whether Python reads the file, and g++ then gives each pasted text the value that we show. */
function toolsAgree(project) {
  const keys = resolve(project).reading.definitions.filter(
    ({ language, status }) => language === 'ini' && status === 'counts',
  );
  const { status, stdout } = runOn({ [INI]: encode(fileAt(project, INI)) }, 'python3', [
    '-c',
    READER,
    ...keys.map(({ name }) => name),
  ]);
  if (status !== 0) return false;
  const lines = JSON.parse(stdout).map(
    (text, index) =>
      `enum { K${index} = ${text} }; static_assert(${equals(`K${index}`, keys[index].value.kind === 'integer' ? keys[index].value.value : -1n)}, "");`,
  );
  return compile({ 'main.cpp': lines.join('\n') }).status === 0;
}

test.each(RELEASE_IDS.filter((release) => fileAt(newProject(release), INI)))(
  'Python and g++ agree on the ini file of %s, default and edited',
  (release) => {
    expect(toolsAgree(newProject(release))).toBe(true);
    for (const edits of fc.sample(fc.array(anyEdit(release), { minLength: 80, maxLength: 80 }), seeded(4))) {
      expect(toolsAgree(applyEdits(newProject(release), edits))).toBe(true);
    }
  },
);

const ini = defaultText(INI);
const withPings = (text) => ini.replace('HealthPingPorts = 25', text);

test.each([
  ...[
    'healthpingports: 0x10;x',
    'HealthPingPorts = +12 ; 5%% # x',
    'HealthPingPorts = 010',
    'HealthPingPorts =\n   6+\n\n# x\n  6',
    'HealthPingPorts = 7 %% 4',
  ].map(withPings),
  withPings('Base = 4 ; cut here\nHealthPingPorts = %(base)s + 1'),
  `[DEFAULT]\nHealthPingPorts = 3\n${withPings('')}`,
  ini.replaceAll('\n', '\r'),
  ini.replace(/^(?=\w)/gm, '  '),
  ...[
    'HealthPingPorts = 12 # x',
    'HealthPingPorts = 1 ; 5%',
    ' HealthPingPorts = 1',
    'HealthPingPorts = 1\nHEALTHPINGPORTS = 1',
    '[Component]\nHealthPingPorts = 1',
  ].map(withPings),
  ...['12.0', '1_2', '"12"', '', '%(none)s', '%(HealthPingPorts)s'].map((value) =>
    withPings(`HealthPingPorts = ${value}`),
  ),
  `\uFEFF${ini}`,
  Buffer.from(`#\xe9\n${ini}`, 'latin1'),
  ini.replace('[Component]', '[ Component ]'),
  ini.replace('[Component]', ''),
  `${ini}words\n`,
])('we report an error exactly where the tools fail, and our repair satisfies them (case %#)', (content) => {
  const project = projectOf({ [INI]: content });
  const isBroken = complaints(project).some((complaint) => complaint.startsWith('error'));
  expect(toolsAgree(project)).toBe(!isBroken);
  if (isBroken) expect(toolsAgree(fixed(project, findingsOf(project)[0].rule))).toBe(true);
});
