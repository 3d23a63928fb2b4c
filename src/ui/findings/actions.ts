import type { Finding, Fix } from '../../rules/finding';
import { applyFix } from '../../rules/fixes';
import { change } from '../state/editor';
import { goToSetting, showInFile, useView } from '../state/view';

export function takeFix(fix: Fix): void {
  change(`“${fix.title}”`, (project) => applyFix(project, fix), {
    dropDrafts: 'set' in fix ? Object.keys(fix.set) : [],
  });
}

/** Goes to a finding's setting, or to its place in a file if it has none. */
export function goToFinding({ settings: [first], file, span }: Finding): void {
  if (first === undefined) return showInFile(file, span);
  goToSetting(first);
  useView.setState({ file, spot: span });
}
