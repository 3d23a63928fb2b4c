import { catalogOf } from '../catalog/catalog';
import type { Setting } from '../catalog/setting';
import { BUILT_IN, COMMAND_LINE, baseName, type Definition, type Mutable } from '../syntax/definition';
import { valueText, type Value, type WordSize } from '../syntax/value';
import { disabledBy, isActive, type Configuration, type SettingState } from './configuration';
import { newProject, standardFiles } from './generate';
import { groupBy } from './group-by';
import { memberSetting, ownId, ownSetting } from './own';
import { unedited, type Project, type ProjectFile } from './project';
import { configFile, read } from './read';
import { sameSpelling } from './spelling';

const MISSING: Value = { kind: 'unknown', reason: 'it is not defined' };
const NONE: readonly never[] = [];

const counting = (definitions: readonly Definition[]): Definition | undefined =>
  definitions.find(({ status }) => status === 'counts') ?? definitions[0];

function differs(state: Omit<SettingState, 'changed'>): boolean {
  const { definition, default: standard, value, derived } = state;
  // A function-like macro has no value, and ours are worded otherwise than the framework's.
  if (!definition || !standard || definition.form === 'function') return false;
  // Naming the very type that a platform's alias stands for is a change too.
  const isAlias = standard.value.kind === 'type' && standard.text !== standard.value.type.name;
  if (derived || isAlias) return !sameSpelling(definition.text, standard.text);
  if (value.kind === 'integer' && standard.value.kind === 'integer') return value.value !== standard.value.value;
  const [now, usual] = [valueText(value), valueText(standard.value)];
  return now !== undefined && usual !== undefined ? now !== usual : !sameSpelling(definition.text, standard.text);
}

