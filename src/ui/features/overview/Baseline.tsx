import { FolderOpen } from 'lucide-react';
import { withBaseline } from '../../../open/add-files';
import type { Project } from '../../../project/project';
import { counted } from '../../../syntax/prose';
import { importBaseline } from '../../actions/pick-files';
import { swapDefaults } from '../../actions/swap-defaults';
import { FilePicker } from '../../controls/FilePicker';

export function Baseline({ project }: { readonly project: Project }) {
  const remove = (): void => void swapDefaults('removing the baseline', withBaseline(project));
  return (
    <>
      <h3>Baseline</h3>
      <p>
        {project.baseline
          ? `Defaults, changes and new files come from the ${counted(project.baseline.length, 'file')} that you supplied.`
          : 'On a newer release or a fork, supply the framework’s checkout, or its default config directory. Defaults, changes and new files then come from it.'}
      </p>
      <div className="cluster">
        <FilePicker takes="folder" onPick={importBaseline}>
          <FolderOpen />
          Choose a baseline folder
        </FilePicker>
        {project.baseline && (
          <button type="button" className="button quiet" onClick={remove}>
            Use the built-in defaults
          </button>
        )}
      </div>
    </>
  );
}
