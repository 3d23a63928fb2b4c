import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixAll } from '../check/fix-all';
import { applyFix } from '../check/trial';
import { fixesFor } from '../check/try-fixes';
import { resolve } from '../configuration/resolve';
import { withListed, withoutListed } from '../project/edit-lists';
import { parseCMake } from '../syntax/cmake/parse';
import { seeded } from '../testing/arbitraries';
import { changed, findingsOf, projectOf, textOf } from '../testing/projects';
import { SOUND_FILES, anySlipOf } from '../testing/slips';
import { assign } from './assign';
import { addMember } from '../testing/entries';
import { setValue } from './set-value';

const [FPP, ENUMS, MACROS, INI] = SOUND_FILES;

const lineOf = (text, offset) => text.slice(0, offset).split('\n').length - 1;
/** A name that gained a U by the slip is still the same name, also where a fix follows it. */
const wordsOf = (text) => (text.match(/\w+/g) ?? []).map((word) => word.replace(/U$/, ''));
const isError = ({ severity }) => severity === 'error';

/** The project of a sound file in which a text is replaced. */
function slipped([release, path, sound], from, to) {
  expect(sound).toContain(from);
  const text = sound.replace(from, () => to);
  return { project: projectOf({ [path]: text }, release), path, sound, text };
}

/** The comments and lines of a sound text whose words are not all there any more, in their order. Some lines are exempt. */
function lossesOf(sound, exempt, now) {
  const left = wordsOf(now);
  let at = 0;
  const isLeft = (word) => left.includes(word, at) && (at = left.indexOf(word, at) + 1) > 0;
  const lines = sound.split('\n').filter((line, index) => !exempt.includes(index) && line !== '#endif');
  return [
    ...sound.match(/note[\w ]*\w/g).filter((comment) => !now.includes(comment)),
    ...lines.filter((line) => !wordsOf(line.replace(/note[\w ]*/, '')).every(isLeft)),
  ];
}

test.each(SOUND_FILES)(
  '%s, %s: after any slip, no edit and no fix loses another definition or a comment',
  (...file) => {
    const [release, path, sound] = file;
    const inFile = (project) => resolve(project).settings.filter(({ definition }) => definition?.file === path);
    const places = inFile(projectOf({ [path]: sound }, release))
      .filter(({ definition }) => definition.valueSpan)
      .map(({ definition: { name, nameSpan, valueSpan } }) => {
        const [first, last] = [valueSpan.offset, valueSpan.offset + valueSpan.length].map((at) => lineOf(sound, at));
        const lines = Array.from({ length: last - first + 1 }, (_, index) => first + index);
        return { name, lines: [lineOf(sound, nameSpan.offset), ...lines] };
      });

    fc.assert(
      fc.property(anySlipOf(sound), ({ line, text }) => {
        const project = projectOf({ [path]: text }, release);
        const near = (lines) => lines.some((each) => Math.abs(each - line) <= 2);
        // The slip may itself have cost some words, and the definition that holds it may be rewritten.
        const own = [line, ...places.filter(({ lines }) => lines.includes(line)).flatMap(({ lines }) => lines)];
        const expectNoLoss = (after, exempt) =>
          expect(lossesOf(sound, exempt, textOf(after, path))).toEqual(lossesOf(sound, exempt, text));

        for (const { setting, definition } of inFile(project)) {
          if (Math.abs(lineOf(text, definition.span.offset) - line) > 1) continue;
          const { project: edited } = setValue(project, setting.id, definition.form === 'alias' ? 'U8' : '1');
          const target = places.filter(({ name, lines }) => name === definition.name && near(lines));
          if (edited) expectNoLoss(edited, [...own, ...target.flatMap(({ lines }) => lines)]);
        }
        for (const finding of findingsOf(project).filter(isError))
          for (const fix of fixesFor(project, finding)) expectNoLoss(applyFix(project, fix), own);
        expectNoLoss(fixAll(project, isError).project, own);
      }),
      seeded(Number(process.env.SLIPS ?? 40)),
    );
  },
);

