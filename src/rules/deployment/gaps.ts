import type { Values } from '../../configuration/values';
import type { Deployment, Gap } from '../../deployment/deployment';
import { foreignRoot } from '../../project/context';
import { fileAt, type Project } from '../../project/project';
import { SETTINGS_INI } from '../../project/settings-ini';
import { deploymentsOf, lineOf, placeOfDictionary } from '../../sizing/deployments';
import { parseFpp } from '../../syntax/fpp/parse';
import { listed } from '../../syntax/prose';
import { between } from '../../syntax/text';
import { UNTRIED } from '../conditions';
import { advice, doesNotBuild, misleads, when, type Problem } from '../problem';
import type { Rule } from '../rule';
import { withDeployment } from './fits';

/** How many gaps one note spells out. */
const MAX_TOLD = 3;

const inSettings = ({ context }: Project) => ({ file: (context?.root ?? '') + SETTINGS_INI, span: between(0, 0) });

/** Whether a gap is a mistake that the project can mend in a file of its own, and that no rule on config files reports. */
function isOwnMistake(project: Project, { isMistake, site }: Gap): boolean {
  if (!isMistake || !site || !project.context || foreignRoot(project.context, site.file) !== undefined) return false;
  const file = fileAt(project, site.file);
  return file?.role !== 'config' || (file.origin === 'imported' && parseFpp(file).faults.length === 0);
}

function placed(project: Project, { message, site }: Gap): string {
  const place = site && lineOf(project, site);
  return place ? `${place.file}, line ${place.line}: ${message}` : message;
}

function incomplete({ configuration: { project } }: Values, { name, topology }: Deployment): Problem | undefined {
  const gaps = topology?.lacking ?? [];
  if (gaps.length === 0) return undefined;
  const others = gaps.filter((gap) => !isOwnMistake(project, gap));
  const files = new Set(gaps.flatMap((gap) => (others.includes(gap) ? [] : (gap.site?.file ?? []))));
  const sentences = [
    `The model of ${name} is incomplete, so its needs are ${topology?.instances.length ? 'lower bounds' : 'unknown'}.`,
    ...(files.size > 0 ? [`There is a mistake in ${listed([...files])}.`] : []),
    ...others.slice(0, MAX_TOLD).map((gap) => placed(project, gap)),
  ];
  return { ...advice([], sentences.join(' ')), at: inSettings(project) };
}

/** A mistake in a file that several deployments use is reported once. */
function mistakes({ configuration }: Values): Problem[] {
  const { project } = configuration;
  const gaps = deploymentsOf(configuration).flatMap(({ topology }) => topology?.lacking ?? []);
  const distinct = new Map(gaps.map((gap) => [JSON.stringify([gap.site, gap.message]), gap]));
  return [...distinct.values()].flatMap((gap): Problem | [] => {
    if (!gap.site || !isOwnMistake(project, gap)) return [];
    const { file, offset } = gap.site;
    return {
      ...when(UNTRIED, doesNotBuild)([], `${gap.message} The model does not build.`),
      at: { file, span: between(offset, offset) },
    };
  });
}

function strayDictionary({ configuration }: Values): Problem | undefined {
  const { project } = configuration;
  const { deployment: dictionary, only } = project;
  if (!dictionary) return undefined;
  const at = inSettings(project);
  const place = placeOfDictionary(project);
  const caveat = deploymentsOf(configuration).find((each) => each.caveat)?.caveat;
  if (place.is === 'unmatched') {
    const remedy = 'Say which deployment it belongs to, on the Deployment page or with --deployment.';
    return { ...misleads([], [caveat, remedy].join(' ')), at };
  }
  if (place.is === 'joined' && only !== undefined && only !== place.owner)
    return { ...advice([], `${dictionary.file} is of ${place.owner}, so it is not used for ${only}.`), at };
  return caveat === undefined ? undefined : { ...advice([], caveat), at };
}

/** The rules that say where a model or a dictionary falls short of telling what the deployments need. */
export const gaps: readonly Rule[] = [
  {
    id: 'model-rejected',
    about: 'One of the project’s own FPP files or packet lists has a mistake that stops the build.',
    since: 'v3.0',
    check: mistakes,
  },
  {
    id: 'model-incomplete',
    about: 'Part of a deployment’s model is absent or cannot be read, so what it needs is known only as a lower bound.',
    since: 'v3.0',
    check: withDeployment(incomplete),
  },
  {
    id: 'dictionary-unmatched',
    about:
      'A dictionary belongs to none of the checked deployments, or covers only one of several deployments that have no model.',
    check: strayDictionary,
  },
];
