import type { ReleaseId } from '../../catalog/releases';
import { listed } from '../../syntax/prose';
import { undo } from '../state/editor';
import { dismiss, notify } from '../state/notices';

/** Says which changed settings were lost when the defaults were swapped, if any were. */
export function reportDropped(release: ReleaseId, dropped: readonly string[]): void {
  dismiss('release');
  if (dropped.length === 0) return;
  const message = `${release} has no place for your change to ${listed(dropped)}.`;
  notify({ id: 'release', tone: 'warning', message, actions: [{ title: 'Undo', run: undo }] });
}
