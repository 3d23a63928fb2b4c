import type { Finding } from '../../check/finding';
import { applyFix } from '../../check/try-fixes';
import type { Fix } from '../../rules/rule';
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
