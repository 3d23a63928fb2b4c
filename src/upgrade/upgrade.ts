import { catalogOf } from '../catalog/catalog';
import { OWN_FOLDER, folderOf } from '../catalog/cmake';
import { CMAKE_LISTS, OTHER_OVERRIDES } from '../catalog/files';
import { atLeast, takesOverrides, type ReleaseId } from '../catalog/releases';
import { isPrimary } from '../catalog/setting';
import { keepOf, keepsOf } from '../check/keep';
import { changedSettings, summarise } from '../configuration/changes';
import { conditionsOf } from '../configuration/conditions';
import { uniqueName, type Configuration, type SettingState } from '../configuration/configuration';
import { isOutOfStep } from '../configuration/mirrors';
import { defaultsOf, resolve } from '../configuration/resolve';
import { grant, grantIfPossible } from '../edit/grant';
import { resetValues, setValue } from '../edit/set-value';
import { configFile } from '../project/config-file';
import { flagName } from '../project/flags';
import { positionIn } from '../project/positions';
import {
  fileAt,
  isModified,
  isText,
  originalsOf,
  type Outcome,
  type Project,
  type ProjectFile,
} from '../project/project';
import { isConfiguration } from '../project/roles';
import { editFile, updateFile } from '../project/update-file';
import { commentOn } from '../syntax/comments';
import { languageOf, qualifiedName, type Definition } from '../syntax/definition';
import { baseName, folderName } from '../syntax/paths';
import { listed } from '../syntax/prose';
import { endOf, excerpt, insertion, lineEnd, slice, type Span } from '../syntax/text';
import { valueText } from '../syntax/value';
import { declaredIn, idleIncludes, leftovers, piecesOf, type Piece } from './collect-own-text';
import { compareOwn, compareSettings } from './compare';
import { passageOf, type Passage } from './convert-values';
import { detached } from './detach';
import { entersV4, fateOf, laterFiles, ownCommands, ownPath, withBuildList, type Fate } from './file-fates';
import { mended } from './mend';
import { destinationOf, withPieces } from './place-own-text';
import { emptyReview, type Review, type Tell } from './review';
import { REMOVED_TYPES, reworded } from './reword';

export interface Upgrade {
  readonly project: Project;
  readonly review: Review;
}

/** A changed value that has been carried. */
interface Move extends Passage {
  readonly from: SettingState;
}

/**
 * A review line is skipped if it repeats one of this many lines before it. One name or macro call often comes up
 * several times in a row.
 */
const RECENT = 50;

class Upgrader {
  readonly review = emptyReview();
  project: Project;
  private readonly fates: ReadonlyMap<ProjectFile, Fate>;
  /** The names of the project's own functions, types and definitions that cannot be carried over. */
  private readonly lost = new Set<string>();

  constructor(
    private readonly source: Configuration,
    private readonly release: ReleaseId,
  ) {
    const touched = source.project.files.filter((file) => file.origin === 'imported' || isModified(file));
    this.fates = new Map(touched.map((file) => [file, fateOf(source, file, release)]));
    this.project = laterFiles(source, release, this.fates);
  }

  run(): void {
    // An enum that moves to FPP becomes a class, in a header that the config headers cannot include.
    for (const { setting, definition, members } of this.source.settings)
      if (
        members.length > 0 &&
        definition?.language === 'cpp' &&
        resolve(this.project).byId.get(setting.id)?.definition?.language === 'fpp'
      )
        for (const each of [setting, ...members.map((member) => member.setting)]) this.lost.add(each.name);
    this.refreshKeptFiles();
    for (const [file, fate] of this.fates) this.moveText(file, fate);
    for (const [file, fate] of this.fates) if (fate.is === 'own' || fate.is === 'kept') this.reword(file, fate);
    const moves = [...changedSettings(this.source), ...this.keptDefaults()].flatMap(
      (state) => this.moveValue(state) ?? [],
    );
    this.refreshLists();
    this.project = mended(withBuildList(this.project, this.source.project), this.source, this.tell);
    // A formula has its result only when all that it names has been carried.
    for (const move of moves) this.tellMove(move);
    compareSettings(this.source, this.project, this.tell);
    compareOwn(this.source, this.project, this.tell);
    if (entersV4(this.source.project.release, this.release))
      this.tell(
        'steps',
        'config_directory',
        'settings.ini no longer names the directory. Add it in the top-level CMakeLists.txt with add_fprime_subdirectory',
      );
    else if (folderOf(this.source.project.release) !== folderOf(this.release))
      this.tell(
        'steps',
        'config',
        `The folder is now ${folderName(folderOf(this.release))}. Change its name in the top-level CMakeLists.txt, and delete the old one, whose headers would hide the new ones`,
      );
  }

