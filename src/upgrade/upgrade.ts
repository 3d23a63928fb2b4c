import { catalogOf } from '../catalog/catalog';
import { OWN_FOLDER, folderOf } from '../catalog/cmake';
import { CMAKE_LISTS, OTHER_OVERRIDES } from '../catalog/files';
import { RELEASES, atLeast, rank, type ReleaseId } from '../catalog/releases';
import { isPrimary } from '../catalog/setting';
import { changedSettings, summarise } from '../configuration/changes';
import { conditionsOf } from '../configuration/conditions';
import { isActive, uniqueName, type Configuration, type SettingState } from '../configuration/configuration';
import { isOutOfStep } from '../configuration/mirrors';
import { defaultsOf, resolve } from '../configuration/resolve';
import { addDefinition, renameDefinition } from '../edit/definitions';
import { addMember, renameMember } from '../edit/lists';
import { resetValues, setValue } from '../edit/set-value';
import { configFile } from '../project/config-file';
import { flagName } from '../project/flags';
import { positionIn } from '../project/positions';
import {
  editFile,
  fileAt,
  isModified,
  originalsOf,
  type Outcome,
  type Project,
  type ProjectFile,
} from '../project/project';
import { commentOn } from '../syntax/comments';
import { languageOf, qualifiedName, type Definition } from '../syntax/definition';
import { baseName, folderName } from '../syntax/paths';
import { endOf, excerpt, insertion, lineEnd, slice, type Span } from '../syntax/text';
import { valueText } from '../syntax/value';
import { leftovers, piecesOf, type Piece } from './collect-own-text';
import { passageOf } from './convert-values';
import { detached } from './detach';
import { entersV4, fateOf, laterFiles, ownCommands, ownPath, withBuildList, type Fate } from './file-fates';
import { destinationOf, withPieces } from './place-own-text';

export const REVIEW_PARTS = {
  carried: 'Carried over',
  renamed: 'Renamed, moved or converted',
  dropped: 'Dropped',
  text: 'Text that is not carried',
  changedOwn: 'The project’s own definitions that now come out differently',
  wire: 'Changes on the wire',
  defaults: 'New defaults for settings that you left alone',
  own: 'The project’s own, brought along',
  added: 'New settings, at their defaults',
} as const;

export type ReviewPart = keyof typeof REVIEW_PARTS;

export interface Upgrade {
  readonly project: Project;
  readonly review: Readonly<Record<ReviewPart, readonly { readonly subject: string; readonly detail: string }[]>>;
}

class Upgrader {
  readonly review: Record<ReviewPart, { subject: string; detail: string }[]> = {
    carried: [],
    renamed: [],
    dropped: [],
    text: [],
    changedOwn: [],
    wire: [],
    defaults: [],
    added: [],
    own: [],
  };
  project: Project;
  private readonly fates: ReadonlyMap<ProjectFile, Fate>;

  constructor(
    private readonly source: Configuration,
    private readonly release: ReleaseId,
  ) {
    const touched = source.project.files.filter((file) => file.origin === 'imported' || isModified(file));
    this.fates = new Map(touched.map((file) => [file, fateOf(source, file, release)]));
    this.project = laterFiles(source, release, this.fates);
  }

  run(): void {
    this.refreshKeptFiles();
    for (const [file, fate] of this.fates) this.moveText(file, fate);
    for (const state of changedSettings(this.source)) this.moveValue(state);
    this.refreshLists();
    this.project = withBuildList(this.project, this.source.project);
    this.compareSettings();
    this.compareOwn();
    if (entersV4(this.source.project.release, this.release))
      this.tell(
        'renamed',
        'config_directory',
        'settings.ini no longer names the directory. Add it in the top-level CMakeLists.txt with add_fprime_subdirectory',
      );
    else if (folderOf(this.source.project.release) !== folderOf(this.release))
      this.tell(
        'renamed',
        'config',
        `The folder is now ${folderName(folderOf(this.release))}. Change its name in the top-level CMakeLists.txt, and delete the old one, whose headers would hide the new`,
      );
  }

  private tell(part: ReviewPart, subject: string, detail: string): void {
    this.review[part].push({ subject, detail });
  }

  private leave(path: string, span: Span, why = ''): void {
    const { project } = this.source;
    this.tell(
      'text',
      `${path}:${positionIn(project, path, span.offset).line}`,
      excerpt(slice(fileAt(project, path)?.text ?? '', span)) + why,
    );
  }

