import { Lock, Plus, Trash2 } from 'lucide-react';
import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { isActive, type Configuration } from '../../../configuration/configuration';
import { descriptionOf } from '../../../configuration/description';
import { resolve } from '../../../configuration/resolve';
import { fieldText } from '../../../edit/field';
import { grant } from '../../../edit/grant';
import { isRequired } from '../../../edit/lists';
import { setValue } from '../../../edit/set-value';
import type { Outcome, Project } from '../../../project/project';
import { valueText } from '../../../syntax/value';
import { IconButton } from '../../controls/IconButton';
import { commit, latestState } from '../../state/editor';
import { notify } from '../../state/notices';
import { useDerived } from '../../state/useDerived';
import { TextField } from './TextField';

interface Props {
  readonly id: string;
  readonly name: string;
  readonly describedBy: string;
}

function entriesOf(configuration: Configuration, id: string) {
  const list = configuration.byId.get(id);
  if (!list) return [];
  return list.members.map((member) => ({
    id: member.setting.id,
    name: member.setting.name,
    text: fieldText(member),
    result: valueText(member.value),
    about: isActive(member)
      ? descriptionOf(configuration, member)
      : `Skipped; it would count if ${member.definition?.condition?.text ?? ''}`,
    required: isRequired(list, member.setting.name),
    active: isActive(member),
  }));
}

/** Entries are identified by their index, since their names change as they are typed. */
const nameAt = (project: Project, id: string, index: number): string =>
  resolve(project).byId.get(id)?.members[index]?.setting.name ?? '';

/** The leading words that the first two names have in common, such as `FW_PACKET_`. */
const sharedPrefix = (names: readonly string[]): string => /^(\w+_)\w* \1/.exec(names.join(' '))?.[1] ?? '';

function edit(id: string, label: string, attempt: (project: Project) => Outcome): void {
  const { project } = latestState();
  const outcome = project && attempt(project);
  if (outcome?.project) flushSync(() => commit(label, outcome.project, { dropDrafts: [id] }));
  else if (outcome) notify({ id: 'edit', tone: 'error', message: outcome.problem });
}

interface EntryProps extends Props {
  readonly entry: ReturnType<typeof entriesOf>[number];
  readonly index: number;
}

function Entry({ id, name, describedBy, entry, index }: EntryProps) {
  return (
    <div className="entry" data-setting={entry.id}>
      <TextField
        typing={{
          key: `${id}#name${index}`,
          setting: id,
          label: `renaming in ${name}`,
          edit: (project, text) =>
            grant(project, { to: 'rename-entry', list: id, from: nameAt(project, id, index), name: text.trim() }),
        }}
        text={entry.name}
        className="name"
        aria-label={`Name of entry ${index + 1} of ${name}`}
        aria-describedby={describedBy}
        readOnly={entry.required}
        disabled={!entry.active}
      />
      <TextField
        typing={{
          key: `${id}#number${index}`,
          setting: id,
          label: `renumbering ${entry.name}`,
          edit: (project, text) => setValue(project, entry.id, text),
        }}
        text={entry.text}
        className="name number"
        data-control
        aria-label={`Number of ${entry.name} in ${name}`}
        aria-describedby={describedBy}
        disabled={!entry.active}
      />
      {entry.required ? (
        <span className="icon" role="img" aria-label={`F´ needs ${entry.name}`} title="F´ refers to this entry by name">
          <Lock />
        </span>
      ) : (
        <IconButton
          label={`Remove ${entry.name}`}
          disabled={!entry.active}
          onClick={({ currentTarget }) => {
            const add = currentTarget.closest('.list-editor')?.querySelector<HTMLElement>(':scope > button');
            edit(id, `removing ${entry.name}`, (project) =>
              grant(project, { to: 'remove-entry', list: id, name: entry.name }),
            );
            add?.focus();
          }}
        >
          <Trash2 />
        </IconButton>
      )}
      <span className="entry-about" title={entry.about}>
        {entry.result !== undefined && entry.result !== entry.text && <b className="name">= {entry.result} </b>}
        {entry.about}
      </span>
    </div>
  );
}

export function ListEditor({ id, name, describedBy }: Props) {
  const entries = useDerived((configuration) => entriesOf(configuration, id)) ?? [];
  const list = useRef<HTMLDivElement>(null);

  function add(): void {
    const stem = `${sharedPrefix(entries.slice(0, 2).map((entry) => entry.name))}NEW`;
    let fresh = stem;
    for (let number = 2; entries.some((entry) => entry.name === fresh); number++) fresh = `${stem}_${number}`;
    edit(id, `adding to ${name}`, (project) => grant(project, { to: 'add-entry', list: id, name: fresh }));
    const input = list.current?.querySelector<HTMLInputElement>(
      `[data-setting="${CSS.escape(`${id}.${fresh}`)}"] input`,
    );
    input?.focus();
    input?.select();
  }

  return (
    <div ref={list} className="list-editor">
      {entries.map((entry, index) => (
        <Entry key={index} id={id} name={name} describedBy={describedBy} entry={entry} index={index} />
      ))}
      <button type="button" className="button small" aria-label={`Add an entry to ${name}`} onClick={add}>
        <Plus />
        Add an entry
      </button>
    </div>
  );
}
