import { atLeast } from '../catalog/releases';
import type { Configuration, SettingState } from '../configuration/configuration';
import { modelOf } from '../project/current-model';
import { chosenDeployment, deploymentsOf, isComplete } from './deployments';
import { needsOf } from './needs';
import { COMMAND_PORTS } from './tables';
import { isModelled, isUnused } from './usage';

/** Why a deployment may need more of a setting than we can tell. */
export interface Doubt {
  /** `bound` where part of the project was not read, and `load` where no model could tell the need. */
  readonly kind: 'bound' | 'load';
  readonly message: string;
}

const bound = (message: string): Doubt => ({ kind: 'bound', message });

const LOAD: Doubt = { kind: 'load', message: 'The model does not tell how much the running deployment needs.' };

/** C++ fills a table for each of these ports or groups, connected or not. */
const SET_UP_IN_CODE = ['ComQueueComPorts', 'ComQueueBufferPorts', 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP'];

/** The name of a deployment that shares the configuration, but whose needs are not counted although none was chosen. */
function uncountedDeployment(configuration: Configuration): string | undefined {
  const counted = deploymentsOf(configuration).map(({ topology }) => topology?.qualifiedName);
  if (chosenDeployment(configuration.project) !== undefined) return undefined;
  return modelOf(configuration.project)?.tops.find(({ name }) => !counted.includes(name))?.name;
}

/** Whether a topology's C++ may rely on a setting having its present value. */
export const isFixedInCode = (configuration: Configuration, id: string): boolean =>
  SET_UP_IN_CODE.includes(id) ||
  deploymentsOf(configuration).some(({ topology }) => topology?.fixedInCode.includes(id));

/**
 * Why lowering a setting may be unsafe. Returns nothing if the need is known exactly, so that the setting may be
 * lowered to it. Also returns nothing for loose files with no dictionary: no need is claimed there, and the user judges
 * what a preset or a fix proposes.
 */
export function doubtAboutNeed(configuration: Configuration, state: SettingState): Doubt | undefined {
  const { id, kind, subject, isSoftLimit } = state.setting;
  const { context, release } = configuration.project;
  const deployments = deploymentsOf(configuration);
  if (isSoftLimit || (deployments.length === 0 && !context)) return undefined;
  if (deployments.length === 0) return bound('No deployment of the project could be read, so its needs are unknown.');
  if (!deployments.every(isComplete))
    return bound('Part of the model is absent or cannot be read, so nothing is lowered that it may need.');
  const other = uncountedDeployment(configuration);
  if (other !== undefined)
    return bound(
      `The default build leaves out ${other}, which may need more. Choose a deployment to size for it alone.`,
    );
  const isPorts = kind.is === 'integer' && kind.unit === 'ports';
  // From v3 the command ports are numbered without gaps, so a dictionary is enough to count them.
  if (isPorts && !isModelled(configuration) && !(id === COMMAND_PORTS && atLeast(release, 'v3.0')))
    return bound('A dictionary does not tell which ports a topology connects.');
  if (isUnused(configuration, state)) return undefined;
  if (isFixedInCode(configuration, id)) return bound('The topology’s C++ may depend on the present number.');
  return isPorts || (needsOf(configuration).has(id) && subject?.quantity !== 'queue') ? undefined : LOAD;
}
