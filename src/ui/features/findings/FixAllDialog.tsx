import { useMemo, useState } from 'react';
import { keyOf, type Finding } from '../../../check/finding';
import { fixAll } from '../../../check/fix-all';
import type { Project } from '../../../project/project';
import { ProposalDialog } from '../../controls/ProposalDialog';
import { useEditor } from '../../state/editor';

interface Props {
  readonly onClose: () => void;
  readonly onApply: () => void;
}

/** Its only fix is to take back what was most likely meant. */
const isChoice = ({ rule }: Finding): boolean => rule === 'ground-system-must-match';

function Review({ project, onClose, onApply }: Props & { readonly project: Project }) {
  const all = useMemo(() => {
    const first = fixAll(project, (finding) => !isChoice(finding));
    return [...first.steps, ...fixAll(first.project, isChoice).steps];
  }, [project]);
  const [left, setLeft] = useState(() => all.flatMap(({ finding }) => (isChoice(finding) ? keyOf(finding) : [])));
  const outcome = useMemo(() => fixAll(project, (finding) => !left.includes(keyOf(finding))), [project, left]);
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
      to={outcome.project}
      onClose={onClose}
      onApply={onApply}
    >
      <div className="fix-steps">
        {steps.length === 0 && <p>No error or warning has a fix that holds.</p>}
        {steps.map(({ finding, fix }, index) => (
          <label key={index} className="option">
            <input
              type="checkbox"
              checked={!left.includes(keyOf(finding))}
              onChange={({ target }) =>
                setLeft(target.checked ? left.filter((key) => key !== keyOf(finding)) : [...left, keyOf(finding)])
              }
            />
            <span>
              {fix.title}
              <small>{finding.message}</small>
            </span>
          </label>
        ))}
      </div>
    </ProposalDialog>
  );
}

export default function FixAllDialog(props: Props) {
  const project = useEditor((state) => state.project);
  return project && <Review project={project} {...props} />;
}
