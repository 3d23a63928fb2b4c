import type { SettingState } from '../../configuration/configuration';
import type { Values } from '../../configuration/values';
import { configFile } from '../../project/config-file';
import { isInTree, type Context } from '../../project/context';
import { isScript, isWiring } from '../../project/file-names';
import { mayBeLink } from '../../project/hidden-links';
import { UTF8, fileAt, isModified, type Project, type ProjectFile } from '../../project/project';
import { registrationOf } from '../../project/registration';
import { configurationFiles } from '../../project/roles';
import { MAIN_KEYS, MAIN_SECTION, PATH_KEYS, PLATFORM_KEYS, SettingsIni } from '../../project/settings-ini';
import { isIgnoredByBuild, missingKeys, settingsOf } from '../../project/wiring';
import { parseCMake } from '../../syntax/cmake/parse';
import type { Place } from '../../syntax/cmake/values';
import { languageOf } from '../../syntax/definition';
import { groupBy } from '../../syntax/group-by';
import type { Entry } from '../../syntax/ini/parse';
import { baseName, directoryOf, folderName } from '../../syntax/paths';
import { listed } from '../../syntax/prose';
import { isOneSlipAway } from '../../syntax/slips';
import { between, endOf, excerpt, replacement, wholeLines, type Edit, type Span } from '../../syntax/text';
import { fixBy, type Fix } from '../fix';
import { doesNotBuild, misleads, type Problem } from '../problem';
import type { Rule } from '../rule';

// What fprime-tools does with settings.ini is in its fbuild/settings.py.

interface Subject {
  readonly values: Values;
  readonly project: Project;
  readonly context: Context;
  readonly settings: SettingsIni;
}

const KEYS = [...MAIN_KEYS, ...PLATFORM_KEYS];

const at = ({ settings }: Subject, span: Span, problem: Problem): Problem => ({
  ...problem,
  at: { file: settings.source.path, span },
});

const editing = ({ settings }: Subject, title: string, ...edits: Edit[]): Fix =>
  fixBy(title, { to: 'edit-text', file: settings.source.path, edits });

const removing = (subject: Subject, { key, keySpan, valueSpan }: Entry): Fix =>
  editing(
    subject,
    `Remove ${key}`,
    replacement(wholeLines(subject.settings.source.text, between(keySpan.offset, endOf(valueSpan))), ''),
  );

function unreadable(subject: Subject): Problem[] {
  const { project, settings } = subject;
  const { sections, entries, faults } = settings.ini;
  const stops = (span: Span, why: string, ...fixes: Fix[]): Problem =>
    at(subject, span, doesNotBuild([], `fprime-util cannot read settings.ini: ${why}.`, ...fixes));
  const { path } = settings.source;
  const encoding = fileAt(project, path)?.encoding ?? UTF8;
  const repeated = <T>(all: readonly T[], keyOf: (each: T) => string): T[] =>
    [...groupBy(all, keyOf).values()].flatMap((same) => same.slice(1));
  return [
    ...(encoding.bom || encoding.charset.startsWith('utf-16')
      ? [
          stops(between(0, 1), 'it starts with a byte-order mark, or is UTF-16', {
            title: 'Save it as plain UTF-8',
            wishes: [{ to: 'save-as-utf8', file: path }],
          }),
        ]
      : []),
    ...faults.map(({ code, message, span, repairs }) =>
      at(
        subject,
        span,
        (code === 'ini-indented-key' ? misleads : doesNotBuild)(
          [],
          message,
          ...repairs.map(({ title, edits }) => editing(subject, title, ...edits)),
        ),
      ),
    ),
    ...entries
      .filter(({ section }) => !section)
      .slice(0, 1)
      .map(({ key, keySpan }) => stops(keySpan, `${excerpt(key)} comes before any [section]`)),
    ...repeated(
      sections.filter(({ name }) => name !== 'DEFAULT'),
      ({ name }) => name,
    ).map(({ name, span }) => stops(span, `[${excerpt(name)}] appears twice`)),
    ...repeated(entries, ({ section, key }) => `${section?.span.offset ?? ''} ${key.toLowerCase()}`).map((entry) =>
      stops(entry.keySpan, `${excerpt(entry.key)} appears twice`, removing(subject, entry)),
    ),
    ...(settings.get('default_cmake_options')?.text.split('\n') ?? []).flatMap((line) => {
      const key = KEYS.find((each) => new RegExp(`^${each}\\s*[:=]`).test(line));
      const span = settings.get('default_cmake_options')?.entry.valueSpan;
      return key && span
        ? at(
            subject,
            span,
            misleads(
              [],
              `${key} is indented under default_cmake_options in settings.ini, so it is read as part of that value.`,
            ),
          )
        : [];
    }),
    ...KEYS.flatMap((key) => {
      const value = settings.get(key);
      return value?.problem === undefined ? [] : stops(value.entry.valueSpan, `in ${key}, ${value.problem}`);
    }),
  ];
}

