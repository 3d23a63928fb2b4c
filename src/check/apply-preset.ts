import { existsIn } from '../catalog/releases';
import { resolve } from '../configuration/resolve';
import type { Project } from '../project/project';
import { needsOf } from '../sizing/needs';
import type { Preset } from '../sizing/presets';
import { isUnused } from '../sizing/usage';
import { approach, numberIn } from './approach';
import { USUAL_HEADROOM, withHeadroom } from './fit';
import type { Consent } from './gate';
import type { Proposal } from './proposal';

/** The number that a preset aims at for a setting, or nothing if the setting is to stay as it is. */
function targetOf(project: Project, id: string, value: number, { moves }: Preset): number | undefined {
  const configuration = resolve(project);
  const [state, current] = [configuration.byId.get(id), numberIn(project, id)];
  // Changing what no deployment uses would only add files to the project.
  if (!state || current === undefined || isUnused(configuration, state)) return undefined;
  if (moves === 'up') return value > current ? value : undefined;
  const need = needsOf(configuration).get(id)?.least;
  const target = Math.max(value, typeof need === 'number' ? withHeadroom(need, USUAL_HEADROOM) : 0);
  return target < current ? target : undefined;
}

/** Moves each setting of a preset toward the preset's value, as far as the gate allows. */
export function applyPreset(start: Project, preset: Preset, consents: readonly Consent[] = []): Proposal {
  const values = preset.groups
    .filter((group) => existsIn(group, start.release))
    .flatMap(({ set }) => Object.entries(set));
  let proposal: Proposal = { project: start, held: [] };
  // A setting may be unable to move until a later one has moved, so the list is gone through twice.
  for (const [id, value] of [...values, ...values]) {
    const target = targetOf(proposal.project, id, value, preset);
    if (target !== undefined) proposal = approach(proposal, id, target, consents);
  }
  return proposal;
}
