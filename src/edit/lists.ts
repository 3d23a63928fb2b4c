import type { Member } from '../catalog/setting';
import { isActive, type Configuration, type SettingState } from '../configuration/configuration';
import { defaultsOf, originalOf } from '../configuration/resolve';
import { indented, memberLines } from '../project/generate-text';
import { fileAt, type Project, type ProjectFile } from '../project/project';
import { configurationFiles } from '../project/roles';
import { languageOf, type Definition } from '../syntax/definition';
import { RESERVED, tokenize } from '../syntax/fpp/tokens';
import {
  between,
  endOf,
  indentAt,
  insertLines,
  insertion,
  lineStart,
  replacement,
  slice,
  type Edit,
  type Span,
} from '../syntax/text';
import { afterLine, planAddDefinition, removal } from './definitions';
import { whyUnsound } from './guard';
import { inFile, type Plan } from './plan';
import { respell } from './respell';

const KEYWORDS =
  /^(auto|bool|break|case|catch|char|class|const|constexpr|continue|default|delete|do|double|else|enum|explicit|export|extern|false|float|for|friend|goto|if|inline|int|long|mutable|namespace|new|not|and|or|xor|nullptr|operator|private|protected|public|register|return|short|signed|sizeof|static|struct|switch|template|this|throw|true|try|typedef|typename|union|unsigned|using|virtual|void|volatile|while|NULL)$/;

const MISSING: Plan = { problem: 'The list is missing from its file.' };

const numberOf = ({ value }: SettingState): bigint | undefined => (value.kind === 'integer' ? value.value : undefined);

export function isRequired({ setting }: SettingState, name: string): boolean {
  return setting.kind.is === 'list' && setting.kind.members.some((member) => member.name === name && member.required);
}

function nameProblem({ reading }: Configuration, list: SettingState, name: string): string | undefined {
  if (!/^[A-Za-z_]\w{0,199}$/.test(name))
    return 'A name is made of letters, digits and underscores, and does not start with a digit.';
  if (KEYWORDS.test(name)) return `${name} is a reserved word.`;
  const isFpp = list.definition?.language === 'fpp';
  if (isFpp && RESERVED.has(name)) return `${name} is a reserved word.`;
  const taken =
    list.members.some(({ setting }) => setting.name === name) || (!isFpp && reading.find({ ...list.setting, name }));
  return taken ? `${name} is defined already.` : undefined;
}

const listKind = ({ setting: { kind } }: SettingState) => (kind.is === 'list' ? kind : undefined);

/** The lowest free number above the entries that count up from the start, or the lowest free bit. */
export function nextNumber(list: SettingState): bigint {
  const { numbering, counter } = listKind(list) ?? {};
  const used = new Set(list.members.filter(({ setting }) => setting.name !== counter).map(numberOf));
  let number =
    numbering === 'bits'
      ? 1n
      : numbering === 'index'
        ? 0n
        : (list.members.map(numberOf).find((each) => each !== undefined) ?? 0n);
  while (used.has(number)) number = numbering === 'bits' ? number * 2n : number + 1n;
  return number;
}

/** For a list whose numbers index an array: adds `step` to each written number that is `from` or higher. */
function shifted({ members }: SettingState, from: bigint, step: bigint): Edit[] {
  return members.flatMap((member) => {
    const [number, span] = [numberOf(member), member.definition?.valueSpan];
    return number !== undefined && number >= from && span?.length ? replacement(span, String(number + step)) : [];
  });
}

/** Adds an entry where its number belongs. Other entries keep their numbers, except one that counts the entries. */
export function planAddEntry(configuration: Configuration, listId: string, name: string, wanted?: bigint): Plan {
  const { project, byId } = configuration;
  const list = byId.get(listId);
  const body = list?.definition?.body;
  if (!list?.definition || !body) return MISSING;
  const problem = whyUnsound(configuration, list.definition.file) ?? nameProblem(configuration, list, name);
  if (problem !== undefined) return { problem };

  const { file, condition, language } = list.definition;
  const { counter, numbering } = listKind(list) ?? {};
  const text = fileAt(project, file)?.text ?? '';
  const number = wanted ?? nextNumber(list);
  const members = body.members.filter((member) => member.status === 'counts');
  const isImplicit = language === 'fpp' && members.every((member) => member.text === '');
  const fitsAfter = members.findLast((member, index) => {
    const isLower = member.value.kind === 'integer' && member.value.value < number;
    return isLower && member.condition === condition && (isImplicit || members[index + 1]?.text !== '');
  });
  const last = members.at(-1);
  const previous = fitsAfter ?? (last?.condition === condition ? last : undefined);
  const end = previous ? endOf(previous.span) : body.close;
  const following = body.members.find(({ span }) => span.offset >= end)?.span.offset ?? body.close;
  const ownLine = previous && lineStart(text, following) > end;
  const hasComma = previous !== undefined && slice(text, previous.span).endsWith(',');
  // In FPP a line break separates entries as well as a comma does.
  const separator = language === 'fpp' && ownLine && !hasComma ? '' : ',';
  const entry =
    name +
    (isImplicit ? '' : ` = ${language === 'fpp' && previous ? respell(String(number), previous) : number}`) +
    separator;
  const add = ownLine
    ? insertLines(text, afterLine(text, end), [indentAt(text, previous.span.offset) + entry])
    : insertion(end, ` ${entry}`);
  const counted = counter !== undefined && numbering === 'index' && name !== counter ? shifted(list, number, 1n) : [];
  return inFile(file, [...counted, ...(previous && !hasComma ? [insertion(end, separator)] : []), add]);
}

