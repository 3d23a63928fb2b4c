/**
 * Makes the project of one rule case. The tables of cases are the `*.cases.ts` files beside the rules, and
 * src/rules/cases.test.ts runs them. A table lists cases under each rule id, and a case is
 *
 *     [severity, release, changes, surroundings]
 *
 * The severity is `error`, `warning`, `note` or `none`. The changes are written as for `fprime-config set`, and are made
 * last. Without surroundings, the project is the release's default files, and its target and topology are unknown.
 * The surroundings may have:
 *
 * - `files`: the files of a config directory, by path. The defaults stand in for the rest.
 * - `project`: the files of a whole project, put over an empty project that has a checkout. `undefined` removes a file.
 * - `topology`: the stock subtopologies and components of a whole project's one deployment. `[]` has none of them.
 * - `model`: the FPP files of a whole project, over the small framework of models.ts.
 * - `dictionary`: the deployment's dictionary.
 * - `target`, `wordSize`, `flags` and any other field of a project, which is set as given.
 */
import { resolve } from '../configuration/resolve';
import { isModelled } from '../sizing/usage';
import { modelProject } from './models';
import { changed, defaultText, deployed, projectOf } from './projects';
import { projectWithTopology } from './topologies';
import { opened, projectFiles } from './trees';

/** For `files`: a default file of a release, with one piece of its text replaced. */
export function edited(release, name, from, to) {
  const text = defaultText(name, release).replace(from, to);
  if (text === defaultText(name, release)) throw new Error(`The default ${name} of ${release} has no ${from}.`);
  return { [name]: text };
}

async function open(release, { files, project, topology, model }) {
  if (!project && !topology && !model) return projectOf(files ?? {}, release);
  const all = topology
    ? projectWithTopology(topology, release, project)
    : model
      ? modelProject(model, project, release)
      : projectFiles(release, project);
  const whole = await opened(Object.fromEntries(Object.entries(all).filter(([, text]) => text !== undefined)), {
    release,
  });
  // In a model with gaps, a component that the case leaves out would be unknown instead of absent.
  if (topology && !isModelled(resolve(whole))) throw new Error(`The model of [${topology}] in ${release} has gaps.`);
  return whole;
}

/** Many cases differ only in their changes, and opening is the slow part. */
const openedProjects = new Map();

export async function projectOfCase(release, changes, { files, project, topology, model, dictionary, ...fields } = {}) {
  const sources = { files, project, topology, model };
  const key = JSON.stringify([release, sources], (_, value) => value ?? null);
  if (!openedProjects.has(key)) openedProjects.set(key, await open(release, sources));
  const start = Object.keys(fields).length > 0 ? { ...openedProjects.get(key), ...fields } : openedProjects.get(key);
  return changed(dictionary ? await deployed(start, dictionary) : start, changes);
}
