import { Folder } from 'lucide-react';
import { locationName } from '../../bundle/locate';
import { Dialog } from '../controls/Dialog';
import { importing, takeLocation, useImport } from './importing';

/** An import that is under way, or that waits for a choice of directory. */
export function ImportStatus() {
  const { progress, choice } = useImport();
  if (progress) {
    const { done, total } = progress;
    return (
      <aside className="import-progress" aria-label="Import">
        <label>
          {total === 0
            ? 'Looking for config files…'
            : done < total
              ? `Reading file ${done + 1} of ${total}…`
              : 'Working out the values…'}
          <progress max={total || 1} value={done > 0 && done < total ? done : undefined} />
        </label>
      </aside>
    );
  }
  return (
    choice && (
      <Dialog title="Which config directory?" onClose={() => useImport.setState({ choice: undefined })}>
        <p>There are several. Only the one that you choose is read.</p>
        <div className="choices">
          {choice.locations.map((location, index) => (
            <button
              key={index}
              type="button"
              className="button name"
              onClick={() => void importing(() => takeLocation(choice.entries, location))}
            >
              <Folder />
              {locationName(location)}
            </button>
          ))}
        </div>
      </Dialog>
    )
  );
}
