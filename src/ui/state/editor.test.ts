import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { resetValues, setValue } from '../../edit/set-value';
import { newProject } from '../../project/default-files';
import { fileAt } from '../../project/project';
import { editFile } from '../../project/update-file';
import { anyEdit, seeded } from '../../testing/arbitraries';
import { valueOf } from '../../testing/projects';
import { switchRelease } from '../../upgrade/switch-release';
import {
  change,
  endBurst,
  endRun,
  latestState,
  markedFindings,
  redo,
  replaceProject,
  restore,
  rewriteHistory,
  takeBackRun,
  typeInto,
  typeIntoFile,
  undo,
  useEditor,
} from './editor';

vi.stubGlobal('requestAnimationFrame', (draw) => setTimeout(draw, 16));

const COM = 'FW_COM_BUFFER_MAX_SIZE';
const now = () => useEditor.getState();
const texts = () => now().project.files.map(({ path, text }) => path + text);

const press = (id, text) =>
  typeInto({ key: id, setting: id, label: '', edit: (project, typed) => setValue(project, id, typed) }, text);

function type(id, ...keystrokes) {
  for (const text of keystrokes) press(id, text);
  endRun();
}

/** A key at the very start of a file, as Monaco would report it. */
const pressInFile = (path, text) =>
  typeIntoFile(path, (project) => editFile(project, path, [{ offset: 0, length: 0, text }]));

function start() {
  endRun();
  useEditor.setState(useEditor.getInitialState());
  restore({ project: newProject('v2.0'), drafts: {} }, undefined);
}

beforeEach(start);

test('a run of keystrokes is one step, and one that comes to nothing is none', () => {
  type(COM, '2', '25', '256');
  type(COM, '25', '256');
  expect(now().past).toHaveLength(1);
});

test('taking back a run that came to nothing leaves the step before it alone', () => {
  type(COM, '256');
  for (const text of ['300', '256']) {
    press(COM, text);
    takeBackRun(COM);
    expect([valueOf(now().project, COM), now().past.length]).toEqual(['256', 1]);
  }
});

describe('a key that is still waiting', () => {
  beforeEach(() => press(COM, '256'));

  test.each([
    ['the pause', endBurst],
    ['leaving the field', endRun],
    ['an action that reads the project', latestState],
    ['a key in another field', () => press('HealthPingPorts', '9')],
    ['a key in a file', () => pressInFile('AcConstants.ini', '\n')],
    ['another change', () => change('', (project) => setValue(project, 'HealthPingPorts', '9').project)],
    ['saving', () => rewriteHistory((project) => ({ ...project }))],
  ])('is taken in by %s', (_, act) => {
    expect(valueOf(now().project, COM)).toBe('128');
    act();
    expect(valueOf(now().project, COM)).toBe('256');
    expect(now().configuration.project).toBe(now().project);
  });

  test('is what undo takes back, and what redo brings again', () => {
    undo();
    expect(valueOf(latestState().project, COM)).toBe('128');
    redo();
    expect(valueOf(now().project, COM)).toBe('256');
  });

  test('stays with its own project when another one is opened', () => {
    replaceProject('', newProject('v2.1'));
    expect([valueOf(now().closed, COM), valueOf(latestState().project, COM)]).toEqual(['256', '128']);
  });
});

test('keys in a file are all applied, in their order, to the text that the form left', () => {
  press(COM, '256');
  for (const key of ['\n', 'b', 'a', '//']) pressInFile('FpConfig.hpp', key);
  endRun();
  expect(fileAt(now().project, 'FpConfig.hpp').text).toMatch(/^\/\/ab\n[^]*FW_COM_BUFFER_MAX_SIZE 256/);
  expect(now().past).toHaveLength(2);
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

describe('while keys keep coming', () => {
  const STRING = 'FW_LOG_STRING_MAX_SIZE';
  const errors = (findings) => findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);

  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  test('a new error is counted just after its key, and marked at the pause', () => {
    for (const text of ['200', '2000', '20000']) {
      press(STRING, text);
      expect(errors(now().findings).join()).not.toContain(`(${text})`);
      vi.advanceTimersByTime(50);
      expect([errors(now().findings), errors(markedFindings(now()))]).toEqual([
        expect.arrayContaining([expect.stringContaining(`(${text})`)]),
        [],
      ]);
      vi.advanceTimersByTime(150);
    }
    vi.advanceTimersByTime(50);
    expect(markedFindings(now())).toEqual(now().findings);
  });

  test.each([
    ['leaving the field', endRun],
    ['another change', () => change('', (project) => setValue(project, 'HealthPingPorts', '9').project)],
  ])('%s shows it without a pause', (_, act) => {
    press(STRING, '130');
    act();
    expect(errors(markedFindings(now()))).toEqual([expect.stringContaining('(130)')]);
  });

  test('an error that is shown follows each keystroke, and goes with the one that mends it', () => {
    type(STRING, '130');
    press(STRING, '131');
    expect(errors(markedFindings(latestState()))).toEqual([expect.stringContaining('(131)')]);
    press(STRING, '13');
    expect(errors(markedFindings(latestState()))).toEqual([]);
  });

  test('an error keeps its place in the file when the text before it grows', () => {
    type(STRING, '130');
    const before = markedFindings(now())[0].span.offset;
    press('FW_QUEUE_SIMPLE_QUEUE_ENTRIES', '10000');
    expect(markedFindings(latestState())[0].span.offset).toBe(before + 2);
  });
});
