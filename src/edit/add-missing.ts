import type { Setting } from '../catalog/setting';
import { defaultsOf, resolve } from '../configuration/resolve';
import { configFile } from '../project/config-file';
import { baselineOf } from '../project/context';
import { inScope } from '../project/generate-text';
import { editFile, fileAt, type Project, type ProjectFile } from '../project/project';
import { qualifiedName, type Definition } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { endOf, insertion, lineStart, slice } from '../syntax/text';
import { valueText } from '../syntax/value';
import { addDefinition, addLines, beforeBrace } from './definitions';

const linesOf = (text: string): string[] => text.split(/\r\n|\r|\n/);

/** Copies a definition that the catalogue does not know from the layer below, with the enum or struct that it is in. */
function copied(project: Project, file: ProjectFile, original: Definition): Project {
  const defaults = defaultsOf(project);
  const source = fileAt(defaults.project, original.file)?.text ?? '';
  const whole = defaults.reading.definitions.find(({ body }) => body?.members.includes(original));
  const present =
    whole &&
    resolve(project).reading.definitions.find(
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
    return editFile(project, file.path, [...comma, beforeBrace(file.text, present.body.close, entry), ...initial]);
  }
  const copy = whole ?? original;
  const written =
    copy.form === 'enumerator'
      ? `enum { ${entry} };`
      : slice(source, copy.span) + (language === 'cpp' && copy.form === 'enum' ? ';' : '');
  return addLines(
    project,
    file,
    inScope(copy.scope, linesOf(written), language),
    form === 'macro' || form === 'function' ? 'first' : 'last',
  );
}

/** Adds a setting that its file lacks, as the layer below has it. One that may be there is never added. */
export function addMissing(project: Project, setting: Setting): Project {
  if (resolve(project).byId.get(setting.id)?.doubt !== undefined) return project;
  const standard = defaultsOf(project).byId.get(setting.id);
  const file = configFile(project, baseName(setting.file));
  if (standard?.role === 'own' && standard.definition)
    return file ? copied(project, file, standard.definition) : project;
  const theirs = baselineOf(project) && setting.kind.is !== 'list' ? standard?.definition?.text : undefined;
  return addDefinition(project, theirs ? { ...setting, default: theirs } : setting);
}
