import type { Finding } from '../../check/finding';
import { applyFix } from '../../check/trial';
import { isReadOnlyModelFile } from '../../project/positions';
import type { Fix } from '../../rules/fix';
import { change, useEditor } from '../state/editor';
import { goTo, goToSetting, showInFile, useView } from '../state/view';

export function takeFix(fix: Fix): void {
  change(`“${fix.title}”`, (project) => applyFix(project, fix), {
    dropDrafts: 'set' in fix ? Object.keys(fix.set) : [],
  });
}

/**
 * Goes to a finding's setting, or to its place in a file if it has no setting. The files pane cannot show a read-only
 * model file, so a finding there leads to the Deployment page.
 */
export function goToFinding({ settings: [first], file, span }: Finding): void {
  const { project } = useEditor.getState();
  if (project && isReadOnlyModelFile(project, file)) return goTo('deployment');
  if (first === undefined) return showInFile(file, span);
  goToSetting(first);
  useView.setState({ file, spot: span });
}
