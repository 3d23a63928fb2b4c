import { Folder } from 'lucide-react';
import { locationName, type Location } from '../../../open/locate';
import type { Entry } from '../../../open/tree';
import { importing } from '../../actions/run-import';
import { Dialog } from '../../controls/Dialog';
import { useImport } from '../../state/import';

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
