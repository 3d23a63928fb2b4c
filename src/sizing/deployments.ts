import type { Configuration } from '../configuration/configuration';
import type { Deployment } from '../deployment/deployment';
import { evaluate } from '../deployment/model/evaluate';
import type { ConfigLayer, Model, Top } from '../deployment/model/model';
import { configLayerOf } from '../project/config-layer';
import { fileAt, type Project } from '../project/project';
import { qualifiedName } from '../syntax/definition';
import type { Site } from '../syntax/fpp/model';
import { remember } from '../syntax/remember';
import { lineStarts, positionAt } from '../syntax/text';

/** The config files come as JSON, so that equal ones are the same argument. An edit of a header changes none. */
const modelled = remember(6, (model: Model, only: string | undefined, json: string): Deployment[] => {
  const built = model.tops.filter(({ isLeftOut }) => !isLeftOut);
  const tops =
    only === undefined
      ? built.length > 0
        ? built
        : model.tops
      : model.tops.filter(({ name }) => name === only).map((top) => ({ ...top, isLeftOut: false }));
  return tops.map((top) => evaluate(model, top, JSON.parse(json) as ConfigLayer).deployment);
});

/** The topologies that a name stands for. It need be qualified only where it is ambiguous. */
export function topsNamed({ tops }: Model, name: string): Top[] {
  const exact = tops.filter((top) => top.name === name);
  return exact.length > 0 ? exact : tops.filter((top) => top.name.endsWith(`.${name}`));
}

/**
 * The deployments that a configuration must hold. A dictionary is from a real build, so it tells the commands, events,
 * channels and parameters of its deployment, and the model the rest.
 */
export const deploymentsOf = remember(6, ({ project }: Configuration): readonly Deployment[] => {
  const { context, deployment: dictionary, only } = project;
  const chosen = context?.model ? modelled(context.model, only, JSON.stringify(configLayerOf(project))) : [];
  if (!dictionary) return chosen;
  const twin = chosen.find(
    ({ name, topology }) => name === dictionary.name || topology?.qualifiedName.startsWith(`${dictionary.name}.`),
  );
  return [{ ...dictionary, topology: twin?.topology }, ...(twin ? chosen.filter((each) => each !== twin) : [])];
});

export const isComplete = ({ topology }: Deployment): boolean => !topology?.lacking.length;

/** The id of the setting that a qualified constant of the model is. */
export const settingOf = ({ byName }: Configuration, constant: string | undefined): string | undefined =>
  byName
    .get(constant?.slice(constant.lastIndexOf('.') + 1) ?? '')
    ?.find(({ definition }) => definition?.language === 'fpp' && qualifiedName(definition) === constant)?.setting.id;

/** A line of the model. An override that defines an instance is among the project's files instead. */
export function lineOf(
  project: Project,
  { file, offset }: Site,
): { file: string; line: number; text: string } | undefined {
  const text = (project.context?.model?.files.find(({ path }) => path === file) ?? fileAt(project, file))?.text;
  return text === undefined ? undefined : { file, text, line: positionAt(lineStarts(text), offset).line };
}
