import { RotateCcw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Section, SectionId } from '../../../catalog/sections';
import { isPrimary } from '../../../catalog/setting';
import type { SettingState } from '../../../configuration/configuration';
import { resetValues } from '../../../edit/set-value';
import { isUnused } from '../../../sizing/usage';
import { counted } from '../../../syntax/prose';
import { setDisplay, useDisplay } from '../../state/display';
import { change, useEditor } from '../../state/editor';
import { useDerived } from '../../state/useDerived';
import { useView } from '../../state/view';
import { CompactButton } from './CompactButton';
import { Rows } from './Rows';
import { SectionForm } from './SectionForm';
import './settings.css';
import './compact-and-detail.css';

/** The ids of a section's primary settings, or else of the definitions that are folded away below them. */
function useIds(section: SectionId, primary: boolean): string[] {
  const belongs = ({ setting, role }: SettingState): boolean =>
    setting.section === section && role !== 'member' && isPrimary(setting) === primary;
  return useDerived(({ settings }) => settings.filter(belongs).map(({ setting }) => setting.id)) ?? [];
}

function ResetSection({ title, ids }: { readonly title: string; readonly ids: readonly string[] }) {
  const canReset = useEditor(({ configuration, drafts }) =>
    ids.some((each) => configuration?.byId.get(each)?.changed === true || each in drafts),
  );
  return (
    <button
      type="button"
      className="button small quiet"
      disabled={!canReset}
      onClick={() => change(`resetting ${title}`, (project) => resetValues(project, ids), { dropDrafts: ids })}
    >
      <RotateCcw />
      Reset section
    </button>
  );
}

export function SectionPage({
  section: { id, title, about },
  children,
}: {
  readonly section: Section;
  readonly children: ReactNode;
}) {
  const all = useIds(id, true);
  const unused =
    useDerived((configuration) =>
      configuration.settings
        .filter(
          (state) => state.setting.section === id && all.includes(state.setting.id) && isUnused(configuration, state),
        )
        .map(({ setting }) => setting.id),
    ) ?? [];
  const hides = useDisplay((display) => display['hides-unused']);
  // A hidden setting is shown when a link leads to it.
  const linked = useView(({ setting }) => unused.find((each) => each === setting));
  const ids = hides ? all.filter((each) => each === linked || !unused.includes(each)) : all;
  const plumbing = useIds(id, false);
  const isLinked = useView(({ setting, pending }) => pending && plumbing.includes(setting ?? ''));
  const [isOpen, setOpen] = useState(false);
  if (isLinked && !isOpen) setOpen(true);
  return (
    <div className="page">
      <div className="page-head">
        <h2>{title}</h2>
        <div className="cluster">
          <CompactButton />
          {id !== 'own' && <ResetSection title={title} ids={ids} />}
        </div>
        <p>{about}</p>
      </div>
      {unused.length > 0 && (
        <label className="cluster">
          <input
            type="checkbox"
            checked={hides}
            onChange={({ target }) => setDisplay('hides-unused', target.checked)}
          />
          Hide the {counted(unused.length, 'setting')} that no deployment uses
        </label>
      )}
      {children}
      <SectionForm>
        {ids.length > 0 ? (
          <Rows ids={ids} />
        ) : (
          <p className="empty">
            {all.length > 0
              ? 'No deployment uses anything in this section.'
              : 'This project has nothing in this section.'}
          </p>
        )}
        {plumbing.length > 0 && (
          <details className="plumbing" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
            <summary>
              {counted(plumbing.length, 'definition')} that F´ relies on, or that the editor keeps in step
            </summary>
            {isOpen && <Rows ids={plumbing} />}
          </details>
        )}
      </SectionForm>
    </div>
  );
}
