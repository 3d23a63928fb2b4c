import { OVERRIDES_FOLDER, folderOf } from '../catalog/cmake';
import { atLeast, takesOverrides } from '../catalog/releases';
import { check } from '../check/check';
import { isOpenError } from '../check/finding';
import { describeChanges } from '../configuration/changes';
import { resolve } from '../configuration/resolve';
import { Values, ifAvailable } from '../configuration/values';
import { stamp } from '../open/bundle-stamp';
import { subdirectoryLine } from '../project/edit-lists';
import type { Project, ProjectFile } from '../project/project';
import { reconstructedAmong, reconstructionWarning } from '../project/reconstructed';
import { registrationOf } from '../project/registration';
import { buildOptions } from '../rules/build-options';
import { folderName } from '../syntax/paths';
import { filledIn, obsolete } from './bundle-contents';
import { describeWiring } from './changed-files';

/** A user's text as a Markdown code span, which nothing inside it can end. */
function code(text: string): string {
  const line = text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
  const fence = '`'.repeat((line.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0) + 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

const block = (language: string, lines: readonly string[]): string => ['```' + language, ...lines, '```'].join('\n');

const bullets = (lines: readonly string[]): string => lines.map((line) => `- ${line}`).join('\n');

const section = (title: string, intro: string, items: readonly string[]): string[] =>
  items.length === 0 ? [] : [`## ${title}`, ...(intro ? [intro] : []), bullets(items)];

const SHADOW_TRAP = `Note that the compiler looks in a folder called \`config\` in the project’s root before it looks at the build’s own copies. A header there counts even if it is not registered, and wins over one that is registered elsewhere. Leave no old header in that folder, or rename the folder to \`${folderName(OVERRIDES_FOLDER)}\`.`;

function overriding(project: Project): string[] {
  const folder = folderOf(project.release);
  if (registrationOf(project).isBase)
    return [
      `This is the framework’s own directory, edited in place. Copy the files in \`${folder}\` over those in its \`default/config\`.`,
    ];
  return [
    `Put \`${folder}\` in your project’s root, or over the config directory that it has. Each file in it takes the place of the framework’s file of that name; the rest keep their defaults.`,
    'Unless it is there already, add this line to the top-level `CMakeLists.txt`, after `fprime_setup_included_code()` or `find_package(FPrime …)` and before your own modules:',
    block('cmake', [subdirectoryLine(folder)]),
    folder === OVERRIDES_FOLDER
      ? 'Keep no folder called `config` in the project’s root: its headers would hide these.'
      : SHADOW_TRAP,
  ];
}

function adoption(project: Project, files: readonly ProjectFile[]): string[] {
  const { release, context } = project;
  if (context)
    return [
      `Unzip this in ${code(context.name)}, the folder that you opened. It holds only the files that change.`,
      ...describeWiring(project).map(code),
    ];
  if (takesOverrides(release)) return overriding(project);
  const hasIni = !atLeast(release, 'v3.4') && files.some(({ path }) => path === 'AcConstants.ini');
  const hasOthers = files.some(({ path }) => path !== 'AcConstants.ini');
  const keys = [
    ...(hasOthers ? ['config_directory: ./config'] : []),
    ...(hasIni ? ['ac_constants: ./config/AcConstants.ini'] : []),
  ];
  const partial = hasOthers && files.length < project.files.length;
  return [
    partial
      ? 'Copy the files in `config/` over those in your own config directory. They are not a whole directory: this release has no defaults for missing files, so your directory must have the other files already.'
      : atLeast(release, 'v3.2')
        ? 'Put `config/`, under that name, directly in the `project_root` that your `settings.ini` names. The generated code finds it nowhere else.'
        : 'Put `config/` beside your `settings.ini`, which you make in the deployment’s folder if there is none.',
    'Add to the `[fprime]` section of `settings.ini`, where paths are relative to that file' +
      (atLeast(release, 'v3.2') ? ' (use `../config` if it lies one folder below the root):' : ':'),
    block('ini', keys),
  ];
}

/** The README of a bundle. */
export function instructions(project: Project, files: readonly ProjectFile[]): string {
  const configuration = resolve(project);
  const options = ifAvailable(() => buildOptions(new Values(configuration))) ?? [];
  const generate = ['fprime-util generate', ...options.map(({ option }) => `-D${option}`)].join(' ');
  const errors = check(configuration).filter(isOpenError);
  const changes = describeChanges(configuration).map(
    ({ name, from, to }) => `${code(name)}: ${code(to)} (default ${code(from)})`,
  );
  const defaults = filledIn(project).filter((file) => files.some(({ path }) => path === file.path));
  const guessed = reconstructedAmong(project, files);
  const parts = [
    `# Configuration for F´ ${project.release}`,
    'Made with F´ Config, an unofficial editor.',
    '## Use it',
    ...adoption(project, files),
    'Then build afresh. The files in the zip carry a fixed, old date, so an existing build would not notice them.',
    block('sh', ['fprime-util purge', generate, 'fprime-util build']),
    ...options.map(({ option, why }) => `${code(option)} is needed because ${why}.`),
    ...section(
      'Files to delete',
      'Before you build, delete these from your old config directory. The upgrade has replaced or dropped them.',
      obsolete(project, files).map(({ path }) => code(path)),
    ),
    ...section(
      'Compiler flags',
      'The values were worked out with these macros defined. Your build must define them too.',
      project.flags.filter((flag) => !registrationOf(project).macros.includes(flag)).map((flag) => code(`-D${flag}`)),
    ),
    ...section(
      'Files made from defaults',
      'These were not imported. If your project has its own, unzipping would overwrite them.',
      defaults.map(({ path }) => code(path)),
    ),
    ...(guessed.length === 0
      ? []
      : [
          '## Compare with your checkout',
          `${reconstructionWarning(project, guessed)} Before you build, compare with the framework’s own files of the same names.`,
        ]),
    ...section(
      'Errors',
      'The bundle was made in spite of these errors.',
      errors.map(({ message }) => code(message)),
    ),
    ...section('Changed settings', '', changes.length > 0 ? changes : ['None: every setting has its default.']),
    stamp(project.release),
  ];
  return `${parts.join('\n\n')}\n`;
}
