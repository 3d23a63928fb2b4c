import { outsideMacros } from '../../configuration/conditions';
import { type SettingState } from '../../configuration/configuration';
import { staleNames, type StaleName } from '../../configuration/near-miss';
import type { Values } from '../../configuration/values';
import { positionIn } from '../../project/positions';
import { fileAt, type Project } from '../../project/project';
import { COMMAND_LINE, type Clash, type Definition } from '../../syntax/definition';
import { groupBy } from '../../syntax/group-by';
import { listed } from '../../syntax/prose';
import { sameSpelling } from '../../syntax/spelling';
import { excerpt, insertion } from '../../syntax/text';
import { valueText } from '../../syntax/value';
import { UNREAD_CODE } from '../conditions';
import { fixBy, type Fix } from '../fix';
import { advice, doesNotBuild, misleads, when, type Problem } from '../problem';
import { MAX_PER_RULE, type Rule } from '../rule';

function place(project: Project, definition: Definition, from: Definition): string {
  const { line } = positionIn(project, definition.file, definition.nameSpan.offset);
  if (definition.file === COMMAND_LINE) return 'a compiler flag';
  return definition.file === from.file ? `line ${line}` : `${definition.file}, line ${line}`;
}

function twice({ configuration: { project, settings } }: Values, { first, second }: Clash): Problem {
  const state = settings.find(({ definition, others }) =>
    [definition, ...others].some((each) => each === first || each === second),
  );
  const where = `${second.name} is defined twice, here and at ${place(project, first, second)}`;
  const remove = (definition: Definition): Fix | false =>
    fileAt(project, definition.file) !== undefined && {
      title: `Remove the ${definition === first ? 'first' : 'second'} (${excerpt(definition.text) || 'no value'})`,
      wishes: [{ to: 'remove-definition', definition }],
    };
  const details = (message: string) =>
    [state ? [state.setting.id] : [], message, remove(second), remove(first)] as const;
  const isMacro = second.form === 'macro' || second.form === 'function';
  const isSame = isMacro
    ? first.text === second.text
    : second.form === 'alias' && first.form === 'alias' && valueText(first.value) === valueText(second.value);
  let problem = doesNotBuild(...details(`${where}, so it will not compile.`));
  if (second.status === 'skipped')
    problem = misleads(...details(`${where}. Only the first counts, so editing this one does nothing.`));
  else if (isSame) problem = advice(...details(`${where}. They agree, but one edit would make them clash.`));
  else if (isMacro)
    problem = when(
      UNREAD_CODE,
      doesNotBuild,
    )(...details(`${where}. The compiler takes the later one with a warning, which stops a build that uses -Werror.`));
  return { ...problem, at: { file: second.file, span: second.nameSpan } };
}

/**
 * Finds a definition that its #ifndef skips because the same file has defined the macro already. A skipped definition
 * in another file is no mistake, since that is how projects override a default.
 */
function shadowed({ definition: first, others }: SettingState): Clash[] {
  if (first?.status !== 'counts') return [];
  const isShadowed = (second: Definition): boolean =>
    second.status === 'skipped' &&
    second.file === first.file &&
    !second.condition &&
    !first.condition &&
    !sameSpelling(first.text, second.text);
  return others.filter(isShadowed).map((second) => ({ first, second }));
}

function nearMiss(values: Values, { own, definition, meant }: StaleName): Problem {
  const { name, id } = meant.setting;
  const message = `F´ ${values.release} does not read ${definition.name}. Its setting is called ${name}.`;
  const remove = fixBy(`Remove ${definition.name}`, { to: 'remove-definition', definition });
  const rename = fixBy(`Rename it ${name}`, { to: 'rename-definition', definition, name });
  if (!meant.definition) return misleads([own.setting.id, id], message, rename, remove);
  // The build uses the value of the present setting, so the value under the stale name does not replace it.
  const [live, stale] = [meant.definition.text, definition.text];
  const difference = sameSpelling(live, stale)
    ? ''
    : ` The build uses that setting’s ${excerpt(live)}, not the ${excerpt(stale)} here.`;
  return misleads([own.setting.id, id], message + difference, remove);
}

