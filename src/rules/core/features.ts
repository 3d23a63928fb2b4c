import { PEDANTIC } from '../../catalog/failure';
import { SERIAL_PORTS, TEXT_LOGGERS } from '../../catalog/parts';
import { SEVERITIES } from '../../catalog/settings/logging';
import { buildOptions } from '../build-options';
import { CHECKOUT, LINUX, OTHER_BUILD, UNREAD_CODE, compiledWith, has } from '../conditions';
import { restore, setTo, turn } from '../fix';
import { advice, doesNotBuild, losesDataUnderLoad, misleads, when } from '../problem';
import type { Rule } from '../rule';

const NAMES = 'FW_OBJECT_NAMES';
const TEXT = 'FW_ENABLE_TEXT_LOGGING';
const STRUCTS = 'FW_SERIALIZABLE_TO_STRING';
const ARRAYS = 'FW_ARRAY_TO_STRING';
const LEVEL = 'FW_ASSERT_LEVEL';
const TYPE_ID = 'FW_SERIALIZATION_TYPE_ID';
const SERIAL = 'FW_PORT_SERIALIZATION';
const DIRECT = 'FW_DIRECT_PORT_CALLS';
const AMPCS = 'FW_AMPCS_COMPATIBLE';
const QUEUES = 'FW_QUEUE_REGISTRATION';
const BARE_METAL = 'FW_BAREMETAL_SCHEDULER';

