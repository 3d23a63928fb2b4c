import type { Kind } from '../../../catalog/setting';
import { isOpen } from '../../../check/finding';
import { keepOf, keepsOf, placeOfKeep } from '../../../check/keep';
import type { Severity } from '../../../check/severity';
import { conditionsOf } from '../../../configuration/conditions';
import { disabledBy, isActive, type Configuration, type SettingState } from '../../../configuration/configuration';
import { descriptionOf } from '../../../configuration/description';
import { relationsOf, type Relations } from '../../../configuration/relations';
import { Values, ifAvailable } from '../../../configuration/values';
import { fieldText, mayBeEmpty, whyReadOnly } from '../../../edit/field';
import { millisecondsOf } from '../../../edit/interval';
import { foreignRoot } from '../../../project/context';
import { layerOf } from '../../../project/layers';
import { positionIn } from '../../../project/positions';
import { fileAt, type Project } from '../../../project/project';
import { deploymentsOf, isComplete } from '../../../sizing/deployments';
import { isMet, needsOf } from '../../../sizing/needs';
import { stackUse } from '../../../sizing/stacks';
import { isUnused } from '../../../sizing/usage';
import { COMMAND_LINE, type Definition } from '../../../syntax/definition';
import type { Site } from '../../../syntax/fpp/model';
import { baseName, folderName } from '../../../syntax/paths';
import { unbracketed } from '../../../syntax/spelling';
import type { Span } from '../../../syntax/text';
import { valueText } from '../../../syntax/value';
import { markedFindings } from '../../state/editor';
import type { OpenState } from '../../state/useDerived';
import { rowOf } from './search';

/** Another definition of the same setting, which does not count. */
export interface Arm {
  readonly text: string;
  readonly when: string;
  readonly file: string;
}

/** The first of a row's findings, and how many more it has. */
export interface RowMessage {
  readonly severity: Severity;
  readonly message: string;
  readonly more: number;
}

/** All that a row shows, as plain data. */
export interface RowView {
  readonly id: string;
  readonly name: string;
  readonly scope: string;
  readonly title: string;
  readonly about: string;
  readonly kind: Kind;
  readonly isWide: boolean;
  readonly hasParts: boolean;
  readonly mayBeEmpty: boolean;
  readonly default: string | undefined;
  readonly defaultText: string | undefined;
  readonly formula: string | undefined;
  readonly changed: boolean;
  readonly status: 'counts' | 'skipped' | 'missing';
  readonly unused: boolean;
  /** Set if the setting affects nothing that any deployment contains. */
  readonly isUnusedByDeployments: boolean;
  readonly need:
    | {
        readonly least: number | string;
        readonly because: string;
        readonly site: Site | undefined;
        readonly isBound: boolean;
        readonly isShort: boolean;
      }
    | undefined;
  readonly readOnly: string | undefined;
  /** The reason for which a comment keeps the value. */
  readonly kept: string | undefined;
  /** The file that such a comment would go into, if the value can be kept. */
  readonly keepIn: string | undefined;
  readonly when: string;
  readonly arms: readonly Arm[];
  readonly text: string;
  /** The value that the text works out to, if it has one. */
  readonly result: string | undefined;
  readonly unknown: boolean;
  /** In a whole project, the layer that the value comes from, and its file. */
  readonly layer: { readonly name: string; readonly source: string | undefined } | undefined;
  readonly disabledBy: string | undefined;
  readonly relations: Relations;
  readonly message: RowMessage | undefined;
  /** Whether a field of the row holds text that is not a valid value. */
  readonly hasDraft: boolean;
  readonly isTyping: boolean;
}

const MAX_ARMS = 8;

/** Whether the release or the deployments make no use of a setting. */
export function hasNoEffect(configuration: Configuration, id: string): boolean {
  const state = configuration.byId.get(id);
  return state !== undefined && (state.setting.unused === true || isUnused(configuration, state));
}

const whenOf = (definition: Definition | undefined): string =>
  (definition ? conditionsOf(definition) : []).map(({ text }) => text).join(' and ');

function armOf({ project }: Configuration, definition: Definition): Arm {
  const { file, text, status, nameSpan } = definition;
  const when = status === 'skipped' && definition.condition ? `if ${whenOf(definition)}` : 'overridden';
  const where = file === COMMAND_LINE ? 'compiler flag' : `${file}:${positionIn(project, file, nameSpan.offset).line}`;
  return { text: unbracketed(text) || 'no value', when, file: where };
}

export const armSpot = ({ others }: SettingState, index: number): { file: string; span: Span } | undefined => {
  const definition = others[index];
  return definition && { file: definition.file, span: definition.nameSpan };
};

