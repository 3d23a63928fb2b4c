import { ALL_SUBTOPOLOGIES, type Subtopology } from '../catalog/files';
import { takesOverrides, type ReleaseId } from '../catalog/releases';
import type { Quantity } from '../catalog/subject';
import type { Configuration } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { Values, ifAvailable } from '../configuration/values';
import type { Deployment } from '../deployment/deployment';
import { resetValues } from '../edit/set-value';
import { configFile } from '../project/config-file';
import type { ComSubtopology, Project } from '../project/project';
import { deploymentLines } from './deployment-memory';
import { deploymentsOf } from './deployments';
import { allocations, type Allocation } from './heap';
import { OBJECTS, type MemoryLine } from './memory-line';
import { objectSizes } from './objects';

/** The releases whose objects were measured against `sizeof`. See docs/sizing.md. */
export const CALIBRATED: readonly ReleaseId[] = ['v2.0', 'v3.4', 'v3.5', 'v4.1'];

/** The lines of a subtopology, each with the quantities of the settings that it leads to. */
const LINES: readonly { sort: Allocation['sort']; kind: MemoryLine['kind']; title: string; quantities: Quantity[] }[] =
  [
    { sort: 'queues', kind: 'queue', title: 'message queues', quantities: ['queue'] },
    { sort: 'stacks', kind: 'stack', title: 'stacks', quantities: ['stack'] },
    { sort: 'pools', kind: 'pool', title: 'buffer pool', quantities: ['ring', 'size'] },
    { sort: 'backlogs', kind: 'pool', title: 'downlink queues', quantities: ['depth'] },
  ];

/**
 * The Com subtopology in use, ComCcsds or ComFprime. Unless the user says which, it is the one that the project
 * overrides.
 */
export function comSubtopologyOf(project: Project): ComSubtopology {
  const overrides = (com: ComSubtopology): boolean => configFile(project, `${com}Config.fpp`)?.origin === 'imported';
  return project.link ?? (overrides('ComFprime') && !overrides('ComCcsds') ? 'ComFprime' : 'ComCcsds');
}

function subtopologyLines(values: Values, com: ComSubtopology): MemoryLine[] {
  const asides: Partial<Record<Subtopology, string>> = {
    [com === 'ComCcsds' ? 'ComFprime' : 'ComCcsds']: `instead of ${com}`,
    ComLoggerTee: 'for each logger',
    DpCompression: 'if it is imported',
    FileHandlingCfdp: 'instead of FileHandling',
  };
  return ALL_SUBTOPOLOGIES.flatMap((name) => {
    const all = allocations(values, name);
    return LINES.flatMap(({ sort, kind, title, quantities }) => {
      const [first] = quantities.flatMap((quantity) => values.measuring({ module: name, quantity }));
      if (!first) return [];
      return {
        id: `${name}/${sort}`,
        title: `${name} ${title}`,
        bytes: all.filter((each) => each.sort === sort).reduce((sum, { bytes }) => sum + bytes, 0),
        kind,
        settings: [first.id],
        aside: asides[name],
      };
    });
  });
}

/**
 * The memory of a deployment, largest line first. Without a model, the standard deployment is assumed. Throws
 * `Unavailable` if a value that is needed is unavailable.
 */
export function memoryLines(
  values: Values,
  com = comSubtopologyOf(values.configuration.project),
  name?: string,
): MemoryLine[] {
  const all = modelledDeployments(values.configuration);
  const deployment = all.find(({ topology }) => topology?.qualifiedName === name) ?? all[0];
  return (deployment ? deploymentLines(values, deployment) : standardLines(values, com)).sort(
    (a, b) => b.bytes - a.bytes,
  );
}

/** The deployments whose memory can be worked out. That takes the F´ checkout, which defines the stock components. */
export const modelledDeployments = (configuration: Configuration): Deployment[] =>
  deploymentsOf(configuration).filter(({ topology }) => topology && configuration.project.context?.checkout);

function standardLines(values: Values, com: ComSubtopology): MemoryLine[] {
  const sizes = objectSizes(values);
  // From v4 the standard topology has no use for static memory.
  const objects = Object.entries(OBJECTS).flatMap(([key, line]) => {
    const aside = key === 'staticMemory' && values.since('v4.0') ? 'instead of a buffer pool' : line.aside;
    return sizes[key] === undefined ? [] : { ...line, id: key, kind: 'table' as const, aside, bytes: sizes[key] };
  });
  return [...objects, ...(takesOverrides(values.release) ? subtopologyLines(values, com) : [])];
}

export const totalOf = (lines: readonly MemoryLine[]): number =>
  lines.reduce((sum, { bytes, aside }) => sum + (aside ? 0 : bytes), 0);

/** A difference in bytes: of the total, and of the lines that are not in the total. */
export interface MemoryChange {
  readonly usual: number;
  readonly optional: number;
}

/** How much more memory one configuration takes than another. Nothing if the memory of either is unknown. */
export function memoryChange(from: Configuration, to: Configuration): MemoryChange | undefined {
  return ifAvailable(() => {
    const [before = [], after = []] = [from, to].map((configuration) => memoryLines(new Values(configuration)));
    const all = (lines: readonly MemoryLine[]): number => lines.reduce((sum, { bytes }) => sum + bytes, 0);
    const usual = totalOf(after) - totalOf(before);
    return { usual, optional: all(after) - all(before) - usual };
  });
}

/** What a setting's value costs against its default, with all the others as they are. */
export const costOf = (project: Project, id: string): MemoryChange | undefined =>
  memoryChange(resolve(resetValues(project, [id])), resolve(project));

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 2 ** 20 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 2 ** 20).toFixed(2)} MiB`;
}

/** "costs 2.0 KiB" or "saves 80 B". Nothing where the memory stays the same or is unknown. */
export function describeCost(change: MemoryChange | undefined): string | undefined {
  const bytes = change && (change.usual || change.optional);
  if (!bytes) return undefined;
  return `${bytes > 0 ? 'costs' : 'saves'} ${formatBytes(Math.abs(bytes))}${change.usual === 0 ? ' where used' : ''}`;
}
