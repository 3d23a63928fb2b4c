import { qualifiedName, type Source } from '../../syntax/definition';
import type { ModelUnit, Site } from '../../syntax/fpp/model';
import { groupBy } from '../../syntax/group-by';
import { baseName, directoryOf } from '../../syntax/paths';
import { evaluate } from './evaluate';
import { RANK, type ConfigLayer, type Model, type ModelFile, type Top } from './model';
import { readSetUp } from './set-up-code';
import { parsedModel } from './symbols';

/** Everything that may be part of a project's model. It is plain data, so that a worker can take it. */
export interface Candidates extends Pick<Model, 'missing' | 'sawEveryFile'> {
  readonly files: readonly (ModelFile & { readonly isOwn: boolean })[];
  /** The folders of the deployments that the build makes, or that share its configuration. */
  readonly folders: readonly string[];
  /** The folders where CMake registers a deployment, as against a mere executable, each with the place of the call. */
  readonly registered: readonly { readonly folder: string; readonly site: Site }[];
  /** The folders whose CMakeLists.txt the build certainly does not read. */
  readonly passedOver: readonly string[];
  /** The C++ files that lie beside topologies. */
  readonly code: readonly Source[];
  readonly around: ConfigLayer;
}

const IN_TOP = /(^|\/)Top\/[^/]*$/;

/** The name of the topology in a file that cannot be parsed, as far as its text shows one. */
function nameIn(text: string): string | undefined {
  const [, before = '', name] = /^([^]*?)^[^\S\r\n]*(?:deployment\s+)?topology\s+(\w+)/m.exec(text) ?? [];
  const module = /^[^\S\r\n]*module\s+(\w+)/m.exec(before)?.[1];
  return name === undefined || module === undefined ? name : `${module}.${name}`;
}

const nameOfFolder = (folder: string): string => baseName(folder.slice(0, -1)) || 'the deployment';

/** The project's own files that have a mistake in them. */
function brokenFiles({ files }: Candidates): ModelFile[] {
  const isBroken = ({ faults }: ModelUnit): boolean => faults.length > 0;
  const paths = new Set(parsedModel(files).units.flatMap((unit) => (isBroken(unit) ? unit.path : [])));
  return files.filter(({ path, isOwn }) => isOwn && paths.has(path));
}

/** The deployments that CMake registers, but in whose folders no topology was found. Their needs are unknown. */
function unreadTops(candidates: Candidates, found: readonly Top[]): Top[] {
  return candidates.registered
    .filter(({ folder }) => !found.some((top) => top.folder === folder))
    .map(({ folder, site }) => {
      const file = brokenFiles(candidates).find(({ path, text }) => path.startsWith(folder) && nameIn(text));
      const name = nameIn(file?.text ?? '') ?? nameOfFolder(folder);
      return { path: file?.path ?? site.file, name, folder, isLeftOut: false, unreadAt: site };
    });
}

/** The deployments that show only as a Top folder in which a file cannot be parsed. */
function brokenTops(candidates: Candidates, found: readonly Top[]): Top[] {
  const inTops = brokenFiles(candidates).filter(({ path }) => IN_TOP.test(path));
  return [...groupBy(inTops, ({ path }) => directoryOf(path))].flatMap(([home, files]): Top | [] => {
    const folder = home.replace(/Top\/$/, '');
    const file = files.find(({ text }) => nameIn(text)) ?? files[0];
    if (!file || found.some((top) => directoryOf(top.path) === home || top.folder === folder)) return [];
    const { path, text } = file;
    const name = nameIn(text) ?? nameOfFolder(folder);
    return { path, name, folder, isLeftOut: candidates.passedOver.includes(home), unreadAt: { file: path, offset: 0 } };
  });
}

