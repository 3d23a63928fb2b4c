import { dependencies, disabledBy, isActive, type SettingState } from '../configuration/configuration';
import { flawsOf, type Flaw } from '../configuration/flaws';
import { defaultsOf } from '../configuration/resolve';
import type { Values } from '../configuration/values';
import { addMissing } from '../edit/add-missing';
import { addMember } from '../edit/lists';
import { baselineOf } from '../project/context';
import { excerpt } from '../syntax/text';
import { valueText } from '../syntax/value';
import { error, moveTo, note, restore, setTo, turn, warning, type Problem, type Rule } from './rule';

/** The flaws that do not merely follow from another. */
function rootFlaws(values: Values): [SettingState, Flaw][] {
  const flaws = flawsOf(values.configuration);
  const inherits = (state: SettingState): boolean =>
    values.follows(state.setting.id) &&
    dependencies(values.configuration, state).some(({ setting }) => flaws.has(setting.id));
  return [...flaws]
    .map(([id, flaw]): [SettingState, Flaw] => [values.state(id), flaw])
    .filter(([state]) => !inherits(state));
}

function rangeProblem(values: Values, state: SettingState, range: string): Problem {
  const { setting, value, definition } = state;
  const { id, kind, name } = setting;
  const stated = `${name} is ${valueText(value) ?? ''}, but ${range}`;
  if (kind.is === 'switch') {
    const fixes = [turn(values, id, true), turn(values, id, false)];
    if (definition?.form !== 'macro') return warning([id], `${stated}. Any other number is taken as on.`, ...fixes);
    return error(
      [id],
      `${stated}: F´ tests some switches for truth and others for being 1, so its parts would disagree.`,
      ...fixes,
    );
  }
  if (kind.is === 'choice') return warning([id], `${stated}.`, restore(values, id));
  if (kind.is === 'type') {
    const report = value.kind === 'type' && value.type.category === 'integer' ? warning : error;
    return report([id], `${stated}.`, restore(values, id));
  }
  const nearest =
    kind.is === 'integer' &&
    value.kind === 'integer' &&
    value.value > kind.max &&
    kind.max < 2 ** 31 - 1 &&
    moveTo(values, id, kind.max);
  const inputs = dependencies(values.configuration, state)
    .filter(({ changed }) => changed)
    .map((input) => input.setting.id);
  const harmless = setting.unused ? '. This release does not use it.' : '.';
  return (setting.unused ? warning : error)(
    [id, ...inputs],
    stated + harmless,
    restore(values, id),
    nearest,
    ...inputs.map((input) => restore(values, input)),
  );
}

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
    return (member.required ? error : warning)([id], `${name} has no entry ${member.name}, ${why}.`, {
      title: `Add ${member.name}`,
      apply: (project) => addMember(project, id, member.name, number).project ?? project,
    });
  });
}

/** The format macros that the framework itself uses. */
const PRINTED = /^PRI_Fw(AssertArg|EventId|TimeBaseStore|Size|DpId)Type$/;

function missing(values: Values, state: SettingState): Problem[] {
  const { setting, definition } = state;
  if (isActive(state)) return missingMembers(values, state);
  const { reading, project } = values.configuration;
  // A later release may have dropped it, and only its own defaults can tell.
  if ((reading.isNewer || setting.inferred) && !baselineOf(project)) return [];
  if (
    setting.optional ||
    setting.unused ||
    (setting.mirrors?.as === 'format' && !PRINTED.test(setting.name)) ||
    (setting.whenOff && disabledBy(values.configuration, setting))
  )
    return [];
  if (state.role !== 'catalog') {
    const layer = baselineOf(project) ? 'the framework’s' : 'the library’s';
    const message = `${values.name(setting.id)} is missing from ${setting.file}, though ${layer} copy defines it. An override replaces the whole file, so whatever uses it will not build.`;
    return [
      warning([setting.id], message, {
        title: `Add ${setting.name} with its default`,
        apply: (current) => addMissing(current, setting),
      }),
    ];
  }
  const cause = setting.needs === undefined ? undefined : values.state(setting.needs);
  if (cause && definition && (!isActive(cause) || cause.value.kind !== 'integer' || cause.value.value > 1n)) return [];
  const unless = definition?.condition
    ? `is defined only if ${excerpt(definition.condition.text)}`
    : 'is skipped by the preprocessor';
  const message = `${values.name(setting.id)} ${definition ? unless : `is missing from ${setting.file}`}. F´ ${values.release} has no fallback for it, so the code that uses it will not build.`;
  return [
    error([setting.id], message, {
      title: `Add ${setting.name} with its default`,
      apply: (current) => addMissing(current, setting),
    }),
  ];
}

/** The rules that look at one setting at a time. */
export const single: readonly Rule[] = [
  {
    id: 'missing-setting',
    about: 'A setting that the framework needs is absent, or the preprocessor skips it.',
    check: (values) =>
      values.configuration.settings
        .filter(
          (state) =>
            (state.role === 'catalog' || !state.definition) && (!isActive(state) || state.setting.kind.is === 'list'),
        )
        .flatMap((state) => missing(values, state)),
  },
  {
    id: 'between-releases',
    about: 'So many settings are missing that the files may be of another release, or of none.',
    check: (values) => {
      const { settings, project } = values.configuration;
      const { length } = settings.filter(
        (state) => state.role === 'catalog' && !state.definition && missing(values, state).length > 0,
      );
      const advice =
        'If yours is another release, choose that. If it is a snapshot between two, supply its default config directory as the baseline.';
      return (
        length >= 5 &&
        !baselineOf(project) &&
        note([], `The files lack ${length} settings of F´ ${values.release}. ${advice}`)
      );
    },
  },
  {
    id: 'invalid-value',
    about: 'The compiler rejects a value, or it is of the wrong sort.',
    check: (values) =>
      rootFlaws(values).flatMap(([{ setting, definition, value }, flaw]) => {
        if (!('sort' in flaw)) return [];
        const text = definition?.text ? `is written as ${excerpt(definition.text)}` : 'has no value';
        // "12" and 12.0 say plainly enough what was meant.
        const meant =
          (value.kind === 'string' || value.kind === 'float') &&
          /^\d+$/.test(String(value.value)) &&
          setTo(values, setting.id, String(value.value));
        return error(
          [setting.id],
          `${setting.name} ${text}, which will not compile: ${flaw.sort}.`,
          meant,
          restore(values, setting.id),
        );
      }),
  },
  {
    id: 'out-of-range',
    about: 'A value is outside the range or the choices of its setting.',
    check: (values) =>
      rootFlaws(values).flatMap(([state, flaw]) =>
        'range' in flaw && (state.definition?.storage?.overflow === undefined || values.follows(state.setting.id))
          ? rangeProblem(values, state, flaw.range)
          : [],
      ),
  },
  {
    id: 'value-truncated',
    about: 'A number does not fit the type of its constant, so the compiler keeps only its low bits.',
    check: (values) =>
      values.configuration.settings
        .filter(({ definition }) => definition?.storage)
        .flatMap((state) => {
          const { setting, definition, value } = state;
          if (
            definition?.storage?.overflow === undefined ||
            !isActive(state) ||
            state.role === 'own' ||
            values.follows(setting.id)
          )
            return [];
          const { type, overflow } = definition.storage;
          const message = `${setting.name} is written as ${overflow}, but a ${type.name} cannot hold that: the code sees ${valueText(value) ?? ''}.`;
          return warning([setting.id], message, restore(values, setting.id));
        }),
  },
];
