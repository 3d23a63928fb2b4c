import { describe, expect, test } from 'vitest';
import { catalogOf } from '../catalog/catalog';
import { RELEASE_IDS } from '../catalog/releases';
import { applyPreset } from '../check/apply-preset';
import { resolve } from '../configuration/resolve';
import { newProject } from '../project/default-files';
import { changed, complaints, findingsOf, valueOf } from '../testing/projects';
import { memoryChange } from './memory';
import { PRESETS } from './presets';

const withPreset = (project, preset) => applyPreset(project, preset).project;

describe.each(PRESETS)('$title', (preset) => {
  test.each(RELEASE_IDS)('has no error or warning in %s, and moves the memory the right way', (release) => {
    const project = withPreset(newProject(release), preset);
    expect(
      findingsOf(project)
        .filter(({ severity }) => severity !== 'note')
        .map(({ message }) => message),
    ).toEqual([]);
    expect(Math.sign(memoryChange(resolve(newProject(release)), resolve(project)).usual)).toBe(
      preset.title.startsWith('Large') ? 1 : -1,
    );
  });

  test('names only real settings', () => {
    const ids = new Set(RELEASE_IDS.flatMap((release) => catalogOf(release).settings.map(({ id }) => id)));
    expect(preset.groups.flatMap(({ set }) => Object.keys(set)).filter((id) => !ids.has(id))).toEqual([]);
  });
});

test('a preset leaves a value that is further its way already, and takes along what depends on the others', () => {
  const [small, , large] = PRESETS;
  const start = changed(
    newProject('v4.1'),
    'HealthPingPorts=1 FW_LOG_STRING_MAX_SIZE=64 FW_FIXED_LENGTH_STRING_SIZE=64',
  );
  expect(valueOf(withPreset(start, small), 'HealthPingPorts')).toBe('1');
  const grown = withPreset(start, large);
  expect([valueOf(grown, 'FW_FIXED_LENGTH_STRING_SIZE'), ...complaints(grown)]).toEqual(['200']);
});
