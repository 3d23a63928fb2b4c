import { check } from '../check/check';
import { fit } from '../check/fit';
import { applyFix } from '../check/trial';
import { fixesFor } from '../check/try-fixes';
import { settingsNamed } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { readDictionary } from '../deployment/dictionary/read';
import { assign } from '../edit/assign';
import { decode } from '../open/encoding';
import { defaultFiles, newProject, withDefaults } from '../project/default-files';
import { fileAt, newFile } from '../project/project';
import { valueText } from '../syntax/value';

export const bytesOf = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);

export const importedFiles = (files) =>
  Object.entries(files).map(([path, content]) => newFile(path, 'imported', decode(bytesOf(content))));

/** A project of the given files, by path, with defaults for the rest. */
export const projectOf = (files, release = 'v2.0', flags = []) =>
  withDefaults({ ...newProject(release), flags }, importedFiles(files));

export const defaultText = (name, release = 'v2.0') => defaultFiles(release).find(({ path }) => path === name).text;

export const textOf = (project, path) => fileAt(project, path).text;

export const stateOf = (project, name) => settingsNamed(resolve(project), name)[0];

export const valueOf = (project, name) => valueText(stateOf(project, name).value);

/** Applies changes such as `A=1 B=2`, which must all be taken. */
export function changed(project, changes) {
  const outcome = assign(project, Array.isArray(changes) ? changes : changes.split(' ').filter(Boolean));
  if (!outcome.project) throw new Error(outcome.problem);
  return outcome.project;
}

export const findingsOf = (project) => check(resolve(project));

export const findingOf = (project, rule) => findingsOf(project).find((finding) => finding.rule === rule);

/** The errors and warnings, as `severity rule`. */
export const complaints = (project) =>
  findingsOf(project)
    .filter(({ severity, accepted }) => severity !== 'note' && !accepted)
    .map(({ severity, rule }) => `${severity} ${rule}`);

/** Without those that say that a file is in no CMake list. */
export const textComplaints = (project) => complaints(project).filter((each) => !each.includes('regist'));

export const fixed = (project, rule, index = 0) =>
  applyFix(project, fixesFor(project, findingOf(project, rule))[index]);

/** Fitted to the worst case, with every change allowed. */
export const fitted = (project, headroom) =>
  fit(project, { headroom, grows: true, consents: ['wire', 'worst-case'] }).project;

export const dictionaryOf = (content) => {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  return readDictionary({ name: 'd', size: text.length, text: async () => text });
};

export const deployed = async (project, content) => ({
  ...project,
  deployment: (await dictionaryOf(content)).deployment,
});