  private fateAt(definition: Definition | undefined): Fate['is'] | undefined {
    const file = fileAt(this.source.project, definition?.file ?? '');
    return file && this.fates.get(file)?.is;
  }

  /** A kept file gains the release's new settings, and its untouched ones take the new defaults. */
  private refreshKeptFiles(): void {
    for (const { id } of catalogOf(this.release).settings) {
      const [before, now] = [this.source.byId.get(id), resolve(this.project).byId.get(id)];
      if (
        now &&
        !now.definition &&
        before?.definition &&
        this.fateAt(before.definition) === 'kept' &&
        before.setting.name !== now.setting.name &&
        before.setting.file === now.setting.file
      ) {
        const old = resolve(this.project).reading.find(before.setting);
        this.project = old ? renameDefinition(this.project, old, now.setting.name) : this.project;
      } else if (now && !now.definition && before?.setting.file !== now.setting.file)
        this.project = addDefinition(this.project, now.setting);
      else if (
        before &&
        !before.changed &&
        now?.changed &&
        isPrimary(now.setting) &&
        this.fateAt(now.definition) === 'kept'
      )
        this.project = resetValues(this.project, [id]);
    }
  }

  /** A list that the project has changed still follows the release's renames, and gains its new entries. */
  private refreshLists(): void {
    for (const { id, name: list, kind } of catalogOf(this.release).settings) {
      const was = this.source.byId.get(id);
      if (kind.is !== 'list' || !was?.changed || !atLeast(this.release, 'v4.3')) continue;
      const known = defaultsOf(this.source.project).byId.get(id)?.members ?? [];
      for (const { name, formerly = '', default: number } of kind.members) {
        const members = resolve(this.project).byId.get(id)?.members ?? [];
        if (number === undefined || [...known, ...members].some(({ setting }) => setting.name === name)) continue;
        const isFree = members.every(({ value }) => valueText(value) !== String(BigInt(number)));
        const renamed = renameMember(this.project, id, formerly, name).project;
        this.project =
          renamed ?? addMember(this.project, id, name, isFree ? BigInt(number) : undefined).project ?? this.project;
        if (renamed) this.tell('renamed', formerly, `now ${name}`);
        else if (!isFree)
          this.tell(
            'renamed',
            name,
            `It is new in ${list}, and takes the next free number, as an entry of yours has ${number}`,
          );
      }
    }
  }

  /** Whether a piece can go in as it is. It cannot where the later release defines its name. */
  private admits({ definition }: Piece): boolean {
    const rival =
      definition &&
      resolve(this.project)
        .byName.get(definition.name)
        ?.find(({ role, setting }) => role === 'catalog' && setting.scope.join() === definition.scope.join());
    if (definition && rival) {
      const outcome =
        definition.status === 'counts'
          ? setValue(this.project, rival.setting.id, valueText(definition.value) ?? definition.text)
          : undefined;
      this.project = outcome?.project ?? this.project;
      if (outcome?.project)
        this.tell('renamed', definition.name, `${this.release} has a setting of this name, which takes your value`);
      else this.leave(definition.file, definition.span, ` (${this.release} defines this name itself)`);
    }
    return !rival;
  }

  private place(pieces: readonly Piece[], name: string): void {
    this.project = withPieces(this.project, this.source, pieces, name);
    for (const piece of pieces)
      if (piece.definition?.status === 'counts')
        this.tell(
          'own',
          qualifiedName(piece.definition),
          `now in ${destinationOf(piece, name, this.source, this.release)}`,
        );
  }

  private describeOwn(path: string): string {
    const [from, to] = [this.source.project.release, this.release];
    const place = ownPath(path, from, to) === path ? 'unchanged' : `unchanged, in the folder ${folderName(OWN_FOLDER)}`;
    if (languageOf(path) !== 'cpp' || OTHER_OVERRIDES.includes(baseName(path))) return place;
    const included = `${place}, but now included as <${folderOf(to)}${path}>`;
    if (entersV4(from, to)) return `${included}. Its own includes of config headers need config/ too`;
    return folderOf(from) === folderOf(to) ? place : included;
  }

