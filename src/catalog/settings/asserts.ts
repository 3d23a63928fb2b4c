import { SIGNED, UNSIGNED } from '../../syntax/value';
import { EMPTY_ARRAY, STOPS_BUILD } from '../failure';
import { BYTES, FIXED, FPP_CONSTANT, MACRO, MAIN, count, group, mergeChanges, oneOf, type Option } from '../setting';
import { ALIAS } from './types';

const LEVELS: readonly Option[] = [
  { text: 'FW_NO_ASSERT', value: 1, label: 'No asserts' },
  { text: 'FW_FILEID_ASSERT', value: 2, label: 'File id' },
  { text: 'FW_FILENAME_ASSERT', value: 3, label: 'File name' },
];

const RELATIVE_PATH: Option = { text: 'FW_RELATIVE_PATH_ASSERT', value: 4, label: 'Relative path' };
const IN_FPP = { file: 'AcConstants.fpp', form: FPP_CONSTANT };

export const asserts = [
  ...group('asserts', 'Reports', MAIN, [
    {
      name: 'FW_ASSERT_LEVEL',
      title: 'Assert level',
      about:
        'How an assert says where it is. File names are easiest to read; file ids keep every path out of the program, and fprime-util hash-to-file turns them back.',
      kind: { is: 'choice', options: LEVELS },
      default: 'FW_FILENAME_ASSERT',
      changes: { 'v3.2': { kind: { is: 'choice', options: [...LEVELS, RELATIVE_PATH] } } },
    },
    {
      name: 'FW_ASSERT_TEXT_SIZE',
      tooSmall: EMPTY_ARRAY,
      title: 'Assert text size',
      about:
        'Stack space for the line that AssertFatalAdapter prints. Raise it if long paths push the line number off the end.',
      kind: BYTES,
      default: '120',
      changes: {
        'v3.5': {
          ...IN_FPP,
          name: 'FwAssertTextSize',
          default: '256',
          about: 'Stack space for the text of an assert. Raise it if long paths push the line number off the end.',
        },
      },
    },
    {
      name: 'FW_ASSERT_DFL_MSG_LEN',
      title: 'Default assert text size',
      about: 'Meant for the default assert handler, which defines it again as 256.',
      form: MACRO,
      kind: BYTES,
      default: '256',
      since: 'v3.0',
      until: 'v3.4',
      unused: true,
    },
    {
      id: 'macro.FW_ASSERT_TEXT_SIZE',
      name: 'FW_ASSERT_TEXT_SIZE',
      title: 'Assert text size, older name',
      about: 'For code that still uses this name. Change FwAssertTextSize instead.',
      file: 'FpConfig.hpp',
      kind: BYTES,
      default: 'FwAssertTextSize',
      since: 'v3.5',
      until: 'v3.6',
      fate: 'The framework now defines it as FwAssertTextSize.',
    },
    {
      ...IN_FPP,
      name: 'AssertFatalAdapterEventFileSize',
      tooSmall: STOPS_BUILD,
      isSoftLimit: true,
      title: 'File name in an assert event',
      about: 'Where the path in an assert’s fatal event is cut, unless the event string is shorter still.',
      kind: count('chars'),
      default: 'FileNameStringSize',
      since: 'v3.5',
    },
    {
      name: 'FW_ASSERT_COUNT_MAX',
      title: 'Nested asserts',
      about: 'How many asserts can be under way at once before the program stops without a fatal event.',
      file: 'FpConstants.fpp',
      form: FPP_CONSTANT,
      kind: count('asserts', 0),
      default: '10',
      since: 'v4.1',
    },
    {
      name: 'FW_ASSERTIONS_ALWAYS_ABORT',
      title: 'Always abort',
      about:
        'Stops the program after every assert, even if a handler returns. The compiler can then leave out the code that would follow.',
      default: '0',
      since: 'v4.2',
      optional: true,
    },
    {
      name: 'FW_STRICT_ASSERTIONS',
      title: 'Strict asserts',
      about:
        'Has direct port calls assert on a port that leads nowhere. Generated code asks only whether it is defined, so 0 changes nothing.',
      default: '1',
      since: 'v4.3',
      unused: true,
    },
    {
      id: 'FwAssertArgType',
      name: 'AssertArg',
      title: 'Assert argument type',
      about: 'The type of the numbers that an assert reports. Widen it to see 64-bit values whole.',
      kind: oneOf([...UNSIGNED, ...SIGNED]),
      default: 'U32',
      changes: mergeChanges(ALIAS.changes, { 'v3.2': { name: 'FwAssertArgType', default: 'PlatformAssertArgType' } }),
    },
  ]),
  ...group(
    'asserts',
    'Level numbers',
    { ...MAIN, form: MACRO, kind: FIXED, until: 'v3.1' },
    LEVELS.map(({ text, value, label }) => ({
      name: text,
      title: label,
      about: 'One choice for FW_ASSERT_LEVEL.',
      default: String(value),
    })),
  ),
];
