import { SERIAL_PORTS, usersOf } from '../catalog/users';
import type { Configuration, SettingState } from '../configuration/configuration';
import type { Deployment } from '../deployment/deployment';
import { qualifiedName } from '../syntax/definition';
import { deploymentsOf, isComplete, isRead } from './deployments';

/** Whether a deployment has any of some components, instances or config files. Nothing if that cannot be told. */
export function uses({ topology }: Deployment, users: readonly string[]): boolean | undefined {
  if (!topology) return undefined;
  const isThere =
    users.some((user) => topology.configFiles.has(user)) ||
    topology.instances.some(
      ({ name, component, hasSerialPorts }) =>
        users.includes(name) || users.includes(component) || (hasSerialPorts && users.includes(SERIAL_PORTS)),
    );
  return isThere ? (topology.isLeftOut ? undefined : true) : topology.lacking.length > 0 ? undefined : false;
}

/** The same of all the deployments together. */
export function isUsed(configuration: Configuration, users: readonly string[]): boolean | undefined {
  const answers = deploymentsOf(configuration).map((deployment) => uses(deployment, users));
  return answers.includes(true) || (answers.length === 0 || answers.includes(undefined) ? undefined : false);
}

/** For advice that should not rest on a gap in a model: whether a topology is seen to have one, or none has been read. */
export function isSeenOrUnread(configuration: Configuration, users: readonly string[]): boolean {
  const read = deploymentsOf(configuration).filter((each) => each.topology && isRead(each));
  return read.length === 0 || read.some((deployment) => uses(deployment, users));
}

/** Whether every deployment is known to the last port, so that rules which only suspect can keep silent. */
export function isModelled(configuration: Configuration): boolean {
  const all = deploymentsOf(configuration);
  return all.length > 0 && all.every((each) => each.topology && isComplete(each));
}

export const isPortCount = ({ setting: { kind, form, mirrors }, role }: SettingState): boolean =>
  role === 'catalog' && kind.is === 'integer' && kind.unit === 'ports' && form.as === 'fpp-constant' && !mirrors;

/** Whether it is certain that no deployment has anything that a setting bears on. */
export function isUnused(configuration: Configuration, state: SettingState): boolean {
  if (state.role === 'own' || !isModelled(configuration)) return false;
  const users = usersOf(state.setting);
  if (users) return isUsed(configuration, users) === false;
  const name = qualifiedName(state.setting);
  return (
    isPortCount(state) &&
    !deploymentsOf(configuration).some(({ topology }) =>
      topology?.ports.some(({ size }) => size.constants.includes(name)),
    )
  );
}
