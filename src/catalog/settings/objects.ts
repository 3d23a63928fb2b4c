import { EMPTY_ARRAY, STOPS_BUILD } from '../failure';
import { BYTES, FIXED, MAIN, MOVED, STRING_SIZE, count, group, mergeChanges } from '../setting';

/** A name size, which v3.5 renamed when it stopped counting the terminator. */
const nameSize = (name: string, later = {}) => ({
  ...STRING_SIZE,
  changes: mergeChanges(STRING_SIZE.changes, { 'v3.5': { name }, ...later }),
});

const NO_BUFFER = {
  until: 'v3.4',
  fate: 'From v3.5 descriptions are written into a string that the caller supplies.',
} as const;

export const objects = [
  ...group('objects', 'Names', MAIN, [
    {
      name: 'FW_OBJECT_NAMES',
      title: 'Object names',
      about:
        'Gives every component and port a name for traces and dumps. There are hundreds of ports, so off is a large saving on a small target.',
      default: '1',
    },
    {
      name: 'FW_OBJ_NAME_MAX_SIZE',
      isSoftLimit: true,
      title: 'Object name size',
      about: 'Room for a name in every component and port. Longer names are cut. Lower it to keep names at less cost.',
      default: '80',
      needs: 'FW_OBJECT_NAMES',
      whenOff: 'absent',
      guideNames: ['FW_OBJ_NAME_MAX_SIZ'],
      ...nameSize('FW_OBJ_NAME_BUFFER_SIZE'),
    },
    {
      name: 'FW_QUEUE_NAME_MAX_SIZE',
      isSoftLimit: true,
      title: 'Queue name size',
      about: 'Room for a name in every message queue, whether object names are on or not. Longer names are cut.',
      default: '80',
      ...nameSize('FW_QUEUE_NAME_BUFFER_SIZE', MOVED.changes),
    },
    {
      name: 'FW_TASK_NAME_MAX_SIZE',
      isSoftLimit: true,
      title: 'Task name size',
      about: 'Room for a name in every task, whether object names are on or not. Longer names are cut.',
      default: '80',
      ...nameSize('FW_TASK_NAME_BUFFER_SIZE', MOVED.changes),
    },
    {
      name: 'FW_OPTIONAL_NAME',
      title: 'Optional name macro',
      about: 'Wrap a name in it, and the name is left out of the program while object names are off.',
      kind: FIXED,
      form: {
        as: 'lines',
        lines: [
          '#if FW_OBJECT_NAMES',
          '#define FW_OPTIONAL_NAME(text) text',
          '#else',
          '#define FW_OPTIONAL_NAME(text) ""',
          '#endif',
        ],
      },
      optional: true,
    },
  ]),
  ...group('objects', 'toString', MAIN, [
    {
      name: 'FW_OBJECT_TO_STRING',
      title: 'Describe objects',
      about: 'Gives components and ports a toString method, which the registry dump calls. Off saves code.',
      default: '1',
      needs: 'FW_OBJECT_NAMES',
      whenOff: 'zero',
    },
    {
      name: 'FW_OBJ_TO_STRING_BUFFER_SIZE',
      title: 'Object description size',
      about: 'Meant as the room for an object’s description. The registry dump has a size of its own.',
      kind: BYTES,
      default: '255',
      needs: 'FW_OBJECT_TO_STRING',
      whenOff: 'absent',
      unused: true,
      ...NO_BUFFER,
    },
    {
      name: 'FW_SERIALIZABLE_TO_STRING',
      tooLarge: STOPS_BUILD,
      title: 'Describe structs',
      about: 'Gives generated structs a toString method, which text logging needs. Off saves code and format strings.',
      default: '1',
    },
    {
      name: 'FW_SERIALIZABLE_TO_STRING_BUFFER_SIZE',
      title: 'Struct description size',
      about: 'Stack space for a struct as text. Raise it if large structs are cut short in the log.',
      kind: BYTES,
      default: '255',
      needs: 'FW_SERIALIZABLE_TO_STRING',
      whenOff: 'absent',
      ...NO_BUFFER,
    },
    {
      name: 'FW_ARRAY_TO_STRING',
      title: 'Describe arrays',
      about: 'Gives generated arrays a toString method, for logging them as text. Off saves code and format strings.',
      default: '1',
      until: 'v3.4',
      fate: 'From v3.5 FW_SERIALIZABLE_TO_STRING covers arrays too.',
    },
    {
      name: 'FW_ARRAY_TO_STRING_BUFFER_SIZE',
      title: 'Array description size',
      about: 'Stack space for an array as text. Raise it if long arrays are cut short in the log.',
      kind: BYTES,
      default: '256',
      needs: 'FW_ARRAY_TO_STRING',
      whenOff: 'absent',
      ...NO_BUFFER,
    },
  ]),
  ...group('objects', 'Registries', MAIN, [
    {
      name: 'FW_OBJECT_REGISTRATION',
      title: 'Object registry',
      about:
        'Lets components and ports sign in with a registry that can list them. It is a debugging aid; off saves its code and table.',
      default: '1',
    },
    {
      name: 'FW_OBJ_SIMPLE_REG_ENTRIES',
      tooSmall: EMPTY_ARRAY,
      title: 'Object registry capacity',
      about:
        'If the deployment creates the simple registry, it must hold every component and every port, at one pointer each.',
      kind: count('objects'),
      default: '500',
      needs: 'FW_OBJECT_REGISTRATION',
      whenOff: 'absent',
      changes: MOVED.changes,
    },
    {
      name: 'FW_OBJ_SIMPLE_REG_BUFF_SIZE',
      tooSmall: EMPTY_ARRAY,
      title: 'Registry dump line',
      about: 'Stack space for one line of the registry dump. Longer lines are cut.',
      kind: BYTES,
      default: '255',
      needs: 'FW_OBJECT_REGISTRATION',
      whenOff: 'absent',
      changes: MOVED.changes,
    },
    {
      name: 'FW_QUEUE_REGISTRATION',
      title: 'Queue registry',
      about: 'Lets message queues sign in with a registry that the project supplies. Off saves a little code.',
      default: '1',
    },
    {
      name: 'FW_QUEUE_SIMPLE_QUEUE_ENTRIES',
      title: 'Queue registry capacity',
      about: 'Meant as the size of the simple queue registry, which keeps no table.',
      kind: count('queues'),
      default: '100',
      needs: 'FW_QUEUE_REGISTRATION',
      whenOff: 'absent',
      unused: true,
      changes: MOVED.changes,
    },
  ]),
];
