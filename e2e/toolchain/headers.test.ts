import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RELEASE_IDS } from '../../src/catalog/releases';
import { isActive } from '../../src/configuration/configuration';
import { resolve } from '../../src/configuration/resolve';
import { addMember, removeMember } from '../../src/testing/entries';
import { encode } from '../../src/open/encoding';
import { newProject } from '../../src/project/default-files';
import { fileAt } from '../../src/project/project';
import { anyEdit, applyEdits, seeded } from '../../src/testing/arbitraries';
import { OWN_DECLARATIONS, OWN_HEADER } from '../../src/testing/cpp-texts';
import { changed, defaultText, projectOf, valueOf } from '../../src/testing/projects';
import { upgrade } from '../../src/upgrade/upgrade';
import { standIns } from './stand-ins';
import { compile, equals, hasType } from './tools';

function claim({ definition, value }, name) {
  if (value.kind === 'integer') return equals(name, value.value);
  if (value.kind === 'type' && definition.form !== 'enum') return hasType(name, value.type);
  // The format macros differ between C libraries. The types beside them are checked.
  return value.kind === 'string' && definition.form === 'macro' && !name.includes('PRI_')
    ? `__builtin_strcmp(${name}, ${JSON.stringify(value.value).replaceAll('?', '\\?')}) == 0`
    : undefined;
}

/** What g++ says to a file that includes every header, and what FPP made of the models, and asserts every value that we show. */
function objections(project, doctor = (line) => line) {
  // FPP makes a boolean a variable.
  const isScalar = ({ definition: it }) =>
    it.language === 'cpp' || (it.form === 'constant' && it.value.type?.name !== 'bool') || it.form === 'alias';
  const states = resolve(project).settings.filter(
    (state) => state.definition && state.definition.language !== 'ini' && isScalar(state),
  );
  const lines = states.map((state) => {
    const { scope, name, form } = state.definition;
    if (!isActive(state)) return form === 'macro' ? `#ifdef ${name}\n#error ${name} is defined\n#endif` : '';
    const test = claim(state, [...scope, name].join('::'));
    return test ? doctor(`static_assert(${test}, "${name}");`) : '';
  });
  const headers = project.files.filter(({ path }) => /\.h(pp)?$/.test(path)).map(({ path }) => `#include <${path}>`);
  const files = Object.fromEntries(project.files.map((file) => [`config/${file.path}`, encode(file)]));
  const main = ['#include <Fw/FPrimeBasicTypes.hpp>', ...headers, ...lines].join('\n');
  return compile({ ...standIns(project), ...files, 'main.cpp': main }, [
    `-m${project.wordSize}`,
    '-Wundef',
    '-DTGT_OS_TYPE_LINUX',
  ]).stderr.slice(0, 1500);
}

test('the comparison can fail', () => {
  expect(objections(newProject('v2.0'), (line) => line.replace('== 128ULL', '== 129ULL'))).toContain(
    'static assertion failed: FW_COM_BUFFER_MAX_SIZE',
  );
});

describe.each(RELEASE_IDS)('g++ agrees on the headers of %s', (release) => {
  test('by default', () => {
    expect(objections(newProject(release))).toBe('');
  });

  test.each(fileAt(newProject(release), 'FpConstants.fpp') ? [] : [32, 64])(
    'with a subtraction that wraps, on %i bits',
    (wordSize) => {
      const project = changed({ ...newProject(release), wordSize }, 'FW_COM_BUFFER_MAX_SIZE=4');
      expect(objections(project)).toBe('');
    },
  );

  test('after an upgrade from v1.5, with the project’s own definitions', () => {
    const own =
      '#define KIB(n) ((n) * 1024)\n#define FW_COM_BUFFER_MAX_SIZE (KIB(1) / 2)\nnamespace Radio { enum { SLOTS = 4, SPARE }; enum Mode { IDLE }; }\n';
    const old = projectOf(
      { 'FpConfig.hpp': defaultText('FpConfig.hpp', 'v1.5').replace('// Packet desc', `${own}$&`) },
      'v1.5',
    );
    const upgraded = release === 'v1.5' ? old : upgrade(old, release).project;
    expect(objections(upgraded)).toBe('');
    if (release === 'v3.2') expect(valueOf(upgrade(upgraded, 'v4.1').project, 'Radio.SPARE')).toBe('5');
  });

  test('with an edited list', () => {
    const project = addMember(
      removeMember(newProject(release), 'TimeBase', 'TB_PROC_TIME').project,
      'TimeBase',
      'TB_GPS',
    ).project;
    expect(objections(project)).toBe('');
  });

  test('in random configurations', () => {
    fc.assert(
      fc.property(fc.array(anyEdit(release), { minLength: 20, maxLength: 60 }), (edits) => {
        expect(objections(applyEdits(newProject(release), edits)).match(/error.*/g)).toBeNull();
      }),
      seeded(4),
    );
  });
});

test('g++ reads an awkward string as it was typed', () => {
  expect(objections(changed(newProject('v2.0'), ['KEEPALIVE_DATA=a"b\\ */ ??/ é']))).toBe('');
});

test('an enumerator that an upgrade adds can be compared with its neighbours under -Werror', () => {
  const name = 'TlmChanImplCfg.hpp';
  const old =
    'namespace {\nenum { TLMCHAN_NUM_TLM_HASH_SLOTS = 15, TLMCHAN_HASH_MOD_VALUE = 99,\n  TLMCHAN_HASH_BUCKETS = 70  // all\n};\n}\n';
  const { text } = fileAt(upgrade(projectOf({ [name]: old }, 'v4.2'), 'v4.3').project, name);
  const main = `${text}static_assert(TLMCHAN_MAX_ENTRIES_PER_RUN == TLMCHAN_HASH_BUCKETS, "");`;
  expect(compile({ 'main.cpp': main }, ['-Wall', '-Werror']).stderr).toBe('');
});

test.each(['v3.4', 'v3.6', 'v4.2', 'v4.4'])(
  'own declarations and headers of v3.1 compile after an upgrade to %s',
  (release) => {
    const text = defaultText('FileDownlinkCfg.hpp', 'v3.1').replace(/#endif[^#]*$/, (end) => OWN_DECLARATIONS + end);
    const old = projectOf({ 'FileDownlinkCfg.hpp': text, 'Mine.hpp': OWN_HEADER }, 'v3.1');
    expect(objections(upgrade(old, release).project)).toBe('');
  },
);
