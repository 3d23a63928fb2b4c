import { EMPTY_ARRAY, STOPS_BUILD } from '../failure';
import { BYTES, FPP_CONSTANT, MACRO, constant, constexpr, count, group } from '../setting';
import { ID, TYPEDEF } from './types';

const FORMAT = '"%s/Dp_%08" PRI_FwDpIdType "_%08" PRIu32 "_%08" PRIu32';
const DP_CFG = { file: 'DpCfg.fpp', form: FPP_CONSTANT, scope: ['Fw', 'DpCfg'], since: 'v3.4' } as const;

const STEPS = ['ZERO', 'ONE', 'TWO'].map((word, bit) => ({ name: `PROC_TYPE_${word}`, default: `0x0${1 << bit}` }));

export const dataProducts = [
  ...group('data-products', 'Containers', { ...TYPEDEF, since: 'v3.4', default: 'U32' }, [
    {
      name: 'FwDpIdType',
      wire: true,
      title: 'Container and record id',
      about: 'Identifies a container, and each record in it. A narrower one saves bytes in every record.',
      changes: ID,
    },
    {
      name: 'FwDpPriorityType',
      wire: true,
      title: 'Container priority',
      about: 'Decides which products are sent first. It is in the header of every container.',
    },
  ]),
  ...group('data-products', 'Containers', DP_CFG, [
    {
      name: 'CONTAINER_USER_DATA_SIZE',
      tooSmall: EMPTY_ARRAY,
      wire: true,
      title: 'User data',
      about: 'Bytes of the project’s own in the header of every container.',
      kind: BYTES,
      default: '32',
    },
    {
      name: 'ProcType',
      title: 'Processing steps',
      about:
        'What can be done to a container before it is written, such as compression. Each is a bit; bit n calls the writer’s port n.',
      form: { as: 'fpp-enum', type: 'U8' },
      kind: { is: 'list', numbering: 'bits', members: STEPS },
      changes: {
        'v4.3': {
          kind: {
            is: 'list',
            numbering: 'bits',
            members: [
              { name: 'PROC_TYPE_NONE', default: '0x00', about: 'No step at all' },
              {
                name: 'PROC_TYPE_ZLIB_DEFLATE',
                default: '0x01',
                about: 'The stock compression',
                formerly: 'PROC_TYPE_ZERO',
              },
              ...STEPS.slice(1),
            ],
          },
        },
      },
    },
  ]),
  ...group(
    'data-products',
    'Ports',
    {
      file: 'AcConstants.fpp',
      form: FPP_CONSTANT,
      kind: count('ports'),
      default: '5',
      since: 'v3.4',
      unused: true,
      changes: { 'v3.5': { unused: false } },
    },
    [
      {
        name: 'DpManagerNumPorts',
        tooSmall: STOPS_BUILD,
        title: 'Producers',
        about: 'How many components can ask the manager for containers. Each costs six port objects.',
      },
      {
        name: 'DpWriterNumProcPorts',
        tooSmall: STOPS_BUILD,
        title: 'Processors',
        about: 'How many processing steps the writer can call.',
      },
      {
        name: 'DpWriterNumPorts',
        tooSmall: STOPS_BUILD,
        title: 'Inputs of the writer',
        about: 'How many sources can hand containers to the writer.',
        since: 'v4.4',
      },
    ],
  ),
  ...group(
    'data-products',
    'Catalogue',
    {
      file: 'DpCatalogCfg.hpp',
      form: constant('FwSizeType'),
      scope: ['Svc'],
      since: 'v3.5',
      changes: { 'v4.0': { form: constant('FwIndexType') } },
    },
    [
      {
        name: 'DP_MAX_DIRECTORIES',
        tooSmall: EMPTY_ARRAY,
        title: 'Directories',
        about: 'How many directories the catalogue can search. Giving it more asserts.',
        kind: count(),
        default: '2',
      },
      {
        name: 'DP_MAX_FILES',
        tooSmall: EMPTY_ARRAY,
        title: 'Files',
        about: 'How many products the catalogue can list; more are left out. Each costs a file name and an entry.',
        kind: count('files'),
        default: '100',
        changes: { 'v3.6': { default: '1000' }, 'v4.0': { default: '127' } },
      },
    ],
  ),
  ...group(
    'data-products',
    'Packet logger',
    { file: 'ComLoggerDpCfg.fpp', form: FPP_CONSTANT, scope: ['Svc'], since: 'v4.4', inferred: true },
    [
      {
        name: 'DpBufferErrorThrottle',
        title: 'Warnings for want of a container',
        about: 'How many buffer errors the logger reports before it stops reporting them.',
        kind: count('events'),
        default: '1',
      },
      {
        name: 'ComLoggerDpSentry',
        title: 'Packet marker',
        about: 'Goes before each logged packet, so that the ground can find them in a damaged product.',
        file: 'ComLoggerDpCfg.hpp',
        form: constexpr('U32'),
        kind: count(undefined, 0, 2 ** 32 - 1),
        default: '0xDEADBEEF',
      },
    ],
  ),
  ...group('data-products', 'File names', { file: 'DpCfg.hpp', form: MACRO, since: 'v3.5' }, [
    {
      name: 'DP_EXT',
      title: 'Extension',
      about: 'The catalogue lists only the files that end in this.',
      kind: { is: 'string' },
      default: '".fdp"',
      since: 'v3.6',
    },
    {
      name: 'DP_FILENAME_FORMAT',
      title: 'File name format',
      about:
        'A printf format for the directory, the id, the seconds and the microseconds, in that order. The compiler does not check it.',
      form: constant('char* const'),
      kind: { is: 'text' },
      default: `${FORMAT} ".fdp"`,
      changes: { 'v3.6': { default: `${FORMAT} DP_EXT` } },
    },
  ]),
];
