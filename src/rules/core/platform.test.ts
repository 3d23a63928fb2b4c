import { expect, test } from 'vitest';
import { findingsOf, projectOf } from '../../testing/projects';

test('where the platform’s type is the cause, no fix offers to put a type’s default in place of itself', () => {
  const platform = 'type PlatformSizeType = U16\ntype PlatformSignedSizeType = I16\ntype PlatformIndexType = U8\n';
  const findings = findingsOf(projectOf({ 'PlatformTypes.fpp': platform }, 'v4.2')).filter(
    ({ rule }) => rule === 'native-type',
  );
  expect(findings.map(({ file }) => file)).toContain('PlatformTypes.fpp');
  expect(findings.flatMap(({ proposals }) => proposals)).toEqual([]);
});
