import { Copy, Download, PanelRightClose, PanelRightOpen } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { layerOf } from '../../../project/layers';
import { fileAt, isModified, isText, type Project, type ProjectFile } from '../../../project/project';
import { copyFile, downloadFile } from '../../actions/download';
import { IconButton } from '../../controls/IconButton';
import { Tabs } from '../../controls/Tabs';
import { describeEncoding } from '../../controls/describe-encoding';
import { setDisplay, useDisplay } from '../../state/display';
import { latestState, useEditor } from '../../state/editor';
import { useDerived } from '../../state/useDerived';
import { useView } from '../../state/view';
import { FileChoice } from './FileChoice';
import { shownFile } from './shown-file';
import './files.css';

const MODES = [
  { id: 'source', content: 'Source' },
  { id: 'changes', content: 'Changes' },
] as const;

const MAX_PLAIN_CHARACTERS = 50_000;

function PlainText({ path }: { readonly path: string }) {
  const text = useEditor(({ project }) => project && fileAt(project, path)?.text.slice(0, MAX_PLAIN_CHARACTERS));
  return (
    <pre className="plain-text" tabIndex={0}>
      {text}
    </pre>
  );
}

/** Monaco is fetched once the pane is first seen. Until it arrives, or if it never does, the text shows plain. */
function useMonaco() {
  const host = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState<'loading' | 'ready' | 'failed'>('loading');
  useEffect(() => {
    const element = host.current;
    if (!element) return undefined;
    const stop = new AbortController();
    const load = async (): Promise<void> => {
      const { mountEditors } = await import('./editors');
      if (stop.signal.aborted) return;
      stop.signal.addEventListener('abort', mountEditors(element));
      setStatus('ready');
    };
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      load().catch(() => setStatus('failed'));
    });
    observer.observe(element);
    stop.signal.addEventListener('abort', () => observer.disconnect());
    return () => stop.abort();
  }, []);
  return { host, status };
}

function describeOrigin(project: Project, file: ProjectFile): string {
  const { is, source } = layerOf(project, file);
  if (file.origin === 'imported') return 'Imported';
  return is !== 'project' && source !== undefined ? `From ${source}` : 'From defaults';
}

function facts(project: Project, file: ProjectFile | undefined, comparing: boolean) {
  return (
    file && {
      path: file.path,
      isEdited: isModified(file),
      binary: !isText(file),
      hasNoChanges: comparing && !isModified(file),
      origin: file.origin,
      from: describeOrigin(project, file),
      encoding: describeEncoding(file),
    }
  );
}

export function FilesPane() {
  const wanted = useView((view) => view.file);
  const comparing = useView((view) => view.comparing);
  const file = useDerived(({ project }) => facts(project, shownFile(project, wanted), comparing));
  const isFolded = useDisplay((display) => display['folds-files']);
  const { host, status } = useMonaco();
  const withFile = (act: (file: ProjectFile) => unknown) => () => {
    const { project } = latestState();
    const current = project && shownFile(project, wanted);
    if (current) act(current);
  };
  if (!file) return null;
  const against = file.origin === 'imported' ? 'the imported file' : 'the defaults';
  const cover = file.binary
    ? 'This file is not text. It goes into the bundle unchanged.'
    : file.hasNoChanges
      ? `No changes from ${against}.`
      : undefined;
  const state = {
    loading: 'Loading the editor…',
    failed: 'The editor could not be loaded. Reload to try again.',
    ready: comparing ? `Against ${against}` : `${file.from} · ${file.encoding}`,
  };

  return (
    <section className="preview" aria-label="Files">
      <div className="file-bar">
        <FileChoice path={file.path} isEdited={file.isEdited} />
        <IconButton
          label={isFolded ? 'Show the files' : 'Fold the files away'}
          aria-expanded={!isFolded}
          onClick={() => setDisplay('folds-files', !isFolded)}
        >
          {isFolded ? <PanelRightOpen /> : <PanelRightClose />}
        </IconButton>
      </div>
      <div className="pane-head">
        <Tabs
          label="View"
          className="segmented"
          tabs={MODES}
          selected={comparing ? 'changes' : 'source'}
          onSelect={(mode) => useView.setState({ comparing: mode === 'changes' })}
        />
        <p>{state[status]}</p>
        <IconButton label={`Copy ${file.path}`} disabled={file.binary} onClick={withFile(copyFile)}>
          <Copy />
        </IconButton>
        <IconButton label={`Download ${file.path}`} onClick={withFile(downloadFile)}>
          <Download />
        </IconButton>
      </div>
      <div className="preview-body">
        <div ref={host} className="editors" inert={cover !== undefined} />
        {cover === undefined ? (
          status !== 'ready' && <PlainText path={file.path} />
        ) : (
          <p className="empty cover">{cover}</p>
        )}
      </div>
    </section>
  );
}
