import { FILES, type ConfigFile } from './files';
import { asOf, existsIn, type ReleaseId } from './releases';
import type { Setting, SettingEntry } from './setting';
import { asserts } from './settings/asserts';
import { buffers } from './settings/buffers';
import { components } from './settings/components';
import { drivers } from './settings/drivers';
import { logging } from './settings/logging';
import { misc } from './settings/misc';
import { objects } from './settings/objects';
import { portCounts } from './settings/port-counts';
import { ports } from './settings/ports';
import { time } from './settings/time';
import { types } from './settings/types';

/** In the order of the form, which is also the order within each generated file. */
export const SETTINGS: readonly SettingEntry[] = [
  ...portCounts,
  ...types,
  ...time,
  ...objects,
  ...asserts,
  ...ports,
  ...buffers,
  ...logging,
  ...misc,
  ...components,
  ...drivers,
];

/** What one release has. Here a setting's `file` is the file's name. */
export interface Catalog {
  readonly release: ReleaseId;
  readonly files: readonly ConfigFile[];
  readonly settings: readonly Setting[];
}

const catalogs = new Map<ReleaseId, Catalog>();

function build(release: ReleaseId): Catalog {
  const files = FILES.filter((file) => existsIn(file, release)).map((file) => asOf<ConfigFile>(file, release));
  const names = new Map(files.map(({ id, name }) => [id, name]));
  const settings = SETTINGS.filter((entry) => existsIn(entry, release))
    .map((entry) => asOf<Setting>(entry, release))
    .map((setting) => ({ ...setting, file: names.get(setting.file) ?? setting.file }));
  return { release, files, settings };
}

export function catalogOf(release: ReleaseId): Catalog {
  const catalog = catalogs.get(release) ?? build(release);
  catalogs.set(release, catalog);
  return catalog;
}

/** The names that a setting has in other releases or in the guide. */
export function otherNames({ id, name, guideNames = [] }: Setting): string[] {
  const entry = SETTINGS.find((each) => each.id === id);
  const renames = Object.values(entry?.changes ?? {}).map((change) => change.name);
  return [...new Set([entry?.name, ...renames, ...guideNames])].filter(
    (each): each is string => each !== undefined && each !== name,
  );
}
