import type { Catalog } from '../catalog/catalog';
import { CMAKE_LISTS, type ConfigFile } from '../catalog/files';
import { takesOverrides } from '../catalog/releases';
import type { Form, Member, Setting } from '../catalog/setting';
import { languageOf, type Language } from '../syntax/definition';
import { RESERVED } from '../syntax/fpp/tokens';
import { unbracketed } from '../syntax/spelling';
import { listEntry } from './edit-lists';

const WIDTH = 72;

/** The section of AcConstants.ini that the autocoder reads. */
export const INI_SECTION = 'Component';

/** Generated files are plain ASCII, which every tool reads alike. */
function comment(leader: string, prose: string): string[] {
  const plain = prose.replaceAll('F´', 'F Prime').replaceAll('’', "'");
  const lines = plain.match(new RegExp(`\\S.{0,${WIDTH - leader.length - 2}}(?= |$)`, 'g')) ?? [];
  return lines.map((line) => `${leader} ${line}`);
}

export const indented = (lines: readonly string[]): string[] =>
  lines.map((line) => (line === '' ? line : `    ${line}`));

export const paragraphs = (parts: readonly (readonly string[])[]): string[] =>
  parts.filter((part) => part.length > 0).flatMap((part, index) => (index === 0 ? part : ['', ...part]));

/** Groups neighbouring items that have the same key. */
function runs<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const all: [T, ...T[]][] = [];
  for (const item of items) {
    const last = all.at(-1);
    if (last && keyOf(last[0]) === keyOf(item)) last.push(item);
    else all.push([item]);
  }
  return all;
}

export const fppName = (name: string): string => (RESERVED.has(name) ? `$${name}` : name);

/** In FPP either every entry has a number or none has. */
export function memberLines(members: readonly Member[], language: Language | undefined): string[] {
  const numbered = language === 'fpp' && members.some((member) => member.default !== undefined);
  return members.map(({ name, about, default: text }, index) => {
    const value = text ?? (numbered ? String(index) : undefined);
    const entry = (language === 'fpp' ? fppName(name) : name) + (value === undefined ? '' : ` = ${value}`);
    return language === 'fpp' ? entry + (about ? `  @< ${about}` : '') : `${entry},${about ? `  // ${about}` : ''}`;
  });
}

/** The lines that define a setting, without its comment or anything around it. */
export function definitionLines({ form, kind, name, default: text, exported }: Setting): string[] {
  const members = (language: Language): string[] =>
    indented(memberLines(kind.is === 'list' ? kind.members : [], language));
  const fpp = (keyword: string): string => `${exported ? 'dictionary ' : ''}${keyword} ${fppName(name)}`;
  const macro = (value: string): string => `#define ${name} ${value}`.trimEnd();
  switch (form.as) {
    case 'guarded-macro': {
      const arms =
        form.inTests === undefined
          ? [macro(text)]
          : ['#ifdef BUILD_UT', macro(form.inTests), '#else', macro(text), '#endif'];
      return [`#ifndef ${name}`, ...arms, '#endif'];
    }
    case 'macro':
      return [macro(text)];
    case 'enumerator':
      return [`${name} = ${text},`];
    case 'enum':
      return form.typedef
        ? ['typedef enum {', ...members('cpp'), `} ${name};`]
        : [`enum ${name} {`, ...members('cpp'), '};'];
    case 'constant':
      return [
        `${form.constexpr ? 'constexpr' : 'static const'} ${form.type.replace('[]', '')} ${name}${form.type.endsWith('[]') ? '[]' : ''} = ${text};`,
      ];
    case 'typedef':
      return [`typedef ${text} ${name};`];
    case 'using':
      return [`using ${name} = ${text};`];
    case 'key':
      return [`${name} = ${text}`];
    case 'fpp-constant':
      return [`${fpp('constant')} = ${unbracketed(text)}`];
    case 'fpp-type':
      return [fpp('type') + (text && ` = ${text}`)];
    case 'fpp-enum':
      return [
        `${fpp('enum')}${form.type ? ` : ${form.type}` : ''} {`,
        ...members('fpp'),
        `}${text && ` default ${text}`}`,
      ];
    case 'fpp-array':
      return [`${fpp('array')} = ${form.shape} default ${text}`];
    case 'fpp-struct':
      return [`${fpp('struct')} {`];
    case 'fpp-member':
      return [`${fppName(name)}: ${form.type}`];
    case 'lines':
      return [...form.lines];
  }
}

const LEADERS = { cpp: '//', ini: '#', fpp: '@' };