/** The places where an FPP file uses an entry: as `Enum.ENTRY` anywhere, and as `ENTRY` in the enum's own default. */
function mentions(file: ProjectFile, list: Definition, entry: string): Span[] {
  const isWithin = (offset: number): boolean =>
    file.path === list.file && offset > (list.body?.close ?? 0) && offset < endOf(list.span);
  return tokenize(file)
    .tokens.filter(({ kind, text, offset }, index, all) => {
      const isQualified = all[index - 1]?.text === '.' && all[index - 2]?.text === list.name;
      return text === entry && kind !== 'string' && (isQualified || isWithin(offset));
    })
    .map(({ offset, end }) => between(offset, end));
}

/** Renames an entry. In FPP, the places that use the entry are renamed too. */
export function planRenameEntry(configuration: Configuration, listId: string, from: string, name: string): Plan {
  const { project, byId } = configuration;
  const list = byId.get(listId);
  const member = list?.members.find(({ setting }) => setting.name === from);
  if (!list || !member?.definition) return { problem: `${from} is not in the list.` };
  if (name === from) return [];
  const problem = isRequired(list, from) ? `F´ needs ${from}.` : nameProblem(configuration, list, name);
  if (problem !== undefined) return { problem };
  const { definition: whole } = list;
  const own = [member.definition, ...member.others];
  const spansIn = (file: ProjectFile): Span[] => [
    ...own.filter((each) => each.file === file.path).map(({ nameSpan }) => nameSpan),
    ...(whole?.language === 'fpp' && languageOf(file.path) === 'fpp' && file.text.includes(from)
      ? mentions(file, whole, from)
      : []),
  ];
  return configurationFiles(project).flatMap((file) =>
    inFile(
      file.path,
      spansIn(file).map((span) => replacement(span, name)),
    ),
  );
}

/**
 * Removes an entry. The others keep their numbers, since those are sent to the ground. Only numbers that index an
 * array move down to close the gap.
 */
export function planRemoveEntry(configuration: Configuration, listId: string, name: string): Plan {
  const { project, byId } = configuration;
  const list = byId.get(listId);
  const members = list?.members.filter(isActive) ?? [];
  const index = members.findIndex(({ setting }) => setting.name === name);
  const definition = members[index]?.definition;
  if (!list || !definition) return { problem: `${name} is not in the list.` };
  if (isRequired(list, name)) return { problem: `F´ needs ${name}.` };
  if (members.length === 1) return { problem: 'A list needs at least one entry.' };
  const problem = whyUnsound(configuration, definition.file);
  if (problem !== undefined) return { problem };
  const next = members[index + 1]?.definition;
  const implicit =
    definition.language === 'fpp'
      ? members
          .filter((member) => member.definition?.text === '' && member.definition !== definition)
          .map((member) => member.definition)
      : next?.text === ''
        ? [next]
        : [];
  const pins = (next ? implicit : []).flatMap((each) =>
    each && each.value.kind === 'integer' ? insertion(endOf(each.nameSpan), ` = ${each.value.value}`) : [],
  );
  const gap = definition.value.kind === 'integer' ? definition.value.value : 0n;
  const others = listKind(list)?.numbering === 'index' ? shifted(list, gap + 1n, -1n) : pins;
  return inFile(definition.file, [removal(fileAt(project, definition.file)?.text ?? '', definition), ...others]);
}

/** The text between a list's braces. */
function inside(project: Project, list: SettingState | undefined) {
  const definition = list?.definition;
  const text = definition && fileAt(project, definition.file)?.text;
  if (!definition?.body || text === undefined) return undefined;
  const span = between(text.indexOf('{', definition.span.offset) + 1, definition.body.close);
  return { file: definition.file, span, text: slice(text, span) };
}

/** Gives a list its default entries. If the original file had those entries, it gets that file's very text again. */
export function planRestoreEntries(configuration: Configuration, list: SettingState): Plan {
  const { project } = configuration;
  const listId = list.setting.id;
  const current = inside(project, list);
  if (!current) return planAddDefinition(configuration, list.setting);
  const problem = whyUnsound(configuration, current.file);
  if (problem !== undefined) return { problem };
  const original = originalOf(project);
  const source =
    original.byId.get(listId)?.changed === false && original.byId.get(listId)?.definition
      ? original
      : defaultsOf(project);
  const text = inside(source.project, source.byId.get(listId))?.text ?? current.text;
  const lineBreak = /\r\n|\r|\n/.exec(current.text)?.[0] ?? '\n';
  return inFile(current.file, [
    replacement(current.span, source === original ? text : text.replaceAll('\n', lineBreak)),
  ]);
}

/** Replaces all the entries of a list in a generated file. */
export function planReplaceEntries(configuration: Configuration, listId: string, members: readonly Member[]): Plan {
  const { project, byId } = configuration;
  const list = byId.get(listId);
  const current = inside(project, list);
  if (!current || !list?.definition) return MISSING;
  const indent = indentAt(fileAt(project, current.file)?.text ?? '', list.definition.span.offset);
  const lines = indented(memberLines(members, list.definition.language)).map((line) => `\n${indent}${line}`);
  return inFile(current.file, [replacement(current.span, `${lines.join('')}\n${indent}`)]);
}
