import { Values } from '../../configuration/values';
import type { Deployment } from '../../deployment/deployment';
import { hex, idAfter, overlapsAmong } from '../../deployment/overlaps';
import { settingOf } from '../../sizing/deployments';
import { between } from '../../syntax/text';
import { moveTo, restore, setTo } from '../fix';
import { doesNotBuild, type Problem } from '../problem';
import type { Rule } from '../rule';
import { cited, withDeployment } from './fits';
import { gaps } from './gaps';

/** The stock subtopologies start at multiples of this. */
const BLOCK = 0x1000000;

const settingsBehind = ({ configuration }: Values, constants: readonly string[]): string[] =>
  constants.flatMap((constant) => settingOf(configuration, constant) ?? []);

/**
 * An overlap is reported at a setting that one of the base ids uses. If they use no constant, it is reported at the
 * instance.
 */
function overlaps(values: Values, { topology }: Deployment): Problem[] {
  const instances = topology?.instances ?? [];
  const problems = new Map<string, Problem>();
  for (const { instance, constants, fact } of overlapsAmong(instances)) {
    const settings = settingsBehind(values, constants).sort(
      (a, b) => Number(values.state(b).changed) - Number(values.state(a).changed),
    );
    const [first] = settings;
    const { file, offset } = instance.site;
    if (constants.length === 0)
      problems.set(fact, {
        ...doesNotBuild([], `${fact}, which FPP rejects.`),
        at: { file, span: between(offset, offset) },
      });
    if (first === undefined || problems.has(first)) continue;
    const last = instances.reduce((most, each) => Math.max(most, idAfter(each)), 0);
    const free = hex((Math.floor(last / BLOCK) + 1) * BLOCK);
    const message = `${fact}, which FPP rejects${cited(values, instance.site)}.`;
    problems.set(
      first,
      doesNotBuild(settings, message, ...settings.map((id) => restore(values, id)), setTo(values, first, free)),
    );
  }
  return [...problems.values()];
}

/**
 * Reports a port array that is too small and whose size is a formula. No single setting has a need then, so `tables`
 * does not cover the array.
 */
const computedArrays = (values: Values, { topology }: Deployment): Problem[] =>
  (topology?.ports ?? [])
    .filter(({ size, needs }) => size.constant === undefined && needs > size.value)
    .map(({ instance, port, size, needs, site }) => {
      const settings = settingsBehind(values, size.constants);
      const raises = settings.map((id) => moveTo(values, id, values.number(id) + needs - size.value));
      return doesNotBuild(
        settings,
        `${instance} needs ${needs} ports at ${port}, but its size comes to ${size.value}, which FPP rejects${cited(values, site)}.`,
        ...raises,
      );
    });

/** The rules that only a project's own model can answer. */
export const topology: readonly Rule[] = [
  {
    id: 'ids-overlap',
    about: 'A base id puts the ids of one instance among those of another.',
    since: 'v3.0',
    check: withDeployment(overlaps),
  },
  { id: 'deployment-fits-table', since: 'v3.0', check: withDeployment(computedArrays) },
  ...gaps,
];
