import { describeBetween, type Change } from '../../configuration/changes';
import { resolve } from '../../configuration/resolve';
import { isWiring } from '../../project/file-names';
import { positionIn } from '../../project/positions';
import { fileAt, type Project } from '../../project/project';
import { listed } from '../../syntax/prose';
import { excerpt, type Span } from '../../syntax/text';
import { difference } from '../features/files/monaco-text';
import { shownFile } from '../features/files/shown-file';
import { useEditor, type Snapshot } from '../state/editor';
import { dismiss, notify } from '../state/notices';
import { goToSetting, showInFile, useView } from '../state/view';

const NOTICE = 'history';
const MAX_NAMED = 3;

/** Whether the middle of an element is on the screen, and neither scrolled out of its pane nor covered by a heading. */
function isInSight(element: Element): boolean {
  const { left, top, width, height } = element.getBoundingClientRect();
  const [above] = document
    .elementsFromPoint(left + width / 2, top + height / 2)
    .filter((each) => !each.closest('.notices'));
  return above !== undefined && element.contains(above);
}

function showsSetting(id: string): boolean {
  const row = document.querySelector(`[data-setting="${CSS.escape(id)}"]`);
  return row !== null && isInSight(row.querySelector('[data-control]') ?? row);
}

interface Spot {
  readonly path: string;
  readonly span: Span;
  readonly line: number;
}

/** Where each file first differs. A CMake file or settings.ini counts only if nothing else changed. */
function changedSpots(before: Project, after: Project): Spot[] {
  const spots = after.files.flatMap(({ path, text }) => {
    const earlier = fileAt(before, path)?.text;
    if (earlier === undefined || earlier === text) return [];
    const { offset } = difference(earlier, text);
    return { path, span: { offset, length: 0 }, line: positionIn(after, path, offset).line };
  });
  const ofConfig = spots.filter(({ path }) => !isWiring(path));
  return ofConfig.length > 0 ? ofConfig : spots;
}

/** Whether Monaco has the focus and shows the changed line. It draws line numbers only for the lines in sight. */
function showsLine(project: Project, { path, line }: Spot): boolean {
  const numbers = document.activeElement?.closest('.monaco-editor')?.querySelectorAll('.line-numbers') ?? [];
  return (
    shownFile(project, useView.getState().file)?.path === path &&
    [...numbers].some(({ textContent }) => textContent === String(line))
  );
}

function describeValues(changes: readonly Change[]): string {
  const names = changes.slice(0, MAX_NAMED).map(({ name }) => name);
  return changes.length > MAX_NAMED
    ? `That changed ${changes.length} settings, among them ${listed(names)}.`
    : changes.map(({ name, from, to }) => `${name} went from ${excerpt(from)} to ${excerpt(to)}.`).join(' ');
}

function tell(message: string, show?: () => void): void {
  notify({ id: NOTICE, tone: 'done', message, isBrief: true, actions: show && [{ title: 'Show', run: show }] });
}

/** Tells what an undo or a redo changed, if any of it is out of sight. `done` is the sentence that names the step. */
export function reportStep(done: string, before: Snapshot, after: Snapshot): void {
  const [earlier, project] = [before.project, after.project];
  if (useEditor.getState().project !== project) return;
  dismiss(NOTICE);
  // A step that opens or closes the project changes the whole page, and needs no notice.
  if (!earlier || !project) return;
  const isOtherProject = earlier.release !== project.release || earlier.context?.name !== project.context?.name;
  if (isOtherProject) return tell(done);

  const spots = changedSpots(earlier, project);
  if (spots.length > 0 && spots.every((spot) => showsLine(project, spot))) return;
  const configuration = resolve(project);
  const changes = describeBetween(resolve(earlier), configuration).filter(
    ({ id }) => !configuration.byId.get(id)?.setting.mirrors,
  );
  const drafts = Object.entries({ ...before.drafts, ...after.drafts })
    .filter(([key]) => before.drafts[key]?.text !== after.drafts[key]?.text)
    .map(([, { setting }]) => setting);
  const touched = [...changes.map(({ id }) => id), ...drafts];
  const hidden = touched.find((id) => !showsSetting(id));
  if (hidden !== undefined)
    return tell(
      changes.length > 0 ? `${done} ${describeValues(changes)}` : done,
      configuration.byId.has(hidden) ? () => goToSetting(hidden) : undefined,
    );
  if (touched.length > 0) return;
  const [spot] = spots;
  if (spot) tell(`${done} That changed line ${spot.line} of ${spot.path}.`, () => showInFile(spot.path, spot.span));
  else tell(done);
}
