import type { CSSProperties } from 'react';
import { setValue } from '../../../edit/set-value';
import { quoted } from '../../../syntax/spelling';
import { commit, latestState } from '../../state/editor';
import { notify } from '../../state/notices';
import { Select, Switch } from './ChoiceFields';
import { BoundField } from './SectionForm';
import { TextField } from './TextField';
import type { RowView } from './row-view';

interface Props {
  readonly view: RowView;
  readonly describedBy: string;
  /** For a cell of a table: no unit or caption, and typing overrides a formula. */
  readonly isBare?: boolean;
}

function choose({ id, name }: RowView, text: string): void {
  const { project } = latestState();
  const outcome = project && setValue(project, id, text);
  if (outcome?.project) commit(`changing ${name}`, outcome.project, { dropDrafts: [id] });
  else if (outcome) notify({ id: 'edit', tone: 'error', message: `${name} was not changed. ${outcome.problem}` });
}

function optionsOf({ kind, text, result, defaultText }: RowView): { text: string; label: string }[] {
  const listed =
    kind.is === 'choice'
      ? kind.options
      : kind.is === 'type'
        ? kind.choices.map(({ name }) => ({ text: name, label: name }))
        : [];
  const others = [...new Set([defaultText ?? text, text])].filter(
    (each) => !listed.some((option) => option.text === each),
  );
  const labelOf = (each: string): string =>
    (kind.is === 'choice' && each === text
      ? kind.options.find(({ value }) => String(value) === result)?.label
      : undefined) ?? each;
  return [...others.map((each) => ({ text: each, label: each === '' ? 'missing' : labelOf(each) })), ...listed];
}

/** The line under a control. It gives the default, and the value if the text is an expression. */
export function Caption({
  view: { kind, text, result, unknown, default: standard, formula, changed, hasParts },
}: {
  readonly view: RowView;
}) {
  const isPlain =
    result === undefined ||
    result === text ||
    kind.is === 'string' ||
    (kind.is === 'switch' && /^(true|false)$/.test(text)) ||
    kind.is === 'choice';
  const follows = formula !== undefined && !changed;
  const shownDefault =
    kind.is === 'choice'
      ? (kind.options.find((option) => option.text === standard)?.label.toLowerCase() ?? standard)
      : standard;
  return (
    <span className="caption">
      {unknown && <b>unknown</b>}
      {!isPlain && !follows && <b>= {result}</b>}
      {shownDefault !== undefined && formula === undefined && !hasParts && kind.is !== 'fixed' && (
        <span title={shownDefault}>default {shownDefault || 'empty'}</span>
      )}
    </span>
  );
}

export function Control({ view, describedBy, isBare }: Props) {
  const { id, name, scope, title, kind, formula, changed, readOnly, status, text, result } = view;
  const disabled = view.disabledBy !== undefined;
  const isTyping = view.isTyping || view.hasDraft;
  const shared = {
    'data-control': true,
    'aria-label': title === name ? scope + name : `${title}, ${scope}${name}`,
    'aria-describedby': describedBy,
    'aria-invalid': view.message?.severity === 'error',
    disabled,
  };
  const isLocked = disabled || readOnly !== undefined;
  const follows = formula !== undefined && !changed && status !== 'missing' && !isTyping && !isBare;
  const caption = !isBare && <Caption view={view} />;

  if (kind.is === 'fixed') return <code className="fixed">{result}</code>;
  if (kind.is === 'switch' && !isTyping && (result === '0' || result === '1')) {
    return (
      <>
        <BoundField name={id} stored={result} onChange={(chosen) => choose(view, chosen)}>
          <Switch {...shared} disabled={isLocked} />
        </BoundField>
        {caption}
      </>
    );
  }
  if (kind.is === 'choice' || kind.is === 'type') {
    return (
      <>
        <BoundField name={id} stored={text} onChange={(chosen) => choose(view, chosen)}>
          <Select
            {...shared}
            className={kind.is === 'type' ? 'name' : undefined}
            disabled={isLocked}
            options={optionsOf(view)}
          />
        </BoundField>
        {caption}
      </>
    );
  }

  const literal = kind.is === 'string';
  const unit = kind.is === 'integer' ? kind.unit : kind.is === 'interval' && /^\d*$/.test(text) ? 'ms' : undefined;
  return (
    <>
      <span className="field" style={{ '--unit': unit?.length } as CSSProperties}>
        <TextField
          {...shared}
          typing={{
            key: id,
            setting: id,
            label: `changing ${name}`,
            edit: (project, typed) => setValue(project, id, literal ? quoted(typed) : typed),
          }}
          text={follows ? (result ?? 'unknown') : text}
          title={text.length > 12 ? text : undefined}
          literal={literal || view.mayBeEmpty}
          readOnly={follows || readOnly !== undefined}
        />
        {unit !== undefined && !isBare && <span className="unit">{unit}</span>}
      </span>
      {follows && !isLocked ? (
        <span className="caption">
          <button
            type="button"
            className="link"
            aria-label={`Override ${name}`}
            onClick={({ currentTarget }) => {
              const input = currentTarget.closest('.row')?.querySelector('input');
              choose(view, result ?? '1');
              input?.focus();
              input?.select();
            }}
          >
            Override
          </button>
        </span>
      ) : (
        caption
      )}
    </>
  );
}
