import { Copy } from 'lucide-react';
import { useEffect, useState } from 'react';
import { writeLink, type Link } from '../../../export/link';
import { counted } from '../../../syntax/prose';
import { Dialog } from '../../controls/Dialog';
import { FileNames } from '../../controls/FileNames';
import { useEditor } from '../../state/editor';
import './export.css';

export default function LinkDialog({ onClose }: { readonly onClose: () => void }) {
  const project = useEditor((state) => state.project);
  const [link, setLink] = useState<Link | Error>();
  const [status, setStatus] = useState('');
  useEffect(() => {
    if (project) writeLink(project).then(setLink, setLink);
  }, [project]);
  const made = link instanceof Error ? undefined : link;
  const address = made ? location.href.replace(/[?#].*/, '') + made.fragment : '';

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(address);
      setStatus('Copied.');
    } catch {
      setStatus('The browser does not allow copying from this page. Select the link, and copy it.');
    }
  }

  return (
    <Dialog
      title="A link to this configuration"
      closeLabel="Done"
      onClose={onClose}
      onSubmit={() => made && void copy()}
      footer={
        <button className="button primary" data-focus>
          <Copy />
          Copy link
        </button>
      }
    >
      <p>
        {made && `It holds the release, ${project?.release ?? ''}, and ${counted(made.count, 'changed value')}. `}
        Your files, comments and model are not in it, and no server sees it.
      </p>
      {link instanceof Error ? (
        <p className="callout error">{link.message}</p>
      ) : (
        <div className="cluster">
          <input
            type="text"
            className="address"
            aria-label="Link"
            readOnly
            value={address}
            onFocus={({ target }) => target.select()}
          />
        </div>
      )}
      {made && made.left.length > 0 && (
        <section className="callout warning">
          <h3>A link cannot carry {counted(made.left.length, 'definition')}</h3>
          <FileNames paths={made.left} />
        </section>
      )}
      <p role="status">{status}</p>
    </Dialog>
  );
}
