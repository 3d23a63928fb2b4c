import { useCombobox } from 'downshift';
import { useState } from 'react';
import { isModified, type ProjectFile } from '../../../project/project';
import { ROLES, isConfiguration } from '../../../project/roles';
import { useEditor } from '../../state/editor';
import { showInFile } from '../../state/view';

/** The tag that a file is listed with. */
function tagOf(file: ProjectFile): string {
  if (isModified(file)) return 'edited';
  if (!isConfiguration(file)) return file.role;
  return file.origin === 'imported' ? 'imported' : 'default';
}

/** The tags, in the order in which their files are listed. */
const TAGS = ['edited', 'imported', 'default', ...Object.keys(ROLES)];

interface Props {
  readonly current: string;
  readonly onClose: (mustRefocus: boolean) => void;
}

export default function FileList({ current, onClose }: Props) {
  const files = useEditor(({ project }) => project?.files) ?? [];
  const [query, setQuery] = useState('');
  const words = query.toLowerCase().split(/\s+/);
  const items = TAGS.flatMap((tag) =>
    files.filter((file) => tagOf(file) === tag && words.every((word) => file.path.toLowerCase().includes(word))),
  );
  const { getLabelProps, getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox({
    items,
    isOpen: true,
    inputValue: query,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: (file) => file?.path ?? '',
    onStateChange: ({ type, selectedItem }) => {
      const { InputBlur, InputKeyDownEnter, ItemClick } = useCombobox.stateChangeTypes;
      if (type === InputBlur) onClose(false);
      if ((type !== InputKeyDownEnter && type !== ItemClick) || !selectedItem) return;
      showInFile(selectedItem.path);
      onClose(true);
    },
  });
  return (
    <div className="file-list" data-own-undo>
      <label className="unseen" {...getLabelProps()}>
        Find a file
      </label>
      <input
        type="text"
        placeholder="Find a file"
        spellCheck={false}
        autoFocus
        {...getInputProps({
          onChange: ({ currentTarget }) => setQuery(currentTarget.value),
          onKeyDown: ({ key }) => key === 'Escape' && onClose(true),
        })}
      />
      <ul {...getMenuProps({ tabIndex: -1 })} hidden={items.length === 0}>
        {items.map((item, index) => (
          <li
            key={item.path}
            className={index === highlightedIndex ? 'highlighted' : undefined}
            aria-current={item.path === current}
            {...getItemProps({ item, index })}
          >
            <code>{item.path}</code>
            <span className={isModified(item) ? 'tag accent' : 'tag'}>{tagOf(item)}</span>
          </li>
        ))}
      </ul>
      <p role="status">{items.length === 0 && 'No file has that in its name.'}</p>
    </div>
  );
}
