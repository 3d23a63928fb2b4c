import { catalogOf, type Catalog } from '../catalog/catalog';
import type { ConfigFile } from '../catalog/files';
import type { ReleaseId } from '../catalog/releases';
import type { Setting } from '../catalog/setting';
import { languageOf } from '../syntax/definition';
import { UTF8, newFile, type Project, type ProjectFile } from './project';

const WIDTH = 72;

/** The section of AcConstants.ini that the autocoder reads. */
export const INI_SECTION = 'Component';

/** Generated files are plain ASCII, which every tool reads alike. */
function comment(leader: string, prose: string): string[] {
  const plain = prose.replaceAll('F´', 'F Prime').replaceAll('’', "'").replaceAll('×', 'x');
  const lines = plain.match(new RegExp(`\\S.{0,${WIDTH - leader.length - 2}}(?= |$)`, 'g')) ?? [];
  return lines.map((line) => `${leader} ${line}`);
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => (line === '' ? line : `    ${line}`));

const paragraphs = (parts: readonly (readonly string[])[]): string[] =>
  parts.filter((part) => part.length > 0).flatMap((part, index) => (index === 0 ? part : ['', ...part]));

/** Neighbours with the same key, together. */
function runs<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const all: [T, ...T[]][] = [];
  for (const item of items) {
    const last = all.at(-1);
    if (last && keyOf(last[0]) === keyOf(item)) last.push(item);
    else all.push([item]);
  }
  return all;
}

/** The lines that define a setting, without its comment or anything around it. */
export function definitionLines({ form, kind, name, default: text }: Setting): string[] {
  switch (form.as) {
    case 'guarded-macro':
      return [`#ifndef ${name}`, `#define ${name} ${text}`, '#endif'];
    case 'macro':
      return [`#define ${name} ${text}`];
    case 'enumerator':
      return [`${name} = ${text},`];
    case 'enum': {
      const members = (kind.is === 'list' ? kind.members : []).map(
        (member) =>
          `${member.name}${member.default ? ` = ${member.default}` : ''},${member.about ? `  // ${member.about}` : ''}`,
      );
      return [`enum ${name} {`, ...indented(members), '};'];
    }
    case 'constant':
      return [`static const ${form.type} ${name} = ${text};`];
    case 'key':
      return [`${name} = ${text}`];
    case 'lines':
      return [...form.lines];
  }
}

function described(setting: Setting): string[] {
  const { title, about, unused, locked, needs = '', whenOff, name, file } = setting;
  const prose = [`${title}.`, about, locked, unused && 'This release does not use it.'].filter(Boolean).join(' ');
  const otherwise = whenOff === 'zero' ? ['#else', `#define ${name} 0`] : [];
  const lines = whenOff
    ? [`#if ${needs}`, ...definitionLines(setting), ...otherwise, '#endif']
    : definitionLines(setting);
  return [...comment(languageOf(file) === 'ini' ? '#' : '//', prose), ...lines];
}

/** Settings of one scope, inside the enums and namespaces that they belong to. */
export function scopedLines(settings: readonly [Setting, ...Setting[]], write = described): string[] {
  const blocks = runs(settings, ({ form }) => (form.as === 'enumerator' ? `enum ${form.of ?? ''}` : '')).map((run) => {
    const { form } = run[0];
    const lines = paragraphs(run.map(write));
    return form.as === 'enumerator' ? [`enum ${form.of ? `${form.of} ` : ''}{`, ...indented(lines), '};'] : lines;
  });
  const { scope } = settings[0];
  const open = scope.map((name) => `namespace ${name} {`);
  const close = scope.toReversed().map((name) => `}  // namespace ${name}`);
  return paragraphs([open, ...blocks, close]);
}

function fileText({ name, about, includes = [] }: ConfigFile, { settings }: Catalog): string {
  const own = settings.filter(({ file }) => file === name);
  const body = runs(own, ({ scope }) => scope.join('.')).map((run) => scopedLines(run));
  const intro = `${name}: F´ settings for ${about}. Edit it by hand or with fprime-config.`;
  if (languageOf(name) === 'ini')
    return [...paragraphs([comment('#', intro), [`[${INI_SECTION}]`], ...body]), ''].join('\n');
  const guard = `CONFIG_${name.replace('.', '_').toUpperCase()}`;
  const head = [
    comment('//', intro),
    [`#ifndef ${guard}`, `#define ${guard}`],
    includes.map((path) => `#include <${path}>`),
  ];
  return [...paragraphs([...head, ...body, [`#endif  // ${guard}`]]), ''].join('\n');
}

const generated = new Map<ReleaseId, readonly ProjectFile[]>();

/** Every file of a release, with its defaults. */
export function defaultFiles(release: ReleaseId): readonly ProjectFile[] {
  const catalog = catalogOf(release);
  const files =
    generated.get(release) ??
    catalog.files.map((file) => newFile(file.name, 'generated', { text: fileText(file, catalog), encoding: UTF8 }));
  generated.set(release, files);
  return files;
}

export function newProject(release: ReleaseId): Project {
  return { release, releaseChosen: true, files: defaultFiles(release), flags: [], wordSize: 64 };
}