  private moveText(file: ProjectFile, fate: Fate): void {
    const { path } = file;
    if (fate.is === 'own') this.tell('own', path, this.describeOwn(path));
    if (fate.is === 'removed')
      this.tell(
        'dropped',
        path,
        baseName(path) === 'PlatformTypes.h'
          ? 'From v4 the platform’s types are in PlatformTypes.fpp, which you can override.'
          : `${this.release} does not use this file.`,
      );
    if (fate.is === 'own' || fate.is === 'kept' || baseName(path) === 'PlatformTypes.h') return;
    const language = languageOf(path);
    const fresh = new Set(
      fate.is === 'rewritten'
        ? configFile(this.project, fate.as)
            ?.text.split('\n')
            .map((line) => line.trim())
        : [],
    );
    for (const span of baseName(path) === CMAKE_LISTS
      ? ownCommands(file)
      : language
        ? leftovers(this.source, file).filter((span) => !fresh.has(slice(file.text, span).trim()))
        : [])
      this.leave(path, span);
    if (fate.is !== 'rewritten' || !language) return;

    const pieces = piecesOf(this.source, file, languageOf(fate.as) === 'fpp');
    this.place(
      pieces.filter((piece) => this.admits(piece)),
      fate.as,
    );
    const isPlaced = ({ span }: Definition): boolean =>
      pieces.some(
        ({ definition }) =>
          definition && definition.span.offset <= span.offset && endOf(definition.span) >= endOf(span),
      );
    for (const state of this.source.settings) {
      const { definition, others, role, setting } = state;
      if (role === 'own' && definition?.file === path && !isPlaced(definition)) this.leave(path, definition.span);
      if (setting.mirrors?.as === 'number' && definition?.file === path && isOutOfStep(this.source, state))
        this.leave(path, definition.span, ' (the FPP constant counts)');
      const isOwnArm = (other: Definition): boolean =>
        other.file === path &&
        (setting.whenOff !== 'zero' ||
          conditionsOf(other).some(({ names }) => names.some((name) => !this.source.byId.has(name))));
      for (const other of role === 'own' || setting.kind.is === 'fixed' ? [] : others.filter(isOwnArm))
        this.leave(path, other.span, ' (a definition that does not count now)');
    }
  }

  /** Puts the comment that was on a changed value after the new one. */
  private moveComment({ definition, setting }: SettingState, id: string): void {
    const comment = definition
      ? commentOn(fileAt(this.source.project, definition.file)?.text ?? '', definition).replace(/\\$/, '')
      : '';
    const now = resolve(this.project).byId.get(id);
    const target = now?.changed ? now.definition : undefined;
    if (!target || comment === '' || comment.startsWith(`${setting.title}.`) || setting.kind.is === 'list') return;
    const end = lineEnd(fileAt(this.project, target.file)?.text ?? '', endOf(target.span));
    this.project = editFile(this.project, target.file, [
      insertion(
        end,
        `  ${target.language === 'cpp' ? '//' : target.language === 'ini' ? ';' : '#'} ${target.language === 'ini' ? comment.replaceAll('%', '%%') : comment}`,
      ),
    ]);
  }

  private moveValue(from: SettingState): void {
    const name = uniqueName(this.source, from);
    const passage = passageOf(this.source, from, this.project);
    const drop = (why: string): void => this.tell('dropped', `${name} = ${summarise(from)}`, why);
    if (typeof passage === 'string') return drop(passage);
    const isInPlace = this.fateAt(from.definition) === 'kept' && passage.target.file === from.setting.file;
    const outcome: Outcome = isInPlace ? { project: this.project } : passage.apply(this.project);
    if (!outcome.project) return drop(outcome.problem);
    this.project = outcome.project;
    const { target, note } = passage;
    if (!isInPlace) this.moveComment(from, target.id);
    const now = resolve(this.project).byId.get(target.id);
    const differences = [
      target.name !== from.setting.name && `now ${target.name}`,
      target.file !== from.setting.file && `in ${target.file}`,
      note,
    ].filter(Boolean);
    const was = summarise(from, defaultsOf(this.source.project).byId.get(from.setting.id));
    const value = now && target.kind.is !== 'list' && summarise(now) !== was ? `${was} → ${summarise(now)}` : was;
    this.tell(differences.length > 0 ? 'renamed' : 'carried', name, [value, ...differences].join('; '));
  }

