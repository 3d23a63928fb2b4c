import type { Configuration, SettingState } from '../../configuration/configuration';
import { isUsedByOthers, staleNames } from '../../configuration/near-miss';
import type { Values } from '../../configuration/values';
import { configFile } from '../../project/config-file';
import { tokenize } from '../../syntax/cpp/tokens';
import { languageOf, type Definition } from '../../syntax/definition';
import { baseName } from '../../syntax/paths';
import { isOneSlipAway } from '../../syntax/slips';
import { fixBy, type Fix } from '../fix';

const renaming = (definition: Definition, name: string): Fix =>
  fixBy(`Rename ${definition.name} to ${name}`, { to: 'rename-definition', definition, name });

/** The fix for a definition that is the missing setting, with one typing mistake in its name or its module's name. */
function respelling(configuration: Configuration, definition: Definition, { setting }: SettingState): Fix | [] {
  const [written, wanted] = [definition, setting].map(({ scope, name }) => [...scope, name]);
  if (!written || written.length !== wanted?.length) return [];
  const [depth = -1, ...more] = wanted.flatMap((part, index) => (part === written[index] ? [] : index));
  const [from = '', to = ''] = [written[depth], wanted[depth]];
  if (depth < 0 || more.length > 0 || !isOneSlipAway(from.toLowerCase(), to.toLowerCase())) return [];
  if (depth < setting.scope.length)
    return fixBy(`Rename ${from} to ${to}`, { to: 'rename-scope', definition, from, name: to });
  return isUsedByOthers(configuration, definition) ? [] : renaming(definition, to);
}

/** The fix for a setting inside a block comment that was never closed, and so runs on to the end of the next comment. */
function commentClosing({ project }: Configuration, { setting }: SettingState): Fix | undefined {
  const file = configFile(project, setting.file);
  if (!file || languageOf(file.path) !== 'cpp' || !file.text.includes(setting.name)) return undefined;
  const { tokens, faults } = tokenize(file, true);
  const place = tokens.find(({ text }) => text === setting.name)?.offset ?? -1;
  const comment = faults.findLast(({ span }) => span.offset < place);
  const [repair] = comment && file.text.indexOf('*/', comment.span.offset) > place ? comment.repairs : [];
  return repair && fixBy('Close the comment that hides it', { to: 'edit-text', file: file.path, edits: repair.edits });
}

/** The fix for a missing setting. Renaming comes before adding the default, which would leave the user's value unused. */
export function supplying({ configuration }: Values, state: SettingState): Fix | undefined {
  const { setting } = state;
  const isAtHome = ({ file }: Definition): boolean => !state.definition && baseName(file) === setting.file;
  const stale = staleNames(configuration).find(({ meant, definition }) => meant === state && isAtHome(definition));
  if (stale) return renaming(stale.definition, setting.name);
  const [respelt] = configuration.settings.flatMap(({ role, definition, default: standard }) =>
    role === 'own' && !standard && definition && isAtHome(definition)
      ? respelling(configuration, definition, state)
      : [],
  );
  // Python takes everything before the first = or : as the key. If the = is missing, the user's number is in a key.
  const isInKey = configuration.reading.definitions.some(
    (each) => each.form === 'key' && isAtHome(each) && each.name.split(/\W/)[0] === setting.name,
  );
  if (isInKey) return undefined;
  return (
    respelt ??
    commentClosing(configuration, state) ??
    fixBy(`Add ${setting.name} with its default`, { to: 'add-missing', setting })
  );
}
