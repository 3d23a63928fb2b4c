import { ifAvailable, type Values } from '../../configuration/values';
import type { Deployment } from '../../deployment/deployment';
import { deploymentsOf, lineOf } from '../../sizing/deployments';
import { highestIds, packetSizes, payloads, type Sized } from '../../sizing/needs';
import { COM, PAYLOADS, characters, comRoom, room, type Payload } from '../../sizing/packets';
import { largest, tables } from '../../sizing/tables';
import { isBuilt } from '../../sizing/usage';
import type { Site } from '../../syntax/fpp/model';
import { groupBy } from '../../syntax/group-by';
import { counted } from '../../syntax/prose';
import { LOAD, OTHER_BUILD } from '../conditions';
import { makeRoom } from '../core/buffers';
import { moveTo, setTo, type Fix } from '../fix';
import { asserts, doesNotBuild, losesData, misleads, onlyIf, reporting, when, type Problem } from '../problem';
import type { Rule } from '../rule';

/** Runs a check on each deployment. A problem that several deployments share through a subtopology is reported once. */
export const withDeployment =
  (check: (values: Values, deployment: Deployment) => Problem | readonly Problem[] | undefined): Rule['check'] =>
  (values) => {
    const { configuration } = values;
    const found = deploymentsOf(configuration).flatMap((deployment) =>
      [check(values, deployment) ?? []].flat().map((problem) => ({ deployment, problem })),
    );
    const all = found.map(({ deployment, problem }) => {
      const sharing = found.filter(
        (other) => other.problem.settings[0] === problem.settings[0] && other.problem.conditions.length === 0,
      );
      const isCertain =
        !deployment.topology?.isLeftOut ||
        isBuilt(
          configuration,
          sharing.map((each) => each.deployment),
        );
      return onlyIf(!isCertain && OTHER_BUILD, problem);
    });
    return [...new Map(all.map((problem) => [problem.message, problem])).values()];
  };

/** A place in the model as " (file:line)", for the end of a message. */
export function cited({ configuration: { project } }: Values, site: Site | undefined): string {
  const place = site && lineOf(project, site);
  return place ? ` (${place.file}:${place.line})` : '';
}

const OUTCOMES = {
  command: 'It is rejected',
  event: 'Sending it asserts',
  telemetry: 'Writing it asserts',
  parameter: 'It cannot be set',
};

/** A string that is cut shorter than this says too little to be worth the memory that it saves. */
const SHORTEST_CUT = 32;

const sortOf = ({ noun }: Payload): string => (noun === 'telemetry' ? 'channel' : noun);

/**
 * The fix that cuts strings until every item fits. Only events and channels are cut: a command or a parameter with too
 * long a string is rejected, so a lower limit would reject more of them.
 */
function cutStrings(values: Values, deployment: Deployment, payload: Payload): Fix | undefined {
  if (payload.noun !== 'event' && payload.noun !== 'telemetry') return undefined;
  const fits = room(values, payload);
  const longest = characters(values, payload.string);
  let [low, high] = [0, longest];
  while (low < high) {
    const length = Math.ceil((low + high) / 2);
    if (payloads(values, deployment, payload, length).every(({ most }) => most <= fits)) low = length;
    else high = length - 1;
  }
  return low < SHORTEST_CUT ? undefined : moveTo(values, payload.string, values.number(payload.string) - longest + low);
}

function tooLong(
  values: Values,
  deployment: Deployment,
  payload: Payload,
  items: readonly Sized[],
  isCertain: boolean,
): Problem[] {
  const { noun, buffer } = payload;
  const item = largest(items, ({ most }) => most);
  if (!item) return [];
  const isCom = comRoom(values, payload) <= values.number(buffer) || values.follows(buffer);
  const [setting, around] = isCom ? [COM, values.number(COM) - room(values, payload)] : [buffer, 0];
  const size =
    item.least === item.most
      ? `takes ${item.most + around}`
      : isCertain
        ? `takes ${item.least + around} to ${item.most + around}`
        : `can take ${item.most + around}`;
  const sort = sortOf(payload);
  const others = items.length > 1 ? ` The same goes for ${counted(items.length - 1, `other ${sort}`)}.` : '';
  const message = `The ${sort} ${item.name} ${size} bytes; the ${isCom ? 'com' : noun} buffer holds ${values.number(setting)}. ${OUTCOMES[noun]}${isCertain ? '' : ' when its strings are long'}.${others}`;
  return [
    when(!isCertain && LOAD, noun === 'event' || noun === 'telemetry' ? asserts : losesData)(
      isCertain ? [setting] : [setting, payload.string],
      message,
      makeRoom(values, payload, item.most),
      !isCertain && cutStrings(values, deployment, payload),
    ),
  ];
}