/** The rules for the switches of the object, assert, port, logging and miscellaneous sections. */
export const features: readonly Rule[] = [
  {
    id: 'object-names-needed',
    source: 'Drv/LinuxGpioDriver',
    conditions: [has('Drv.LinuxGpioDriver'), LINUX],
    until: 'v3.5',
    about: 'Object names are off, but some of the framework’s code uses them regardless.',
    check: (values) =>
      !values.on(NAMES) &&
      when(UNREAD_CODE, doesNotBuild)(
        [NAMES],
        `With ${NAMES} off the core builds, but the Linux GPIO driver does not${values.since('v3.0') ? '' : ', nor a topology copied from Ref, which lacks a semicolon in that case'}.`,
        turn(values, NAMES, true),
      ),
  },
  {
    id: 'to-string-needs-names',
    source: 'Fw/Obj/ObjBase.cpp',
    about: 'Objects can be turned into text, but the object names that the text needs are off.',
    check: (values) =>
      values.on('FW_OBJECT_TO_STRING') &&
      !values.on(NAMES) &&
      doesNotBuild(
        ['FW_OBJECT_TO_STRING', NAMES],
        `FW_OBJECT_TO_STRING uses the names that ${NAMES} leaves out, so F´ will not compile.`,
        turn(values, 'FW_OBJECT_TO_STRING', false),
        turn(values, NAMES, true),
      ),
  },
  {
    id: 'text-logging-needs-to-string',
    source: 'Fw/Cfg/ConfigCheck.cpp',
    about: 'Text logging is on, but structs cannot be turned into text.',
    check: (values) =>
      !values.on(STRUCTS) &&
      (values.on(TEXT) || !values.since('v2.0')) &&
      doesNotBuild(
        [STRUCTS, TEXT],
        `${STRUCTS} is off, but text logging needs it, so F´ will not compile.`,
        turn(values, STRUCTS, true),
        turn(values, TEXT, false),
      ),
  },
  {
    id: 'array-to-string-needs-structs',
    source: 'the code that F´ generates for arrays',
    about: 'Arrays are turned into text, but the structs in them cannot be.',
    since: 'v2.0',
    setting: ARRAYS,
    check: (values) =>
      values.on(ARRAYS) &&
      !values.on(STRUCTS) &&
      !values.on(TEXT) &&
      when(UNREAD_CODE, doesNotBuild)(
        [ARRAYS, STRUCTS],
        `${ARRAYS} is on while ${STRUCTS} is off, so any generated array of structs will not compile.`,
        turn(values, ARRAYS, false),
        turn(values, STRUCTS, true),
      ),
  },
  {
    id: 'text-logging-needed',
    source: 'Svc/PassiveConsoleTextLogger',
    about: 'Text logging is off, but code that is built regardless needs it.',
    check: (values) => {
      if (values.on(TEXT)) return undefined;
      if (!values.since('v2.0'))
        return doesNotBuild(
          [TEXT],
          `In v1.5 Fw/Cfg/ConfigCheck.cpp insists on ${TEXT}, so F´ will not compile with it off.`,
          turn(values, TEXT, true),
        );
      const option = buildOptions(values).find(({ setting }) => setting === TEXT)?.option;
      const remedy = values.since('v4.0')
        ? `The CdhCore subtopology has a text logger, so connect its other components by hand, and give CMake -D${option ?? ''}`
        : option
          ? `Take both out of the topology, and give CMake -D${option}`
          : 'Take both out of the topology, and build only your deployment';
      return when(has(...TEXT_LOGGERS), doesNotBuild)(
        [TEXT],
        `With ${TEXT} off, PassiveConsoleTextLogger and ActiveTextLogger do not compile. ${remedy}.`,
        turn(values, TEXT, true),
      );
    },
  },
  {
    id: 'asserts-needed',
    source: 'Fw/Types/Assert.hpp',
    until: 'v3.4.1',
    about: 'Asserts are off, but the framework does not build without them.',
    check: (values) =>
      values.number(LEVEL) === 1 &&
      doesNotBuild(
        [LEVEL],
        'With FW_NO_ASSERT, Fw/Logger/LogAssert.cpp loses the declarations that it uses, so F´ will not compile.',
        setTo(values, LEVEL, 'FW_FILEID_ASSERT'),
        restore(values, LEVEL),
      ),
  },
  {
    id: 'asserts-needed',
    since: 'v4.0',
    check: (values) =>
      values.number(LEVEL) === 1 &&
      when(compiledWith(...PEDANTIC), doesNotBuild)(
        [LEVEL],
        'With FW_NO_ASSERT the assert macro breaks -pedantic, so a build that uses it with -Werror fails, as Ref’s does.',
        setTo(values, LEVEL, 'FW_FILEID_ASSERT'),
      ),
  },
  {
    id: 'queue-registry-needed',
    source: 'Os/Queue.cpp',
    about: 'The queue registry is off, but the queue class uses it regardless.',
    since: 'v3.5',
    until: 'v3.6',
    check: (values) =>
      !values.on(QUEUES) &&
      when(CHECKOUT, doesNotBuild)(
        [QUEUES],
        `With ${QUEUES} off, Os/Queue.cpp does not compile in ${values.release} unless you patch it.`,
        turn(values, QUEUES, true),
      ),
  },
  {
    id: 'unit-tests-need-to-string',
    source: 'Fw/FPrimeBasicTypes.hpp, or before v4 Fw/Cfg/ConfigCheck.cpp',
    about: 'Structs cannot be turned into text, which unit test builds need.',
    since: 'v3.5',
    check: (values) =>
      !values.on(STRUCTS) &&
      !values.on(TEXT) &&
      when(OTHER_BUILD, doesNotBuild)(
        [STRUCTS],
        `With ${STRUCTS} off the deployment builds, but unit tests do not.`,
        turn(values, STRUCTS, true),
      ),
  },
  {
    id: 'ampcs-does-not-build',
    source: 'Fw/Log/LogString.cpp',
    about: 'AMPCS mode does not compile in this release.',
    since: 'v3.0',
    until: 'v3.4',
    check: (values) =>
      values.on(AMPCS) &&
      doesNotBuild(
        [AMPCS],
        `With ${AMPCS} on, Fw/Log/LogString.cpp will not compile in ${values.release}.`,
        turn(values, AMPCS, false),
      ),
  },
  {
    id: 'port-serialization-needed',
    source: 'Svc/GenericHub',
    conditions: [has(SERIAL_PORTS)],
    about: 'Port serialization is off, but the hub needs it.',
    since: 'v2.0',
    check: (values) =>
      !values.on(SERIAL) &&
      doesNotBuild(
        [SERIAL],
        `With ${SERIAL} off, ${values.since('v3.2') ? 'GenericHub does' : 'GenericHub and GenericRepeater do'} not compile, nor any other component with serial ports. A deployment without them builds; the whole framework does not.`,
        turn(values, SERIAL, true),
      ),
  },
  {
    id: 'direct-calls-in-tests',
    source: 'default/config/FpConfig.h',
    about: 'Direct port calls are on in every kind of build, but unit tests need port objects.',
    since: 'v4.3',
    check: (values) =>
      values.on(DIRECT) &&
      !values.state(DIRECT).definition?.condition &&
      !values.state(DIRECT).others.length &&
      advice(
        [DIRECT],
        `${DIRECT} is on for unit tests too, which do not build that way. The framework’s file turns it off under #ifdef BUILD_UT.`,
      ),
  },
  {
    id: 'type-id-unfinished',
    source: 'Fw/Buffer/Buffer.cpp',
    about: 'Type ids are on, which the framework does not build with.',
    since: 'v2.0',
    setting: TYPE_ID,
    check: (values) =>
      values.on(TYPE_ID) &&
      doesNotBuild(
        [TYPE_ID],
        `${TYPE_ID} is unfinished: Fw/Buffer/Buffer.cpp will not compile with it on.`,
        turn(values, TYPE_ID, false),
      ),
  },
  {
    id: 'ampcs-strings',
    source: 'Fw/Log/LogString.cpp, Fw/Tlm/TlmString.cpp',
    until: 'v2.1',
    about: 'AMPCS mode mishandles strings.',
    check: (values) =>
      values.on(AMPCS) &&
      losesDataUnderLoad(
        [AMPCS],
        `With ${AMPCS} on, event and telemetry strings lose their last character, and an empty event string asserts.`,
        turn(values, AMPCS, false),
      ),
  },
  {
    id: 'scheduler-set-by-build',
    source: 'cmake/options.cmake',
    until: 'v3.4',
    about: 'The bare-metal scheduler is switched on in the header, which is not enough.',
    check: (values) =>
      values.on(BARE_METAL) &&
      advice(
        [BARE_METAL],
        `${BARE_METAL} is on in the header, but that alone does not select the scheduler. ${values.state(BARE_METAL).setting.locked ?? ''}`,
      ),
  },
  ...['FILTER', 'INPUT', 'SEND'].map((prefix): Rule => {
    const ids = SEVERITIES.map(({ severity }) => `${prefix}_${severity}_DEFAULT`);
    return {
      id: 'all-events-dropped',
      source: 'Svc/ActiveLogger, or from v4 Svc/EventManager',
      about: 'Every event filter is off, which drops all events but the fatal ones.',
      ...(prefix === 'FILTER' ? { since: 'v2.0' } : { until: 'v1.5' }),
      check: (values) =>
        !ids.some((id) => values.on(id)) &&
        misleads(
          ids,
          `Every ${prefix}_…_DEFAULT is false. True is what lets events through, so only fatal events reach the ground until a command changes that.`,
          {
            title: 'Let all but diagnostic events through',
            set: Object.fromEntries(ids.slice(0, -1).map((id) => [id, '1'])),
          },
        ),
    };
  }),
];
