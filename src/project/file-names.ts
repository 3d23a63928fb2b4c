import { CMAKE_LISTS, FILES, OTHER_OVERRIDES } from '../catalog/files';
import { languageOf } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { SETTINGS_INI } from './settings-ini';

/** Every name that a config file has in any release. */
export const CONFIG_FILE_NAMES: readonly string[] = [
  ...new Set([
    ...FILES.flatMap(({ name, changes = {} }) => [
      name,
      ...Object.values(changes).map((change) => change.name ?? name),
    ]),
    ...OTHER_OVERRIDES.filter((name) => name.endsWith('Config.fpp')),
  ]),
].filter((name) => languageOf(name) !== undefined);

const byLowerCase = new Map(CONFIG_FILE_NAMES.map((name) => [name.toLowerCase(), name]));

/**
 * The config file that a name stands for, even after a browser, a mail client or a file manager has altered the name.
 */
export function recognise(name: string): string | undefined {
  const plain = name
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase()
    .replace(/\.txt$/, '');
  return byLowerCase.get(plain.replace(/( ?\(\d+\)|( -)? copy( \(?\d+\)?)?| \d+)(?=\.\w+$|$)/, ''));
}

/**
 * Like `recognise`, but also takes a variant such as `FpConfig_flight.hpp`. That is safe for a file that was picked on
 * its own.
 */
export function recogniseVariant(name: string): string | undefined {
  return recognise(name) ?? recognise(name.replace(/[._ -].*?(?=\.(hpp|h|ini|fpp)(\.txt)?$)/i, ''));
}

export const isConfigFile = (path: string): boolean => recognise(baseName(path)) !== undefined;

export const isScript = (path: string): boolean => baseName(path) === CMAKE_LISTS || path.endsWith('.cmake');

/** Whether a file tells the build what to read, and is no config file itself. */
export const isWiring = (path: string): boolean => isScript(path) || baseName(path) === SETTINGS_INI;
