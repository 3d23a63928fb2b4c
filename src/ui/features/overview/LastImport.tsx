import { atLeast, type ReleaseId } from '../../../catalog/releases';
import type { Project } from '../../../project/project';
import { counted, listed } from '../../../syntax/prose';
import { SeverityIcon } from '../../controls/SeverityIcon';
import { useImport } from '../../state/import';

const rangeOf = (releases: readonly ReleaseId[]): string =>
  releases.length > 2 ? `${releases[0] ?? ''} to ${releases.at(-1) ?? ''}` : listed(releases, 'or');

/** What the last import did, for as long as the files are as that import left them. */
export function LastImport({ project }: { readonly project: Project }) {
  const report = useImport((state) => state.report);
  if (report?.files !== project.files) return null;
  const { count, renamed, added, overwritten, dropped, strays = [], misfits = [], earlierRelease } = report;
  const isOlder = misfits.some(({ releases }) => releases.some((id) => atLeast(project.release, id)));
  const needsALook = overwritten.length + dropped.length + strays.length + misfits.length > 0;
  return (
    <div className={needsALook ? 'callout warning' : 'callout'} role="status">
      <p className="with-icon">
        <SeverityIcon severity={needsALook ? 'warning' : 'done'} />
        Imported {counted(count, 'file')}.
      </p>
      {renamed.map(({ from, to }) => (
        <p key={from}>
          <code>{from}</code> was read as <code>{to}</code>, and is exported under that name.
        </p>
      ))}
      {added.length > 0 && <p>New in the configuration: {listed(added)}.</p>}
      {earlierRelease && (
        <p>
          The project was read as F´ {earlierRelease}. With this import it looks like {project.release}, and is now read
          as that release.
        </p>
      )}
      {misfits.map(({ name, releases }) => (
        <p key={name}>
          <code>{name}</code> looks like a file of F´ {rangeOf(releases)}, but this project is on {project.release}.
        </p>
      ))}
      {misfits.length > 0 && (
        <p>
          {isOlder
            ? 'To carry the values of an older file over, undo the import, open that file as a new project and upgrade it.'
            : 'Undo takes the import back.'}
        </p>
      )}
      {overwritten.length > 0 && <p>This replaced your edits to {listed(overwritten)}. Undo brings them back.</p>}
      {dropped.length > 0 && (
        <p>The detected release has no place for your change to {listed(dropped)}. Undo brings it back.</p>
      )}
      {strays.length > 0 && (
        <p>
          {listed(strays)} {strays.length === 1 ? 'is not a config file, and was' : 'are not config files, and were'}{' '}
          left out.
        </p>
      )}
    </div>
  );
}
