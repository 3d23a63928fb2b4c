import * as z from 'zod/mini';
import { RELEASE_IDS } from '../catalog/releases';
import { isPrimary, type Member } from '../catalog/setting';
import { summarise } from '../configuration/changes';
import { isActive, uniqueName, type SettingState } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { carryValue } from '../edit/copy-value';
import { grantIfPossible } from '../edit/grant';
import { setValue } from '../edit/set-value';
import { Refusal } from '../open/limits';
import { newProject } from '../project/default-files';
import { fileAt, type Project } from '../project/project';
import { excerpt } from '../syntax/text';
import { valueText } from '../syntax/value';

// A link ends in #link=1.DATA. The 1 is the version, and DATA is the JSON below, in zlib's format and then base64url.

const VERSION = '1';
/** Forums and mail programs cut links that are much longer than this. */
const MAX_CHARACTERS = 8000;
const MAX_BYTES = 100_000;
const MAX_VALUES = 600;

const entry = z.tuple([
  z.string().check(z.regex(/^[A-Za-z_]\w{0,199}$/)),
  z.string().check(z.regex(/^(-?\w{1,24})?$/)),
]);
/**
 * Each change is a setting's id with its text. For a list, it has the name and number of each entry in place of a text.
 */
const changes = z.array(z.tuple([z.string(), z.union([z.string(), z.array(entry).check(z.maxLength(MAX_VALUES))])]));
const contents = z.object({ release: z.enum(RELEASE_IDS), changes: changes.check(z.maxLength(MAX_VALUES)) });

type Change = z.infer<typeof changes>[number];

const DAMAGED = 'The link is damaged, or was cut short. Ask for it again.';
const OVERSIZED = 'The link is too large to have come from this editor.';

async function piped(bytes: Uint8Array<ArrayBuffer>, through: CompressionStream): Promise<Uint8Array> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const result: number[] = [];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (result.length + chunk.value.length > MAX_BYTES) throw new Refusal(OVERSIZED);
    for (const byte of chunk.value) result.push(byte);
  }
  return Uint8Array.from(result);
}

const meaning = (state: SettingState | undefined): string | undefined =>
  state && (state.setting.kind.is === 'list' ? summarise(state) : (valueText(state.value) ?? state.definition?.text));

const changeOf = ({ setting: { id, kind }, definition, members }: SettingState): Change => [
  id,
  kind.is === 'list'
    ? members.filter(isActive).map((member) => [member.setting.name, member.definition?.text ?? ''])
    : (definition?.text ?? ''),
];

function withChange(project: Project, [id, value]: Change): Project | undefined {
  if (typeof value === 'string') return setValue(project, id, value).project;
  const kind = resolve(project).byId.get(id)?.setting.kind;
  if (kind?.is !== 'list') return undefined;
  const memberOf = ([name, number]: [string, string]): Member => ({
    name,
    about: kind.members.find((member) => member.name === name)?.about ?? '',
    ...(number !== '' && { default: number }),
  });
  return grantIfPossible(project, { to: 'replace-entries', list: id, members: value.map(memberOf) });
}

export interface Link {
  readonly fragment: string;
  readonly count: number;
  /** The names of the settings whose values a link cannot carry. */
  readonly left: readonly string[];
}

/**
 * Makes a link that holds the release and each value that differs from our defaults, whichever layer the value comes
 * from.
 */
export async function writeLink(project: Project): Promise<Link> {
  const source = resolve(project);
  const { release } = project;
  const wanted = source.settings.filter(
    (state) => state.role === 'catalog' && isPrimary(state.setting) && isActive(state),
  );
  // A checkout writes its default tables and free texts differently from ours, so those count only if the user changed
  // them.
  const differs = (copy: Project, state: SettingState): boolean =>
    (state.changed || valueText(state.value) !== undefined) &&
    meaning(resolve(copy).byId.get(state.setting.id)) !== meaning(state);
  const carried: Change[] = [];
  let copy = newProject(release);
  // Formulas come last, since most of them get the right value once their inputs are set.
  for (const state of wanted.toSorted((a, b) => Number(a.derived && !a.changed) - Number(b.derived && !b.changed))) {
    if (!differs(copy, state) && !state.changed) continue;
    const trial = carryValue(copy, source, state).project;
    const there = trial && trial !== copy && resolve(trial).byId.get(state.setting.id);
    const next = there && withChange(copy, changeOf(there));
    if (!next) continue;
    carried.push(changeOf(there));
    copy = next;
  }
  const json = new TextEncoder().encode(JSON.stringify({ release, changes: carried }));
  const packed = btoa(String.fromCharCode(...(await piped(json, new CompressionStream('deflate')))));
  const data = packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (data.length > MAX_CHARACTERS || carried.length > MAX_VALUES)
    throw new Refusal('These changes are too many for a link. Send the bundle instead.');
  const isOwn = ({ role, definition }: SettingState): boolean =>
    role === 'own' && fileAt(project, definition?.file ?? '')?.origin === 'imported';
  const left = [...wanted.filter((state) => differs(copy, state)), ...source.settings.filter(isOwn)];
  return {
    fragment: `#link=${VERSION}.${data}`,
    count: carried.length,
    left: left.map((state) => uniqueName(source, state)),
  };
}

async function unpacked(data: string): Promise<z.infer<typeof contents>> {
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (each) => each.charCodeAt(0));
    return contents.parse(JSON.parse(new TextDecoder().decode(await piped(bytes, new DecompressionStream('deflate')))));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const isLater = error instanceof z.core.$ZodError && error.issues.every(({ path }) => path[0] === 'release');
    throw new Refusal(isLater ? 'The link is for a release of F´ that this editor does not know.' : DAMAGED);
  }
}

/**
 * Makes a project from the defaults of a link's release and its changes. Throws a `Refusal` if any change cannot be
 * applied.
 */
export async function readLink(fragment: string): Promise<Project> {
  if (fragment.length > 2 * MAX_CHARACTERS) throw new Refusal(OVERSIZED);
  // A sentence around the link may have left its full stop or bracket on the end.
  const [, version, data = ''] = /^#link=(\d+)\.([\w-]+)[.,;:!?)]*$/.exec(fragment) ?? [];
  if (version !== VERSION)
    throw new Refusal(version === undefined ? DAMAGED : 'The link is from a newer version of this editor.');
  const { release, changes: all } = await unpacked(data);
  return all.reduce((project, change) => {
    const next = withChange(project, change);
    if (!next) throw new Refusal(`The link has a value for ${excerpt(change[0])} that F´ ${release} cannot take.`);
    return next;
  }, newProject(release));
}
