import { modelOf } from '../../../project/current-model';
import type { Project } from '../../../project/project';
import { chosenDeployment } from '../../../sizing/deployments';
import { change } from '../../state/editor';

/** Narrows the checks to one of the model's deployments, which may be one that the build leaves out. */
export function DeploymentChoice({ project }: { readonly project: Project }) {
  const tops = modelOf(project)?.tops ?? [];
  if (tops.length < 2) return null;
  return (
    <label className="cluster">
      Size for
      <select
        value={chosenDeployment(project) ?? ''}
        onChange={({ target }) =>
          change('choosing a deployment', (open) => ({ ...open, only: target.value || undefined }))
        }
      >
        <option value="">
          {tops.every(({ isLeftOut }) => isLeftOut) ? 'All deployments' : 'All that the build makes'}
        </option>
        {tops.map(({ name, path, isLeftOut }) => (
          <option key={path + name} value={name}>
            {name}
            {isLeftOut && ' (not built by default)'}
          </option>
        ))}
      </select>
    </label>
  );
}
