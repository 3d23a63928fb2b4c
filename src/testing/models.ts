import { frameworkModel } from '../catalog/framework';
import { newProject } from '../project/default-files';
import { listEntry } from '../project/edit-lists';
import { changed } from './projects';
import { TOP, projectFiles } from './trees';

const COMMANDED = 'command recv port cmdIn; command reg port cmdRegOut; command resp port cmdResponseOut';
const REPORTING = 'event port logOut; text event port textOut; telemetry port tlmOut; time get port timeOut';

/** The ports that the patterns for telemetry, events, time and parameters connect to. */
export const SINK = `sync input port tlm: Fw.Tlm; sync input port log: Fw.Log; sync input port words: Fw.LogText
    sync input port now: Fw.Time; sync input port fetch: Fw.PrmGet; sync input port keep: Fw.PrmSet`;

/** The least of a framework that topologies can be made of. */
export const FRAMEWORK = {
  'Fw/Ports.fpp': `module Fw {
  type Time; type CmdArgBuffer; type LogBuffer
  enum DpState: U8 { UNSENT }
  port Cmd(code: FwOpcodeType, sequence: U32, ref arguments: CmdArgBuffer)
  port CmdReg; port CmdResponse; port Log; port LogText; port PrmGet; port PrmSet; port Time; port Tlm
}
module Svc { port Ping(key: U32); port Sched(context: U32); port Cycle }
`,
  'Svc/Services.fpp': `module Svc {
  passive component CommandDispatcher {
    output port compCmdSend: [CmdDispatcherComponentCommandPorts] Fw.Cmd
    sync input port compCmdReg: [CmdDispatcherComponentCommandPorts] Fw.CmdReg
    sync input port compCmdStat: Fw.CmdResponse
    match compCmdSend with compCmdReg
  }
  queued component Health {
    output port PingSend: [HealthPingPorts] Ping
    async input port PingReturn: [HealthPingPorts] Ping
    sync input port Run: Sched
    match PingSend with PingReturn
  }
  active component ActiveRateGroup {
    async input port CycleIn: Cycle
    output port RateGroupMemberOut: [ActiveRateGroupOutputPorts] Sched
  }
  passive component TlmChan {
    ${SINK}
  }
}
`,
  'Svc/Subtopologies/CdhCore/CdhCore.fpp': `module CdhCore {
  instance cmdDisp: Svc.CommandDispatcher base id CdhCoreConfig.BASE_ID
  instance $health: Svc.Health base id CdhCoreConfig.BASE_ID + 0x1000 queue size CdhCoreConfig.QueueSizes.$health
  instance tlmSend: Svc.TlmChan base id CdhCoreConfig.BASE_ID + 0x2000
  topology Subtopology { instance cmdDisp; instance $health; instance tlmSend; port healthRun = $health.Run }
}
`,
};

const PATTERNS = `command connections instance CdhCore.cmdDisp
    health connections instance CdhCore.$health
    ${['event', 'text event', 'telemetry', 'time', 'param'].map((kind) => `${kind} connections instance CdhCore.tlmSend`).join('\n    ')}`;

const PINGED = 'async input port pingIn: Svc.Ping; output port pingOut: Svc.Ping; sync input port run: Svc.Sched';

/** A deployment of three sensors on one rate group. Each has two commands, a parameter, an event and two channels. */
export const PROBE = {
  'Sensor/Sensor.fpp': `module Probe {
  active component Sensor {
    ${COMMANDED}; ${REPORTING}; param get port prmGet; param set port prmSet
    ${PINGED}
    async command START(note: string)
    sync command STOP
    param GAIN: F32
    event Read(where: string size 30, raw: U64) severity activity low format "{} {}"
    include "Channels.fppi"
  }
}
`,
  'Sensor/Channels.fppi': 'telemetry Level: F64\ntelemetry Count: U32 id 9\n',
  'Flight/Top/topology.fpp': `module Probe {
  instance rateGroup1: Svc.ActiveRateGroup base id 0x100 queue size 10 stack size 64 * 1024
${[1, 2, 3].map((n) => `  instance sensor${n}: Sensor base id 0x${n}000 queue size 5 stack size 32 * 1024`).join('\n')}
  topology Flight {
    import CdhCore.Subtopology
    instance rateGroup1; instance sensor1; instance sensor2; instance sensor3
    ${PATTERNS}
    connections Rates {
      rateGroup1.RateGroupMemberOut -> sensor1.run
      rateGroup1.RateGroupMemberOut[7] -> sensor2.run
      rateGroup1.RateGroupMemberOut -> CdhCore.Subtopology.healthRun
    }
  }
}
`,
};

