import { MODEL_ENUMS } from '../../../catalog/framework';
import type { Configuration } from '../../../configuration/configuration';
import { setPart, spelledOutPart } from '../../../edit/set-part';
import type { Project } from '../../../project/project';
import { partsOf, type ValuePart } from '../../../syntax/fpp/parts';
import { change } from '../../state/editor';
import { useDerived } from '../../state/useDerived';
import { Select } from './ChoiceFields';
import { BoundField } from './SectionForm';
import { TextField } from './TextField';

interface Props {
  readonly id: string;
  readonly name: string;
}

interface Cell {
  /** From the whole value to this part, such as `[1][0].min`. */
  readonly keys: string;
  readonly label: string;
  readonly text: string;
  /** Where it names an array or struct, the text of that. */
  readonly standsFor: string | undefined;
}

const MAX_LINES = 64;

/** A line for each run of plain parts. Those of a struct are headed by the way to it. */
function linesOf(configuration: Configuration, whole: ValuePart, keys = ''): { heading: string; cells: Cell[] }[] {
  const lines: ReturnType<typeof linesOf> = [];
  let cells: Cell[] | undefined;
  for (const part of whole.parts) {
    const isMember = part.key.startsWith('.');
    if (part.parts.length > 0) {
      lines.push(...linesOf(configuration, part, keys + part.key));
      cells = undefined;
      continue;
    }
    if (!cells) lines.push({ heading: isMember ? keys : '', cells: (cells = []) });
    cells.push({
      keys: keys + part.key,
      label: isMember ? part.key.slice(1) : keys + part.key,
      text: part.text,
      standsFor: spelledOutPart(configuration, part),
    });
  }
  return lines;
}

/** The other entries of the framework's enum that a text names one of, written the same way. */
function choicesFor(text: string): string[] | undefined {
  const [, front = '', name, entry] = /^((?:\w+\.)?(\w+)\.)(\w+)$/.exec(text) ?? [];
  const entries: readonly string[] | undefined = MODEL_ENUMS.find((each) => each.name === name)?.entries;
  return entries?.includes(entry ?? '') ? entries.map((each) => front + each) : undefined;
}

function Part({ id, name, cell: { keys, label, text, standsFor } }: Props & { readonly cell: Cell }) {
  const choices = choicesFor(text);
  const key = id + keys;
  const typing = {
    key,
    setting: id,
    label: `changing ${name}`,
    edit: (project: Project, typed: string) => setPart(project, id, keys, typed),
  };
  const choose = (chosen: string): void =>
    change(typing.label, (project) => typing.edit(project, chosen).project ?? project);
  return (
    <div className={text.length > 12 && !choices ? 'part long' : 'part'}>
      <span className="name">{label}</span>
      {choices ? (
        <BoundField name={key} stored={text} onChange={choose}>
          <Select
            aria-label={name + keys}
            className="name"
            options={choices.map((each) => ({ text: each, label: each.replace(/.*\./, '') }))}
          />
        </BoundField>
      ) : (
        <span className="field">
          <TextField aria-label={name + keys} typing={typing} text={text} />
        </span>
      )}
      {standsFor !== undefined && (
        <button
          type="button"
          className="link"
          aria-label={`Give ${name}${keys} values of its own`}
          onClick={() => choose(standsFor)}
        >
          Give it its own
        </button>
      )}
    </div>
  );
}

/** A field for each element or member of an FPP array or struct. */
export function PartsEditor({ id, name }: Props) {
  const lines = useDerived((configuration) =>
    linesOf(configuration, partsOf(configuration.byId.get(id)?.definition?.text ?? '')).slice(0, MAX_LINES),
  );
  return (
    <div className="parts">
      {lines?.map(({ heading, cells }) => (
        <div key={cells[0]?.keys} className="parts-line">
          {heading !== '' && <code>{heading}</code>}
          <div>
            {cells.map((cell) => (
              <Part key={cell.keys} id={id} name={name} cell={cell} />
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}