function badPaths(subject: Subject): Problem[] {
  const { project, context, settings, values } = subject;
  const keys = PATH_KEYS.filter((key) => key !== 'ac_constants' || !values.since('v3.4'));
  // A path counts as existing if saving will create it, or has created it since the project was opened.
  const isWritten = configurationFiles(project).some((file) => isModified(file) && !isWiring(file.path));
  const willExist = (path: string): boolean =>
    configurationFiles(project).some(
      (file) => `${file.path}/`.startsWith(`${path}/`) && (isWritten || file.origin === 'imported'),
    );
  return keys.flatMap((key) =>
    settings.paths(key).flatMap(({ entry, written, path }) => {
      if (
        path === undefined ||
        isInTree(context, path) !== false ||
        willExist(path) ||
        settings.get(key)?.problem !== undefined
      )
        return [];
      const hint = /\s[#;]/.test(written)
        ? ' A comment after a value is part of it.'
        : /["']/.test(written)
          ? ' Quotes are part of the path.'
          : written.includes('\\')
            ? ' A backslash does not separate folders.'
            : '';
      // An absent submodule is no mistake of the project's, and has a note of its own.
      if (hint === '' && (key === 'framework_path' || key === 'library_locations')) return [];
      if (hint === '' && mayBeLink(project, path)) {
        const message = `${key} in settings.ini names ${excerpt(written)}, which the browser does not show. Unless it is a symbolic link, fprime-util stops.`;
        return at(subject, entry.valueSpan, misleads([], message));
      }
      const plain = written.replace(/\s+[#;].*|["']/g, '').replaceAll('\\', '/');
      const fix =
        hint !== '' &&
        entry.raw === written &&
        editing(subject, `Write it as ${excerpt(plain)}`, replacement(entry.valueSpan, plain));
      return at(
        subject,
        entry.valueSpan,
        doesNotBuild(
          [],
          `${key} in settings.ini names ${excerpt(written)}, which does not exist, so fprime-util stops.${hint}`,
          fix,
        ),
      );
    }),
  );
}

const settingNamed = ({ values }: Subject, name: string): SettingState | undefined =>
  values.configuration.byName.get(name)?.find(({ role }) => role === 'catalog');

function ignoredKey(subject: Subject, entry: Entry): Problem | [] {
  const { values, settings } = subject;
  const [key, section = ''] = [entry.key.toLowerCase(), entry.section?.name];
  const say = (message: string, ...fixes: Fix[]): Problem =>
    at(subject, entry.keySpan, misleads([], message, ...fixes));
  if (!entry.section || settingNamed(subject, entry.key)) return [];
  if (!KEYS.includes(key)) {
    const isNear = (known: string): boolean =>
      isOneSlipAway(known, key.replace(/[- ]/g, '_')) ||
      (key.length > 5 && (known.startsWith(key) || key.startsWith(known.slice(0, -3))));
    const meant = KEYS.find(isNear);
    if (meant === undefined || section === 'environment' || settings.source.text.toLowerCase().includes(`%(${key})s`))
      return [];
    return say(
      `fprime-util ignores ${excerpt(entry.key)} in settings.ini. The key is called ${meant}.`,
      editing(subject, `Rename it ${meant}`, replacement(entry.keySpan, meant)),
    );
  }
  const isMain = section === MAIN_SECTION || section === 'DEFAULT';
  const isMisspelt = section.toLowerCase() === MAIN_SECTION || isOneSlipAway(section.toLowerCase(), MAIN_SECTION);
  if (!isMain && (MAIN_KEYS.includes(key) || section === 'environment' || isMisspelt))
    return say(
      `fprime-util does not look for ${key} under [${excerpt(section)}] in settings.ini. It belongs under [${MAIN_SECTION}].`,
    );
  if (key === 'config_directory' && values.since('v4.0'))
    return say(
      `F´ ${values.release} ignores config_directory in settings.ini. A folder of overrides counts only where CMake registers it.`,
      removing(subject, entry),
    );
  if (key === 'ac_constants' && values.since('v3.4'))
    return say(
      `F´ ${values.release} ignores ac_constants in settings.ini. Port counts are in AcConstants.fpp.`,
      removing(subject, entry),
    );
  return [];
}

function unseenSettings(subject: Subject): Problem[] {
  const { project, context, settings } = subject;
  const { reads } = registrationOf(project);
  const unseen = (name: string, where: string, place: Place): Problem | [] => {
    const { setting } = settingNamed(subject, name) ?? {};
    if (!setting || reads(name)) return [];
    return {
      ...misleads(
        [setting.id],
        `${name} is given ${where}, where the compiler never sees it, so it does nothing. Set it in ${setting.file}.`,
      ),
      at: place,
    };
  };
  const file = settings.source.path;
  const options = settings.get('default_cmake_options')?.entry.valueSpan ?? between(0, 0);
  const scripts = configurationFiles(project).filter(
    ({ path }) => isScript(path) && directoryOf(path) === context.root,
  );
  return [
    ...[...settings.options().keys()].flatMap((name) =>
      unseen(name.replace(/^-D/, ''), 'as a CMake option in settings.ini', { file, span: options }),
    ),
    ...settings.ini.entries.flatMap(({ key, keySpan }) =>
      unseen(key, 'as a key of settings.ini', { file, span: keySpan }),
    ),
    ...scripts.flatMap((script) =>
      parseCMake(script).flatMap(({ name, args: [first] }) =>
        first && (name === 'set' || name === 'option')
          ? unseen(first.text, 'as a CMake variable', { file: script.path, span: first.span })
          : [],
      ),
    ),
  ];
}

function unusedDirectory(subject: Subject): Problem[] {
  const { project, context, settings } = subject;
  const top = settings.ini.sections[0]?.span ?? between(0, 0);
  const idle = configurationFiles(project).filter((file) => isIgnoredByBuild(project, file));
  const keys = missingKeys(project, context).map(([key]) => key);
  const what = idle.length === 1 ? (idle[0]?.path ?? '') : `the files in ${folderName(context.home)}`;
  const fix = fixBy(`Add ${listed(keys)}`, { to: 'name-config-directory' });
  return [
    ...(idle.length === 0
      ? []
      : [
          misleads(
            [],
            `settings.ini has no ${listed(keys)} for ${what}, so the build takes the framework’s defaults and not the values shown here.`,
            fix,
          ),
        ]),
    ...context.strays.map((folder) =>
      misleads(
        [],
        `${folderName(folder)} holds config files, but config_directory in settings.ini does not name it, so the build does not read them.`,
      ),
    ),
  ].map((problem) => at(subject, top, problem));
}

/** Before v4 the build reads only the project's config directory, so that must hold every file. */
function incomplete(subject: Subject): Problem[] {
  const { project, context, settings } = subject;
  if (
    !context.checkout ||
    !configurationFiles(project).some(
      ({ path, origin }) => origin === 'imported' && path.startsWith(`${context.home}FpConfig.`),
    )
  )
    return [];
  const isNeeded = (file: ProjectFile): boolean =>
    file.origin === 'generated' &&
    !isModified(file) &&
    !isWiring(file.path) &&
    configFile(project, baseName(file.path)) === file &&
    ['cpp', 'fpp'].includes(languageOf(file.path) ?? '') &&
    !/Tester|locs/.test(file.path);
  return configurationFiles(project)
    .filter(isNeeded)
    .map((file) => {
      const fix = fixBy('Copy it from the checkout', { to: 'copy-default', file: file.path });
      const message = `${folderName(context.home)} lacks the checkout’s ${baseName(file.path)}, and F´ ${project.release} does not fall back on that. Whatever uses the file will not build.`;
      return at(
        subject,
        settings.get('config_directory')?.entry.valueSpan ?? between(0, 0),
        misleads([], message, fix),
      );
    });
}

const inProject =
  (test: (subject: Subject) => Problem[]): Rule['check'] =>
  (values) => {
    const { project } = values.configuration;
    const { context } = project;
    return context && test({ values, project, context, settings: settingsOf(project, context) });
  };

/** The rules about a whole project's settings.ini. */
export const settingsFile: readonly Rule[] = [
  { id: 'settings-unreadable', about: 'Python rejects settings.ini.', check: inProject(unreadable) },
  { id: 'settings-path', about: 'A path in settings.ini does not exist.', check: inProject(badPaths) },
  {
    id: 'settings-key-ignored',
    about: 'A key of settings.ini is misspelt, is in the wrong section, or means nothing to this release.',
    check: inProject((subject) => subject.settings.ini.entries.flatMap((entry) => ignoredKey(subject, entry))),
  },
  {
    id: 'setting-not-seen',
    about: 'A setting is given to CMake or in settings.ini, where the compiler never sees it.',
    check: inProject(unseenSettings),
  },
  {
    id: 'directory-not-used',
    about: 'settings.ini does not name a directory of config files.',
    until: 'v3.6',
    check: inProject(unusedDirectory),
  },
  {
    id: 'directory-incomplete',
    about: 'The config directory lacks a file that the checkout’s has.',
    until: 'v3.6',
    check: inProject(incomplete),
  },
];
