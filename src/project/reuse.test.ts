import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolve } from '../configuration/resolve';
import { anyEdit, applyEdits, seeded } from '../testing/arbitraries';
import { findingsOf, projectOf, valueOf } from '../testing/projects';
import { newProject } from './default-files';
import { updateFile } from './project';

// What an edit leaves alone is not worked out again. That must never show.

let serial = 0;

/** The same project in texts that have never been read. */
function unseen(project) {
  const longer = (path, content) => ({
    ...content,
    text: `${content.text}\n${/\.h(pp)?$/.test(path) ? '//' : '#'} ${serial}`,
  });
  serial++;
  return {
    ...project,
    files: project.files.map((file) => ({ ...longer(file.path, file), original: longer(file.path, file.original) })),
  };
}

const outcome = (project) => [
  resolve(project).settings.map(({ setting, definition, value, changed, others }) => [
    setting.id,
    definition?.file,
    definition?.status,
    definition?.valueSpan,
    value,
    changed,
    others.length,
  ]),
  findingsOf(project).map(({ message }) => message),
];

/** Reads each step right after the one before, and only then afresh. */
function expectAsIfFresh(steps) {
  const kept = steps.map(outcome);
  expect(kept).toEqual(steps.map((step) => outcome(unseen(step))));
}

test.each(['v2.0', 'v3.5', 'v4.2'])('edits of values in %s give what a first reading gives', (release) => {
  fc.assert(
    fc.property(fc.array(anyEdit(release), { minLength: 4, maxLength: 6 }), (edits) => {
      expectAsIfFresh(
        edits.reduce((steps, edit) => [...steps, applyEdits(steps.at(-1), [edit])], [newProject(release)]),
      );
    }),
    seeded(8),
  );
});

test('edits of files that depend on each other give what a first reading gives', () => {
  const texts = {
    'A.hpp': ['', '#include "B.hpp"\n#define A (B + 1)', '#include "C.hpp"\nenum { A = M };', '#define A 1'],
    'B.hpp': [
      '#define B 2',
      '#pragma once\n#include "C.hpp"\n#define B C',
      '#include "A.hpp"',
      '#undef FW_OBJECT_NAMES',
    ],
    'C.hpp': ['#define C 3', '#ifdef B\n#define C 4\n#else\n#define C M\n#endif', 'const int C = N;'],
    'M.fpp': ['constant M = 5', 'constant M = N + 1', 'constant N = 1\nconstant M = 2', 'constant HealthPingPorts = 1'],
    'N.fpp': ['', 'constant N = 7', 'constant N = M', 'enum N { X }'],
  };
  const anyText = fc.constantFrom(...Object.entries(texts).flatMap(([path, all]) => all.map((text) => [path, text])));
  const start = projectOf(Object.fromEntries(Object.entries(texts).map(([path, [text]]) => [path, text])), 'v4.1');
  fc.assert(
    fc.property(fc.array(anyText, { minLength: 6, maxLength: 10 }), (edits) => {
      expectAsIfFresh(
        edits.reduce((steps, [path, text]) => [...steps, updateFile(steps.at(-1), path, { text })], [start]),
      );
    }),
    seeded(25),
  );
});

test('a header that another one starved of work is read again once that is mended', () => {
  const bomb = Array.from({ length: 40 }, (_, index) => `#define X${index} X${index + 1} X${index + 1}`).join('\n');
  const project = projectOf({ 'A.hpp': bomb, 'B.hpp': '#define ONE 1\n#define TWO (ONE + 1)\n' });
  expect(valueOf(project, 'TWO')).toBeUndefined();
  expect(valueOf(updateFile(project, 'A.hpp', { text: '' }), 'TWO')).toBe('2');
});
