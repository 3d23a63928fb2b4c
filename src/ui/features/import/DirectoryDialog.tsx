import { Folder } from 'lucide-react';
import type { Location } from '../../../open/locate';
import type { Reader } from '../../../open/reader';
import { folderName } from '../../../syntax/paths';
import { importing } from '../../actions/run-import';
import { Dialog } from '../../controls/Dialog';
import { useImport } from '../../state/import';

export default function DirectoryDialog({
  reader,
  locations,
}: {
  readonly reader: Reader;
  readonly locations: readonly Location[];
}) {
  return (
    <Dialog
      title={locations[0]?.is === 'project' ? 'Which deployment?' : 'Which config directory?'}
      onClose={() => useImport.setState({ choice: undefined })}
    >
      <p>There are several. Only the one that you choose is read.</p>
      <div className="choices">
        {locations.map((location, index) => (
          <button
            key={index}
            type="button"
            className="button name"
            onClick={() => void importing(({ takeLocation }) => takeLocation(reader, location))}
          >
            <Folder />
            {folderName(location.folder)}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
