import { STOPS_BUILD } from '../failure';
import { INI } from '../files';
import { FPP_CONSTANT, count, group } from '../setting';

const IN_FPP = { file: 'AcConstants.fpp', form: FPP_CONSTANT };
const PORTS = {
  file: INI,
  form: { as: 'key' },
  kind: count('ports'),
  tooSmall: STOPS_BUILD,
  changes: { 'v3.0': IN_FPP },
} as const;

const inHubModule = (name: string) => ({
  changes: { 'v4.1': { name, file: 'GenericHubCfg.fpp', scope: ['Svc', 'GenericHubCfg'] } },
});

export const portCounts = [
  ...group('port-counts', 'Commands and health', PORTS, [
    {
      name: 'CmdDispatcherComponentCommandPorts',
      title: 'Components with commands',
      about:
        'The dispatcher needs one of these for each component instance that has commands or parameters. Each costs two port objects.',
      default: '30',
    },
    {
      name: 'CmdDispatcherSequencePorts',
      title: 'Command sources',
      about: 'How many uplinks and sequencers can send commands to the dispatcher. Each costs two port objects.',
      default: '5',
    },
    {
      ...IN_FPP,
      name: 'CmdSplitterPorts',
      isExtra: true,
      title: 'Command splitter sources',
      about: 'How many command sources a splitter can pass on to the local or a remote dispatcher.',
      default: 'CmdDispatcherSequencePorts',
      since: 'v3.4.1',
    },
    {
      ...IN_FPP,
      name: 'SeqDispatcherSequencerPorts',
      isExtra: true,
      title: 'Sequencers',
      about: 'How many sequences can run at once under the sequence dispatcher, each on a sequencer of its own.',
      default: '2',
      since: 'v3.5',
    },
    {
      name: 'HealthPingPorts',
      title: 'Health pings',
      about: 'How many active components the health monitor can watch. Each costs two port objects and a table entry.',
      default: '25',
    },
  ]),
  ...group('port-counts', 'Rate groups', PORTS, [
    {
      name: 'RateGroupDriverRateGroupPorts',
      title: 'Rate groups',
      about: 'How many rate groups the driver can clock. Raise it before adding a divider to the topology.',
      default: '3',
    },
    {
      name: 'ActiveRateGroupOutputPorts',
      title: 'Members of an active rate group',
      about:
        'How many components one active rate group can call. Every rate group pays for all of them, connected or not.',
      default: '10',
    },
    {
      ...IN_FPP,
      name: 'PassiveRateGroupOutputPorts',
      isExtra: true,
      title: 'Members of a passive rate group',
      about: 'How many components one passive rate group can call, on its caller’s thread.',
      default: '10',
      since: 'v3.3',
    },
  ]),
  ...group('port-counts', 'Files and buffers', { ...PORTS, since: 'v2.0' }, [
    {
      name: 'FileDownCompletePorts',
      title: 'File downlink listeners',
      about: 'How many components are told when a file that was requested through a port has been sent.',
      default: '1',
    },
    {
      name: 'StaticMemoryAllocations',
      isExtra: true,
      title: 'Static memory regions',
      about:
        'One region for each user of the static allocator, usually uplink and downlink. Each takes a whole region’s size in memory.',
      default: '4',
    },
    {
      name: 'GenericRepeaterOutputPorts',
      title: 'Repeater outputs',
      about:
        'How many copies of a port call the generic repeater can make. Outputs that are not connected are skipped.',
      default: '2',
      until: 'v3.1',
      fate: 'The generic repeater was removed. BufferRepeaterOutputPorts belongs to another component.',
    },
    {
      ...IN_FPP,
      name: 'BufferRepeaterOutputPorts',
      isExtra: true,
      title: 'Buffer repeater outputs',
      about: 'How many copies of a buffer the buffer repeater can make. Outputs that are not connected are skipped.',
      default: '10',
      since: 'v3.2',
    },
  ]),
  ...group('port-counts', 'Hub', { ...PORTS, since: 'v2.0', default: '10', isExtra: true }, [
    {
      name: 'GenericHubInputPorts',
      title: 'Hub call inputs',
      about: 'Port calls that a hub can forward to another deployment. The hub at the far end needs as many outputs.',
      ...inHubModule('NumSerialInputPorts'),
    },
    {
      name: 'GenericHubOutputPorts',
      title: 'Hub call outputs',
      about: 'Port calls that a hub can deliver. A call from a higher input of the far hub asserts.',
      ...inHubModule('NumSerialOutputPorts'),
    },
    {
      name: 'GenericHubInputBuffers',
      title: 'Hub buffer inputs',
      about:
        'Streams of buffers that a hub can forward to another deployment. The hub at the far end needs as many outputs.',
      ...inHubModule('NumBufferInputPorts'),
    },
    {
      name: 'GenericHubOutputBuffers',
      title: 'Hub buffer outputs',
      about: 'Streams of buffers that a hub can deliver. A buffer from a higher input of the far hub asserts.',
      ...inHubModule('NumBufferOutputPorts'),
    },
  ]),
];