describe('a value with a slip', () => {
  test.each([
    [FPP, 'cmdDisp = 48 * 1024', 'cmdDisp = 64 *', 'StackSizes.cmdDisp=32768', 'cmdDisp = 32768'],
    [FPP, 'cmdDisp = 48 * 1024', 'cmdDisp = 100 * (2', 'StackSizes.cmdDisp=32768', 'cmdDisp = 32768'],
    [FPP, 'cmdDisp = 48 * 1024', 'cmdDisp =', 'StackSizes.cmdDisp=32768', 'cmdDisp = 32768'],
    [FPP, 'cmdDisp = 36;', 'cmdDisp = (36;', 'Priorities.cmdDisp=37', 'cmdDisp = 37;'],
    [FPP, 'SAFE = 11', 'SAFE = 11 +', 'SAFE=1', 'SAFE = 1'],
    [FPP, 'first = 3', 'first = (3', 'Window.first=4', 'first = 4'],
    [FPP, 'events = 26', 'events = 26 for the logger', 'Priorities.events=28', 'events = 28 # for the logger'],
    [ENUMS, 'SLOTS = 17', 'SLOTS = 100 * (2', 'TLMCHAN_NUM_TLM_HASH_SLOTS=19', 'SLOTS = 19'],
    [ENUMS, 'SLOTS = 17', 'SLOTS = 17 *', 'TLMCHAN_NUM_TLM_HASH_SLOTS=19', 'SLOTS = 19'],
    [ENUMS, '3 * (1 + 2)', '3 * (1 + 2', 'RETRIES=4', '4'],
    [MACROS, 'HI_DEFAULT 1', 'HI_DEFAULT "1', 'FILTER_WARNING_HI_DEFAULT=0', 'HI_DEFAULT 0'],
    [INI, 'Ports = 31', 'Ports = (31 *', 'HealthPingPorts=32', 'Ports = 32'],
  ])('is marked on its own line, and is replaced alone (case %#)', (file, from, to, change, result) => {
    const { project, path, sound, text } = slipped(file, from, to);
    const marked = findingsOf(project).filter(isError);
    expect(new Set(marked.map(({ span }) => lineOf(text, span.offset)))).toEqual(
      new Set([lineOf(sound, sound.indexOf(from))]),
    );
    expect(textOf(changed(project, change), path)).toBe(sound.replace(from, result));
  });

  test.each([
    [ENUMS, 'PROBE_BUSY = 5,', 'PROBE_BUSY = 5 *', 'PROBE_BUSY=6'],
    [MACROS, 'LO_DEFAULT 0\n', 'LO_DEFAULT 0', 'FILTER_WARNING_LO_DEFAULT=1'],
    [
      INI,
      'SequencePorts = 6\nRateGroupDriverRateGroupPorts =',
      'SequencePorts = 6\n RateGroupDriverRateGroupPorts',
      'CmdDispatcherSequencePorts=7',
    ],
  ])('is not replaced where it may hold its neighbour (case %#)', (file, from, to, change) => {
    expect(assign(slipped(file, from, to).project, [change]).problem).toContain('may run into what follows');
  });
});

test.each([
  [FPP, '    }\n\n    module StackSizes', '\n    module StackSizes'],
  [FPP, '    }\n\n    module StackSizes', '    \n\n    module StackSizes'],
  [FPP, '    }\n\n    module StackSizes', '    }\n    }\n\n    module StackSizes'],
  [FPP, 'module QueueSizes {', 'module QueueSizes'],
  [FPP, 'module QueueSizes {', 'module QueueSize {'],
  [FPP, '$health = 27 }', '$health = 27'],
  [FPP, '    } default SAFE', '     default SAFE'],
  [FPP, 'string\n}\n', 'string\n'],
  [FPP, '21 # note', '21 // note'],
  [FPP, '# note that this was measured', '/* note that this was measured */'],
  [FPP, '# note that this was measured', 'note that this was measured'],
  [FPP, 'events = 26', 'events = 26,'],
  [FPP, 'events = 26', 'events = 26U'],
  [FPP, 'events = 26', 'events 26'],
  [FPP, 'events = 26', 'evnts = 26'],
  [FPP, 'constant events = 26', 'const events = 26'],
  [FPP, '40 * 1024', '40 KiB'],
  [FPP, '(2 * 16)', '(2 * 16'],
  [FPP, 'SAFE = 11', 'SAFE = 11;'],
  [FPP, '"probe"', '"probe'],
  [ENUMS, 'SLOTS = 17,', 'SLOTS = 17;'],
  [ENUMS, 'SLOTS = 17,', 'SLOTS = 17'],
  [ENUMS, 'SLOTS = 17,', 'SLOTS 17,'],
  [ENUMS, 'SLOTS = 17,', 'SLOT = 17,'],
  [ENUMS, '17, // note', '17, # note'],
  [ENUMS, 'PROBE_BUSY = 5,', 'PROBE_BUSY = 5'],
  [ENUMS, 'entry\n};\n', 'entry\n'],
  [ENUMS, '} ProbeState', ' ProbeState'],
  [ENUMS, 'string\n}\n', 'string\n'],
  [ENUMS, 'WINDOW = 12;', 'WINDOW = 12;}'],
  [ENUMS, 'WINDOW = 12;', 'WINDOW 12;'],
  [ENUMS, 'U16 Count;', 'U16 Count'],
  [ENUMS, 'namespace {', 'namespce {'],
  [ENUMS, 'SPARE (2 * 4)', 'SPARE (2 * 4);'],
  [MACROS, 'LO_DEFAULT 0', 'LO_DEFAULT 0;'],
  [MACROS, 'LO_DEFAULT 0', 'LO_DEFAULT = 0'],
  [MACROS, 'LO_DEFAULT 0', 'LO_DEFAULT 0 \\'],
  [MACROS, '#define FILTER_WARNING_LO', '#defin FILTER_WARNING_LO'],
  [MACROS, '#define FILTER_WARNING_LO', 'define FILTER_WARNING_LO'],
  [
    [...ENUMS.slice(0, 2), ENUMS[2].replace('// note on the last entry', '/* note on the last entry */')],
    'modulus */',
    'modulus',
  ],
  [MACROS, '// note above', '# note above'],
  [INI, 'Ports = 31', 'Ports 31'],
  [INI, 'Ports = 31', 'Ports = 31,'],
  [INI, '31 ; note', '31 note'],
])('Fix all gives back the very text that had a slip (case %#)', (file, from, to) => {
  const { project, path, sound } = slipped(file, from, to);
  expect(textOf(fixAll(project, isError).project, path)).toBe(sound);
});