function described(setting: Setting): string[] {
  const { title, about, unused, locked, needs = '', whenOff, name, file, preamble = [], mirrors } = setting;
  if (mirrors?.as === 'format') return definitionLines(setting);
  const prose = [`${title}.`, about, locked, unused && 'This release does not use it.'].filter(Boolean).join(' ');
  const otherwise = whenOff === 'zero' ? ['#else', `#define ${name} 0`] : [];
  const lines = whenOff
    ? [`#if ${needs}`, ...definitionLines(setting), ...otherwise, '#endif']
    : definitionLines(setting);
  return paragraphs([preamble, [...comment(LEADERS[languageOf(file) ?? 'cpp'], prose), ...lines]]);
}

/** A key that is the same for neighbouring settings which share one pair of braces. */
function container({ form, id, mirrors }: Setting): string {
  if (form.as === 'enumerator') return `enum ${form.of ?? ''}`;
  return form.as === 'fpp-struct' || form.as === 'fpp-member' ? 'struct' : mirrors?.as === 'format' ? mirrors.id : id;
}

function containerLines(run: readonly [Setting, ...Setting[]], write: (setting: Setting) => string[]): string[] {
  const [first, ...rest] = run;
  const form: Form = first.form;
  if (form.as === 'enumerator')
    return [`enum ${form.of ? `${form.of} ` : ''}{`, ...indented(paragraphs(run.map(write))), '};'];
  if (form.as !== 'fpp-struct') return run.flatMap(write);
  const defaults = rest.map((member) => `${fppName(member.name)} = ${member.default}`);
  return [...write(first), ...indented(rest.flatMap(write)), '} default {', ...indented(defaults), '}'];
}

/** Wraps lines in the namespaces or modules of a scope. */
export function inScope(scope: readonly string[], lines: readonly string[], language: Language | undefined): string[] {
  if (language === 'fpp')
    return scope.reduceRight((inner, name) => [`module ${fppName(name)} {`, ...indented(inner), '}'], [...lines]);
  return paragraphs([
    scope.map((name) => `namespace ${name} {`),
    lines,
    scope.toReversed().map((name) => `}  // namespace ${name}`),
  ]);
}

/** Settings of one file, inside the scopes, enums and structs that they belong to. */
export function settingLines(settings: readonly Setting[], write = described, depth = 0): string[] {
  return paragraphs(
    runs(settings, ({ scope }) => scope[depth] ?? '').map((run) => {
      const name = run[0].scope[depth];
      if (name !== undefined) return inScope([name], settingLines(run, write, depth + 1), languageOf(run[0].file));
      return paragraphs(runs(run, container).map((each) => containerLines(each, write)));
    }),
  );
}

function buildLines({ release, files }: Catalog): string[] {
  if (takesOverrides(release)) return ['register_fprime_config(', '    INTERFACE', ')'];
  const models = files.filter(({ name }) => languageOf(name) === 'fpp').map(({ name }) => listEntry(name));
  return ['set(SOURCE_FILES', ...indented(models), ')', 'register_fprime_module(config)'];
}

function locationLines({ settings }: Catalog): string[] {
  return settings
    .filter(({ file }) => languageOf(file) === 'fpp')
    .map(({ form, name, file }) => `locate ${form.as === 'fpp-type' ? 'type' : 'constant'} ${name} at "${file}"`);
}

/** The text of a file with its release's defaults. */
export function fileText(
  {
    name,
    about,
    includes = [],
    head = [],
    body: fixed,
    tail = [],
    guard = `CONFIG_${name.replace('.', '_').toUpperCase()}`,
  }: ConfigFile,
  catalog: Catalog,
): string {
  const language = languageOf(name);
  const intro = comment(
    language === 'cpp' ? '//' : '#',
    `${name}: F´ settings for ${about}. Edit it by hand or with fprime-config.`,
  );
  const body =
    name === CMAKE_LISTS
      ? buildLines(catalog)
      : name === 'locs.fpp'
        ? locationLines(catalog)
        : (fixed ?? settingLines(catalog.settings.filter(({ file }) => file === name)));
  const parts = [
    language === 'ini' ? [`[${INI_SECTION}]`] : includes.map((path) => `#include <${path}>`),
    head,
    body,
    tail,
  ];
  const guarded =
    language === 'cpp' && guard ? [[`#ifndef ${guard}`, `#define ${guard}`], ...parts, [`#endif  // ${guard}`]] : parts;
  return [...paragraphs([intro, ...guarded]), ''].join('\n');
}
