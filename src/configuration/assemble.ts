import { catalogOf } from '../catalog/catalog';
import { DATA_FIELD } from '../catalog/framework';
import type { SectionId } from '../catalog/sections';
import type { Setting } from '../catalog/setting';
import { configFile } from '../project/config-file';
import { standardFiles } from '../project/default-files';
import { baselineOf, fileAt, type Project } from '../project/project';
import { BUILT_IN, type Definition, type Mutable } from '../syntax/definition';
import { groupBy } from '../syntax/group-by';
import { baseName } from '../syntax/paths';
import { sameSpelling } from '../syntax/spelling';
import { isCompound, valueText, type Value } from '../syntax/value';
import { disabledBy, isActive, type Configuration, type SettingState } from './configuration';
import { memberSetting, ownId, ownSetting } from './own-settings';
import { read, type Reading } from './read-files';
import { statedSettings } from './stated-settings';

const MISSING: Value = { kind: 'unknown', reason: 'it is not defined' };

const counting = (definitions: readonly Definition[]): Definition | undefined =>
  definitions.find(({ status }) => status === 'counts') ?? definitions[0];

/** FPP rounds a port count down to a whole number. These counts are also array sizes in C++, which must be whole already. */
const COUNTED_IN_CPP = ['SeqDispatcherSequencerPorts', 'CmdSplitterPorts', 'DpManagerNumPorts'];

function asUsed({ kind, form, name }: Setting, value: Value): Value {
  const isCut =
    value.kind === 'float' &&
    Number.isFinite(value.value) &&
    kind.is === 'integer' &&
    kind.unit === 'ports' &&
    form.as === 'fpp-constant';
  return isCut && !COUNTED_IN_CPP.includes(name) ? { kind: 'integer', value: BigInt(Math.trunc(value.value)) } : value;
}

function differs(state: Omit<SettingState, 'changed'>): boolean {
  const { definition, default: standard, value, derived } = state;
  // A function-like macro has no value to compare, and its text in our defaults differs from the framework's.
  if (!definition || !standard || definition.form === 'function') return false;
  // Writing U64 in place of PlatformSizeType is a change, even on a platform where the two are the same type.
  const isAlias = standard.value.kind === 'type' && standard.text !== standard.value.type.name;
  if (derived || isAlias) return !sameSpelling(definition.text, standard.text);
  if (value.kind === 'integer' && standard.value.kind === 'integer') return value.value !== standard.value.value;
  const [now, usual] = [valueText(value), valueText(standard.value)];
  return now !== undefined && usual !== undefined ? now !== usual : !sameSpelling(definition.text, standard.text);
}

/** Keys of an ini file are the same in any letter case. */
const keyOf = (name: string, isIni: boolean): string => (isIni ? name.toLowerCase() : name);

const entriesOf = (members: readonly SettingState[]): string =>
  members
    .filter((member) => member.definition?.status === 'counts')
    .map((member) => `${member.setting.name}=${valueText(member.value) ?? ''}`)
    .join();

class Assembly {
  readonly byId = new Map<string, SettingState>();
  private readonly claimed = new Set<Definition>();
  private readonly written: ReadonlyMap<string, readonly Definition[]>;
  private readonly outside: ReadonlySet<string | undefined>;
  /** The names of all settings, given only while the defaults are assembled. A default that uses one is a formula. */
  private readonly names: ReadonlySet<string> | undefined;

  constructor(
    private readonly project: Project,
    private readonly reading: Reading,
    private readonly defaults: Configuration | undefined,
  ) {
    this.written = groupBy(reading.definitions, ({ name, language }) => keyOf(name, language === 'ini'));
    this.outside = new Set(project.included?.map(({ path }) => path).filter((path) => !fileAt(project, path)));
    const { settings } = catalogOf(project.release);
    this.names = defaults
      ? undefined
      : new Set([...settings.filter(({ kind }) => kind.is !== 'fixed').map(({ name }) => name), DATA_FIELD]);
  }

  private add(
    setting: Setting,
    role: SettingState['role'],
    all: readonly Definition[],
    definition = counting(all),
  ): Mutable<SettingState> {
    const { byId, defaults, names } = this;
    for (const each of all) this.claimed.add(each);
    const others = all.filter((each) => each !== definition);
    const doubt = this.doubtOf(setting, definition);
    const value =
      doubt && !definition
        ? { kind: 'unknown' as const, reason: doubt }
        : asUsed(setting, definition?.value ?? MISSING);
    const before = defaults?.byId.get(setting.id);
    const state = {
      setting,
      role,
      definition,
      doubt,
      isOutside: this.outside.has(definition?.file),
      others,
      value,
      default: defaults ? before?.default : { text: definition?.text ?? '', value },
      derived: names
        ? !isCompound(value) &&
          !(setting.kind.is === 'text' && setting.kind.free) &&
          (definition?.text.match(/\w+/g) ?? []).some((word) => names.has(word))
        : (before?.derived ?? false),
      members: [] as readonly SettingState[],
      changed: false,
    };
    const forcedOff = setting.whenOff === 'zero' && valueText(value) === '0' && disabledBy({ byId }, setting);
    state.changed = !forcedOff && differs(state);
    byId.set(setting.id, state);
    return state;
  }

