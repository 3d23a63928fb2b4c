import { heldByReason, type Proposal } from '../../check/proposal';
import { describeBetween } from '../../configuration/changes';
import { resolve } from '../../configuration/resolve';
import type { Project } from '../../project/project';
import { describeCost, memoryChange } from '../../sizing/memory';
import { listed } from '../../syntax/prose';

/** The lines that say what a proposal changes, what that costs, and what it leaves as it is. */
export function proposalReport(start: Project, proposal: Proposal): string[] {
  const [before, after] = [resolve(start), resolve(proposal.project)];
  const cost = describeCost(memoryChange(before, after));
  return [
    ...describeBetween(before, after).map(({ name, from, to }) => `${name}: ${from} -> ${to}`),
    ...(cost === undefined ? [] : [`That ${cost}.`]),
    ...heldByReason(proposal).map(
      ({ subjects, objection: { kind, message } }) =>
        `Left out: ${listed(subjects)}. ${message}${kind === 'wire' || kind === 'worst-case' ? ` Give --${kind} to allow the change.` : ''}`,
    ),
  ];
}
