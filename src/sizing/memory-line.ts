import { PACKETIZER } from '../catalog/parts';
import type { Site } from '../syntax/fpp/model';
import { COM } from './packets';

export const MEMORY_KINDS = { table: 'Tables', pool: 'Pools and backlogs', queue: 'Queues', stack: 'Stacks' } as const;

export interface MemoryLine {
  /** Identifies the line across different configurations of the same deployment. */
  readonly id: string;
  readonly title: string;
  readonly kind: keyof typeof MEMORY_KINDS;
  readonly bytes: number;
  /** The settings that decide the size, the most influential first. */
  readonly settings: readonly string[];
  /** How the size is worked out, such as "10 × 64 B". */
  readonly detail?: string;
  /** Where the model gives a size that no setting does. */
  readonly site?: Site | undefined;
  /**
   * Set if the standard deployment lacks this part, which is then left out of the total. The text says what the part
   * replaces, or when it is used.
   */
  readonly aside?: string | undefined;
}

/** The objects whose size the settings decide, by their keys in `objectSizes`. */
export const OBJECTS: Record<
  string,
  Pick<MemoryLine, 'title' | 'settings' | 'aside'> & { readonly component?: string }
> = {
  telemetry: {
    title: 'Telemetry store',
    component: 'Svc.TlmChan',
    settings: ['TLMCHAN_HASH_BUCKETS', 'FW_TLM_BUFFER_MAX_SIZE'],
  },
  packetizer: {
    title: 'Telemetry packetizer',
    component: PACKETIZER,
    settings: ['MAX_PACKETIZER_PACKETS', 'TLMPACKETIZER_HASH_BUCKETS', COM],
    aside: 'instead of the telemetry store',
  },
  parameters: {
    title: 'Parameter database',
    component: 'Svc.PrmDb',
    settings: ['PRMDB_NUM_DB_ENTRIES', 'FW_PARAM_BUFFER_MAX_SIZE'],
  },
  dispatcher: {
    title: 'Command dispatcher and its ports',
    component: 'Svc.CommandDispatcher',
    settings: ['CMD_DISPATCHER_DISPATCH_TABLE_SIZE', 'CmdDispatcherComponentCommandPorts'],
  },
  health: { title: 'Health monitor and its ports', component: 'Svc.Health', settings: ['HealthPingPorts'] },
  rateGroup: {
    title: 'One rate group and its ports',
    component: 'Svc.ActiveRateGroup',
    settings: ['ActiveRateGroupOutputPorts'],
  },
  rateGroupDriver: {
    title: 'Rate group driver and its ports',
    component: 'Svc.RateGroupDriver',
    settings: ['RateGroupDriverRateGroupPorts'],
  },
  staticMemory: {
    title: 'Static memory',
    component: 'Svc.StaticMemory',
    settings: ['STATIC_MEMORY_ALLOCATION_SIZE', 'StaticMemoryAllocations'],
  },
  registry: { title: 'Object registry', settings: ['FW_OBJ_SIMPLE_REG_ENTRIES'] },
};
