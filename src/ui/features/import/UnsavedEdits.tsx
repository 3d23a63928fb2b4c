import { Download } from 'lucide-react';
import { describeEdits } from '../../../configuration/changes';
import { resolve } from '../../../configuration/resolve';
import { usualExtent } from '../../../export/bundle-contents';
import { isModified } from '../../../project/project';
import { downloadBundle } from '../../actions/download';
import { ChangeTable } from '../../controls/ChangeTable';
import { FileNames } from '../../controls/FileNames';
import type { Work } from '../../state/consent';

/** The edits that replacing a project would lose, with a button to download them first. */
export function UnsavedEdits({ project, drafts }: Work) {
  const configuration = resolve(project);
  const edits = describeEdits(configuration);
  const paths = project.files.filter(isModified).map(({ path }) => path);
  return (
    <section className="unsaved-edits">
      <h3>Your unsaved edits</h3>
      {project.beforeUpgrade && (
        <p>
          The upgrade from {project.beforeUpgrade.release} to {project.release}.
        </p>
      )}
      {Object.entries(drafts).map(([key, { setting, text }]) => (
        <p key={key}>
          The unfinished text <code>{text}</code> in the field of{' '}
          <code>{configuration.byId.get(setting)?.setting.name}</code>, which no download holds.
        </p>
      ))}
      {edits.length > 0 && <ChangeTable changes={edits} before="Was" after="Yours" />}
      {paths.length > 0 && <FileNames paths={paths} />}
      {(paths.length > 0 || project.beforeUpgrade) && (
        <button type="button" className="button" onClick={() => void downloadBundle(project, usualExtent(project))}>
          <Download />
          Download my edits first
        </button>
      )}
    </section>
  );
}
