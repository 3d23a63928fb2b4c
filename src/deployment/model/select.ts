import { qualifiedName, type Source } from '../../syntax/definition';
import { groupBy } from '../../syntax/group-by';
import { directoryOf } from '../../syntax/paths';
import { evaluate } from './evaluate';
import { RANK, type ConfigLayer, type Model, type ModelFile, type Top } from './model';
import { parsedModel } from './symbols';

/** Everything that may be part of a project's model. It is plain data, so that a worker can take it. */
export interface Candidates {
  readonly files: readonly (ModelFile & { readonly isOwn: boolean })[];
  /** The folders of the deployments that the build makes, or that share its configuration. */
  readonly folders: readonly string[];
  /** The folders whose CMakeLists.txt the build certainly does not read. */
  readonly passedOver: readonly string[];
  /** The C++ files that lie beside topologies. */
  readonly code: readonly Source[];
  readonly around: ConfigLayer;
}

const IN_TOP = /(^|\/)Top\/[^/]*$/;

/** How many dividers a topology's C++ lists. The driver must have a port for each, connected or not. */
function dividersIn(code: readonly Source[]): number | undefined {
  const lists = code.flatMap(
    ({ text }) =>
      /\b(?:DividerSet\s+\w+|\w*[Dd]ivi[sd][eo]rs\w*\s*\[[^\]]*\])\s*=?\s*\{([^;]{0,2000})\}\s*;/.exec(
        text.replace(/\/\/.*/g, ''),
      )?.[1] ?? [],
  );
  return lists
    .map((list) => list.match(/\{[^{}]+\}/g)?.length ?? list.split(',').filter((each) => each.trim()).length)
    .sort((a, b) => b - a)[0];
}

/** A deployment's topology is one of the project's own that no other takes in. */
function topsOf({ files, folders, passedOver, code }: Candidates): Top[] {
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
      dividers: dividersIn(code.filter((each) => directoryOf(each.path) === directoryOf(path))),
    }));
  }

  const innermost = ({ path }: (typeof all)[number]): string | undefined =>
    folders.filter((folder) => path.startsWith(folder)).sort((a, b) => b.length - a.length)[0];
  const tops = [...groupBy(all, innermost)].flatMap(([folder, here]) =>
    folder === undefined ? [] : among(here, folder),
  );
  // Where no deployment is registered, or its topology lies elsewhere, any that CMake lists can be one.
  const built =
    tops.length > 0
      ? tops
      : among(
          all.filter(({ rank }) => rank < RANK.unlisted),
          '',
        );
  const taken = new Set(all.flatMap(takesIn));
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
  return [...built, ...others.map((top) => (built.length > 0 ? { ...top, isLeftOut: true } : top))];
}

/** Finds the deployments, and keeps the files that they use. */
export function selectModel(candidates: Candidates): Model | undefined {
  const tops = topsOf(candidates);
  if (tops.length === 0) return undefined;
  const used = new Set(
    tops.flatMap((top) => evaluate({ files: candidates.files, tops }, top, candidates.around).files),
  );
  return {
    tops,
    files: candidates.files.filter(({ path }) => used.has(path)).map(({ path, text, rank }) => ({ path, text, rank })),
  };
}
