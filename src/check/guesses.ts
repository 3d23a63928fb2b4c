import { catalogOf } from '../catalog/catalog';
import { LATEST_BUILT, existsIn, isReconstructed, type ReleaseId } from '../catalog/releases';
import { isActive, type Configuration, type SettingState } from '../configuration/configuration';
import { Values } from '../configuration/values';
import { detect } from '../project/detect-release';
import { layerOf } from '../project/layers';
import { baselineOf, fileAt, isText, originalsOf, type Project } from '../project/project';
import { RULES } from '../rules/all';
import { isBetweenReleases } from '../rules/files/missing';
import type { Problem } from '../rules/problem';
import type { Rule } from '../rules/rule';
import type { Source } from '../syntax/definition';
import { remember } from '../syntax/remember';
import { sameSpelling } from '../syntax/spelling';

/**
 * The files are passed as JSON, so that equal files hit the cache. Detection uses their original text, which no edit
 * changes.
 */
const detectionOf = remember(1, (json: string) => detect(JSON.parse(json) as Source[]));

/** The other releases that the project's files fit just as well. */
function rivalReleases(project: Project): readonly ReleaseId[] {
  if (project.releaseChosen) return [];
  const sources = (): Source[] => originalsOf(project.files.filter(isText)).map(({ path, text }) => ({ path, text }));
  const { release, alternatives } = project.context?.detection ?? detectionOf(JSON.stringify(sources()));
  return [release, ...alternatives].filter((each) => each !== project.release);
}

/** Whether our tables supply a setting's value, or say that the setting must exist, and another release's do not agree. */
function differsIn(release: ReleaseId, project: Project, state: SettingState): boolean {
  const { setting, definition, role } = state;
  const file = definition && fileAt(project, definition.file);
  if (role !== 'catalog' || (isActive(state) && (!file || layerOf(project, file).is !== 'built-in'))) return false;
  const other = catalogOf(release).settings.find(({ id }) => id === setting.id);
  if (!other) return true;
  return isActive(state)
    ? !state.derived && !sameSpelling(other.default, setting.default)
    : other.name !== setting.name || other.file !== setting.file;
}

/** A sentence on why a problem may not be real: the release is a guess, or its tables are a reconstruction. */
export function guessBehind(
  configuration: Configuration,
  rule: Omit<Rule, 'check'>,
  problem: Problem,
): string | undefined {
  const { project, byId } = configuration;
  if (baselineOf(project)) return undefined;
  const states = problem.settings.flatMap((id) => byId.get(id) ?? []);
  const differ = (release: ReleaseId): boolean => states.some((state) => differsIn(release, project, state));
  const isMissing = !states.every(isActive);
  if (isReconstructed(project.release) && (isMissing || differ(LATEST_BUILT)))
    return `That is not certain, since what we know of ${project.release} is a reconstruction.`;
  if (isMissing && !project.releaseChosen && isBetweenReleases(new Values(configuration)))
    return 'That is not certain, since the files may be of a snapshot between two releases.';
  const appliesIn = (release: ReleaseId): boolean =>
    RULES.some((each) => each.id === rule.id && existsIn(each, release));
  const rival = rivalReleases(project).find((release) => !appliesIn(release) || differ(release));
  return rival && `That is not certain, since the files fit ${rival} just as well.`;
}
