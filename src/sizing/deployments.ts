import { atLeast } from '../catalog/releases';
import type { Configuration } from '../configuration/configuration';
import type { Deployment, Dictionary } from '../deployment/deployment';
import { evaluate } from '../deployment/model/evaluate';
import type { ConfigLayer, Model } from '../deployment/model/model';
import { configLayerOf } from '../project/config-layer';
import { modelOf } from '../project/current-model';
import { textAt } from '../project/positions';
import type { Project } from '../project/project';
import { registrationOf } from '../project/registration';
import { qualifiedName } from '../syntax/definition';
import type { Site } from '../syntax/fpp/model';
import { listed } from '../syntax/prose';
import { remember } from '../syntax/remember';
import { lineStarts, positionAt } from '../syntax/text';
import { ownerOf, withDictionary } from './dictionary';

/**
 * The deployments that the build makes, or the one that was chosen. `proven` names one that is built for certain, since
 * there is a dictionary of it. The config files are passed as JSON, so that equal files hit the cache.
 */
const modelled = remember(
  6,
  (model: Model, only: string | undefined, proven: string | undefined, json: string): Deployment[] => {
    const hasBuilt = model.tops.some(({ isLeftOut }) => !isLeftOut);
    return model.tops
      .map((top) => (top.name === only || top.name === proven ? { ...top, isLeftOut: false } : top))
      .filter(({ name, isLeftOut }) => (only === undefined ? !isLeftOut || !hasBuilt : name === only))
      .map((top) => evaluate(model, top, JSON.parse(json) as ConfigLayer).deployment);
  },
);

/** The one deployment that the user chose to size for. If an edit has renamed its topology, all count again. */
export const chosenDeployment = (project: Project): string | undefined =>
  modelOf(project)?.tops.find(({ name }) => name === project.only)?.name;

/**
 * Whether a project's dictionary belongs to a topology of the model (`joined`), belongs to none (`unmatched`), or has
 * no model to be matched with (`alone`).
 */
export function placeOfDictionary(
  project: Project,
): { readonly is: 'joined'; readonly owner: string } | { readonly is: 'unmatched' | 'alone' } {
  const [dictionary, model] = [project.deployment, modelOf(project)];
  if (!dictionary || !model) return { is: 'alone' };
  const owner = ownerOf(model, dictionary);
  return owner === undefined ? { is: 'unmatched' } : { is: 'joined', owner };
}

/** Why a dictionary that joins no topology does not tell all that the project needs. Nothing if it does. */
function caveatOf(project: Project, { name, fullName = name, file }: Dictionary): string | undefined {
  const tops = modelOf(project)?.tops.map((top) => top.name);
  if (tops)
    return `${file} is the dictionary of ${fullName}, which is not the name of one deployment here: the model has ${listed(tops)}. It is checked beside the model, and nothing is lowered.`;
  if (!project.context) return undefined;
  // Before v3 a deployment is registered like any other executable.
  const { topologies, deployments } = registrationOf(project);
  const { size } = new Set(atLeast(project.release, 'v3.0') ? topologies.map(({ folder }) => folder) : deployments);
  return size > 1
    ? `The build makes ${size} deployments, and ${file} tells the needs of only one. So nothing is lowered.`
    : undefined;
}

/** The deployments that a configuration must hold. A dictionary joins its own deployment, and never displaces another. */
export const deploymentsOf = remember(6, ({ project }: Configuration): readonly Deployment[] => {
  const [dictionary, model, only] = [project.deployment, modelOf(project), chosenDeployment(project)];
  const place = placeOfDictionary(project);
  const owner = place.is === 'joined' ? place.owner : undefined;
  const chosen = model ? modelled(model, only, owner, JSON.stringify(configLayerOf(project))) : [];
  if (!dictionary) return chosen;
  if (owner === undefined) return [...chosen, { ...dictionary, caveat: caveatOf(project, dictionary) }];
  return chosen.map((each) => (each.topology?.qualifiedName === owner ? withDictionary(each, dictionary) : each));
});

/** Whether a deployment's needs are exact. If not, they are lower bounds, and nothing may be lowered to them. */
export const isComplete = ({ topology, caveat }: Deployment): boolean =>
  caveat === undefined && !topology?.lacking.length;

/** Whether anything is known of a deployment: its dictionary, or some of its topology. */
export const isRead = ({ topology, command }: Deployment): boolean =>
  !topology || topology.instances.length + command.length > 0;

/** The id of the setting that defines an FPP constant, given the constant's qualified name. */
export const settingOf = ({ byName }: Configuration, constant: string | undefined): string | undefined =>
  byName
    .get(constant?.slice(constant.lastIndexOf('.') + 1) ?? '')
    ?.find(({ definition }) => definition?.language === 'fpp' && qualifiedName(definition) === constant)?.setting.id;

/** A line of the model, or of a config file or CMake file that bears on it. */
export function lineOf(
  project: Project,
  { file, offset }: Site,
): { file: string; line: number; text: string } | undefined {
  const text = textAt(project, file);
  return text === undefined ? undefined : { file, text, line: positionAt(lineStarts(text), offset).line };
}