const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** A setting whose definitions are the very ones of `earlier`, which must have the same defaults, keeps its state from there. */
function assemble(project: Project, defaults: Configuration | undefined, earlier?: Configuration): Configuration {
  const reading = read(project);
  const catalog = catalogOf(project.release);
  // Keys of an ini file are the same in any letter case.
  const key = (name: string, language: string): string => (language === 'ini' ? name.toLowerCase() : name);
  const written = groupBy(reading.definitions, ({ name, language }) => key(name, language));
  const claimed = new Set<Definition>();
  const byId = new Map<string, SettingState>();
  const names = defaults
    ? undefined
    : new Set(catalog.settings.filter(({ kind }) => kind.is !== 'fixed').map(({ name }) => name));

  const stateOf = (
    setting: Setting,
    role: SettingState['role'],
    all: readonly Definition[],
    definition = counting(all),
  ): Mutable<SettingState> => {
    for (const each of all) claimed.add(each);
    const others = all.length > 1 || all[0] !== definition ? all.filter((each) => each !== definition) : NONE;
    const kept = earlier?.byId.get(setting.id);
    // Whether these count as changed depends on other settings too.
    const isAlone = setting.whenOff !== 'zero' && setting.kind.is !== 'list';
    if (isAlone && kept?.setting === setting && kept.definition === definition && sameItems(kept.others, others)) {
      byId.set(setting.id, kept);
      return kept;
    }
    const value = definition?.value ?? MISSING;
    const before = defaults?.byId.get(setting.id);
    const state = {
      setting,
      role,
      definition,
      others,
      value,
      default: defaults ? before?.default : { text: definition?.text ?? '', value },
      derived: names
        ? (definition?.text.match(/\w+/g) ?? []).some((word) => names.has(word))
        : (before?.derived ?? false),
      members: NONE as readonly SettingState[],
      changed: false,
    };
    const forcedOff = setting.whenOff === 'zero' && valueText(value) === '0' && disabledBy({ byId }, setting);
    state.changed = !forcedOff && differs(state);
    byId.set(setting.id, state);
    return state;
  };

  const membersOf = (list: Setting, { body }: Definition): SettingState[] =>
    [...groupBy(body?.members ?? [], ({ name }) => name)].map(([name, all]) =>
      stateOf(memberSetting(list, name), 'member', all),
    );

  for (const stated of catalog.settings) {
    const former =
      stated.formerly !== undefined && !reading.find(stated) && reading.find({ ...stated, name: stated.formerly });
    const setting = former ? { ...stated, name: former.name } : stated;
    const found = reading.find(setting);

    const definition = found?.file === BUILT_IN ? undefined : found;
    const path = configFile(project, setting.file)?.path;
    const namesakes = (written.get(key(setting.name, setting.form.as === 'key' ? 'ini' : '')) ?? []).filter(
      ({ file, scope, status, form }) =>
        (file === path || file === definition?.file) &&
        (form === 'struct') === (setting.form.as === 'fpp-struct') &&
        (form === 'macro' ||
          scope.join() === definition?.scope.join() ||
          (status === 'skipped' && setting.scope.every((part, index) => scope[index] === part))),
    );
    // With a baseline, the release has what the baseline has, even in a skipped branch.
    if (project.baseline && !found && namesakes.length === 0 && !defaults?.byId.has(setting.id)) continue;
    const state = stateOf(
      setting,
      'catalog',
      namesakes,
      definition ?? namesakes.find(({ status }) => status === 'skipped'),
    );
    if (setting.kind.is === 'list' && state.definition) {
      state.members = membersOf(setting, state.definition);
      const entries = (members: readonly SettingState[]): string =>
        members
          .filter((member) => member.definition?.status === 'counts')
          .map((member) => `${member.setting.name}=${valueText(member.value) ?? ''}`)
          .join();
      state.changed =
        defaults !== undefined && entries(state.members) !== entries(defaults.byId.get(setting.id)?.members ?? []);
    }
  }

  const own = reading.definitions.filter((each) => !claimed.has(each) && !each.body && each.file !== COMMAND_LINE);
  const inFileOrder = own.toSorted((a, b) =>
    a.file === b.file ? a.span.offset - b.span.offset : a.file < b.file ? -1 : 1,
  );
  const standard = new Set(
    own.length === 0 ? [] : standardFiles(project).map(({ path }) => configFile(project, baseName(path))?.path),
  );
  for (const [id, all] of groupBy(inFileOrder, (each) => ownId(each, standard.has(each.file)))) {
    const definition = counting(all);
    const isNewer = defaults
      ? defaults.byId.has(id) || (reading.isNewer && !project.baseline && standard.has(definition?.file))
      : true;
    if (definition) stateOf(ownSetting(definition, id, isNewer ? 'newer' : 'own'), 'own', all);
  }
  for (const state of project.baseline ? (defaults?.settings ?? []) : []) {
    if (state.role === 'own' && isActive(state) && !byId.has(state.setting.id)) stateOf(state.setting, 'own', []);
  }
  const settings = [...byId.values()];
  return { project, reading, settings, byId, byName: groupBy(settings, ({ setting }) => setting.name) };
}

const standards = new WeakMap<readonly ProjectFile[], Partial<Record<WordSize, Configuration>>>();

/** The configuration of the project's default files. */
export function defaultsOf(project: Project): Configuration {
  const { release, wordSize, baseline } = project;
  const files = standardFiles(project);
  const known = standards.get(files) ?? {};
  standards.set(files, known);
  return (known[wordSize] ??= assemble({ ...newProject(release), files, wordSize, baseline }, undefined));
}

const REMEMBERED = 6;
let recent: Configuration[] = [];

/** Works out every value of a project. The last few answers are remembered, but not one for each undo step. */
export function resolve(project: Project): Configuration {
  if (recent[0]?.project === project) return recent[0];
  const defaults = defaultsOf(project);
  const earlier = recent[0] && defaultsOf(recent[0].project) === defaults ? recent[0] : undefined;
  const configuration = recent.find((each) => each.project === project) ?? assemble(project, defaults, earlier);
  recent = [configuration, ...recent.filter((each) => each !== configuration)].slice(0, REMEMBERED);
  return configuration;
}

let original: Configuration | undefined;

/** The configuration that the project had before any edit. */
export function originalOf(project: Project): Configuration {
  const last = original?.project;
  const same =
    last?.release === project.release &&
    last.flags === project.flags &&
    last.wordSize === project.wordSize &&
    last.baseline === project.baseline &&
    last.newer === project.newer &&
    last.files.length === project.files.length &&
    last.files.every((file, index) => file.original === project.files[index]?.original);
  if (!original || !same) original = assemble(unedited(project), defaultsOf(project));
  return original;
}