/**
 * Whether the parameter ids still differ when they are cut to their type. The ground never sends a parameter's id, so a
 * cut id does harm only if it equals another.
 */
function staysDistinct(values: Values, { parameter }: Deployment): boolean {
  const range = 256 ** values.width(PAYLOADS.parameter.id);
  return new Set(parameter.map(({ id }) => id % range)).size === parameter.length;
}

/**
 * Reports each table that is too small, once for each setting. The message describes the deployment that is most
 * certain to fail, and among those the one that needs the most.
 */
function shortTables(values: Values): Problem[] {
  const { configuration } = values;
  const short = deploymentsOf(configuration)
    .flatMap((deployment) => tables(values, deployment).map((table) => ({ ...table, deployment })))
    .filter(
      ({ setting, count, isUnused }) => !isUnused && (ifAvailable(() => values.number(setting)) ?? count) < count,
    );
  return [...groupBy(short, ({ setting }) => setting)].flatMap(([setting, rivals]) => {
    const sure = rivals.filter(({ dependsOnUse }) => !dependsOnUse);
    const built = sure.filter(({ deployment }) => !deployment.topology?.isLeftOut);
    const worst = largest([built, sure, rivals].find(({ length }) => length > 0) ?? [], ({ count }) => count);
    if (!worst) return [];
    const isCertain = isBuilt(
      configuration,
      sure.map(({ deployment }) => deployment),
    );
    return when(!isCertain && (worst.dependsOnUse ? LOAD : OTHER_BUILD), reporting(worst.consequence))(
      [setting],
      `${worst.fact}, more than ${values.show(setting)}. ${worst.outcome}${cited(values, worst.site)}.`,
      moveTo(values, setting, Math.max(...rivals.map(({ count }) => count))),
    );
  });
}

export const deployment: readonly Rule[] = [
  {
    id: 'deployment-fits-table',
    about:
      'A deployment has more commands, channels, parameters, packets, connections or pings than their table, port array or queue holds.',
    check: shortTables,
  },
  {
    id: 'deployment-fits-id',
    about: 'An id or opcode of a deployment is too large for its type.',
    check: withDeployment((values, it) =>
      highestIds(values, it)
        .filter(({ setting, id }) => (ifAvailable(() => values.type(setting).max) ?? id) < id)
        .map(({ setting, name, id, type }) =>
          (setting === PAYLOADS.parameter.id && staysDistinct(values, it) ? misleads : losesData)(
            [setting],
            `${name} has the id 0x${id.toString(16).toUpperCase()}, which ${values.show(setting)} cannot hold. It is cut short, and may become another item’s.`,
            setTo(values, setting, type),
          ),
        ),
    ),
  },
  ...Object.values(PAYLOADS).map((payload): Rule => ({
    id: `deployment-fits-${payload.noun}`,
    about: `One of a deployment’s ${sortOf(payload)}s is larger than its buffer or packet.`,
    check: withDeployment((values, it) => {
      const fits = room(values, payload);
      const long = payloads(values, it, payload).filter(({ most }) => most > fits);
      const always = long.filter(({ least }) => least > fits);
      return always.length > 0 ? tooLong(values, it, payload, always, true) : tooLong(values, it, payload, long, false);
    }),
  })),
  {
    id: 'deployment-fits-packet',
    about:
      'A packet of a deployment’s packet set is larger than the com buffer, which the generated code checks when it compiles.',
    check: withDeployment((values, it) => {
      const packet = largest(packetSizes(values, it), ({ bytes }) => bytes);
      if (!packet || packet.bytes <= values.number(COM)) return undefined;
      return doesNotBuild(
        [COM],
        `The telemetry packet ${packet.name} takes ${packet.bytes} bytes; the com buffer holds ${values.number(COM)}. The packet set will not compile.`,
        moveTo(values, COM, packet.bytes),
      );
    }),
  },
];
