import type { Setting } from '../catalog/setting';
import type { Configuration } from '../configuration/configuration';
import { defaultsOf } from '../configuration/resolve';
import { configFile } from '../project/config-file';
import { inScope } from '../project/generate-text';
import { baselineOf, fileAt, type ProjectFile } from '../project/project';
import { qualifiedName, type Definition } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { endOf, insertion, lineStart, slice } from '../syntax/text';
import { valueText } from '../syntax/value';
import { beforeBrace, cannotAdd, planAddDefinition, planAddLines } from './definitions';
import { inFile, type Plan } from './plan';

const linesOf = (text: string): string[] => text.split(/\r\n|\r|\n/);

/** Copies a definition that the catalogue lacks from the default file. Its enum or struct is copied too, if that is missing. */
function planCopy({ project, reading }: Configuration, file: ProjectFile, original: Definition): Plan {
  const defaults = defaultsOf(project);
  const source = fileAt(defaults.project, original.file)?.text ?? '';
  const whole = defaults.reading.definitions.find(({ body }) => body?.members.includes(original));
  const present =
    whole &&
    reading.definitions.find(
      (each) => each.file === file.path && each.body && qualifiedName(each) === qualifiedName(whole),
    );
  const { language, form, name, text, value } = original;
  const entry = form === 'member' ? slice(source, original.span) : `${name} = ${text || (valueText(value) ?? '0')}`;
  const last = present?.body?.members.at(-1);
  if (present?.body) {
    const comma =
      language === 'cpp' &&
      last &&
      lineStart(file.text, present.body.close) > endOf(last.span) &&
      !slice(file.text, last.span).endsWith(',')
        ? [insertion(endOf(last.span), ',')]
        : [];
    const initial =
      form === 'member' && text !== '' && present.body.defaultsClose !== undefined
        ? [beforeBrace(file.text, present.body.defaultsClose, `${name} = ${text}`)]
        : [];
    return inFile(file.path, [...comma, beforeBrace(file.text, present.body.close, entry), ...initial]);
  }
  const copy = whole ?? original;
  const written =
    copy.form === 'enumerator'
      ? `enum { ${entry} };`
      : slice(source, copy.span) + (language === 'cpp' && copy.form === 'enum' ? ';' : '');
  return planAddLines(
    project,
    file.path,
    inScope(copy.scope, linesOf(written), language),
    form === 'macro' || form === 'function' ? 'first' : 'last',
  );
}

/** Adds a setting that its file lacks, as the default file has it. A setting that may be there unread is never added. */
export function planAddMissing(configuration: Configuration, setting: Setting): Plan {
  const { project, byId } = configuration;
  if (byId.get(setting.id)?.doubt !== undefined) return cannotAdd(setting);
  const standard = defaultsOf(project).byId.get(setting.id);
  const file = configFile(project, baseName(setting.file));
  if (standard?.role === 'own' && standard.definition)
    return file ? planCopy(configuration, file, standard.definition) : cannotAdd(setting);
  const theirs = baselineOf(project) && setting.kind.is !== 'list' ? standard?.definition?.text : undefined;
  return planAddDefinition(configuration, theirs ? { ...setting, default: theirs } : setting);
}
