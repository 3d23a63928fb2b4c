import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RELEASE_IDS } from '../catalog/releases';
import { fixesFor } from '../check/try-fixes';
import { detectProject } from '../open/add-files';
import { defaultFiles, newProject } from '../project/default-files';
import { anySoup, seeded } from '../testing/arbitraries';
import { fact } from '../testing/facts';
import { changed, defaultText, findingsOf, projectOf, stateOf, valueOf } from '../testing/projects';

test.each(JSON.parse(fact('spellings.json')))('values are the compiler’s: $name', ({ file, text, values }) => {
  const project = projectOf({ [file]: text });
  expect(Object.fromEntries(Object.keys(values).map((name) => [name, valueOf(project, name)]))).toEqual(values);
});

test('a formula that gives another result is not a change, but overriding it is', () => {
  const larger = changed(newProject('v2.0'), 'FW_COM_BUFFER_MAX_SIZE=256');
  expect(stateOf(larger, 'FW_LOG_BUFFER_MAX_SIZE')).toMatchObject({
    changed: false,
    derived: true,
    value: { value: 248n },
  });
  expect(stateOf(changed(newProject('v2.0'), 'FW_LOG_BUFFER_MAX_SIZE=120'), 'FW_LOG_BUFFER_MAX_SIZE').changed).toBe(
    true,
  );
});

test('a switch that the header forces off is not a change', () => {
  expect(stateOf(changed(newProject('v2.0'), 'FW_OBJECT_NAMES=0'), 'FW_OBJECT_TO_STRING')).toMatchObject({
    changed: false,
    value: { value: 0n },
  });
});

test('a function-like macro in other words is not a change', () => {
  expect(stateOf(projectOf({ 'FpConfig.hpp': '#define FW_OPTIONAL_NAME(n) n' }), 'FW_OPTIONAL_NAME').changed).toBe(
    false,
  );
});

test('a setting that was moved to an included header is found there', () => {
  const project = projectOf({
    'FpConfig.hpp': `#include "Mission.hpp"\n${defaultText('FpConfig.hpp')}`,
    'Mission.hpp': '#define FW_COM_BUFFER_MAX_SIZE 300\n',
  });
  expect(stateOf(project, 'FW_COM_BUFFER_MAX_SIZE').definition.file).toBe('Mission.hpp');
  expect(valueOf(project, 'FW_LOG_BUFFER_MAX_SIZE')).toBe('292');
});

test('no text makes reading, detecting, checking or fixing throw or hang', () => {
  const anyFile = fc
    .constantFrom(...RELEASE_IDS)
    .chain((release) =>
      fc
        .constantFrom(...defaultFiles(release).filter(({ path }) => /^(FpCon|AcCon|CMake)/.test(path)))
        .map((file) => ({ release, file })),
    );
  fc.assert(
    fc.property(anyFile, anySoup, fc.nat(), fc.boolean(), ({ release, file }, soup, at, alone) => {
      const cut = at % file.text.length;
      const project = projectOf(
        { [file.path]: alone ? soup : file.text.slice(0, cut) + soup + file.text.slice(cut) },
        release,
      );
      expect(RELEASE_IDS).toContain(detectProject(project).release);
      for (const finding of findingsOf(project).slice(0, 2)) expect(fixesFor(project, finding)).toBeInstanceOf(Array);
    }),
    seeded(400),
  );
});
