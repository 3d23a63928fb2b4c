import type { Consent } from '../../check/gate';
import { heldByReason, type Proposal } from '../../check/proposal';
import { listed } from '../../syntax/prose';
import { Tick } from './Tick';

export interface Consenting {
  readonly consents: readonly Consent[];
  readonly onConsent: (consents: readonly Consent[]) => void;
}

const QUESTIONS: readonly { kind: Consent; label: string; detail: string }[] = [
  {
    kind: 'wire',
    label: 'Change what the ground or the radio sees',
    detail:
      'Frame sizes, ids and their widths, and the formats of strings and times. The ground system or radio must be changed to match.',
  },
  {
    kind: 'load',
    label: 'Lower what depends on load',
    detail: 'Queues, pools and the like. The model does not tell how full they get, so try the result on your target.',
  },
  {
    kind: 'worst-case',
    label: 'Spend memory on the worst case',
    detail: 'Every string at its longest, and every parameter saved.',
  },
];

/** What a proposal leaves as it is and why, with a tick for each objection that the user can waive. */
export function HeldBack({ proposal, consents, onConsent }: Consenting & { readonly proposal: Proposal }) {
  const groups = heldByReason(proposal);
  const questions = QUESTIONS.filter(
    ({ kind }) => consents.includes(kind) || groups.some(({ objection }) => objection.kind === kind),
  );
  if (groups.length + questions.length === 0) return null;
  return (
    <section className="callout held">
      {groups.length > 0 && <h3>Left out</h3>}
      {groups.map(({ subjects, objection: { message } }) => (
        <p key={message}>
          {listed(subjects)}
          <small>{message}</small>
        </p>
      ))}
      {questions.map(({ kind, label, detail }) => (
        <Tick
          key={kind}
          checked={consents.includes(kind)}
          detail={detail}
          onChange={(checked) => onConsent(checked ? [...consents, kind] : consents.filter((each) => each !== kind))}
        >
          {label}
        </Tick>
      ))}
    </section>
  );
}
