import { remember } from '../syntax/remember';
import { FILES, type ConfigFile } from './files';
import { mirrorOf } from './mirrors';
import { RELEASE_IDS, asOf, existsIn, type ReleaseId } from './releases';
import type { Setting, SettingEntry, Stated } from './setting';
import { asserts } from './settings/asserts';
import { buffers } from './settings/buffers';
import { cfdp } from './settings/cfdp';
import { communications } from './settings/communications';
import { components } from './settings/components';
import { dataProducts } from './settings/data-products';
import { drivers } from './settings/drivers';
import { linkSecurity } from './settings/link-security';
import { logging } from './settings/logging';
import { misc } from './settings/misc';
import { objects } from './settings/objects';
import { osClasses } from './settings/os-classes';
import { packetizer } from './settings/packetizer';
import { modelTypes, platform } from './settings/platform';
import { portCounts } from './settings/port-counts';
import { ports } from './settings/ports';
import { sequencer } from './settings/sequencer';
import { subtopologies } from './settings/subtopologies';
import { time } from './settings/time';
import { types } from './settings/types';
import { wasmSequencer } from './settings/wasm-sequencer';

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
  ...packetizer,
  ...sequencer,
  ...wasmSequencer,
  ...drivers,
  ...platform,
  ...osClasses,
  ...communications,
  ...cfdp,
  ...linkSecurity,
  ...dataProducts,
  ...subtopologies,
  ...modelTypes,
];

const ENTRIES = new Map(SETTINGS.map((entry) => [entry.id, entry]));

export const entryOf = (id: string): SettingEntry | undefined => ENTRIES.get(id);

/** What one release has. Here a setting's `file` is the file's name. */
export interface Catalog {
  readonly release: ReleaseId;
  readonly files: readonly ConfigFile[];
  readonly settings: readonly Setting[];
}

function build(release: ReleaseId): Catalog {
  const files = FILES.filter((file) => existsIn(file, release)).map((file) => asOf<ConfigFile>(file, release));
  const byId = new Map(files.map((file) => [file.id, file]));
  const settings = SETTINGS.filter((entry) => existsIn(entry, release)).flatMap((entry) => {
    const { absent, ...stated } = asOf<Stated>(entry, release);
    const file = byId.get(stated.file);
    const setting = { ...stated, file: file?.name ?? stated.file, usedBy: stated.usedBy ?? file?.usedBy };
    const mirror = mirrorOf(setting, entry, release);
    return absent ? [] : mirror ? [setting, mirror] : [setting];
  });
  return { release, files, settings };
}

export const catalogOf = remember(RELEASE_IDS.length, build);

/** The names that a setting has in other releases or in the guide. */
export function otherNames({ id, name, guideNames = [] }: Setting): string[] {
  const entry = entryOf(id);
  const renames = Object.values(entry?.changes ?? {}).map((change) => change.name);
  return [...new Set([entry?.name, ...renames, ...guideNames])].filter(
    (each): each is string => each !== undefined && each !== name,
  );
}
