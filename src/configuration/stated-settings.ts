import { SETTINGS, catalogOf } from '../catalog/catalog';
import { RELEASE_IDS, rank, takesOverrides, type ReleaseId } from '../catalog/releases';
import { ENUMERATOR, FPP_CONSTANT, MACRO, type Setting } from '../catalog/setting';
import { baselineOf, type Project } from '../project/project';
import { qualifiedName } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import type { Configuration } from './configuration';
import type { Reading } from './read-files';

/** A setting that the framework's files define elsewhere than the catalogue says. */
function moved(setting: Setting, { definitions }: Reading): Setting | undefined {
  if (setting.kind.is !== 'integer' && setting.kind.is !== 'switch') return undefined;
  const [found, other] = definitions.filter(
    (each) => each.status === 'counts' && qualifiedName(each) === qualifiedName(setting),
  );
  if (!found || other || found.language === 'ini' || baseName(found.file) === setting.file) return undefined;
  return {
    ...setting,
    file: baseName(found.file),
    form: found.language === 'fpp' ? FPP_CONSTANT : found.form === 'macro' ? MACRO : ENUMERATOR,
  };
}

/** A snapshot between two releases has settings of both, and a later release may have moved some. */
function asFoundIn(reading: Reading, release: ReleaseId): Setting[] {
  const own = catalogOf(release).settings.map((setting) =>
    reading.find(setting) || setting.mirrors ? setting : (moved(setting, reading) ?? setting),
  );
  const ids = new Set(own.map(({ id }) => id));
  const taken = new Set(own.map(reading.find));
  const neighbours = [1, -1]
    .flatMap((step) => RELEASE_IDS[rank(release) + step] ?? [])
    .filter((id) => takesOverrides(id) === takesOverrides(release));
  const borrowed = neighbours
    .flatMap((id) => catalogOf(id).settings)
    .filter((setting) => {
      const found = ids.has(setting.id) || setting.mirrors ? undefined : reading.find(setting);
      return found !== undefined && baseName(found.file) === setting.file && !taken.has(found) && taken.add(found);
    });
  const order = new Map(SETTINGS.map(({ id }, index) => [id, index]));
  const placeOf = ({ id, mirrors }: Setting): number => order.get(mirrors?.id ?? id) ?? 0;
  return [...own, ...borrowed].sort((a, b) => placeOf(a) - placeOf(b));
}

/** The settings of the catalogue that a project has. Where the framework's own files are known, they decide. */
export function statedSettings(
  project: Project,
  reading: Reading,
  defaults: Configuration | undefined,
): readonly Setting[] {
  if (!baselineOf(project)) return catalogOf(project.release).settings;
  return defaults?.stated ?? asFoundIn(reading, project.release);
}
