import { EXTRA_SUBTOPOLOGIES, SUBTOPOLOGIES, type Subtopology } from '../catalog/files';
import { takesOverrides, type ReleaseId } from '../catalog/releases';
import { resolve } from '../configuration/resolve';
import { Values, ifAvailable } from '../configuration/values';
import { resetValues } from '../edit/set-value';
import { configFile } from '../project/config-file';
import type { Link, Project } from '../project/project';
import { subtopologyMemory } from './heap';
import { objectSizes } from './objects';

/** The releases whose objects were measured against `sizeof`. See docs/sizing.md. */
export const CALIBRATED: readonly ReleaseId[] = ['v2.0', 'v3.4', 'v3.5', 'v4.1'];

export interface MemoryLine {
  readonly title: string;
  readonly bytes: number;
  /** The setting that does most to it. */
  readonly setting: string;
  /** Set for what the standard deployment has not, and so is not in the total: in whose place it comes, or when. */
  readonly aside?: string | undefined;
  /** Set for what is asked for at start-up, which was read from the source and not measured. */
  readonly allocated?: boolean;
}

const OBJECTS: Record<string, Omit<MemoryLine, 'bytes'>> = {
  telemetry: { title: 'Telemetry store', setting: 'TLMCHAN_HASH_BUCKETS' },
  packetizer: {
    title: 'Telemetry packetizer',
    setting: 'MAX_PACKETIZER_PACKETS',
    aside: 'instead of the telemetry store',
  },
  parameters: { title: 'Parameter database', setting: 'PRMDB_NUM_DB_ENTRIES' },
  dispatcher: { title: 'Command dispatcher and its ports', setting: 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE' },
  health: { title: 'Health monitor and its ports', setting: 'HealthPingPorts' },
  rateGroup: { title: 'One rate group and its ports', setting: 'ActiveRateGroupOutputPorts' },
  rateGroupDriver: { title: 'Rate group driver and its ports', setting: 'RateGroupDriverRateGroupPorts' },
  staticMemory: { title: 'Static memory', setting: 'STATIC_MEMORY_ALLOCATION_SIZE' },
  registry: { title: 'Object registry', setting: 'FW_OBJ_SIMPLE_REG_ENTRIES' },
};

const ALLOCATIONS = [
  { key: 'queues', title: 'message queues', module: 'QueueSizes' },
  { key: 'stacks', title: 'stacks', module: 'StackSizes' },
  { key: 'pools', title: 'buffer pool', module: 'BuffMgr' },
  { key: 'comQueue', title: 'downlink queues', module: 'QueueDepths' },
] as const;

/** A deployment has one of the two. Unless the user says which, it is the one that the project overrides. */
export function linkOf(project: Project): Link {
  const overrides = (link: Link): boolean => configFile(project, `${link}Config.fpp`)?.origin === 'imported';
  return project.link ?? (overrides('ComFprime') && !overrides('ComCcsds') ? 'ComFprime' : 'ComCcsds');
}

function subtopologyLines(values: Values, link: Link): MemoryLine[] {
  const ids = [...values.configuration.byId.keys()];
  const asides: Partial<Record<Subtopology, string>> = {
    [link === 'ComCcsds' ? 'ComFprime' : 'ComCcsds']: `instead of ${link}`,
    ComLoggerTee: 'for each logger',
    DpCompression: 'if it is imported',
    FileHandlingCfdp: 'instead of FileHandling',
  };
  return [...SUBTOPOLOGIES, ...(Object.keys(EXTRA_SUBTOPOLOGIES) as Subtopology[])].flatMap((name) => {
    const memory = subtopologyMemory(values, name);
    return ALLOCATIONS.flatMap(({ key, title, module }) => {
      const setting = ids.find((id) => id.startsWith(`${name}Config.`) && id.includes(`${module}.`));
      if (setting === undefined) return [];
      return {
        title: `${name} ${title}`,
        bytes: memory[key],
        setting,
        allocated: true,
        aside: asides[name],
      };
    });
  });
}

/** The memory that the settings control, largest first. Throws `Unavailable` if a value that it needs is. */
export function memoryLines(values: Values, link = linkOf(values.configuration.project)): MemoryLine[] {
  const sizes = objectSizes(values);
  // From v4 the standard topology has no use for static memory.
  const objects = Object.entries(OBJECTS).flatMap(([key, line]) => {
    const aside = key === 'staticMemory' && values.since('v4.0') ? 'instead of a buffer pool' : line.aside;
    return sizes[key] === undefined ? [] : { ...line, aside, bytes: sizes[key] };
  });
  return [...objects, ...(takesOverrides(values.release) ? subtopologyLines(values, link) : [])].sort(
    (a, b) => b.bytes - a.bytes,
  );
}

export const totalOf = (lines: readonly MemoryLine[]): number =>
  lines.reduce((sum, { bytes, aside }) => sum + (aside ? 0 : bytes), 0);

/** How many bytes more one project takes than another: in the total, and in the lines that are not in it. */
export function memoryChange(from: Project, to: Project): { usual: number; optional: number } | undefined {
  return ifAvailable(() => {
    const [before = [], after = []] = [from, to].map((project) => memoryLines(new Values(resolve(project))));
    const all = (lines: readonly MemoryLine[]): number => lines.reduce((sum, { bytes }) => sum + bytes, 0);
    const usual = totalOf(after) - totalOf(before);
    return { usual, optional: all(after) - all(before) - usual };
  });
}

/** What a setting's value costs against its default, with all the others as they are. */
export const costOf = (project: Project, id: string) => memoryChange(resetValues(project, [id]), project);

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 2 ** 20 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 2 ** 20).toFixed(2)} MiB`;
}

/** "costs 2.0 KiB" or "saves 80 B". Nothing where the memory stays the same or is unknown. */
export function describeCost(change: ReturnType<typeof memoryChange>): string | undefined {
  const bytes = change && (change.usual || change.optional);
  if (!bytes) return undefined;
  return `${bytes > 0 ? 'costs' : 'saves'} ${formatBytes(Math.abs(bytes))}${change.usual === 0 ? ' where used' : ''}`;
}
