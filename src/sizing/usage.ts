import { PACKET_SET, SERIAL_PORTS } from '../catalog/parts';
import type { Configuration, SettingState } from '../configuration/configuration';
import type { Deployment, Topology } from '../deployment/deployment';
import { qualifiedName } from '../syntax/definition';
import { deploymentsOf, isComplete, isRead } from './deployments';

// Each question here has three answers: yes, no, and nothing if that cannot be told.

/** Whether a deployment's topology passes a test. What is absent from an incomplete model may still be there. */
function passes({ topology }: Deployment, test: (topology: Topology) => boolean): boolean | undefined {
  if (!topology) return undefined;
  return test(topology) || (topology.lacking.length > 0 ? undefined : false);
}

/**
 * Whether the project's build is certain to make at least one of `some`. That is so if the build makes one of them by
 * default, or if they are all the deployments that there are, since the user must build one.
 */
export const isBuilt = (configuration: Configuration, some: readonly Deployment[]): boolean =>
  some.some(({ topology }) => !topology?.isLeftOut) ||
  (some.length > 0 && deploymentsOf(configuration).every((each) => some.includes(each)));

function anyPasses(configuration: Configuration, test: (topology: Topology) => boolean): boolean | undefined {
  const all = deploymentsOf(configuration);
  if (
    isBuilt(
      configuration,
      all.filter((each) => passes(each, test)),
    )
  )
    return true;
  return all.length > 0 && all.every((each) => passes(each, test) === false) ? false : undefined;
}

const hasAny =
  (parts: readonly string[]) =>
  ({ configFiles, instances, highestGroup }: Topology): boolean =>
    (highestGroup !== undefined && parts.includes(PACKET_SET)) ||
    parts.some((part) => configFiles.has(part)) ||
    instances.some(
      ({ name, component, hasSerialPorts }) =>
        parts.includes(name) || parts.includes(component) || (hasSerialPorts && parts.includes(SERIAL_PORTS)),
    );

/** Whether a deployment has any of some parts. */
export const uses = (deployment: Deployment, parts: readonly string[]): boolean | undefined =>
  passes(deployment, hasAny(parts));

/** Whether the project builds a deployment that has any of some parts. */
export const isUsed = (configuration: Configuration, parts: readonly string[]): boolean | undefined =>
  anyPasses(configuration, hasAny(parts));

/**
 * Whether a topology is known to have one of the parts, or no topology has been read. Unlike with `isUsed`, a gap in a
 * model counts as "no", so that advice does not rest on the gap.
 */
export function isSeenOrUnread(configuration: Configuration, parts: readonly string[]): boolean {
  const read = deploymentsOf(configuration).filter((each) => each.topology && isRead(each));
  return read.length === 0 || read.some((deployment) => uses(deployment, parts));
}

/** Whether every deployment has a complete model. Rules that only guess at a deployment's needs then keep silent. */
export function isModelled(configuration: Configuration): boolean {
  const all = deploymentsOf(configuration);
  return all.length > 0 && all.every((each) => each.topology && isComplete(each));
}

export const isPortCount = ({ setting: { kind, form, mirrors }, role }: SettingState): boolean =>
  role === 'catalog' && kind.is === 'integer' && kind.unit === 'ports' && form.as === 'fpp-constant' && !mirrors;

/** Whether the project builds anything that a setting bears on. A setting of the framework as a whole always matters. */
export function isPresent(configuration: Configuration, state: SettingState): boolean | undefined {
  if (state.setting.usedBy) return isUsed(configuration, state.setting.usedBy);
  if (!isPortCount(state)) return state.setting.isExtra ? undefined : true;
  const name = qualifiedName(state.setting);
  return anyPasses(configuration, ({ ports }) => ports.some(({ size }) => size.constants.includes(name)));
}

/** Whether it is certain that no deployment has anything that a setting bears on. */
export const isUnused = (configuration: Configuration, state: SettingState): boolean =>
  isModelled(configuration) && isPresent(configuration, state) === false;
