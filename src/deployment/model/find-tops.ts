import { qualifiedName } from '../../syntax/definition';
import { groupBy } from '../../syntax/group-by';
import { baseName, directoryOf } from '../../syntax/paths';
import { RANK, type ModelFile, type Places, type Top } from './model';
import { parsedModel } from './parsed-model';
import { readSetUp } from './set-up-code';

/** The model's files with the places of the deployments. */
interface Search extends Places {
  readonly files: readonly ModelFile[];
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
const brokenFiles = ({ files }: Search): ModelFile[] =>
  parsedModel(files)
    .broken()
    .filter(({ isOwn }) => isOwn);

/** The deployments that CMake registers, but in whose folders no topology was found. Their needs are unknown. */
function unreadTops(search: Search, found: readonly Top[]): Top[] {
  return search.registered
    .filter(({ folder }) => !found.some((top) => top.folder === folder))
    .map(({ folder, site }) => {
      const file = brokenFiles(search).find(({ path, text }) => path.startsWith(folder) && nameIn(text));
      const name = nameIn(file?.text ?? '') ?? nameOfFolder(folder);
      return { path: file?.path ?? site.file, name, folder, isLeftOut: false, unreadAt: site };
    });
}

/** The deployments that show only as a Top folder in which a file cannot be parsed. */
function brokenTops(search: Search, found: readonly Top[]): Top[] {
  const inTops = brokenFiles(search).filter(({ path }) => IN_TOP.test(path));
  return [...groupBy(inTops, ({ path }) => directoryOf(path))].flatMap(([home, files]): Top | [] => {
    const folder = home.replace(/Top\/$/, '');
    const file = files.find(({ text }) => nameIn(text)) ?? files[0];
    if (!file || found.some((top) => directoryOf(top.path) === home || top.folder === folder)) return [];
    const { path, text } = file;
    const name = nameIn(text) ?? nameOfFolder(folder);
    return { path, name, folder, isLeftOut: search.passedOver.includes(home), unreadAt: { file: path, offset: 0 } };
  });
}

/** Finds the topology of each deployment: one of the project's own topologies that no other imports. */
export function findTops(files: readonly ModelFile[], places: Places): Top[] {
  const { folders, passedOver, code } = places;
  const [search, parsed] = [{ ...places, files }, parsedModel(files)];
  const byPath = new Map(files.map((file) => [file.path, file]));
  const included = parsed.included();
  const withCode = [...code, ...files.filter(({ path, rank }) => rank !== RANK.included || included.has(path))];
  const all = parsed
    .withTopologies()
    .filter(({ isOwn }) => isOwn)
    .flatMap((file) =>
      parsed
        .unitOf(file)
        .nodes.flatMap((node) => (node.is === 'topology' ? { node, path: file.path, rank: file.rank } : [])),
    );
  /** Every qualified name that a topology's imports may stand for. */
  const takesIn = ({ node }: (typeof all)[number]): string[] =>
    node.members.flatMap((member) =>
      member.is === 'import' || member.is === 'instance'
        ? [...node.scope, ''].map((_, depth) => [...node.scope.slice(0, depth), ...member.of].join('.'))
        : [],
    );

  /** Picks the deployments among the topologies of one folder. */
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
      ...readSetUp(withCode.filter((each) => directoryOf(each.path) === directoryOf(path))),
    }));
  }

  const innermost = ({ path }: (typeof all)[number]): string | undefined =>
    folders.filter((folder) => path.startsWith(folder)).sort((a, b) => b.length - a.length)[0];
  const tops = [...groupBy(all, innermost)].flatMap(([folder, here]) =>
    folder === undefined ? [] : among(here, folder),
  );
  // Where no deployment is registered, or its topology lies elsewhere, any topology that CMake lists can be a deployment's.
  const taken = new Set(all.flatMap(takesIn));
  // A mistake in a Top folder can hide the topology that imports the others, and those are still no deployments.
  const isTopBroken = brokenFiles(search).some(({ path, rank }) => rank < RANK.unlisted && IN_TOP.test(path));
  const listed = all.filter(({ rank, path }) => rank < RANK.unlisted && (!isTopBroken || IN_TOP.test(path)));
  const unread = unreadTops(search, tops);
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
  const broken = brokenTops(search, [...built, ...others]);
  const isLeftOut = (top: Top): boolean =>
    top.isLeftOut ||
    (built.length > 0 &&
      byPath.get(top.path)?.rank === RANK.unlisted &&
      !(top.unreadAt && folders.includes(top.folder)));
  return [...built, ...[...others, ...broken].map((top) => ({ ...top, isLeftOut: isLeftOut(top) }))];
}
