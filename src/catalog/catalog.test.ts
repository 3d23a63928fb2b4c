import { describe, expect, test } from 'vitest';
import { isActive } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { newProject } from '../project/default-files';
import { valueText } from '../syntax/value';
import { table } from '../testing/facts';
import { complaints } from '../testing/projects';
import { SETTINGS } from './catalog';
import { RELEASE_IDS, atLeast, parseRelease } from './releases';

const squeezed = (text) => text.replace(/^\((.*)\)$/, '$1').replace(/\s|,(?=\s*[\]}])/g, '');

describe.each(RELEASE_IDS)('the default files of %s', (release) => {
  const project = newProject(release);
  const { settings } = resolve(project);
  const rows = table(`settings/${release}.tsv`).filter(
    ({ condition, file }) => !/^(!\(|defined\(BUILD_UT)/.test(condition) && file !== 'locs.fpp',
  );
  const stateFor = (row) =>
    settings.find(
      ({ definition: it }) =>
        it?.file === row.file &&
        it.name === row.name.replace(/\(.*/, '') &&
        it.scope.join('.') === row.scope.replaceAll('::', '.'),
    );

  test('have every definition of the real ones, in the same file and scope, with the same value', () => {
    const seen = (row) => {
      const state = stateFor(row);
      if (state?.definition.body) return row.value || squeezed(row.default);
      return state && (row.value === '' ? row.default && squeezed(state.definition.text) : valueText(state.value));
    };
    expect(rows.map((row) => [row.name, seen(row)])).toEqual(
      rows.map((row) => [row.name, row.value || squeezed(row.default)]),
    );
  });

  test('have no definition that the real ones lack', () => {
    const matched = new Set(rows.map(stateFor));
    expect(
      settings
        .filter(
          (state) =>
            !matched.has(state) &&
            state.setting.kind.is !== 'list' &&
            (state.setting.section !== 'subtopologies' || atLeast(release, 'v4.2')),
        )
        .map(({ setting }) => setting.id),
    ).toEqual([]);
  });

  test('keep the real formulas, and skip what the real ones skip', () => {
    for (const row of rows.filter((each) => /sizeof|SIZE_OF/.test(each.default)))
      expect(squeezed(stateFor(row).definition.text)).toBe(squeezed(row.default));
    expect(settings.filter((state) => !isActive(state)).map(({ setting }) => setting.name)).toEqual(
      rows.filter(({ name }) => name === 'FW_SERIALIZATION_TYPE_ID_BYTES').map(({ name }) => name),
    );
  });

  test('have no error and no warning, and nothing counts as changed', () => {
    expect(complaints(project)).toEqual([]);
    expect(settings.filter(({ changed }) => changed)).toEqual([]);
  });

  test('are plain ASCII', () => {
    for (const { text } of project.files) expect(text).toMatch(/^[\n -~]+$/);
  });
});

test('every setting has its own id, a title and a description', () => {
  expect(new Set(SETTINGS.map(({ id }) => id)).size).toBe(SETTINGS.length);
  expect(SETTINGS.filter(({ title, about }) => title === '' || !about.endsWith('.'))).toEqual([]);
});

test.each([
  ['v2.0', 'v2.0'],
  ['2.1', 'v2.1'],
  ['v1.5.3', 'v1.5'],
  ['v3.4', 'v3.4'],
  ['v3.4.3', 'v3.4'],
  ['v3.4.0', 'v3.4.1'],
  ['v2', undefined],
  ['v9.0', undefined],
])('the release %s is read as %s', (text, id) => {
  expect(parseRelease(text)).toBe(id);
});

test.each(['v4.0', 'v4.1'])('the subtopology files of %s have the constants of the real ones', (release) => {
  const ours = resolve(newProject(release)).settings.filter(({ setting }) => setting.section === 'subtopologies');
  const real = table('subtopologies.tsv').filter((row) => row[release] !== '');
  expect(Object.fromEntries(ours.map(({ setting, value }) => [setting.id, valueText(value)]))).toEqual(
    Object.fromEntries(real.map((row) => [row.name, row[release]])),
  );
});
