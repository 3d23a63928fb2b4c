import { RotateCcw } from 'lucide-react';
import { Suspense, lazy, memo, useId } from 'react';
import { resetValues } from '../../project/edit';
import { IconButton } from '../controls/IconButton';
import { change, useEditor } from '../state/editor';
import { useDerived } from '../state/useDerived';
import { focusOn, showInFile, useView } from '../state/view';
import { Control } from './Control';
import { ListEditor } from './ListEditor';
import { Message, Relations } from './RowStatus';
import { armSpot, rowView, type RowView } from './row-view';

const Cost = lazy(() => import('../sizing/Cost'));

function Arms({ view: { id, arms, when, status } }: { readonly view: RowView }) {
  function show(index: number): void {
    const state = useEditor.getState().configuration?.byId.get(id);
    const spot = state && armSpot(state, index);
    if (spot) showInFile(spot.file, spot.span);
  }
  return (
    <ul className="arms">
      {when !== '' && (
        <li>
          {status === 'counts' ? 'Counts because' : 'Skipped; it would count if'} <code>{when}</code>
        </li>
      )}
      {arms.map((arm, index) => (
        <li key={index}>
          Also <code>{arm.text}</code>{' '}
          {arm.when.startsWith('if ') ? (
            <>
              if <code>{arm.when.slice(3)}</code>
            </>
          ) : (
            `(${arm.when})`
          )}
          , at{' '}
          <button type="button" className="link" onClick={() => show(index)}>
            {arm.file}
          </button>
        </li>
      ))}
    </ul>
  );
}

function Tags({ view: { id, changed, formula, unused, status } }: { readonly view: RowView }) {
  return (
    <>
      {changed && <span className="tag accent">{formula === undefined ? 'changed' : 'overridden'}</span>}
      {changed && (
        <Suspense>
          <Cost id={id} />
        </Suspense>
      )}
      {!changed && formula !== undefined && <span className="tag">derived</span>}
      {unused && <span className="tag">no effect in this release</span>}
      {status === 'missing' && <span className="tag">not in the file</span>}
    </>
  );
}

export const Row = memo(function Row({ id }: { readonly id: string }) {
  const view = useDerived((configuration) => rowView(configuration, id), id);
  const problem = useEditor(({ drafts }) => Object.values(drafts).find(({ setting }) => setting === id)?.problem);
  const isCurrent = useView(({ setting }) => setting === id);
  const describedBy = useId();
  if (!view) return null;
  const { name, scope, title, about, kind, changed, formula, readOnly, disabledBy, arms, when } = view;
  const classes = [
    'row',
    view.isWide && 'wide',
    changed && 'changed',
    isCurrent && 'current',
    disabledBy !== undefined && 'disabled',
  ];
  const canReset = (changed || problem !== undefined) && readOnly === undefined;
  const reset = (): void => change(`resetting ${name}`, (project) => resetValues(project, [id]), { dropDrafts: [id] });

  return (
    <div className={classes.filter(Boolean).join(' ')} data-setting={id} tabIndex={-1} onFocus={() => focusOn(id)}>
      <div className="row-title">
        <h4 className={title === name ? 'name' : undefined}>{title === name ? scope + name : title}</h4>
        <Tags view={view} />
        {title !== name && <code>{scope + name}</code>}
      </div>
      <div className="row-control">
        {kind.is !== 'list' && <Control view={view} describedBy={describedBy} />}
        {canReset && (
          <IconButton
            label={formula === undefined ? `Reset ${name}` : `Restore the formula of ${name}`}
            onClick={({ currentTarget }) => {
              const row = currentTarget.closest<HTMLElement>('.row');
              (row?.querySelector<HTMLElement>('[data-control]:enabled') ?? row)?.focus();
              reset();
            }}
          >
            <RotateCcw />
          </IconButton>
        )}
      </div>
      {about !== '' && <p className="row-about">{about}</p>}
      {formula !== undefined && (
        <p className="row-formula">
          {changed && 'Default: '}
          <code>{formula}</code>
        </p>
      )}
      {kind.is === 'list' && <ListEditor id={id} name={name} describedBy={describedBy} />}
      {(arms.length > 0 || when !== '') && <Arms view={view} />}
      <Relations view={view} />
      <Message id={describedBy} setting={id} problem={problem} />
    </div>
  );
});
