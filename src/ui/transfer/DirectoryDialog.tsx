import { Folder } from 'lucide-react';
import { locationName, type Location } from '../../bundle/locate';
import type { Entry } from '../../bundle/tree';
import { Dialog } from '../controls/Dialog';
import { importing } from './importing';
import { useImport } from './progress';

export default function DirectoryDialog({
  entries,
  locations,
}: {
  readonly entries: readonly Entry[];
  readonly locations: readonly Location[];
}) {
  return (
    <Dialog title="Which config directory?" onClose={() => useImport.setState({ choice: undefined })}>
      <p>There are several. Only the one that you choose is read.</p>
      <div className="choices">
        {locations.map((location, index) => (
          <button
            key={index}
            type="button"
            className="button name"
            onClick={() => void importing(({ takeLocation }) => takeLocation(entries, location))}
          >
            <Folder />
            {locationName(location)}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
