import { SIGNED, UNSIGNED } from '../../syntax/value';
import { BYTES, FIXED, MACRO, MAIN, group, oneOf, type Option } from '../setting';

const LEVELS: readonly Option[] = [
  { text: 'FW_NO_ASSERT', value: 1, label: 'No asserts' },
  { text: 'FW_FILEID_ASSERT', value: 2, label: 'File id' },
  { text: 'FW_FILENAME_ASSERT', value: 3, label: 'File name' },
];

export const asserts = [
  ...group('asserts', 'Reports', MAIN, [
    {
      name: 'FW_ASSERT_LEVEL',
      title: 'Assert level',
      about:
        'How an assert says where it is. File names are easiest to read; file ids keep every path out of the program, and fprime-util hash-to-file turns them back.',
      kind: { is: 'choice', options: LEVELS },
      default: 'FW_FILENAME_ASSERT',
    },
    {
      name: 'FW_ASSERT_TEXT_SIZE',
      title: 'Assert text size',
      about:
        'Stack space for the line that AssertFatalAdapter prints. Raise it if long paths push the line number off the end.',
      kind: BYTES,
      default: '120',
    },
    {
      name: 'AssertArg',
      title: 'Assert argument type',
      about: 'The type of the numbers that an assert reports. Widen it to see 64-bit values whole.',
      kind: oneOf([...UNSIGNED, ...SIGNED]),
      default: 'U32',
    },
  ]),
  ...group(
    'asserts',
    'Level numbers',
    { ...MAIN, form: MACRO, kind: FIXED },
    LEVELS.map(({ text, value, label }) => ({
      name: text,
      title: label,
      about: 'One choice for FW_ASSERT_LEVEL.',
      default: String(value),
    })),
  ),
];
