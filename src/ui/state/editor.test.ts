import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { anyEdit, seeded } from '../../../e2e/support/arbitraries';
import { valueOf } from '../../../e2e/support/projects';
import { resetValues, setValue } from '../../project/edit';
import { newProject } from '../../project/generate';
import { switchRelease } from '../../project/release';
import { change, endRun, redo, restore, typeInto, undo, useEditor } from './editor';

const COM = 'FW_COM_BUFFER_MAX_SIZE';
const now = () => useEditor.getState();
const texts = () => now().project.files.map(({ path, text }) => path + text);

function type(id, ...keystrokes) {
  for (const text of keystrokes)
    typeInto({ key: id, setting: id, label: '', edit: (project, typed) => setValue(project, id, typed) }, text);
  endRun();
}

function start() {
  useEditor.setState(useEditor.getInitialState());
  restore({ project: newProject('v2.0'), drafts: {} }, undefined);
}

beforeEach(start);

test('a run of keystrokes is one step, and one that comes to nothing is none', () => {
  type(COM, '2', '25', '256');
  type(COM, '25', '256');
  expect(now().past).toHaveLength(1);
});

test('text that is no value stays a draft, and the file keeps its value from before the run', () => {
  type(COM, '12', '1', '');
  expect([valueOf(now().project, COM), now().drafts[COM].text]).toEqual(['128', '']);
  change('', (project) => setValue(project, 'FW_PORT_TRACING', '0').project);
  expect(Object.keys(now().drafts)).toEqual([COM]);
  change('', (project) => setValue(project, COM, '200').project);
  expect(now().drafts).toEqual({});
});

test('undo restores the bytes of every earlier step, and redo those of the last', () => {
  const step = fc.oneof(
    anyEdit('v2.0').map(
      ({ id, text }) =>
        () =>
          type(id, text.slice(0, 1), text),
    ),
    anyEdit('v2.0').map(
      ({ id }) =>
        () =>
          change('', (project) => resetValues(project, [id])),
    ),
    fc
      .constantFrom('v1.5', 'v2.0', 'v2.1')
      .map((release) => () => change('', (project) => switchRelease(project, release).project)),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      start();
      const seen = [texts()];
      for (const take of steps) {
        take();
        seen[now().past.length] = texts();
      }
      for (let depth = seen.length - 2; depth >= 0; depth--) {
        undo();
        expect(texts()).toEqual(seen[depth]);
      }
      while (now().future.length > 0) redo();
      expect(texts()).toEqual(seen.at(-1));
    }),
    seeded(40),
  );
});
