import { modelOf } from '../../../project/current-model';
import type { Project } from '../../../project/project';
import { placeOfDictionary } from '../../../sizing/deployments';
import { change } from '../../state/editor';

/** Asks which deployment a dictionary belongs to where its name does not tell, and lets the answer be changed. */
export function DictionaryOwner({ project }: { readonly project: Project }) {
  const { deployment: dictionary } = project;
  const isOpen = placeOfDictionary(project).is === 'unmatched';
  if (!dictionary || (!isOpen && dictionary.belongsTo === undefined)) return null;
  const names = new Set(modelOf(project)?.tops.map(({ name }) => name));
  const choose = (belongsTo: string | undefined) =>
    change('choosing the dictionary’s deployment', (open) => ({ ...open, deployment: { ...dictionary, belongsTo } }));
  return (
    <div className={isOpen ? 'callout warning dictionary-owner' : 'dictionary-owner'}>
      {isOpen && (
        <p>
          {dictionary.file} is the dictionary of {dictionary.fullName ?? dictionary.name}. That name does not tell which
          of this project’s deployments it belongs to. Until you choose one, it is checked beside them, and a fit lowers
          nothing.
        </p>
      )}
      <label className="cluster">
        The dictionary belongs to
        <select value={isOpen ? '' : dictionary.belongsTo} onChange={({ target }) => choose(target.value || undefined)}>
          <option value="">Not chosen</option>
          {[...names].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
    </div>
  );
}
