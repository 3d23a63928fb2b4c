import { useDeferredValue, useMemo, useRef, useState } from 'react';
import { MAX_FILE_BYTES } from '../../../open/limits';
import { identify } from '../../../project/detect-release';
import { CONFIG_FILE_NAMES } from '../../../project/file-names';
import { importFiles } from '../../actions/pick-files';
import { Dialog } from '../../controls/Dialog';
import { useEditor } from '../../state/editor';

export default function PasteDialog({ onClose }: { readonly onClose: () => void }) {
  const [text, setText] = useState('');
  const [typedName, setTypedName] = useState<string>();
  const settled = useDeferredValue(text);
  const recognised = useMemo(
    () => (settled.length <= MAX_FILE_BYTES ? identify(settled, useEditor.getState().project?.release) : undefined),
    [settled],
  );
  const name = (typedName ?? recognised ?? '').trim();
  // A text area turns every line break into LF. What was pasted is kept, and used unless it was then edited.
  const pasted = useRef('');

  return (
    <Dialog
      title="Paste a file’s text"
      wide
      onClose={onClose}
      onSubmit={() => {
        onClose();
        void importFiles([new File([pasted.current.replace(/\r\n?/g, '\n') === text ? pasted.current : text], name)]);
      }}
      footer={
        <button className="button primary" disabled={text.trim() === '' || name === ''}>
          Import
        </button>
      }
    >
      <label className="labelled">
        Text
        <textarea
          data-focus
          rows={12}
          spellCheck={false}
          value={text}
          onPaste={({ clipboardData }) => (pasted.current = clipboardData.getData('text/plain'))}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      <label className="labelled">
        File name
        <input
          type="text"
          className="name"
          list="config-file-names"
          spellCheck={false}
          value={typedName ?? recognised ?? ''}
          onChange={({ target }) => setTypedName(target.value)}
        />
      </label>
      <datalist id="config-file-names">
        {CONFIG_FILE_NAMES.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
      <p className="hint">
        {text.trim() !== '' && name === ''
          ? 'No F´ setting was found in this text. Give it a name to import it all the same.'
          : 'The name is taken from the settings in the text. The text replaces the project’s file of that name.'}
      </p>
    </Dialog>
  );
}
