import { disabledBy, isActive, type SettingState } from '../../configuration/configuration';
import { defaultsOf } from '../../configuration/resolve';
import type { Values } from '../../configuration/values';
import { baselineOf } from '../../project/project';
import { excerpt } from '../../syntax/text';
import { UNREAD_CODE } from '../conditions';
import { advice, doesNotBuild, when, type Problem } from '../problem';
import type { Rule } from '../rule';
import { supplying } from './supply-missing';

function missingMembers(values: Values, list: SettingState): Problem[] {
  const { id, kind, name } = list.setting;
  const known = kind.is === 'list' ? kind.members : [];
  const standard =
    defaultsOf(values.configuration.project)
      .byId.get(id)
      ?.members.map(({ setting }) => setting.name) ?? [];
  const gained = standard
    .filter((each) => !known.some((member) => member.name === each))
    .map((each) => ({ name: each, required: false }));
  const absent = [...known.filter((member) => member.required && standard.includes(member.name)), ...gained].filter(
    (member) => !list.members.some((present) => present.setting.name === member.name && isActive(present)),
  );
  return absent.map((member) => {
    const value = defaultsOf(values.configuration.project).byId.get(`${id}.${member.name}`)?.value;
    const number = value?.kind === 'integer' ? value.value : undefined;
    const why = member.required
      ? 'which F´ refers to by name, so it will not compile'
      : 'which the framework’s copy has. Whatever uses it will not build';
    return when(!member.required && UNREAD_CODE, doesNotBuild)([id], `${name} has no entry ${member.name}, ${why}.`, {
      title: `Add ${member.name}`,
      wishes: [{ to: 'add-entry', list: id, name: member.name, number }],
    });
  });
}

/** The format macros that the framework itself uses. */
const PRINTED = /^PRI_Fw(AssertArg|EventId|TimeBaseStore|Size|DpId)Type$/;

function missing(values: Values, state: SettingState): Problem[] {
  const { setting, definition } = state;
  const { reading, project } = values.configuration;
  if (definition && isActive(state))
    return reading.hasSyntaxError(definition.file) ? [] : missingMembers(values, state);
  // A later release may have dropped the setting, and only that release's default files could tell us.
  if ((reading.isNewer || setting.inferred) && !baselineOf(project)) return [];
  if (
    setting.optional ||
    setting.unused ||
    (setting.mirrors?.as === 'format' && !PRINTED.test(setting.name)) ||
    (setting.whenOff && disabledBy(values.configuration, setting))
  )
    return [];
  if (state.doubt !== undefined)
    return [
      advice(
        [setting.id],
        `The value of ${values.name(setting.id)} is unknown: ${state.doubt}. So no check that needs it ran.`,
      ),
    ];
  if (state.role !== 'catalog') {
    const layer = baselineOf(project) ? 'the framework’s' : 'the library’s';
    const message = `${values.name(setting.id)} is missing from ${setting.file}, though ${layer} copy defines it. An override replaces the whole file, so whatever uses it will not build.`;
    return [when(UNREAD_CODE, doesNotBuild)([setting.id], message, supplying(values, state))];
  }
  const cause = setting.needs === undefined ? undefined : values.state(setting.needs);
  if (cause && definition && (!isActive(cause) || cause.value.kind !== 'integer' || cause.value.value > 1n)) return [];
  const unless = definition?.condition
    ? `is defined only if ${excerpt(definition.condition.text)}`
    : 'is skipped by the preprocessor';
  const message = `${values.name(setting.id)} ${definition ? unless : `is missing from ${setting.file}`}. F´ ${values.release} has no fallback for it, so the code that uses it will not build.`;
  return [doesNotBuild([setting.id], message, supplying(values, state))];
}

const absent = (values: Values, isInDoubt: boolean): Problem[] =>
  values.configuration.settings
    .filter((state) => (state.doubt !== undefined) === isInDoubt)
    .filter(
      (state) =>
        (state.role === 'catalog' || !state.definition) && (!isActive(state) || state.setting.kind.is === 'list'),
    )
    .flatMap((state) => missing(values, state));

const lacking = (values: Values): number =>
  values.configuration.settings.filter(
    (state) => state.role === 'catalog' && !state.definition && !state.doubt && missing(values, state).length > 0,
  ).length;

/** Whether so many settings are missing that the files may not be of the release that they are read as. */
export const isBetweenReleases = (values: Values): boolean =>
  !baselineOf(values.configuration.project) && lacking(values) >= 5;

/** The rules for what the files should define and do not. */
export const absences: readonly Rule[] = [
  {
    id: 'missing-setting',
    about: 'A setting that the framework needs is absent, or the preprocessor skips it.',
    check: (values) => absent(values, false),
  },
  {
    id: 'unread-setting',
    about: 'A setting may be defined in a file or a declaration that could not be read.',
    check: (values) => absent(values, true),
  },
  {
    id: 'between-releases',
    about: 'So many settings are missing that the files may be of another release, or of none.',
    check: (values) =>
      isBetweenReleases(values) &&
      advice(
        [],
        `The files lack ${lacking(values)} settings of F´ ${values.release}. If yours is another release, choose that. If it is a snapshot between two, supply its default config directory as the baseline.`,
      ),
  },
];
