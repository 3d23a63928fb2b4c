import type { Lifetime } from '../catalog/releases';

interface Group extends Lifetime {
  readonly set: Readonly<Record<string, number>>;
}

export interface Preset {
  readonly title: string;
  readonly about: string;
  /** A value that already lies beyond the preset's in this direction stays as it is. */
  readonly moves: 'up' | 'down';
  /** A setting that the release lacks is left out. */
  readonly groups: readonly Group[];
}

const inBothLinks = (set: Group['set']): Group['set'] =>
  Object.fromEntries(
    ['ComCcsds', 'ComFprime'].flatMap((link) =>
      Object.entries(set).map(([id, value]) => [`${link}Config.${id}`, value]),
    ),
  );

const NO_DEBUGGING: readonly Group[] = [
  { set: { FW_OBJECT_TO_STRING: 0, FW_OBJECT_REGISTRATION: 0, FW_PORT_TRACING: 0 } },
  // The operating system layer of v3.5 and v3.6 does not build without its queue registry.
  { until: 'v3.4', set: { FW_QUEUE_REGISTRATION: 0 } },
  { since: 'v4.0', set: { FW_QUEUE_REGISTRATION: 0 } },
];

/** The values are within those that public projects of each sort have chosen. */
export const PRESETS: readonly Preset[] = [
  {
    title: 'Small microcontroller',
    moves: 'down',
    about:
      'Short packets, small tables and no debugging aids, for a deployment of a few components. With your project or dictionary open, it lowers nothing below what that needs.',
    groups: [
      ...NO_DEBUGGING,
      {
        set: {
          FW_LOG_STRING_MAX_SIZE: 64,
          FW_TLM_STRING_MAX_SIZE: 20,
          FW_LOG_TEXT_BUFFER_SIZE: 128,
          FW_OBJ_NAME_MAX_SIZE: 20,
          FW_QUEUE_NAME_MAX_SIZE: 20,
          FW_TASK_NAME_MAX_SIZE: 20,
          CMD_DISPATCHER_SEQUENCER_TABLE_SIZE: 8,
          TLMCHAN_NUM_TLM_HASH_SLOTS: 10,
          PRMDB_NUM_DB_ENTRIES: 10,
          CmdDispatcherSequencePorts: 2,
          HealthPingPorts: 14,
        },
      },
      {
        until: 'v3.6',
        set: {
          FW_COM_BUFFER_MAX_SIZE: 128,
          CMD_DISPATCHER_DISPATCH_TABLE_SIZE: 21,
          TLMCHAN_HASH_BUCKETS: 40,
          CmdDispatcherComponentCommandPorts: 10,
        },
      },
      // The stock subtopologies alone need about half of these sizes, and Ref needs them in full.
      {
        since: 'v4.0',
        set: { FW_COM_BUFFER_MAX_SIZE: 192, TLMCHAN_HASH_BUCKETS: 96, CmdDispatcherComponentCommandPorts: 24 },
      },
      { since: 'v3.5', set: { AssertFatalAdapterEventFileSize: 64 } },
      // From v4.3 the name of a sequence shares the command buffer with its arguments.
      { since: 'v4.3', set: { FileNameStringSize: 64 } },
      {
        since: 'v4.0',
        set: inBothLinks({
          'QueueDepths.events': 20,
          'QueueDepths.tlm': 40,
          'QueueDepths.file': 1,
          'BuffMgr.commsBuffSize': 512,
          'BuffMgr.commsBuffCount': 11,
          'BuffMgr.commsFileBuffSize': 1024,
          'BuffMgr.commsFileBuffCount': 3,
        }),
      },
    ],
  },
  {
    title: 'Flight',
    moves: 'down',
    about:
      'Turns off the debugging aids that cost memory and time: the registries, port tracing and descriptions of objects.',
    groups: NO_DEBUGGING,
  },
  {
    title: 'Large deployment',
    moves: 'up',
    about: 'Room for many components, commands and channels, and for longer paths in commands.',
    groups: [
      {
        set: {
          FW_COM_BUFFER_MAX_SIZE: 768,
          FW_CMD_STRING_MAX_SIZE: 200,
          CMD_DISPATCHER_DISPATCH_TABLE_SIZE: 1000,
          CMD_DISPATCHER_SEQUENCER_TABLE_SIZE: 50,
          TLMCHAN_HASH_BUCKETS: 1000,
          TLMCHAN_NUM_TLM_HASH_SLOTS: 99,
          TLMCHAN_HASH_MOD_VALUE: 99,
          PRMDB_NUM_DB_ENTRIES: 200,
          FW_OBJ_SIMPLE_REG_ENTRIES: 4000,
          CmdDispatcherComponentCommandPorts: 100,
          HealthPingPorts: 50,
          RateGroupDriverRateGroupPorts: 5,
        },
      },
      { since: 'v4.0', until: 'v4.0', set: { MAX_SERIALIZABLE_REGISTER_SIZE: 768 } },
    ],
  },
];
