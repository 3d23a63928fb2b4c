import { SOURCE_FILES } from '../catalog/cmake';
import { takesOverrides } from '../catalog/releases';
import type { Configuration } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { withoutListed } from '../project/edit-lists';
import { register, withEntries } from '../project/overrides';
import { UTF8, fileAt, type Outcome, type Project } from '../project/project';
import { updateFile } from '../project/update-file';
import { withKeys } from '../project/wiring';
import { planAddMissing } from './add-missing';
import {
  planAddDefinition,
  planAddLines,
  planRemoveDefinition,
  planRenameDefinition,
  planRenameScope,
} from './definitions';
import { planAddEntry, planRemoveEntry, planRenameEntry, planReplaceEntries } from './lists';
import { allOrNone, applyPlan, inFile, type Plan } from './plan';
import { resetValues, setValues } from './set-value';
import type { TextWish, Wish } from './wish';

function planOf(configuration: Configuration, wish: TextWish): Plan {
  const { project } = configuration;
  switch (wish.to) {
    case 'edit-text':
      return inFile(wish.file, wish.edits);
    case 'add-lines':
      return planAddLines(project, wish.file, wish.lines, wish.at);
    case 'add-missing':
      return planAddMissing(configuration, wish.setting);
    case 'add-definition':
      return planAddDefinition(configuration, wish.setting);
    case 'remove-definition':
      return planRemoveDefinition(configuration, wish.definition);
    case 'rename-definition':
      return planRenameDefinition(project, wish.definition, wish.name);
    case 'rename-scope':
      return planRenameScope(project, wish.definition, wish.from, wish.name);
    case 'add-entry':
      return planAddEntry(configuration, wish.list, wish.name, wish.number);
    case 'rename-entry':
      return planRenameEntry(configuration, wish.list, wish.from, wish.name);
    case 'remove-entry':
      return planRemoveEntry(configuration, wish.list, wish.name);
    case 'replace-entries':
      return planReplaceEntries(configuration, wish.list, wish.members);
  }
}

function registered(project: Project, paths: readonly string[]): Project {
  const files = paths.flatMap((path) => fileAt(project, path) ?? []);
  return takesOverrides(project.release) ? register(project, files) : withEntries(project, SOURCE_FILES, paths);
}

/** Only a file that differs from its original text is written, so that text is taken to be empty. */
const withDefaultCopied = (project: Project, path: string): Project => ({
  ...project,
  files: project.files.map((file) =>
    file.path === path ? { ...file, original: { ...file.original, text: '' } } : file,
  ),
});

function grantOne(project: Project, wish: Wish): Outcome {
  switch (wish.to) {
    case 'set':
      return setValues(project, wish.values);
    case 'reset':
      return { project: resetValues(project, wish.ids) };
    case 'save-as-utf8':
      return { project: updateFile(project, wish.file, { encoding: UTF8 }) };
    case 'copy-default':
      return { project: withDefaultCopied(project, wish.file) };
    case 'register':
      return { project: registered(project, wish.files) };
    case 'unregister': {
      const text = withoutListed(fileAt(project, wish.file)?.text ?? '', wish.span);
      return { project: updateFile(project, wish.file, { text }) };
    }
    case 'name-config-directory':
      return { project: project.context ? withKeys(project, project.context) : project };
    default:
      return applyPlan(project, planOf(resolve(project), wish));
  }
}

/** Carries out wishes in their order. If one is refused, all are. */
export const grant = (project: Project, ...wishes: readonly Wish[]): Outcome => allOrNone(project, wishes, grantOne);

/** Carries out wishes, and leaves the project as it is if one is refused. */
export const grantIfPossible = (project: Project, ...wishes: readonly Wish[]): Project =>
  grant(project, ...wishes).project ?? project;
