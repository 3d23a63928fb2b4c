import { check } from '../check/check';
import { isOpenError, keyOf } from '../check/finding';
import { applyFix } from '../check/trial';
import { fixesFor, objectionsInBulk } from '../check/try-fixes';
import type { Configuration } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import type { Project } from '../project/project';
import type { Fix } from '../rules/fix';
import type { Tell } from './review';

const MAX_MENDS = 20;

/**
 * Counts the values that a fix lowers. Raising a size only costs memory, but lowering one cuts what the project could
 * send before.
 */
function lowered(project: Project, fix: Fix): number {
  const after = resolve(applyFix(project, fix)).byId;
  return resolve(project).settings.filter(({ setting, value }) => {
    const now = after.get(setting.id)?.value;
    return value.kind === 'integer' && now?.kind === 'integer' && now.value < value.value;
  }).length;
}

/**
 * Fixes the errors that the carried values cause only in the later release. Errors that the project already had are
 * left alone.
 */
export function mended(start: Project, source: Configuration, tell: Tell): Project {
  const before = check(source);
  // A project between two releases may have built in spite of its errors, so there every error counts as new.
  const isSnapshot = before.some(({ rule }) => rule === 'between-releases');
  const passed = new Set(isSnapshot ? [] : before.filter(isOpenError).map(keyOf));
  let project = start;
  for (let round = 0; round < MAX_MENDS; round++) {
    const finding = check(resolve(project)).find((each) => isOpenError(each) && !passed.has(keyOf(each)));
    if (!finding) break;
    const [best] = fixesFor(project, finding)
      .filter((fix) => objectionsInBulk(fix, finding, []).length === 0)
      .map((fix) => ({ fix, cost: lowered(project, fix) }))
      .sort((a, b) => a.cost - b.cost);
    if (best) {
      tell('mended', best.fix.title, finding.message);
      project = applyFix(project, best.fix);
    } else passed.add(keyOf(finding));
  }
  return project;
}