  /** The settings that a keep comment names and that still have their default. They must not follow a new default. */
  private keptDefaults(): SettingState[] {
    const keeps = keepsOf(this.source);
    return this.source.settings.filter(
      ({ setting, role, changed, derived }) => role === 'catalog' && !changed && !derived && keepOf(keeps, setting.id),
    );
  }

  private readonly tell: Tell = (part, subject, detail) => {
    const lines = this.review[part];
    if (!lines.slice(-RECENT).some((line) => line.subject === subject && line.detail === detail))
      lines.push({ subject, detail });
  };

  private readonly tellReworded = (path: string) => (was: string, now: string) =>
    this.tell(
      now.startsWith('//') ? 'text' : 'renamed',
      path,
      now.startsWith('//') ? `${was} (${this.release} has no such header)` : `${was} → ${now}`,
    );

  /**
   * The first name in a text that is not carried over. In a value that is known, a class before `::` does not count,
   * since the class's constants are carried over in a namespace.
   */
  private lostIn(text: string, isKnown = false): string | undefined {
    const words =
      this.lost.size === 0 ? [] : (text.replace(/\/\/.*/g, '').match(isKnown ? /\w+\b(?!::)/g : /\w+/g) ?? []);
    return words.find((word) => this.lost.has(word));
  }

  /** Renames the headers, types and settings in a file that is carried over whole. */
  private reword({ path: before, text: written }: ProjectFile, fate: Fate): void {
    const { project, reading } = this.source;
    const path = fate.is === 'own' ? ownPath(before, project.release, this.release) : before;
    const [file, language] = [fileAt(this.project, path), path.endsWith('.fppi') ? 'fpp' : languageOf(path)];
    if (!file || !isText(file) || !language || language === 'ini') return;
    const lost = language === 'cpp' && fate.is === 'own' ? this.lostIn(written, true) : undefined;
    if (lost !== undefined)
      this.tell('steps', path, `It uses ${lost}, which it no longer gets from the config headers.`);
    const how = { language, isEarly: reading.isCommon(before), keepsNames: fate.is === 'kept' };
    const text = reworded(file.text, how, [this.source, resolve(this.project)], this.tellReworded(path));
    if (text !== file.text) this.project = updateFile(this.project, path, { text });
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
        const { name } = now.setting;
        if (old) this.project = grantIfPossible(this.project, { to: 'rename-definition', definition: old, name });
      } else if (now && !now.definition && before?.setting.file !== now.setting.file)
        this.project = grantIfPossible(this.project, { to: 'add-definition', setting: now.setting });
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
        const renamed = grant(this.project, { to: 'rename-entry', list: id, from: formerly, name }).project;
        this.project =
          renamed ??
          grantIfPossible(this.project, {
            to: 'add-entry',
            list: id,
            name,
            number: isFree ? BigInt(number) : undefined,
          });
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

  /** Why a piece would not compile in the later release. */
  private obstacle(definition: Definition): string | undefined {
    if (definition.language === 'fpp' && REMOVED_TYPES.has(definition.name) && takesOverrides(this.release))
      return `${this.release} has no such type`;
    const uses = [definition, ...(definition.body?.members ?? [])].map(
      ({ declaredAs = '', text }) => `${declaredAs} ${text}`,
    );
    const lost = this.lostIn(uses.join(' '), valueText(definition.value) !== undefined);
    return lost && `it needs ${lost}`;
  }

