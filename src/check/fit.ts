import { existsIn } from '../catalog/releases';
import { resolve } from '../configuration/resolve';
import { Values, ifAvailable } from '../configuration/values';
import { setValue } from '../edit/set-value';
import type { Project } from '../project/project';
import type { Fix } from '../rules/rule';
import { deploymentsOf, isComplete } from '../sizing/deployments';
import { isMet, needsOf } from '../sizing/needs';
import { PAYLOADS } from '../sizing/packets';
import type { Preset } from '../sizing/presets';
import { COMMAND_PORTS } from '../sizing/tables';
import { isModelled, isPortCount, isUnused } from '../sizing/usage';
import { check } from './check';
import { isOpen, type Finding } from './finding';
import { applyFix, fixesFor } from './try-fixes';

const MAX_FOLLOW_UPS = 12;
/** Every table entry has one of these buffers, which makes it worth giving up their formulas. */
const MULTIPLIED: readonly string[] = [PAYLOADS.telemetry.buffer, PAYLOADS.parameter.buffer];

const valuesOf = (project: Project): Values => new Values(resolve(project));
const withValue = (project: Project, id: string, value: number | string): Project =>
  setValue(project, id, String(value)).project ?? project;
const keyOf = ({ rule, severity, settings }: Finding): string => `${rule} ${severity} ${settings[0] ?? ''}`;
const faultsOf = (project: Project): Finding[] =>
  check(resolve(project)).filter((each) => each.severity !== 'note' && isOpen(each));

/** The errors and warnings that a project has and another did not. */
export function addedFaults(before: Project, after: Project): Finding[] {
  const known = new Set(faultsOf(before).map(keyOf));
  return faultsOf(after).filter((finding) => !known.has(keyOf(finding)));
}

/** Goes as near to a target as adds no fault: a buffer must also hold the longest string, a file's paths and the like. */
function lowered(project: Project, id: string, target: number, current: number): Project {
  let [low, high] = [target, current];
  for (let size = low; low < high; size = Math.floor((low + high) / 2)) {
    if (addedFaults(project, withValue(project, id, size)).length === 0) high = size;
    else low = size + 1;
  }
  return high === current ? project : withValue(project, id, high);
}

/** Mends the faults that a project has gained since the start, each with the first of its fixes that `choose` takes. */
function mended(
  start: Project,
  changed: Project,
  choose: (fixes: Fix[], project: Project) => Fix | undefined,
): Project {
  let project = changed;
  for (let step = 0; step < MAX_FOLLOW_UPS; step++) {
    const current = project;
    const fix = choose(
      addedFaults(start, current).flatMap((finding) => fixesFor(current, finding)),
      current,
    );
    if (!fix) break;
    project = applyFix(current, fix);
  }
  return project;
}

const numberIn = (project: Project, id: string): number | undefined => ifAvailable(() => valuesOf(project).number(id));

/** Goes to a target, and takes along the frames and pools that must grow with it. */
const raised = (start: Project, id: string, target: number): Project =>
  mended(start, withValue(start, id, target), (fixes, project) =>
    fixes.find((fix) => fix.title.startsWith('Raise') && (numberIn(applyFix(project, fix), id) ?? 0) >= target),
  );

/** A setting that cannot be edited, as when a compiler flag sets it, stays as it is. What depends on the others follows them. */
export function withPreset(start: Project, { groups, moves }: Preset): Project {
  const isDue = ([id, value]: [string, number]): boolean => {
    const current = numberIn(start, id);
    return current !== undefined && (moves === 'Raise' ? value > current : value < current);
  };
  const changed = groups
    .filter((group) => existsIn(group, start.release))
    .flatMap(({ set }) => Object.entries(set).filter(isDue))
    .reduce((project, [id, value]) => withValue(project, id, value), start);
  return mended(start, changed, (fixes) => fixes.find(({ title }) => title.startsWith(moves)) ?? fixes[0]);
}

/** How far a setting may be lowered beyond what the deployments need of it. */
function floorOf(values: Values, setting: string): number {
  const all = deploymentsOf(values.configuration);
  const state = values.state(setting);
  // Commands share a queue with the pings. Until v3 a topology numbers its ports by hand, and may leave gaps that the dictionary does not show.
  const stays =
    !all.every(isComplete) ||
    isUnused(values.configuration, state) ||
    state.setting.section === 'subtopologies' ||
    state.setting.id.endsWith('_GROUP') ||
    (setting === COMMAND_PORTS && !values.since('v3.0')) ||
    (isPortCount(state) && setting !== COMMAND_PORTS && !isModelled(values.configuration));
  return stays
    ? Infinity
    : setting === 'RateGroupDriverRateGroupPorts'
      ? Math.max(...all.map(({ topology }) => topology?.dividers ?? 1))
      : 1;
}

/** The smallest safe values for all the deployments, with so many percent to spare. Ids are widened if need be, but never narrowed: the ground knows them. */
export function fitted(start: Project, headroom: number): Project {
  let project = start;
  for (const need of needsOf(resolve(start)).values())
    if (typeof need.least === 'string' && isMet(valuesOf(start), need) === false)
      project = withValue(project, need.setting, need.least);
  for (const { setting, least } of needsOf(resolve(project)).values()) {
    const values = valuesOf(project);
    const current = numberIn(project, setting);
    if (
      typeof least === 'string' ||
      current === undefined ||
      (isUnused(values.configuration, values.state(setting)) && setting !== 'MAX_PACKETIZER_PACKETS')
    )
      continue;
    // The stock Com subtopologies fill exactly the queues that they have.
    const spare = setting.startsWith('ComQueue') || setting.endsWith('_GROUP') ? 0 : headroom;
    const target = Math.max(1, Math.ceil((least * (100 + spare)) / 100));
    if (values.follows(setting) && !MULTIPLIED.includes(setting) && current >= least) continue;
    if (target > current) project = raised(project, setting, target);
    else project = lowered(project, setting, Math.min(current, Math.max(target, floorOf(values, setting))), current);
  }
  return project;
}

/** The percent to spare, unless the user says otherwise. */
export const USUAL_HEADROOM = 25;
