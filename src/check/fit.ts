import { resolve } from '../configuration/resolve';
import { Values } from '../configuration/values';
import type { Project } from '../project/project';
import { doubtAboutNeed, isFixedInCode } from '../sizing/certainty';
import { isMet, needsOf, needsWithoutStrings } from '../sizing/needs';
import { PAYLOADS } from '../sizing/packets';
import { isUnused, isUsed } from '../sizing/usage';
import { approach, numberIn } from './approach';
import type { Consent, Held } from './gate';
import type { Proposal } from './proposal';

export interface FitOptions {
  /** The percent to spare in each value that is changed. */
  readonly headroom: number;
  /** Raises a value that is large enough, if it has less to spare than the headroom. */
  readonly grows?: boolean;
  /** With `worst-case`, buffers are raised until they hold every item with all its strings at their longest. */
  readonly consents?: readonly Consent[];
}

/** The percent to spare, unless the user says otherwise. */
export const USUAL_HEADROOM = 25;

/**
 * These components keep a buffer in every entry of a table. A smaller buffer saves so much there that Fit replaces the
 * buffer's formula with a number.
 */
const TABLES_OF: Readonly<Partial<Record<string, string>>> = {
  [PAYLOADS.telemetry.buffer]: 'Svc.TlmChan',
  [PAYLOADS.parameter.buffer]: 'Svc.PrmDb',
};
/** The compiler checks a packet set against this setting, even in a deployment that has no packetizer. */
const PACKETS = 'MAX_PACKETIZER_PACKETS';

export const withHeadroom = (need: number, percent: number): number =>
  Math.max(1, Math.ceil((need * (100 + percent)) / 100));

/** The number that Fit aims at for a setting, or nothing if the setting is to stay as it is. */
function targetOf(project: Project, id: string, { headroom, grows, consents }: FitOptions): number | undefined {
  const configuration = resolve(project);
  const values = new Values(configuration);
  const [current, worst] = [numberIn(project, id), needsOf(configuration).get(id)?.least];
  if (current === undefined || typeof worst !== 'number') return undefined;
  const state = values.state(id);
  if (isUnused(configuration, state) && !(id === PACKETS && current < worst)) return undefined;
  const roomy = (need: number): number => withHeadroom(need, isFixedInCode(configuration, id) ? 0 : headroom);
  const certain = consents?.includes('worst-case') ? worst : (needsWithoutStrings(configuration).get(id) ?? worst);
  // A buffer that follows its formula grows with the com buffer.
  if (current < certain) return values.follows(id) ? undefined : roomy(certain);
  const table = TABLES_OF[id];
  if (values.follows(id) && (table === undefined || isUsed(configuration, [table]) === false)) return undefined;
  if (grows && !values.follows(id) && current < roomy(certain)) return roomy(certain);
  // A queue is never lowered to its known need, since the load at run time can require more.
  return roomy(worst) < current && doubtAboutNeed(configuration, state)?.kind !== 'load' ? roomy(worst) : undefined;
}

/** The buffers that hold every item only while its strings are short. */
function heldForStrings(project: Project): Held[] {
  const values = new Values(resolve(project));
  const message = 'Only the longest possible strings need more. Cutting the strings instead takes no memory.';
  return [...needsWithoutStrings(values.configuration)].flatMap(([setting, certain]) => {
    const [need, current = 0] = [needsOf(values.configuration).get(setting), numberIn(project, setting)];
    return need && current >= certain && isMet(values, need) === false && !values.follows(setting)
      ? { subject: values.name(setting), objection: { kind: 'worst-case', setting, message } }
      : [];
  });
}

/** The smallest safe values for all the deployments. An id type is widened if need be, but never narrowed. */
export function fit(start: Project, options: FitOptions): Proposal {
  const { consents = [] } = options;
  const needs = [...needsOf(resolve(start)).values()];
  let proposal: Proposal = { project: start, held: [] };
  for (const need of needs)
    if (typeof need.least === 'string' && isMet(new Values(resolve(proposal.project)), need) === false)
      proposal = approach(proposal, need.setting, need.least, consents);
  for (const { setting } of needs) {
    const target = targetOf(proposal.project, setting, options);
    if (target === undefined) continue;
    proposal = approach(proposal, setting, target, consents);
    // The bare need may be within reach where the headroom is not, as inside a frame of a fixed size.
    const bare = targetOf(proposal.project, setting, { ...options, headroom: 0 }) ?? 0;
    if (bare < target && bare > (numberIn(proposal.project, setting) ?? Infinity))
      proposal = approach(proposal, setting, bare, consents);
  }
  return consents.includes('worst-case')
    ? proposal
    : { ...proposal, held: [...proposal.held, ...heldForStrings(proposal.project)] };
}
