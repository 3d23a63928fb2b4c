import type { Lifetime } from '../../catalog/releases';
import { FPP_TYPE } from '../../catalog/setting';
import type { Values } from '../../configuration/values';
import { configFile } from '../../project/config-file';
import { configurationFiles } from '../../project/roles';
import { priorityQueueSize } from '../../sizing/objects';
import { I32, U32, integerType, isSigned, type Primitive } from '../../syntax/value';
import { belowBound, withinType } from '../bounds';
import { BITS_64, LINUX, OTHER_BUILD, UNREAD_CODE } from '../conditions';
import { restore, setTo, turn } from '../fix';
import { doesNotBuild, when, type Problem } from '../problem';
import type { Rule } from '../rule';

const SIZE = 'FwSizeType';
const SIGNED_SIZE = 'FwSignedSizeType';
const INDEX = 'FwIndexType';
const PRINTF = 'FW_USE_PRINTF_FAMILY_FUNCTIONS_IN_STRING_FORMATTING';

const covers = (type: Primitive, other: Primitive): boolean => type.min <= other.min && type.max >= other.max;

/**
 * A rule for one requirement on a type. Each requirement comes from a static_assert in Fw/FPrimeBasicTypes.hpp, or
 * before v4 in Fw/Cfg/ConfigCheck.cpp or Os.
 */
const typeRule = (
  id: string,
  lifetime: Lifetime,
  holds: (type: Primitive, values: Values) => boolean,
  demand: string,
  others: readonly string[] = [],
): Rule => ({
  id: 'native-type',
  source: 'Fw/FPrimeBasicTypes.hpp, or before v4 Fw/Cfg/ConfigCheck.cpp',
  about: 'A size or index type has a sign or width that the framework does not compile with.',
  ...lifetime,
  check: (values) =>
    !holds(values.type(id), values) &&
    doesNotBuild(
      [id, ...others],
      `${values.show(id)} ${demand}, so F´ will not compile.`,
      ...[id, ...others].map((each) => restore(values, each)),
    ),
});

/** Checks the sign and width of the platform's size and index types, which a project can override too. */
function platformProblems({ configuration: { reading } }: Values): Problem[] {
  const definitionOf = (name: string) =>
    reading.find({ file: '', name: `Platform${name}Type`, scope: [], form: FPP_TYPE });
  const typeOf = (name: string): Primitive | undefined => {
    const value = definitionOf(name)?.value;
    return value?.kind === 'type' ? value.type : undefined;
  };
  const demands: [string, (type: Primitive) => boolean, string][] = [
    ['Size', (type) => !isSigned(type) && covers(type, U32), 'unsigned, and of 32 bits at least'],
    [
      'SignedSize',
      (type) => covers(type, I32) && type.bytes === (typeOf('Size') ?? type).bytes,
      'signed, of 32 bits at least, and as wide as PlatformSizeType',
    ],
    ['Index', isSigned, 'signed'],
  ];
  return demands.flatMap(([name, holds, demand]) => {
    const [definition, type] = [definitionOf(name), typeOf(name)];
    if (!definition || !type || holds(type)) return [];
    return {
      ...doesNotBuild([], `${definition.name} is ${type.name}, but must be ${demand}, or F´ will not compile.`),
      at: { file: definition.file, span: definition.nameSpan },
    };
  });
}

/**
 * Fw/FPrimeBasicTypes.hpp has a static_assert on the platform's type, but includes that type's header only through an
 * alias that names the type.
 */
const platformAlias = (id: string): Rule => ({
  id: 'platform-alias-needed',
  source: 'Fw/FPrimeBasicTypes.hpp',
  about: 'A size or index type no longer names the platform’s type, which the framework needs declared.',
  since: 'v4.0',
  check: (values) => {
    const name = id.replace('Fw', 'Platform');
    const { settings, project } = values.configuration;
    const file = configFile(project, 'FpConfig.h')?.path;
    const isDeclared =
      !values.state(id).changed ||
      settings.some(({ role, definition }) => role === 'catalog' && definition?.text.includes(name)) ||
      configurationFiles(project).some(({ text }) => text.includes(`${name}AliasAc.h`));
    return (
      !isDeclared &&
      doesNotBuild(
        [id],
        `${values.show(id)} no longer names ${name}. F´ uses ${name} too, and includes its header only through this alias, so F´ will not compile.`,
        file !== undefined && {
          title: `Include the header of ${name}`,
          wishes: [{ to: 'add-lines', file, lines: [`#include <Platform/${name}AliasAc.h>`], at: 'first' }],
        },
        restore(values, id),
      )
    );
  },
});

/**
 * Os/Posix/File.cpp and FileSystem.cpp compare the size types with off_t, size_t and the like, which are as wide as a
 * word.
 */
