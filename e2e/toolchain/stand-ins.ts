import { FPP } from '../../scripts/tools.js';
import { atLeast } from '../../src/catalog/releases';
import { encode } from '../../src/open/encoding';
import { INTEGER_TYPES, runOn } from './tools';

// The least that the config files need from the framework. The widths are those of its Unix platform.

const V3_PLATFORM = { Int: 'I32', UInt: 'U32', Index: 'I32', AssertArg: 'I32', Size: 'U32' };
const V35_PLATFORM = { ...V3_PLATFORM, Size: 'U64', SignedSize: 'I64', TaskPriority: 'I32', QueuePriority: 'I32' };
const V4_PLATFORM = {
  Size: 'U64',
  SignedSize: 'I64',
  Index: 'I16',
  AssertArg: 'I32',
  TaskId: 'I32',
  TaskPriority: 'U8',
  QueuePriority: 'U8',
};

const lines = (types, write) =>
  Object.entries(types)
    .map(([name, type]) => write(`Platform${name}Type`, type))
    .join('\n');

const V4_MODEL = `${lines(V4_PLATFORM, (name, type) => `type ${name} = ${type}`)}
module Fw { enum Enabled { DISABLED, ENABLED } }
module Svc { enum RateLogic { SILENCED, EVERY_MAX, ON_CHANGE_MIN } }
`;

const LATER_MODEL = `module Os { constant TASK_DEFAULT = -1 }
module Svc { module Ccsds {
  constant TmDataFieldSize = ComCfg.TmFrameFixedSize - 8
  struct SaMapEntry { securityAssociationIndex: U16, portIndex: FwIndexType }
} }
`;

/** Runs the real FPP compiler on a project's models, and on any others. */
export function generate({ release, files }, others = {}) {
  const isV4 = atLeast(release, 'v4.0');
  const own = files
    .filter(({ path }) => /\.fppi?$/.test(path) && path !== 'locs.fpp')
    .map((file) => [file.path, encode(file)]);
  const models = {
    ...Object.fromEntries(own),
    ...(isV4 && { 'platform.fpp': V4_MODEL + (atLeast(release, 'v4.3') ? LATER_MODEL : '') }),
    ...others,
  };
  return runOn(
    models,
    Object.entries(FPP).findLast(([first]) => atLeast(release, first))[1].command,
    Object.keys(models).filter((path) => path.endsWith('.fpp')),
  );
}

export function standIns(project) {
  const since = (release) => atLeast(project.release, release);
  const { made, stderr, stdout, status } = since('v3.0') ? generate(project) : { made: {}, status: 0 };
  if (status !== 0) throw new Error(stdout + stderr);
  const aliases = Object.keys(made)
    .filter((name) => /AliasAc\.h(pp)?$/.test(name))
    .map((name) => `#include "${name}"\n`)
    .join('');
  const platform = since('v4.0') ? {} : since('v3.5') ? V35_PLATFORM : V3_PLATFORM;
  const basics = [
    INTEGER_TYPES,
    'typedef int NATIVE_INT_TYPE; typedef unsigned NATIVE_UINT_TYPE; typedef __SIZE_TYPE__ size_t;',
    ...[8, 16, 32, 64].flatMap((bits) => [
      `#define PRIu${bits} "u"`,
      `#define PRId${bits} "d"`,
      `#define PRI_U${bits} "u"`,
      `#define PRI_I${bits} "d"`,
    ]),
    lines(platform, (name, type) => `typedef ${type} ${name};`),
    ...(since('v3.2')
      ? ['NO', 'FILEID', 'FILENAME', 'RELATIVE_PATH'].map((name, index) => `#define FW_${name}_ASSERT ${index + 1}`)
      : []),
  ];
  return {
    ...made,
    'Fw/Types/BasicTypes.h': `#pragma once\n${basics.join('\n')}\n`,
    'Fw/Types/BasicTypes.hpp': `#pragma once\n${since('v3.2') ? '' : '#include <FpConfig.hpp>\n'}#include "BasicTypes.h"\n`,
    'Fw/FPrimeBasicTypes.hpp': `#pragma once\n#include <Fw/Types/BasicTypes.hpp>\n${aliases}${since('v3.0') ? '#include <FppConstantsAc.hpp>\n' : ''}#include <FpConfig.hpp>\n`,
    'Platform/PlatformTypes.h': '',
    'Fw/Time/TimeInterval.hpp': 'namespace Fw { struct TimeInterval { TimeInterval(unsigned, unsigned); }; }\n',
    'Fw/Types/MallocAllocator.hpp': 'namespace Fw { class MallocAllocator {}; }\n',
    'config/FppConstantsAc.hpp': '#include "../FppConstantsAc.hpp"\n',
    'time.h': '#define CLOCK_REALTIME 0\n#define CLOCK_MONOTONIC 1\n#define CLOCK_BOOTTIME 7\n',
    'sys/socket.h': 'enum { SOL_SOCKET, SO_REUSEADDR };\n',
  };
}
