import { modelProject } from './models';

/**
 * Stand-ins for the stock subtopologies, with the names, components and order of the instances in v4.2. An instance
 * that is named in `tasks` takes its queue, stack and priority from the subtopology's config file.
 */
const SUBTOPOLOGIES = {
  CdhCore: {
    tasks: ['cmdDisp', 'events', 'tlmSend'],
    instances: {
      cmdDisp: 'Svc.CommandDispatcher',
      events: 'Svc.EventManager',
      $health: 'Svc.Health',
      version: 'Svc.Version',
      textLogger: 'Svc.PassiveTextLogger',
      fatalAdapter: 'Svc.AssertFatalAdapter',
      tlmSend: 'Svc.TlmChan',
    },
  },
  ComCcsds: {
    tasks: ['comQueue', 'aggregator'],
    instances: {
      comQueue: 'Svc.ComQueue',
      frameAccumulator: 'Svc.FrameAccumulator',
      commsBufferManager: 'Svc.BufferManager',
      fprimeRouter: 'Svc.FprimeRouter',
      tcDeframer: 'Svc.Ccsds.TcDeframer',
      spacePacketDeframer: 'Svc.Ccsds.SpacePacketDeframer',
      aggregator: 'Svc.ComAggregator',
      framer: 'Svc.Ccsds.TmFramer',
      spacePacketFramer: 'Svc.Ccsds.SpacePacketFramer',
      apidManager: 'Svc.Ccsds.ApidManager',
    },
  },
  ComFprime: {
    tasks: ['comQueue'],
    instances: {
      comQueue: 'Svc.ComQueue',
      frameAccumulator: 'Svc.FrameAccumulator',
      commsBufferManager: 'Svc.BufferManager',
      deframer: 'Svc.FprimeDeframer',
      framer: 'Svc.FprimeFramer',
      fprimeRouter: 'Svc.FprimeRouter',
    },
  },
  FileHandling: {
    tasks: ['fileUplink', 'fileDownlink', 'fileManager', 'prmDb'],
    instances: {
      fileUplink: 'Svc.FileUplink',
      fileDownlink: 'Svc.FileDownlink',
      fileManager: 'Svc.FileManager',
      prmDb: 'Svc.PrmDb',
    },
  },
  DataProducts: {
    tasks: ['dpCat', 'dpMgr', 'dpWriter'],
    instances: {
      dpCat: 'Svc.DpCatalog',
      dpMgr: 'Svc.DpManager',
      dpWriter: 'Svc.DpWriter',
      dpBufferManager: 'Svc.BufferManager',
    },
  },
};

/** The ports that matter to a rule, of the components that have any. */
const PORTS = {
  'Svc.GenericHub': 'output port serialOut: serial',
  'Svc.RateGroupDriver': 'output port CycleOut: [RateGroupDriverRateGroupPorts] Svc.Cycle',
  'Svc.ActiveRateGroup': 'output port RateGroupMemberOut: [ActiveRateGroupOutputPorts] Svc.Sched',
};

const ACTIVE = Object.values(SUBTOPOLOGIES).flatMap(({ tasks, instances }) => tasks.map((task) => instances[task]));

function componentText(qualifiedName) {
  const modules = qualifiedName.split('.');
  const name = modules.pop();
  const text = ACTIVE.includes(qualifiedName)
    ? `active component ${name} { async input port run: Svc.Sched }`
    : `passive component ${name} { ${PORTS[qualifiedName] ?? ''} }`;
  return modules.reduceRight((inner, module) => `module ${module} { ${inner} }`, text);
}

function subtopologyText(name) {
  const { tasks, instances } = SUBTOPOLOGIES[name];
  const config = `${name}Config`;
  const definitions = Object.entries(instances).map(([instance, component], index) => {
    const task = `queue size ${config}.QueueSizes.${instance} stack size ${config}.StackSizes.${instance} priority ${config}.Priorities.${instance}`;
    return `instance ${instance}: ${component} base id ${config}.BASE_ID + ${index * 0x1000} ${tasks.includes(instance) ? task : ''}`;
  });
  const members = Object.keys(instances).map((instance) => `instance ${instance}`);
  return `module ${name} {\n${definitions.join('\n')}\ntopology Subtopology { ${members.join('; ')} }\n}`;
}

/**
 * The files of a whole project whose one deployment has the given parts, and an empty component of its own. A part is a
 * stock subtopology such as `ComCcsds`, or a component such as `Svc.FpySequencer`. Nothing is connected.
 */
export function projectWithTopology(parts, release, others = {}) {
  const subtopologies = parts.filter((part) => part in SUBTOPOLOGIES);
  const own = ['Probe.Idle', ...parts.filter((part) => !(part in SUBTOPOLOGIES))];
  const components = new Set([
    ...own,
    ...subtopologies.flatMap((name) => Object.values(SUBTOPOLOGIES[name].instances)),
  ]);
  const instances = own.map(
    (component, index) =>
      `instance own${index}: ${component} base id ${0x10000000 + index * 0x1000} ${ACTIVE.includes(component) ? 'queue size 10' : ''}`,
  );
  const members = [
    ...subtopologies.map((name) => `import ${name}.Subtopology`),
    ...own.map((_, index) => `instance own${index}`),
  ];
  return modelProject(
    {
      'Flight/Top/topology.fpp': `module Probe {\n${instances.join('\n')}\ntopology Flight { ${members.join('; ')} }\n}\n`,
    },
    {
      'lib/fprime/Svc/Services.fpp': `${[...components].map(componentText).join('\n')}\n`,
      'lib/fprime/Svc/Subtopologies/CdhCore/CdhCore.fpp': '',
      ...Object.fromEntries(
        subtopologies.map((name) => [`lib/fprime/Svc/Subtopologies/${name}/${name}.fpp`, `${subtopologyText(name)}\n`]),
      ),
      ...others,
    },
    release,
  );
}
