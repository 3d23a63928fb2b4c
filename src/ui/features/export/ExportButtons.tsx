import { Check, Download, ListChecks, Save } from 'lucide-react';
import { Suspense, lazy, useState } from 'react';
import type { ReleaseId } from '../../../catalog/releases';
import { isOpenError } from '../../../check/finding';
import { bundledFiles, filledIn, hasChoice, obsolete, usualExtent, type Extent } from '../../../export/bundle-contents';
import { describeWiring } from '../../../export/changed-files';
import { releasesInDoubt } from '../../../open/add-files';
import { isModified, type Project } from '../../../project/project';
import { reconstructedAmong } from '../../../project/reconstructed';
import { downloadBundle } from '../../actions/download';
import { endRun, useEditor } from '../../state/editor';
import { keepFolder, useOpenFolder } from '../../state/folder';
import { notify } from '../../state/notices';

const ReviewDialog = lazy(() => import('./ReviewDialog'));

type Way = 'save' | 'download';

/** The concerns that the user has seen and chosen to go ahead with. They are not asked about the same thing twice. */
interface Agreed {
  readonly concerns: readonly string[];
  /** The extent of the bundle that the user chose, and the release that they chose it for. */
  readonly choice?: { readonly extent: Extent; readonly release: ReleaseId };
}

function concernsOf(project: Project, way: Way): string[] {
  const errors = useEditor.getState().findings.filter(isOpenError);
  const bundled = bundledFiles(project, usualExtent(project));
  const unzipped = way === 'download' ? [...filledIn(project), ...obsolete(project, bundled)] : [];
  const files = [...unzipped, ...reconstructedAmong(project, bundled)];
  return [...errors.map(({ message }) => message), ...files.map(({ path }) => path), ...describeWiring(project)];
}

export function ExportButtons() {
  const [reviewing, setReviewing] = useState<Way>();
  const [agreed, setAgreed] = useState<Agreed>({ concerns: [] });
  const folder = useOpenFolder();
  const isUnsaved = useEditor(({ project }) => project?.files.some(isModified));

  const extentFor = (project: Project): Extent =>
    agreed.choice?.release === project.release && hasChoice(project) ? agreed.choice.extent : usualExtent(project);

  function deliver(way: Way, project: Project, extent: Extent): void {
    if (way === 'download' || !folder) return void downloadBundle(project, extent);
    keepFolder({ ...folder, isReviewed: true });
    void import('../../actions/save-folder').then(({ saveInPlace }) => saveInPlace(folder));
  }

  function leave(way: Way): void {
    endRun();
    const { project, drafts } = useEditor.getState();
    // The release dialog opens by itself, and must be answered first.
    if (!project || releasesInDoubt(project).length > 0) return;
    // The last keys may have been taken in only now, so `isUnsaved` can be out of date.
    const hasEdits = project.files.some(isModified);
    const mustAsk =
      Object.keys(drafts).length > 0 ||
      (way === 'save' && !folder?.isReviewed) ||
      concernsOf(project, way).some((concern) => !agreed.concerns.includes(concern));
    if (mustAsk && (way === 'download' || hasEdits || Object.keys(drafts).length > 0)) setReviewing(way);
    else if (way === 'save' && folder && !hasEdits) notify({ id: 'save', tone: 'done', message: 'Nothing to save.' });
    else deliver(way, project, extentFor(project));
  }

  return (
    <>
      <button
        type="button"
        className="button"
        title="Review changes"
        aria-keyshortcuts={folder ? undefined : 'Control+S'}
        onClick={() => {
          endRun();
          setReviewing(folder ? 'save' : 'download');
        }}
      >
        <ListChecks />
        <span className="optional">Review changes</span>
      </button>
      <button
        type="button"
        className={folder ? 'button' : 'button primary'}
        title="Download bundle"
        onClick={() => leave('download')}
      >
        <Download />
        <span className={folder ? 'unseen' : undefined}>Download bundle</span>
      </button>
      {folder && (
        <button
          type="button"
          className={isUnsaved ? 'button primary' : 'button'}
          title={`Save in ${folder.handle.name} (Ctrl+S)`}
          aria-keyshortcuts="Control+S"
          onClick={() => leave('save')}
        >
          {isUnsaved ? <Save /> : <Check />}
          Save
        </button>
      )}
      <Suspense>
        {reviewing && (
          <ReviewDialog
            saveIn={reviewing === 'save' ? folder?.handle.name : undefined}
            extentFor={extentFor}
            onClose={() => setReviewing(undefined)}
            onConfirm={(project, extent) => {
              setAgreed({ concerns: concernsOf(project, reviewing), choice: { extent, release: project.release } });
              setReviewing(undefined);
              deliver(reviewing, project, extent);
            }}
          />
        )}
      </Suspense>
    </>
  );
}
