import { FolderOpen } from 'lucide-react';
import { FilePicker } from './FilePicker';

interface Props {
  readonly text: string;
  readonly onPick: (files: File[]) => Promise<void>;
}

/** Says that files come from tables which may be wrong, and takes the real ones in their place. */
export function Reconstruction({ text, onPick }: Props) {
  return (
    <section className="callout warning">
      <h3>Not made from the real files</h3>
      <p>{text} Choose your F´ checkout, or its default/config, and your changes are made in its copies instead.</p>
      <div className="cluster">
        <FilePicker takes="folder" onPick={onPick}>
          <FolderOpen />
          Add your checkout
        </FilePicker>
      </div>
    </section>
  );
}