/** A deployment's topology is one of the project's own that no other takes in. */
function topsOf(candidates: Candidates): Top[] {
  const { files, folders, passedOver, code } = candidates;
  const byPath = new Map(files.map((file) => [file.path, file]));
  const all = parsedModel(files).units.flatMap(({ path, nodes }) =>
    nodes.flatMap((node) =>
      node.is === 'topology' && byPath.get(path)?.isOwn ? { node, path, rank: byPath.get(path)?.rank ?? 0 } : [],
    ),
  );
  const takesIn = ({ node }: (typeof all)[number]): string[] =>
    node.members.flatMap((member) =>
      member.is === 'import' || member.is === 'instance'
        ? [...node.scope, ''].map((_, depth) => [...node.scope.slice(0, depth), ...member.of].join('.'))
        : [],
    );

  function among(here: typeof all, folder: string): Top[] {
    const isListed = here.some(({ rank }) => rank < RANK.unlisted);
    const built = here.filter(({ rank }) => !isListed || rank < RANK.unlisted);
    const taken = new Set(built.flatMap(takesIn));
    const roots = built.filter(({ node }) => !taken.has(qualifiedName(node)));
    const choices = [
      built.filter(({ node }) => node.isDeployment),
      roots.filter(({ path }) => IN_TOP.test(path)),
      roots,
      built.slice(0, 1),
    ];
    return (choices.find(({ length }) => length > 0) ?? []).map(({ node, path }) => ({
      path,
      folder,
      isLeftOut: passedOver.includes(directoryOf(path)),
      name: qualifiedName(node),
      ...readSetUp([...code, ...files].filter((each) => directoryOf(each.path) === directoryOf(path))),
    }));
  }

  const innermost = ({ path }: (typeof all)[number]): string | undefined =>
    folders.filter((folder) => path.startsWith(folder)).sort((a, b) => b.length - a.length)[0];
  const tops = [...groupBy(all, innermost)].flatMap(([folder, here]) =>
    folder === undefined ? [] : among(here, folder),
  );
  // Where no deployment is registered, or its topology lies elsewhere, any that CMake lists can be one.
  const taken = new Set(all.flatMap(takesIn));
  const listed = all.filter(({ rank }) => rank < RANK.unlisted);
  const unread = unreadTops(candidates, tops);
  const inNoFolder = listed.filter((each) => innermost(each) === undefined && !taken.has(qualifiedName(each.node)));
  const bare = unread.filter(({ folder }) => !files.some(({ path }) => path.startsWith(folder) && IN_TOP.test(path)));
  const elsewhere = among(tops.length + unread.length === 0 ? listed : bare.length > 0 ? inNoFolder : [], '');
  const built = [
    ...tops,
    ...elsewhere,
    ...unread.filter((top) => elsewhere.length < bare.length || !bare.includes(top)),
  ];
  const spare = all.filter(
    ({ node, rank, path }) =>
      rank === RANK.unlisted &&
      !taken.has(qualifiedName(node)) &&
      (built.length === 0 || IN_TOP.test(path)) &&
      !built.some((top) => top.path === path || top.name === qualifiedName(node)),
  );
  const others = [...groupBy(spare, ({ path }) => directoryOf(path).replace(/Top\/$/, ''))].flatMap(([folder, here]) =>
    among(here, folder),
  );
  const broken = brokenTops(candidates, [...built, ...others]);
  const isLeftOut = (top: Top): boolean =>
    top.isLeftOut ||
    (built.length > 0 &&
      byPath.get(top.path)?.rank === RANK.unlisted &&
      !(top.unreadAt && folders.includes(top.folder)));
  return [...built, ...[...others, ...broken].map((top) => ({ ...top, isLeftOut: isLeftOut(top) }))];
}

/** Finds the deployments, and keeps the files that they use. */
export function selectModel(candidates: Candidates): Model | undefined {
  const tops = topsOf(candidates);
  if (tops.length === 0) return undefined;
  const { files, missing, sawEveryFile, around } = candidates;
  const model = { files, tops, missing, sawEveryFile };
  const used = new Set(tops.flatMap((top) => evaluate(model, top, around).files));
  return {
    ...model,
    files: files.filter(({ path }) => used.has(path)).map(({ path, text, rank }) => ({ path, text, rank })),
  };
}