  /**
   * Whether a piece can be copied into the new file. If the later release has a setting of the same name, the setting
   * takes the value instead.
   */
  private admits({ definition }: Piece): boolean {
    if (!definition) return true;
    const obstacle = this.obstacle(definition);
    if (obstacle !== undefined) {
      if (definition.language === 'cpp') this.lost.add(definition.name);
      this.leave(definition.file, definition.span, ` (${obstacle})`);
      return false;
    }
    const rival = resolve(this.project)
      .byName.get(definition.name)
      ?.find(({ role, setting }) => role === 'catalog' && setting.scope.join() === definition.scope.join());
    if (rival) {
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
    this.project = withPieces(this.project, this.source, pieces, name, this.tellReworded(name));
    for (const piece of pieces)
      if (piece.definition?.status === 'counts')
        this.tell(
          'own',
          qualifiedName(piece.definition),
          `now in ${destinationOf(piece, name, this.source, this.release)}`,
        );
  }

  private tellOwn({ path, text }: ProjectFile): void {
    const [from, to] = [this.source.project.release, this.release];
    const isMoved = ownPath(path, from, to) !== path;
    this.tell('own', path, isMoved ? `now in the folder ${folderName(OWN_FOLDER)}` : 'in its place');
    const lacking = catalogOf(to).settings.flatMap(({ default: type }) =>
      /^Platform\w+Type$/.test(type) && !text.includes(type) ? type : [],
    );
    if (baseName(path) === 'PlatformTypes.h' && !takesOverrides(to) && lacking.length > 0)
      this.tell('steps', path, `Define ${listed([...new Set(lacking)])}, which ${to} needs`);
    const isRepointed = entersV4(from, to) || folderOf(from) !== folderOf(to);
    if (isRepointed && languageOf(path) === 'cpp' && !OTHER_OVERRIDES.includes(baseName(path)))
      this.tell('steps', path, `Your code now includes it as <${folderOf(to)}${path}>`);
  }

  private moveText(file: ProjectFile, fate: Fate): void {
    const { path } = file;
    if (fate.is === 'own') this.tellOwn(file);
    if (fate.is === 'generated')
      this.tell('files', path, 'The build generates it, and an old copy would hide the generated file.');
    if (fate.is === 'rewritten' && file.origin === 'imported')
      this.tell(
        'files',
        path,
        'Written afresh. Only the comments on changed values and on your own definitions are kept.',
      );
    if (fate.is === 'removed' && baseName(path) === 'PlatformTypes.h')
      return this.tell(
        'dropped',
        path,
        'From v4 the platform’s types are in PlatformTypes.fpp, which you can override.',
      );
    if (fate.is === 'removed') this.tell('files', path, `${this.release} does not use this file.`);
    if (fate.is !== 'rewritten' && fate.is !== 'removed') return;
    const language = languageOf(path);
    const later = (fate.is === 'rewritten' && configFile(this.project, fate.as)?.text) || '';
    const fresh = new Set(later.split('\n').map((line) => line.trim()));
    for (const span of baseName(path) === CMAKE_LISTS
      ? ownCommands(file)
      : language
        ? leftovers(this.source, file).filter((span) => !fresh.has(slice(file.text, span).trim()))
        : []) {
      this.leave(path, span);
      for (const name of language === 'cpp' ? declaredIn(slice(file.text, span)) : [])
        if (!later.split(/\W+/).includes(name)) this.lost.add(name);
    }
    if (fate.is !== 'rewritten' || !language) return;

    const pieces = piecesOf(this.source, file, languageOf(fate.as) === 'fpp');
    for (const span of idleIncludes(this.source, file))
      this.leave(path, span, ` (nothing here needs it, and ${this.release} may not have it)`);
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

  private moveValue(from: SettingState): Move | undefined {
    const name = uniqueName(this.source, from);
    const passage = passageOf(this.source, from, this.project);
    const drop = (why: string): undefined => {
      this.tell('dropped', `${name} = ${summarise(from)}`, why);
    };
    if (typeof passage === 'string') return drop(passage);
    const lost = from.value.kind === 'unknown' ? this.lostIn(from.definition?.text ?? '') : undefined;
    if (lost !== undefined) return drop(`It needs ${lost}, which is not carried.`);
    const isInPlace =
      from.changed && this.fateAt(from.definition) === 'kept' && passage.target.file === from.setting.file;
    const outcome: Outcome = isInPlace ? { project: this.project } : passage.apply(this.project);
    if (!outcome.project) return drop(outcome.problem);
    this.project = outcome.project;
    if (!isInPlace) this.moveComment(from, passage.target.id);
    return { ...passage, from };
  }

  private tellMove({ from, target, note }: Move): void {
    const now = resolve(this.project).byId.get(target.id);
    const differences = [
      target.name !== from.setting.name && `now ${target.name}`,
      target.file !== from.setting.file && `in ${target.file}`,
      note,
    ].filter(Boolean);
    const was = summarise(from, defaultsOf(this.source.project).byId.get(from.setting.id));
    const value = now && target.kind.is !== 'list' && summarise(now) !== was ? `${was} → ${summarise(now)}` : was;
    const isSame = !note && target.name === from.setting.name;
    this.tell(isSame ? 'carried' : 'renamed', uniqueName(this.source, from), [value, ...differences].join('; '));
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
  for (const { path } of open.files.filter((file) => !isConfiguration(file) && isModified(file)))
    upgrader.review.dropped.push({
      subject: path,
      detail: 'An upgrade carries only the configuration. Save or download your edits of this file first.',
    });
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