const posixWidth = (id: string, signed: boolean): Rule => ({
  id: 'posix-type-width',
  source: 'Os/Posix/File.cpp',
  conditions: [LINUX],
  about: 'A size type is narrower than the types of POSIX.',
  since: 'v3.5',
  check: (values) => {
    const { wordSize } = values.configuration.project;
    const needed = integerType(wordSize / 8, signed);
    const message = `${values.show(id)} cannot hold a file ${signed ? 'offset' : 'size'} of a ${wordSize}-bit POSIX system such as Linux, so Os/Posix will not compile. It may be wide enough for other targets.`;
    return (
      values.type(id).max < needed.max &&
      doesNotBuild([id], message, restore(values, id), setTo(values, id, needed.name))
    );
  },
});

/** The measured size of each Os class on x86-64 Linux. A second number is the size from v4.1 on. */
const HANDLES = {
  CONSOLE: [16],
  FILE: [16],
  MUTEX: [48],
  DIRECTORY: [16],
  FILESYSTEM: [16],
  RAW_TIME: [24],
  CONDITION_VARIABLE: [56],
  CPU: [16],
  MEMORY: [16],
  TASK: [24, 40],
  COUNTING_SEMAPHORE: [40],
} as const;

const QUEUE_PARTS = ['FW_MUTEX_HANDLE_MAX_SIZE', 'FW_CONDITION_VARIABLE_HANDLE_MAX_SIZE', 'FW_HANDLE_ALIGNMENT'];

const fitsType = (
  ids: readonly [string, ...string[]],
  type: string,
  part: string,
  since: Lifetime['since'] = 'v4.0',
): Rule => ({
  id: 'count-fits-type',
  source: 'the component in Svc',
  about: 'A count is larger than the type that a component keeps it in.',
  since,
  setting: ids[0],
  check: (values) => withinType(values, ids, type, doesNotBuild, part),
});

/**
 * The size that a handle needs on Linux. An F´ checkout builds on Linux with its own default, so that default is enough
 * even if it is below the size that was measured for the release.
 */
function onLinux(values: Values, id: string, measured: number): number {
  const { project } = values.configuration;
  const { checkout, overlays = [] } = project.context ?? {};
  const isCheckouts = checkout && !overlays.some(({ path }) => path === values.state(id).setting.file);
  return isCheckouts ? Math.min(measured, values.default(id)) : measured;
}