  private compareSettings(): void {
    const { source, release } = this;
    const [before, after] = [defaultsOf(source.project), resolve(this.project)];
    for (const now of after.settings.filter(({ role, setting }) => role === 'catalog' && isPrimary(setting))) {
      const was = source.byId.get(now.setting.id);
      const shown = (state: SettingState, other?: SettingState): string =>
        state.setting.kind.is === 'list' ? summarise(state, other) : (valueText(state.value) ?? summarise(state));
      if (!was) {
        if (!now.changed && isActive(now)) this.tell('added', uniqueName(after, now), shown(now));
        continue;
      }
      for (const { setting, value } of defaultsOf(this.project).byId.get(now.setting.id)?.members ?? []) {
        if (!after.byId.has(setting.id) && !before.byId.has(setting.id) && was.changed)
          this.tell(
            'dropped',
            `${setting.name} = ${valueText(value) ?? ''}`,
            `It is new in ${now.setting.name}, which keeps your entries and their numbers instead.`,
          );
      }
      if (shown(was) === shown(now) || was.setting.kind.is !== now.setting.kind.is) continue;
      const line = [uniqueName(after, now), `${shown(was, now)} → ${shown(now, was)}`] as const;
      const standard = before.byId.get(now.setting.id);
      if (!was.changed && !now.changed && !(standard?.derived && now.derived)) this.tell('defaults', ...line);
      if (now.setting.ground ?? /^FW_(COM_BUFFER|(CMD|LOG|TLM|PARAM)_STRING)_MAX_SIZE$/.test(now.setting.id)) {
        if (!was.setting.terminator || now.setting.terminator || !was.changed) this.tell('wire', ...line);
      }
    }
    for (const { id, wire } of RELEASES)
      if (wire && rank(id) > rank(source.project.release) && atLeast(release, id)) this.tell('wire', id, wire);
  }

  private compareOwn(): void {
    const [source, after] = [this.source, resolve(this.project)];
    for (const was of source.settings.filter(
      (state) => state.role === 'own' && isActive(state) && valueText(state.value) !== undefined,
    )) {
      const name = qualifiedName(was.setting);
      const now = after.byName
        .get(was.setting.name)
        ?.find(({ role, setting }) => role === 'own' && qualifiedName(setting) === name);
      if (!now) continue;
      if (!isActive(now)) this.tell('changedOwn', name, 'The condition around it no longer holds.');
      else if ('reason' in now.value) this.tell('changedOwn', name, `It needs mending: ${now.value.reason}.`);
      else if (valueText(now.value) !== valueText(was.value))
        this.tell('changedOwn', name, `${valueText(was.value) ?? ''} → ${valueText(now.value) ?? ''}`);
    }
    const rewritten = [...this.fates]
      .filter(([file, fate]) => fate.is === 'rewritten' && file.origin === 'imported')
      .map(([{ path }]) => path);
    if (rewritten.length > 0)
      this.tell(
        'text',
        'Comments',
        `These files are written afresh, and keep only the comments on changed values and own definitions: ${rewritten.join(', ')}.`,
      );
  }
}

/** The project rewritten for a later release, and an account of all that this does. */
export function upgrade(open: Project, release: ReleaseId): Upgrade {
  const project = detached(open);
  // A flag that sets a setting would hide what the files say.
  const { byName } = resolve(project);
  const setsSetting = (flag: string): boolean =>
    byName.get(flagName(flag))?.some(({ role }) => role === 'catalog') ?? false;
  const upgrader = new Upgrader(
    resolve({ ...project, flags: project.flags.filter((flag) => !setsSetting(flag)) }),
    release,
  );
  upgrader.run();
  const isMacro = (flag: string): boolean =>
    catalogOf(release).settings.some(({ name, form }) => name === flagName(flag) && form.as === 'guarded-macro');
  const lost = project.flags.filter((flag) => setsSetting(flag) && !isMacro(flag));
  for (const flag of lost)
    upgrader.review.dropped.push({ subject: `-D${flag}`, detail: `In ${release} a compiler flag cannot set this.` });
  if (project.deployment)
    upgrader.review.dropped.push({
      subject: project.deployment.file,
      detail: `Building with ${release} gives a new dictionary.`,
    });
  return {
    project: {
      ...upgrader.project,
      deployment: undefined,
      beforeUpgrade: project.beforeUpgrade ?? { release: project.release, files: originalsOf(project.files) },
      flags: project.flags.filter((flag) => !lost.includes(flag)),
    },
    review: upgrader.review,
  };
}