  private doubtOf(setting: Setting, definition: Definition | undefined): string | undefined {
    if (definition && definition.status !== 'skipped') return undefined;
    const tested: string[] = [];
    for (let around = definition?.condition; around; around = around.outer) tested.push(...around.names);
    // Names that start with an underscore are the compiler's to define.
    const assumed = this.reading.assumptions.find(({ name }) => name.startsWith('_') && tested.includes(name));
    return assumed ? `it depends on ${assumed.name}, which only the compiler knows` : this.reading.doubt(setting);
  }

  /** Every definition of a setting, whether it counts or not. */
  private namesakes(setting: Setting, definition: Definition | undefined): Definition[] {
    const isHome = (file: string): boolean =>
      file === definition?.file || file === configFile(this.project, setting.file)?.path;
    return (this.written.get(keyOf(setting.name, setting.form.as === 'key')) ?? []).filter(
      ({ file, scope, status, form }) =>
        isHome(file) &&
        (form === 'struct') === (setting.form.as === 'fpp-struct') &&
        (form === 'macro' ||
          (definition !== undefined && scope.join() === definition.scope.join()) ||
          (status === 'skipped' && setting.scope.every((part, index) => scope[index] === part))),
    );
  }

  addStated(stated: Setting): void {
    const { project, reading, defaults } = this;
    const former =
      stated.formerly !== undefined && !reading.find(stated) && reading.find({ ...stated, name: stated.formerly });
    const setting = former ? { ...stated, name: former.name } : stated;
    const found = reading.find(setting);
    const definition = found?.file === BUILT_IN ? undefined : found;
    const all = this.namesakes(setting, definition);
    // If there is a baseline, a setting exists only if the baseline or the project defines it, even in a skipped #if.
    if (baselineOf(project) && !found && all.length === 0 && !defaults?.byId.has(setting.id)) return;
    const state = this.add(setting, 'catalog', all, definition ?? all.find(({ status }) => status === 'skipped'));
    if (setting.kind.is !== 'list' || !state.definition) return;
    state.members = [...groupBy(state.definition.body?.members ?? [], ({ name }) => name)].map(([name, definitions]) =>
      this.add(memberSetting(setting, name), 'member', definitions),
    );
    state.changed =
      defaults !== undefined && entriesOf(state.members) !== entriesOf(defaults.byId.get(setting.id)?.members ?? []);
  }

  /** The section for a definition of the framework's that the catalogue lacks: the one with most settings of its file. */
  private sectionOf({ file }: Definition): SectionId {
    const name = baseName(file);
    const known = groupBy(
      catalogOf(this.project.release).settings.filter((each) => each.file === name),
      ({ section }) => section,
    );
    const [most] = [...known].sort(([, a], [, b]) => b.length - a.length);
    return most?.[0] ?? (name.startsWith('PlatformTypes.') ? 'platform' : 'newer');
  }

  /** The definitions that no setting of the catalogue has claimed, and those that only the baseline has. */
  addRest(): void {
    const { project, reading, defaults } = this;
    const own = reading.definitions
      .filter((each) => !this.claimed.has(each) && !each.body && fileAt(project, each.file))
      .sort((a, b) => (a.file === b.file ? a.span.offset - b.span.offset : a.file < b.file ? -1 : 1));
    const standard = new Set(
      own.length === 0 ? [] : standardFiles(project).map(({ path }) => configFile(project, baseName(path))?.path),
    );
    for (const [id, all] of groupBy(own, (each) => ownId(each, standard.has(each.file)))) {
      const definition = counting(all);
      const isNewer =
        !defaults ||
        defaults.byId.has(id) ||
        (reading.isNewer && !baselineOf(project) && standard.has(definition?.file));
      if (definition) this.add(ownSetting(definition, id, isNewer ? this.sectionOf(definition) : 'own'), 'own', all);
    }
    for (const state of defaults?.settings ?? []) {
      if (
        (baselineOf(project) ?? project.context) &&
        state.role === 'own' &&
        isActive(state) &&
        !this.byId.has(state.setting.id)
      )
        this.add(state.setting, 'own', []);
    }
  }
}

/** Matches what the files define with the settings. */
export function assemble(project: Project, defaults: Configuration | undefined): Configuration {
  const reading = read(project);
  const assembly = new Assembly(project, reading, defaults);
  const stated = statedSettings(project, reading, defaults);
  for (const setting of stated) assembly.addStated(setting);
  assembly.addRest();
  const { byId } = assembly;
  const settings = [...byId.values()];
  return { project, reading, stated, settings, byId, byName: groupBy(settings, ({ setting }) => setting.name) };
}
