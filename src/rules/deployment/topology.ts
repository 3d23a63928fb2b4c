import { Values } from '../../configuration/values';
import type { Deployment, Instance, Quantity } from '../../deployment/deployment';
import { settingOf } from '../../sizing/deployments';
import { error, moveTo, restore, setTo, type Problem, type Rule } from '../rule';
import { cited, withDeployment } from './fits';
import { gaps } from './gaps';

/** The stock subtopologies start at multiples of this. */
const BLOCK = 0x1000000;

const hex = (id: number): string => `0x${id.toString(16).toUpperCase()}`;

const settingsBehind = ({ configuration }: Values, ...quantities: (Quantity | undefined)[]): string[] =>
  [...new Set(quantities.flatMap((each) => each?.constants ?? []))].flatMap(
    (constant) => settingOf(configuration, constant) ?? [],
  );

/** FPP rejects these. One that no setting has a part in is a fault of the model alone. */
function overlaps(values: Values, { topology }: Deployment): Problem[] {
  const startOf = ({ baseId }: Instance): number => baseId?.value ?? 0;
  const endOf = (instance: Instance): number => startOf(instance) + instance.ids;
  const sorted = (topology?.instances ?? [])
    .filter(({ baseId }) => baseId)
    .sort((a, b) => startOf(a) - startOf(b) || b.ids - a.ids);
  const problems = new Map<string, Problem>();
  let reach: Instance | undefined;
  for (const instance of sorted) {
    if (reach && startOf(instance) < endOf(reach)) {
      const [own, other] = [settingsBehind(values, instance.baseId), settingsBehind(values, reach.baseId)];
      const settings = [...own, ...other]
        .filter((id) => own.includes(id) !== other.includes(id))
        .sort((a, b) => Number(values.state(b).changed) - Number(values.state(a).changed));
      const message = `The ids of ${reach.name}, ${hex(startOf(reach))} to ${hex(endOf(reach) - 1)}, take in the base id of ${instance.name}, ${hex(startOf(instance))}, which FPP rejects${cited(values, instance.site)}.`;
      const free = hex((Math.floor(sorted.reduce((last, each) => Math.max(last, endOf(each)), 0) / BLOCK) + 1) * BLOCK);
      const [first] = settings;
      if (first !== undefined && !problems.has(first))
        problems.set(
          first,
          error(settings, message, ...settings.map((id) => restore(values, id)), setTo(values, first, free)),
        );
    }
    if (!reach || endOf(instance) > endOf(reach)) reach = instance;
  }
  return [...problems.values()];
}

/** A port array whose size is worked out from settings has no one need, but can be too small all the same. */
const computedArrays = (values: Values, { topology }: Deployment): Problem[] =>
  (topology?.ports ?? [])
    .filter(({ size, needs }) => size.constant === undefined && needs > size.value)
    .map(({ instance, port, size, needs, site }) => {
      const settings = settingsBehind(values, size);
      const raises = settings.map((id) => moveTo(values, id, values.number(id) + needs - size.value));
      return error(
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
