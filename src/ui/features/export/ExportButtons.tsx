import { Download, ListChecks } from 'lucide-react';
import { useState } from 'react';
import type { ReleaseId } from '../../../catalog/releases';
import { isOpenError } from '../../../check/finding';
import { bundledFiles, filledIn, hasChoice, obsolete, usualExtent, type Extent } from '../../../export/bundle-contents';
import { describeWiring } from '../../../export/changed-files';
import type { Project } from '../../../project/project';
import { reconstructedAmong } from '../../../project/reconstructed';
import { downloadBundle } from '../../actions/download';
import { endRun, useEditor } from '../../state/editor';
import { ReviewDialog } from './ReviewDialog';

/** What the user has been shown and has downloaded in spite of. They are not asked about the same thing twice. */
interface Agreed {
  readonly concerns: readonly string[];
  /** What they chose, and for which release. */
  readonly choice?: { readonly extent: Extent; readonly release: ReleaseId };
}

function concernsOf(project: Project): string[] {
  const errors = useEditor.getState().findings.filter(isOpenError);
  const bundled = bundledFiles(project, usualExtent(project));
  const files = [...filledIn(project), ...obsolete(project, bundled), ...reconstructedAmong(project, bundled)];
  return [...errors.map(({ message }) => message), ...files.map(({ path }) => path), ...describeWiring(project)];
}

export function ExportButtons() {
  const [reviewing, setReviewing] = useState(false);
  const [agreed, setAgreed] = useState<Agreed>({ concerns: [] });

  const extentFor = (project: Project): Extent =>
    agreed.choice?.release === project.release && hasChoice(project) ? agreed.choice.extent : usualExtent(project);

  function download(): void {
    endRun();
    const { project, drafts } = useEditor.getState();
    if (!project) return;
    const mustAsk =
      Object.keys(drafts).length > 0 || concernsOf(project).some((concern) => !agreed.concerns.includes(concern));
    if (mustAsk) setReviewing(true);
    else downloadBundle(project, extentFor(project));
  }

  return (
    <>
      <button type="button" className="button" title="Review changes" onClick={() => setReviewing(true)}>
        <ListChecks />
        <span className="optional">Review changes</span>
      </button>
      <button type="button" className="button primary" onClick={download}>
        <Download />
        Download bundle
      </button>
      {reviewing && (
        <ReviewDialog
          extentFor={extentFor}
          onClose={() => setReviewing(false)}
          onDownload={(project, extent) => {
            setAgreed({ concerns: concernsOf(project), choice: { extent, release: project.release } });
            setReviewing(false);
            downloadBundle(project, extent);
          }}
        />
      )}
    </>
  );
}