/** The same model with one piece of its topology's text replaced. */
export const probeWith = (from, to) => ({
  ...PROBE,
  'Flight/Top/topology.fpp': PROBE['Flight/Top/topology.fpp'].replace(from, to),
});

/** A whole project around a model. CMake lists the FPP files that are given, and makes a deployment of each folder with a Top. */
export function modelProject(model, others = {}, release = 'v4.2') {
  const listed = Object.keys(model).filter((path) => path.endsWith('.fpp'));
  const folders = [...new Set(listed.flatMap((path) => /^(.*)\/Top\//.exec(path)?.[1] ?? []))];
  return projectFiles(release, {
    ...Object.fromEntries(Object.entries(FRAMEWORK).map(([path, text]) => [`lib/fprime/${path}`, text])),
    'CMakeLists.txt': `${TOP}register_fprime_module(AUTOCODER_INPUTS ${listed.map(listEntry).join(' ')})\n${folders.map((folder) => `add_fprime_subdirectory(${listEntry(folder)})\n`).join('')}`,
    ...Object.fromEntries(folders.map((folder) => [`${folder}/CMakeLists.txt`, 'register_fprime_deployment()\n'])),
    ...model,
    ...others,
  });
}

/** The FPP files of such a project, as the real compiler needs them. */
export const forCompiler = (files, release = 'v4.2') => ({
  ...Object.fromEntries(
    Object.entries(files).filter(([path]) => /\.fppi?$/.test(path) && !path.includes('SdlsSaRouter')),
  ),
  'platform.fpp': frameworkModel(release),
});

/** A project whose model is so many times the size of Ref's with the framework: 400 files, 500 kB, 50 instances. */
export function largeProject(times) {
  const count = 50 * times;
  const model = randomModel(1, count, {
    spare: 3 * count,
    items: 7,
    comment:
      '@ What this is for, in a line about as long as those that the models of real projects have before each and every member.\n',
  });
  const roomy = changed(
    newProject('v4.2'),
    [
      'ActiveRateGroupOutputPorts',
      'HealthPingPorts',
      'CmdDispatcherComponentCommandPorts',
      'CdhCoreConfig.QueueSizes.health',
    ]
      .map((name) => `${name}=${count + 2}`)
      .concat(['CMD_DISPATCHER_DISPATCH_TABLE_SIZE', 'TLMCHAN_HASH_BUCKETS'].map((name) => `${name}=${count * 12}`)),
  );
  return modelProject(
    model,
    Object.fromEntries(roomy.files.map(({ path, text }) => [`lib/fprime/default/config/${path}`, text])),
  );
}

/** A model of so many components, the same for the same seed. `spare` more have no instance. A port has at most `numbered` explicit numbers. */
export function randomModel(seed, count, { items = 6, comment = '', numbered = Infinity, spare = 0 } = {}) {
  let state = seed;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const pick = (...choices) => choices[below(choices.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, (_, index) => make(index));
  const types = ['U8', 'I16', 'U32', 'F64', 'bool', 'string', 'string size 12', 'string size WIDTH', 'FwOpcodeType'];
  const shared = [
    'constant WIDTH = FileNameStringSize / 10',
    'enum Mode: U16 { A, B }',
    'enum Plain { A }',
    'type Alias = Mode',
  ];
  types.push('Mode', 'Plain', 'Alias');
  for (let index = 0; index < 5; index++) {
    shared.push(
      pick(
        `array T${index} = [${1 + below(3)}] ${pick(...types)}`,
        `struct T${index} { a: ${pick(...types)}, b: [2] ${pick(...types)} }`,
      ),
    );
    types.push(`T${index}`);
  }
  const files = { 'Types.fpp': `module M {\n${shared.join('\n')}\ninterface Pinged { ${PINGED} }\n}\n` };

  const all = Array.from({ length: count + spare }, (_, index) => {
    // Explicit numbers leave room for those that follow them.
    const number = (word, at) => pick('', ` ${word} ${at * 16 + below(4)}`);
    const parameters = () => some(3, (at) => `p${at}: ${pick(...types)}`);
    const event = (at, all = parameters()) =>
      `event E${at}(${all.join(', ')}) severity ${pick('fatal', 'warning high')}${number('id', at)} format "${all.map(() => '{}').join(' ')}"${pick('', ' throttle 3')}`;
    const commands = some(items, (at) =>
      below(4) > 0
        ? `${pick('sync', 'guarded', 'async')} command C${at}(${parameters().join(', ')})${number('opcode', at)}`
        : `param p${at}: ${pick(...types)}${number('id', at)}${pick('', ` set opcode ${at * 16 + 4} save opcode ${at * 16 + 6}`)}`,
    );
    const channels = some(
      items,
      (at) => `telemetry T${at}: ${pick(...types)}${number('id', at)}${pick('', ' update on change')}`,
    );
    const name = `C${index}`;
    files[`${name}/Events.fppi`] = some(items, (at) => comment + event(at)).join('\n') + '\n';
    const ports = pick('import Pinged', PINGED, 'async input port run: Svc.Sched');
    const lines = [
      REPORTING,
      ports,
      ...(commands.length > 0 ? [COMMANDED, 'param get port prmGet; param set port prmSet'] : []),
      ...commands,
      ...channels,
      'include "Events.fppi"',
    ];
    files[`${name}/${name}.fpp`] =
      `module M {\nactive component ${name} {\n${lines.map((line) => comment + line).join('\n')}\n}\n}\n`;
    return {
      name,
      instance: `${pick('a', 'B', '_c', 'z')}${below(100)}_${index}`,
      channels: channels.length,
      isPinged: !ports.startsWith('async input port run'),
    };
  });

  const components = all.slice(0, count);
  const slots = new Set();
  const slot = (limit) => {
    const number = below(limit);
    return below(3) > 0 ||
      slots.has(`${limit} ${number}`) ||
      [...slots].filter((each) => each.startsWith(`${limit} `)).length >= numbered
      ? ''
      : slots.add(`${limit} ${number}`) && `[${number}]`;
  };
  const [inner, outer] = [components.slice(0, count / 3), components.slice(count / 3)];
  const wiring = (some) =>
    some
      .map(({ instance, isPinged }) => {
        const ping = isPinged ? slot(count + 1) : '';
        return `instance ${instance}\nconnections W { group1.RateGroupMemberOut${slot(count + 2)} -> ${instance}.run${ping && `, CdhCore.$health.PingSend${ping} -> ${instance}.pingIn, ${instance}.pingOut -> CdhCore.$health.PingReturn`} }`;
      })
      .join('\n');
  const [packed, ...omitted] = components.flatMap(({ instance, channels }) =>
    Array.from({ length: channels }, (_, at) => `${instance}.T${at}`),
  );
  files['Flight/Top/topology.fpp'] = `module M {
instance group1: Svc.ActiveRateGroup base id 0 queue size 1
${components.map(({ name, instance }, index) => `instance ${instance}: ${name} base id ${(index + 1) * 0x400} queue size 10`).join('\n')}
topology Inner {\n${pick('import', 'instance')} CdhCore.Subtopology\ninstance group1\n${wiring(inner)}\n${pick('', 'command connections instance CdhCore.cmdDisp')}\n}
topology Flight {\nimport Inner\nimport CdhCore.Subtopology\n${wiring(outer)}\n${PATTERNS}
connections W { group1.RateGroupMemberOut -> CdhCore.Subtopology.healthRun }
telemetry packets Packets { packet First id 3 group 1 { ${packed ?? ''} } } omit {\n${omitted.join('\n')}\n}
}
}
`;
  return files;
}
