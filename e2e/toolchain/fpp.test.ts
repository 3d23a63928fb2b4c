import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RELEASE_IDS, atLeast } from '../../src/catalog/releases';
import { accept } from '../../src/check/accept';
import { resolve } from '../../src/configuration/resolve';
import { addMember, removeMember, renameMember } from '../../src/testing/entries';
import { newProject } from '../../src/project/default-files';
import { qualifiedName } from '../../src/syntax/definition';
import { readFpp } from '../../src/syntax/fpp/read';
import { seeded } from '../../src/testing/arbitraries';
import { changed, complaints, defaultText, findingsOf, fixed, projectOf } from '../../src/testing/projects';
import { generate } from './stand-ins';

const BARE = { release: 'v4.2', files: [] };
const read = (text) => readFpp({ model: [{ path: 'a.fpp', text }], spare: [], prelude: '', version: 3.2 });

/** What the FPP compiler makes of each expression, as a whole number. */
function evaluated(project, expressions, preamble = '') {
  const probe = preamble + expressions.map((text, index) => `constant PROBE_${index} = ${text}\n`).join('');
  const { status, stdout, stderr, made } = generate(project, { 'probe.fpp': probe });
  expect(status, stdout + stderr).toBe(0);
  const found = new Map(
    [...made['FppConstantsAc.hpp'].matchAll(/PROBE_(\d+) = (-?\d+)/g)].map(([, index, value]) => [
      Number(index),
      BigInt(value),
    ]),
  );
  return expressions.map((_, index) => found.get(index));
}

test.each(RELEASE_IDS.filter((release) => atLeast(release, 'v3.4')))(
  'FPP takes the edited lists of %s, and numbers them as we do',
  (release) => {
    let project = newProject(release);
    for (const { setting, members } of resolve(project).settings.filter(
      ({ definition, members }) => definition.language === 'fpp' && members.length > 0,
    )) {
      project = addMember(project, setting.id, 'ADDED').project;
      project = renameMember(project, setting.id, 'ADDED', 'RENAMED').project;
      // The map of security associations names every entry of its list.
      if (setting.id === 'SaRouterPorts') continue;
      project =
        members.map((member) => removeMember(project, setting.id, member.setting.name).project).find(Boolean) ??
        project;
    }
    if (release !== 'v3.4') project = changed(project, 'POLYDB_ENTRY_04=20');
    const entries = resolve(project).reading.definitions.filter(
      ({ language, form }) => language === 'fpp' && form === 'enumerator',
    );
    expect(
      evaluated(
        project,
        entries.map((entry) => `0 + ${qualifiedName(entry)}`),
      ),
    ).toEqual(entries.map(({ value }) => value.value));
  },
);

test('random expressions have the value that FPP gives them', () => {
  const preamble = `
    type FwSizeStoreType = U16
    constant a = M.N.b - 1
    module M { constant b = 100; module N { constant b = 7; constant c = b * 2 }; constant $size = b }
    enum E : U8 { X = 3, Y = M.b }
    array Three = [3] E
    struct S { x: U32, y: [2] Three, z: string size 10 }
    type Alias = S
    constant row = [4, 5, 6]
    constant pair = { left = 8, right = [9] }
  `;
  const names =
    'a M.b M.N.c M.$size E.Y row[1] pair.left pair.right[0] sizeof(U64) sizeof(bool) sizeof(E) sizeof(Three) sizeof(Alias)'.split(
      ' ',
    );
  const leaf = fc.oneof(
    fc.nat(50).map(String),
    fc.nat(300).map((n) => `0x${n.toString(16)}`),
    fc.nat(99).map((n) => `0${n}`),
    fc.constantFrom(...names),
  );
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      leaf,
      {
        weight: 4,
        arbitrary: fc
          .tuple(tie('any'), fc.constantFrom(' + ', ' - ', ' * ', ' / ', ' +\n ', ' \\\n - '), tie('any'))
          .map((parts) => parts.join('')),
      },
      tie('any').map((inner) => `(${inner})`),
      tie('any').map((inner) => `-(${inner})`),
    ),
  }));
  const ours = (text) => read(`${preamble}\nconstant X = 0 + ${text}`).find('value', 'X').value;
  const texts = fc.sample(any, seeded(600));
  const valid = texts.filter((text) => ours(text).kind === 'integer');
  expect(valid.length).toBeGreaterThan(450);
  expect(
    evaluated(
      BARE,
      valid.map((text) => `0 + ${text}`),
      preamble,
    ),
  ).toEqual(valid.map((text) => ours(text).value));
  for (const text of texts.filter((each) => !valid.includes(each)).slice(0, 10)) {
    expect(generate(BARE, { 'a.fpp': `${preamble}\nconstant X = 0 + ${text}` }).status).not.toBe(0);
  }
});

const ports = defaultText('AcConstants.fpp', 'v4.2');
const withPings = (text) => ports.replace('constant HealthPingPorts = 25', text);

test.each([
  ports.replaceAll('\n', '\r\n'),
  ports.trimEnd(),
  withPings('constant HealthPingPorts =\n  25 # a\ttab here is fine'),
  withPings('constant\tHealthPingPorts = 25'),
  ports.replaceAll('\n', '\r'),
  `\uFEFF${ports}`,
  Buffer.from(`# caf\xe9\n${ports}`, 'latin1'),
  Buffer.from(`\uFEFF${ports}`, 'utf16le'),
  `${ports}module Open {\n`,
  ...[
    '25u',
    '--5',
    '30 - -5',
    'E.Z\nenum E { X }',
    '1 / 0',
    '1 << 4',
    '5 % 2',
    'HealthPingPorts',
    '25\nconstant HealthPingPorts = 25',
  ].map((value) => withPings(`constant HealthPingPorts = ${value}`)),
])('we report an error exactly where FPP fails, and our repair satisfies it (case %#)', (content) => {
  // FPP must both accept the file and find the constant in it.
  const works = (project) => generate(project, { 'probe.fpp': 'constant PROBE = HealthPingPorts\n' }).status === 0;
  const project = projectOf({ 'AcConstants.fpp': content }, 'v4.2');
  const isBroken = complaints(project).some((complaint) => complaint.startsWith('error'));
  expect(works(project)).toBe(!isBroken);
  if (isBroken) expect(works(fixed(project, findingsOf(project)[0].rule))).toBe(true);
});

test('FPP takes a comment that accepts a finding, between an annotation and its definition', () => {
  const project = changed(newProject('v4.1'), 'FW_LOG_STRING_MAX_SIZE=300');
  expect(evaluated(accept(project, findingsOf(project)[0], 'patched'), ['FW_LOG_STRING_MAX_SIZE'])).toEqual([300n]);
});