function layerView(project: Project, definition: Definition | undefined): RowView['layer'] {
  const file = definition && fileAt(project, definition.file);
  if (!file || !project.context) return undefined;
  const { is, source } = layerOf(project, file);
  const library = baseName(folderName(foreignRoot(project.context, source ?? '') ?? ''));
  return {
    name: { project: 'project', library, framework: 'F´ checkout', 'built-in': 'built-in default' }[is],
    source,
  };
}

function stackView(values: Values, { setting }: SettingState): RowView['need'] {
  const use = ifAvailable(() => stackUse(values, setting.subject?.instance ?? ''));
  const isShort = use && ifAvailable(() => values.number(setting.id) < use.bytes);
  return (
    use && {
      least: use.bytes,
      because: 'measured on 64-bit Linux',
      site: undefined,
      isBound: true,
      isShort: isShort ?? false,
    }
  );
}

function needView(configuration: Configuration, state: SettingState): RowView['need'] {
  if (state.setting.subject?.quantity === 'stack') return stackView(new Values(configuration), state);
  const need = needsOf(configuration).get(state.setting.id);
  if (!need || isUnused(configuration, state)) return undefined;
  const { least, because, site, deployment } = need;
  const all = deploymentsOf(configuration);
  return {
    least,
    because: all.length > 1 ? `${because} in ${deployment.name}` : because,
    site,
    isBound: !all.every(isComplete),
    isShort: isMet(new Values(configuration), need) === false,
  };
}

export function messageOf(editor: OpenState, id: string): RowMessage | undefined {
  const draft = Object.values(editor.drafts).find((each) => each.setting === id);
  if (draft) return { severity: 'error', message: draft.problem, more: 0 };
  const [first, ...others] = markedFindings(editor).filter(
    (finding) => isOpen(finding) && finding.settings.some((each) => rowOf(editor.configuration, each) === id),
  );
  return first && { severity: first.severity, message: first.message, more: others.length };
}

export function rowView(editor: OpenState, id: string): RowView | undefined {
  const { configuration, drafts, run } = editor;
  const state = configuration.byId.get(id);
  if (!state) return undefined;
  const { setting, definition, default: standard, derived, changed, others } = state;
  const defaultText = standard && unbracketed(standard.text);
  const isTime = setting.kind.is === 'interval';
  // The row already links to the switch that turns it off, so it need not show the header's `#if` on that switch too.
  const isPlumbing = (each: Definition | undefined): boolean =>
    setting.kind.is === 'fixed' ||
    (setting.whenOff !== undefined &&
      each !== undefined &&
      conditionsOf(each).every(({ names }) => names.every((name) => configuration.byId.has(name))));
  return {
    id: setting.id,
    name: setting.name,
    scope:
      state.role === 'own' || setting.section === 'subtopologies'
        ? setting.scope.map((part) => `${part}.`).join('')
        : '',
    title: setting.title,
    about: descriptionOf(configuration, state),
    kind: setting.kind,
    hasParts: definition?.language === 'fpp' && /^[[{]/.test(definition.text),
    mayBeEmpty: mayBeEmpty(state),
    isWide: setting.kind.is === 'text' && (defaultText ?? fieldText(state)).length > 24,
    default:
      standard &&
      (setting.kind.is === 'switch'
        ? valueText(standard.value) === '0'
          ? 'off'
          : 'on'
        : isTime
          ? String(millisecondsOf(standard.text) ?? standard.text)
          : defaultText),
    defaultText,
    formula: derived && setting.kind.is === 'integer' ? defaultText : undefined,
    changed,
    status: isActive(state) ? 'counts' : definition ? 'skipped' : 'missing',
    unused: setting.unused ?? false,
    isUnusedByDeployments: isUnused(configuration, state),
    need: needView(configuration, state),
    readOnly: whyReadOnly(state),
    kept: keepOf(keepsOf(configuration), id)?.reason,
    keepIn: whyReadOnly(state) === undefined ? placeOfKeep(configuration.project, state)?.file : undefined,
    when: isPlumbing(definition) ? '' : whenOf(definition),
    arms: others.every(isPlumbing) ? [] : others.slice(0, MAX_ARMS).map((other) => armOf(configuration, other)),
    text: fieldText(state),
    result: valueText(state.value),
    unknown: state.value.kind === 'unknown' && definition !== undefined,
    layer: layerView(configuration.project, definition),
    disabledBy: disabledBy(configuration, setting)?.setting.id,
    relations: relationsOf(configuration, id),
    message: messageOf(editor, id),
    hasDraft: Object.values(drafts).some((each) => each.setting === id),
    isTyping: run === id,
  };
}