/** The rules about which definition counts, whatever its value. */
export const definitions: readonly Rule[] = [
  {
    id: 'defined-twice',
    about: 'One name has two definitions.',
    check: (values) => {
      const { reading, settings } = values.configuration;
      return [...reading.clashes, ...settings.filter(({ others }) => others.length > 0).flatMap(shadowed)]
        .slice(0, MAX_PER_RULE)
        .map((clash) => twice(values, clash));
    },
  },
  {
    id: 'entries-share-number',
    since: 'v3.0',
    check: ({ configuration: { reading, settings } }) =>
      reading.definitions
        .filter(({ language, form }) => language === 'fpp' && form === 'enum')
        .filter((whole) => !settings.some(({ definition }) => definition === whole))
        .flatMap(({ body, file }) => {
          const numbered = (body?.members ?? []).filter(
            ({ value, status }) => value.kind === 'integer' && status === 'counts',
          );
          return [...groupBy(numbered, ({ value }) => valueText(value))].flatMap(([number = '', [first, second]]) => {
            if (!first || !second) return [];
            const problem = when(!reading.isBuilt(file) && UNREAD_CODE, doesNotBuild)(
              [],
              `${second.name} and ${first.name} are both ${number}, which FPP rejects.`,
            );
            return { ...problem, at: { file, span: second.nameSpan } };
          });
        }),
  },
  {
    id: 'not-constant',
    about: 'A setting is declared without const, and so is a variable.',
    check: ({ configuration: { settings, reading } }) =>
      settings.flatMap(({ role, definition, setting, value }) =>
        role === 'catalog' &&
        definition &&
        value.kind === 'unknown' &&
        /^(?!.*\bconst)./.test(definition.declaredAs ?? '') &&
        definition.status === 'counts' &&
        !reading.hasSyntaxError(definition.file)
          ? when(UNREAD_CODE, doesNotBuild)(
              [setting.id],
              `${setting.name} lacks const, so it is a variable, which cannot size an array.`,
              fixBy('Add const', {
                to: 'edit-text',
                file: definition.file,
                edits: [insertion(definition.nameSpan.offset, 'const ')],
              }),
            )
          : [],
      ),
  },
  {
    id: 'near-miss',
    about:
      'A definition has a misspelt name of a setting, or the name that the user guide or another release gives it.',
    check: (values) => staleNames(values.configuration).map((each) => nearMiss(values, each)),
  },
  {
    id: 'outside-macro',
    about: 'A condition tests a macro that no file defines. The macro is taken to be undefined.',
    check: (values) =>
      outsideMacros(values.configuration).map(({ name, file, span, affects }) => ({
        ...advice(
          affects.map(({ setting }) => setting.id),
          `${name} is not defined in these files, so it is taken as absent. It decides ${listed(
            affects
              .slice(0, 3)
              .map(({ setting }) => setting.name)
              .concat(affects.length > 3 ? [`${affects.length - 3} more`] : []),
          )}. If your build defines it, add it as a compiler flag.`,
        ),
        at: { file, span },
      })),
  },
  {
    id: 'outside-header',
    about: 'A header that is not among the files is included before settings that it could define first.',
    check: ({ configuration: { reading, settings } }) =>
      reading.unseen.flatMap(({ name, file, span }) => {
        const isAfter = ({ setting, definition }: SettingState): boolean =>
          setting.form.as === 'guarded-macro' && definition?.file === file && definition.span.offset > span.offset;
        const message = `${name} is not among these files, and is taken to define none of the settings below. If it defines one, its value counts instead.`;
        return settings.some(isAfter) ? { ...advice([], message), at: { file, span } } : [];
      }),
  },
];