export const platform: readonly Rule[] = [
  typeRule(SIZE, { since: 'v3.5' }, (type) => !isSigned(type), 'must be unsigned'),
  typeRule(
    'FwSizeStoreType',
    { since: 'v3.5' },
    (type, values) => isSigned(values.type(SIZE)) || covers(values.type(SIZE), type),
    `has values that ${SIZE} cannot hold`,
    [SIZE],
  ),
  typeRule(
    'FwBuffSizeType',
    { since: 'v3.5', until: 'v3.6' },
    (type, values) => type === values.type('FwSizeStoreType'),
    'differs from FwSizeStoreType',
  ),
  typeRule(SIZE, { since: 'v3.6' }, (type) => isSigned(type) || covers(type, U32), 'must have 32 bits at least'),
  typeRule(SIGNED_SIZE, { since: 'v4.0' }, (type) => covers(type, I32), 'must be signed, and have 32 bits at least'),
  typeRule(
    SIGNED_SIZE,
    { since: 'v4.0' },
    (type, values) => !covers(type, I32) || type.bytes === values.width(SIZE),
    `must be as wide as ${SIZE}`,
    [SIZE],
  ),
  typeRule(INDEX, { since: 'v4.0' }, isSigned, 'must be signed'),
  { id: 'native-type', since: 'v4.0', check: platformProblems },
  ...[SIZE, SIGNED_SIZE, INDEX].map(platformAlias),
  posixWidth(SIZE, false),
  posixWidth(SIGNED_SIZE, true),
  ...Object.entries(HANDLES).map(([kind, [first, later = first]]): Rule => ({
    id: 'handle-too-small',
    source: 'Os/Delegate.hpp',
    conditions: [LINUX, BITS_64],
    about: 'An operating system handle is smaller than the class for 64-bit Linux.',
    setting: `FW_${kind}_HANDLE_MAX_SIZE`,
    check: (values) =>
      belowBound(
        values,
        `FW_${kind}_HANDLE_MAX_SIZE`,
        {
          size: onLinux(values, `FW_${kind}_HANDLE_MAX_SIZE`, values.since('v4.1') ? later : first),
          what: '64-bit Linux',
        },
        doesNotBuild,
        'it will not compile there. Other systems differ',
      ),
  })),
  {
    id: 'handle-too-small',
    conditions: [LINUX, BITS_64],
    since: 'v3.5',
    check: (values) =>
      belowBound(
        values,
        'FW_QUEUE_HANDLE_MAX_SIZE',
        {
          size: priorityQueueSize(values),
          what: 'a queue with its mutex and two condition variables',
          from: QUEUE_PARTS.filter((id) => values.state(id).changed),
        },
        doesNotBuild,
        'it will not compile for 64-bit Linux. Other systems differ',
      ),
  },
  {
    id: 'handle-too-small',
    conditions: [LINUX, BITS_64],
    since: 'v4.0',
    check: (values) =>
      values.number('FW_RAW_TIME_HANDLE_MAX_SIZE') >= HANDLES.RAW_TIME[0] &&
      belowBound(
        values,
        'FW_RAW_TIME_HANDLE_MAX_SIZE',
        { size: onLinux(values, 'FW_RAW_TIME_HANDLE_MAX_SIZE', 56), what: 'Svc/OsTime/test/RawTimeTester' },
        when(OTHER_BUILD, doesNotBuild),
        'a build of the whole framework for 64-bit Linux fails. A deployment alone still builds',
      ),
  },
  {
    id: 'handle-alignment',
    source: 'Os/Delegate.hpp',
    about: 'The alignment of handles is no power of two, or too small for 64-bit Linux.',
    since: 'v3.5',
    check: (values) => {
      const id = 'FW_HANDLE_ALIGNMENT';
      if (!Number.isInteger(Math.log2(values.number(id))))
        return doesNotBuild(
          [id],
          `${values.show(id)} is not a power of two, so F´ will not compile.`,
          restore(values, id),
        );
      return belowBound(
        values,
        id,
        { size: 8, what: '64-bit Linux' },
        when(LINUX, when(BITS_64, doesNotBuild)),
        'it will not compile there. Other systems differ',
      );
    },
  },
  {
    id: 'raw-time-too-small',
    source: 'Os/Posix/RawTime.cpp',
    conditions: [LINUX],
    about: 'A serialized raw time is too small for POSIX.',
    since: 'v3.5',
    check: (values) =>
      belowBound(
        values,
        'FW_RAW_TIME_SERIALIZATION_MAX_SIZE',
        { size: 8, what: 'POSIX' },
        doesNotBuild,
        'Os/Posix/RawTime.cpp will not compile. Other systems differ',
      ),
  },
  {
    id: 'printf-needed',
    source: 'Utils/CRCChecker.cpp',
    about: 'Formatting with printf is off, but some components need it.',
    setting: PRINTF,
    check: (values) => {
      const outcome = values.since('v3.6')
        ? 'Utils/CRCChecker.cpp and the Linux SPI driver do not compile'
        : 'text logs and the names of data product files are not filled in';
      return (
        !values.on(PRINTF) &&
        when(UNREAD_CODE, doesNotBuild)([PRINTF], `With ${PRINTF} off, ${outcome}.`, turn(values, PRINTF, true))
      );
    },
  },
  fitsType(['CMD_DISPATCHER_DISPATCH_TABLE_SIZE'], 'FwOpcodeType', 'the command dispatcher'),
  // From v4.2 the commands in progress are in a map, which does not count them with an opcode.
  { ...fitsType(['CMD_DISPATCHER_SEQUENCER_TABLE_SIZE'], 'FwOpcodeType', 'the command dispatcher'), until: 'v4.1' },
  {
    id: 'count-fits-type',
    source: 'Svc/TlmChan/TlmChan.cpp',
    since: 'v4.0',
    // One loop counts to one more than there are buckets.
    check: (values) =>
      withinType(values, ['TLMCHAN_HASH_BUCKETS'], 'FwChanIdType', doesNotBuild, 'the telemetry store', 1),
  },
  ...[
    'CmdDispatcherComponentCommandPorts',
    'CmdDispatcherSequencePorts',
    'ActiveRateGroupOutputPorts',
    'RateGroupDriverRateGroupPorts',
    'DpManagerNumPorts',
    'DpWriterNumProcPorts',
    'FileDownCompletePorts',
  ].map((id): Rule => ({ ...fitsType([id], INDEX, 'its port array'), source: 'the code that FPP generates' })),
  fitsType(['TLMCHAN_NUM_TLM_HASH_SLOTS'], 'FwChanIdType', 'the telemetry store'),
  fitsType(['HealthPingPorts'], INDEX, 'the health monitor'),
  fitsType(['StaticMemoryAllocations'], INDEX, 'the static allocator'),
  fitsType(['ComQueueComPorts', 'ComQueueBufferPorts'], INDEX, 'the com queue'),
  fitsType(['TELEM_ID_FILTER_SIZE'], SIZE, 'the event manager'),
  fitsType(['PRMDB_NUM_DB_ENTRIES'], SIZE, 'the parameter database'),
  fitsType(['MAX_SERIALIZABLE_REGISTER_SIZE'], SIZE, 'the Fpy sequencer'),
  fitsType(['ACTIVE_TEXT_LOGGER_ID_FILTER_SIZE'], SIZE, 'the active text logger', 'v4.1'),
  fitsType(['PASSIVE_TEXT_LOGGER_ID_FILTER_SIZE'], SIZE, 'the console text logger', 'v4.1'),
];
