import { useState } from 'react';
import { takesOverrides } from '../../../catalog/releases';
import { isOpenError } from '../../../check/finding';
import { describeEdits } from '../../../configuration/changes';
import {
  bundledFiles,
  filledIn,
  hasChoice,
  isUntouchedDefault,
  obsolete,
  type Extent,
} from '../../../export/bundle-contents';
import { changedFiles, describeWiring } from '../../../export/changed-files';
import type { Project } from '../../../project/project';
import { reconstructedAmong, reconstructionWarning } from '../../../project/reconstructed';
import { counted } from '../../../syntax/prose';
import { downloadPatch } from '../../actions/download-patch';
import { importBaseline } from '../../actions/pick-files';
import { ChangeTable } from '../../controls/ChangeTable';
import { Dialog } from '../../controls/Dialog';
import { FileNames } from '../../controls/FileNames';
import { FindingSummary } from '../../controls/FindingSummary';
import { Reconstruction } from '../../controls/Reconstruction';
import { useEditor } from '../../state/editor';
import { canKeepFolders, folderOf } from '../../state/folder';

interface Props {
  /** The name of the folder, where the files are to be saved in place. */
  readonly saveIn: string | undefined;
  readonly extentFor: (project: Project) => Extent;
  readonly onClose: () => void;
  readonly onConfirm: (project: Project, extent: Extent) => void;
}

function whyNotInPlace({ folder, beforeUpgrade }: Project): string {
  if (!canKeepFolders())
    return 'This browser cannot write into a folder, so take the bundle or the patch. Chrome and Edge can save in place.';
  return folder !== undefined && beforeUpgrade
    ? 'An upgrade replaces and deletes files, so it is not saved in place. The patch does all of that.'
    : 'To save in place instead, start with Open folder.';
}

export default function ReviewDialog({ saveIn, extentFor, onClose, onConfirm }: Props) {
  const { configuration, findings, drafts } = useEditor();
  const [chosen, setChosen] = useState<Extent>();
  if (!configuration) return null;
  const { project, byId } = configuration;
  const errors = findings.filter(isOpenError);
  const typed = Object.entries(drafts);
  const isSaving = saveIn !== undefined;
  const verb = isSaving ? 'Save' : 'Download';
  const defaults = isSaving ? [] : filledIn(project);
  const extent = chosen ?? extentFor(project);
  const { beforeUpgrade } = project;
  const gone = isSaving ? [] : obsolete(project, bundledFiles(project, extent));
  const guessed = reconstructedAmong(project, bundledFiles(project, extent));
  const edits = describeEdits(configuration);
  const modified = changedFiles(project);
  const wiring = describeWiring(project);
  const option = (value: Extent, title: string, detail: string) => (
    <label className="option">
      <input type="radio" name="extent" checked={extent === value} onChange={() => setChosen(value)} />
      <span>
        {title} ({counted(bundledFiles(project, value).length, 'file')})<small>{detail}</small>
      </span>
    </label>
  );

  return (
    <Dialog
      title={isSaving ? `Review before saving in ${saveIn}` : 'Review before downloading'}
      wide
      onClose={onClose}
      onSubmit={() => onConfirm(project, extent)}
      footer={
        <>
          <button
            type="button"
            className="button"
            disabled={modified.length === 0 && !beforeUpgrade}
            title={`For git apply, in ${project.context?.name ?? 'the config directory'}`}
            onClick={() => {
              onClose();
              downloadPatch(project, chosen);
            }}
          >
            Save as a patch
          </button>
          <button className="button primary" data-focus={errors.length + typed.length === 0 || undefined}>
            {errors.length + typed.length > 0 ? `${verb} anyway` : verb}
          </button>
        </>
      }
    >
      {typed.length > 0 && (
        <section className="callout error">
          <h3>{typed.length === 1 ? 'A field holds' : `${typed.length} fields hold`} text that is not a value</h3>
          {typed.map(([key, { setting, text, problem }]) => (
            <p key={key}>
              <code>{byId.get(setting)?.setting.name}</code>: {text === '' ? 'nothing' : <code>{text}</code>} is not in
              the {isSaving ? 'file' : 'bundle'}, which keeps the earlier value. {problem}
            </p>
          ))}
        </section>
      )}
      <FindingSummary title={`The configuration has ${counted(errors.length, 'error')}`} findings={errors} />
      {guessed.length > 0 && <Reconstruction text={reconstructionWarning(project, guessed)} onPick={importBaseline} />}
      {defaults.length > 0 && (
        <section className="callout warning">
          <h3>{counted(defaults.length, 'file was', 'files were')} made from the defaults</h3>
          <p>If your project has its own copies of these, unzipping would overwrite them.</p>
          <FileNames
            paths={defaults.map((file) => (isUntouchedDefault(file) ? file.path : `${file.path} (changed)`))}
          />
        </section>
      )}
      {gone.length > 0 && (
        <section className="callout warning">
          <h3>Delete {counted(gone.length, 'old file')} when you unzip</h3>
          <p>The upgrade has replaced or dropped these files. A patch deletes them for you.</p>
          <FileNames paths={gone.map(({ path }) => path)} />
        </section>
      )}
      {wiring.length > 0 && (
        <section className="callout">
          <h3>Beyond the values</h3>
          {wiring.map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
        </section>
      )}
      {hasChoice(project) && !isSaving && (
        <fieldset className="callout">
          <legend>What goes in the bundle</legend>
          {takesOverrides(project.release) ? (
            <>
              {option('own', 'Only the overridden files', 'The rest follow the framework, also when you update it.')}
              {option('complete', 'The full set', 'Every file, registered as an override, to edit by hand later.')}
            </>
          ) : (
            <>
              {option('complete', 'A complete config directory', 'For a project that has none yet.')}
              {option('own', 'Only the imported and changed files', 'To unzip over your existing directory.')}
            </>
          )}
        </fieldset>
      )}
      <section>
        <h3>Your changes{beforeUpgrade && `, with the upgrade from ${beforeUpgrade.release}`}</h3>
        {edits.length > 0 && <ChangeTable changes={edits} before="Was" />}
        {modified.length > 0 ? (
          <FileNames paths={modified.map(({ path }) => path)} />
        ) : (
          <p className="hint">
            {beforeUpgrade
              ? 'No value is changed, but the files are those of the new release.'
              : `None: every file is as it was ${isSaving ? 'opened or last saved' : 'imported or generated'}.`}
          </p>
        )}
      </section>
      {!isSaving && !folderOf(project) && <p className="hint">{whyNotInPlace(project)}</p>}
    </Dialog>
  );
}
