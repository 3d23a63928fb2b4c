import { describeEvidence, evidenceOf } from '../../../check/evidence';
import type { Finding } from '../../../check/finding';
import { useConfiguration } from '../../state/editor';

export default function Evidence({ finding }: { readonly finding: Finding }) {
  const text = useConfiguration(({ project }) => describeEvidence(evidenceOf(finding, project.release)));
  return (
    <>
      {text} Rule <code>{finding.rule}</code>.
    </>
  );
}
