import { useEffect, useState } from 'react';
import { importDropped } from '../../actions/pick-files';

/** The whole window takes a drop. */
export function DropTarget() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, transfer: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event, event.dataTransfer);
      };
      addEventListener(type, listener, { capture: true, signal: stop.signal });
    };
    on('dragover', () => setOver(true));
    on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    on('drop', (_, transfer) => {
      setOver(false);
      void importDropped(transfer);
    });
    return () => stop.abort();
  }, []);

  return (
    isOver && (
      <div className="drop-overlay">
        <p>
          Drop to import
          <small>Files join the open project. A folder or zip replaces it.</small>
        </p>
      </div>
    )
  );
}
