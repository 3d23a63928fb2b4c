import { useMemo, useState } from 'react';
import { keyOf } from '../../../check/finding';
import { fixAll } from '../../../check/fix-all';
import type { Consent } from '../../../check/gate';
import type { Project } from '../../../project/project';
import { ProposalDialog } from '../../controls/ProposalDialog';
import { Tick } from '../../controls/Tick';
import { useEditor } from '../../state/editor';
import { FixEffects } from './FixEffects';

interface Props {
  readonly onClose: () => void;
  readonly onApply: () => void;
}

function Review({ project, onClose, onApply }: Props & { readonly project: Project }) {
  const [consents, setConsents] = useState<readonly Consent[]>([]);
  const [left, setLeft] = useState<readonly string[]>([]);
  const whole = useMemo(() => fixAll(project, () => true, consents), [project, consents]);
  const outcome = useMemo(
    () => (left.length === 0 ? whole : fixAll(project, (finding) => !left.includes(keyOf(finding)), consents)),
    [project, left, consents, whole],
  );
  const all = whole.steps;
  // Leaving one fix out can make another one due.
  const steps = [
    ...all.map((step) => outcome.steps.find(({ finding }) => finding.message === step.finding.message) ?? step),
    ...outcome.steps.filter((step) => !all.some(({ finding }) => finding.message === step.finding.message)),
  ];
  return (
    <ProposalDialog
      title="Fix all"
      label="fixing all"
      from={project}
      proposal={outcome}
      consents={consents}
      onConsent={setConsents}
      onClose={onClose}
      onApply={onApply}
    >
      <div className="fix-steps">
        {steps.length === 0 && <p>No error or warning has a fix that is safe to apply unasked.</p>}
        {steps.map(({ finding, fix }, index) => (
          <Tick
            key={index}
            checked={!left.includes(keyOf(finding))}
            detail={finding.message}
            onChange={(checked) =>
              setLeft(checked ? left.filter((key) => key !== keyOf(finding)) : [...left, keyOf(finding)])
            }
          >
            {fix.title} <FixEffects fix={fix} />
          </Tick>
        ))}
      </div>
    </ProposalDialog>
  );
}

export default function FixAllDialog(props: Props) {
  const project = useEditor((state) => state.project);
  return project && <Review project={project} {...props} />;
}