describe('a macro that expands to nothing', () => {
  const withValue = (value) =>
    slipped([...ENUMS.slice(0, 2), ENUMS[2].replace(' (2 * 4)', '')], '300 + PROBE_SPARE', value);

  test.each(['300 + PROBE_SPARE', 'PROBE_SPARE * 300'])('is blamed for %s, and is part of that value', (value) => {
    const { project, path, text } = withValue(value);
    const errors = findingsOf(project).filter(isError);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('PROBE_SPARE has no value')]);
    expect(fixesFor(project, errors[0])).toEqual([]);
    expect(textOf(changed(project, 'TLMCHAN_HASH_BUCKETS=9'), path)).toBe(text.replace(value, '9'));
  });

  test('stays where it follows a whole value, since it may be there to add entries', () => {
    const { project, path, text } = withValue('300 PROBE_SPARE');
    expect(textOf(changed(project, 'TLMCHAN_HASH_BUCKETS=9'), path)).toBe(text.replace('300', '9'));
  });
});

test('the fix that keeps the number comes before the default', () => {
  const { project } = slipped(INI, 'Ports = 31', 'Ports = 31 *');
  const fixes = fixesFor(project, findingsOf(project).find(isError));
  expect(fixes.map(({ set }) => set.HealthPingPorts)).toEqual(['31', '25']);
});

test('a lost brace has no fix where the indentation does not show its place', () => {
  const { project, path, text } = slipped([...FPP.slice(0, 2), FPP[2].replace(/^ +/gm, '')], '35\n}\n', '35\n');
  expect(findingsOf(project).filter(isError)[0].message).toContain('never closed');
  expect(textOf(fixAll(project, isError).project, path)).toBe(text);
});

test('in a file with a syntax error nothing is missing, added or removed, until the error is mended', () => {
  const { project, path } = slipped(FPP, 'constant events = 26\n', '%\n');
  const rules = (each) => findingsOf(each).flatMap((finding) => (isError(finding) ? finding.rule : []));
  expect(rules(project)).toEqual(['syntax']);
  expect(assign(project, ['Priorities.events=26']).problem).toContain(`${path} has a syntax error`);
  expect(rules(slipped(FPP, 'constant events = 26\n', '\n').project)).toEqual(['missing-setting']);

  const list = projectOf({ 'FpConfig.hpp': 'enum TimeBase { TB_NONE = (1, TB_PROC_TIME };' });
  expect(addMember(list, 'TimeBase', 'TB_GPS').problem).toContain('has a syntax error');
});

test('the comments within a value move above it when it is replaced, and move back with its first text', () => {
  const { project, path, sound } = slipped(MACROS, '', '');
  const edited = changed(project, 'TELEM_ID_FILTER_SIZE=40');
  expect(textOf(edited, path)).toContain('\n/* note within a value */\n#define TELEM_ID_FILTER_SIZE (40)\n');
  expect(textOf(changed(edited, ['TELEM_ID_FILTER_SIZE=4 * 8']), path)).toBe(sound);
});

test('after any slip in a CMake list, adding or removing an entry loses no other entry and no comment', () => {
  const sound = `# note above the call
register_fprime_config(
    CONFIGURATION_OVERRIDES
        "\${HERE}/First.fpp" # note after an entry
        "\${HERE}/Second.hpp"
        Third.hpp
    INTERFACE
)
add_subdirectory(Extra) # note at the end
`;
  fc.assert(
    fc.property(anySlipOf(sound), ({ line: slip, text }) => {
      const losses = (exempt, now) => lossesOf(sound, exempt, now);
      expect(losses([slip], withListed(text, 'CONFIGURATION_OVERRIDES', ['New.fpp'], []))).toEqual(
        losses([slip], text),
      );
      for (const { span } of parseCMake({ path: '', text }).flatMap(({ args }) => args)) {
        const joined = sound.split('\n').length - text.split('\n').length;
        const line = lineOf(text, span.offset);
        // The keyword goes with its last entry.
        const exempt = [2, slip, line, line + joined];
        expect(losses(exempt, withoutListed(text, span))).toEqual(losses(exempt, text));
      }
    }),
    seeded(600),
  );
});
