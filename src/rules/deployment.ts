import { ifAvailable, type Values } from '../configuration/values';
import type { Deployment } from '../deployment/deployment';
import { highestIds, largest, packetSizes, payloads, tables, type Sized } from '../sizing/needs';
import { COM, PAYLOADS, comRoom, room, type Payload } from '../sizing/packets';
import { counted } from '../syntax/prose';
import { makeRoom } from './buffers';
import { error, moveTo, setTo, warning, type Problem, type Rule } from './rule';

const withDeployment =
  (check: (values: Values, deployment: Deployment) => ReturnType<Rule['check']>): Rule['check'] =>
  (values) => {
    const { deployment } = values.configuration.project;
    return deployment && check(values, deployment);
  };

const OUTCOMES = {
  command: 'It is rejected',
  event: 'Sending it asserts',
  telemetry: 'Writing it asserts',
  parameter: 'It cannot be set',
};

const sortOf = ({ noun }: Payload): string => (noun === 'telemetry' ? 'channel' : noun);

function tooLong(values: Values, payload: Payload, items: readonly Sized[], isCertain: boolean): Problem[] {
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
    (isCertain ? error : warning)(
      isCertain ? [setting] : [setting, payload.string],
      message,
      makeRoom(values, payload, item.most),
    ),
  ];
}

export const deployment: readonly Rule[] = [
  {
    id: 'deployment-fits-table',
    about: 'The dictionary has more commands, channels, parameters or packets than their table holds.',
    check: withDeployment((values, it) =>
      tables(values, it)
        .filter(({ setting, count }) => (ifAvailable(() => values.number(setting)) ?? count) < count)
        .map(({ setting, count, things, outcome, certain }) =>
          (certain ? error : warning)(
            [setting],
            `${it.name} has ${count} ${things}, more than ${values.show(setting)}. ${outcome}.`,
            moveTo(values, setting, count),
          ),
        ),
    ),
  },
  {
    id: 'deployment-fits-id',
    about: 'An id or opcode in the dictionary is too large for its type.',
    check: withDeployment((values, it) =>
      highestIds(values, it)
        .filter(({ setting, id }) => (ifAvailable(() => values.type(setting).max) ?? id) < id)
        .map(({ setting, name, id, type }) =>
          error(
            [setting],
            `${name} has the id 0x${id.toString(16).toUpperCase()}, which ${values.show(setting)} cannot hold. It is cut short, and may become another item’s.`,
            setTo(values, setting, type),
          ),
        ),
    ),
  },
  ...Object.values(PAYLOADS).map((payload): Rule => ({
    id: `deployment-fits-${payload.noun}`,
    about: `One of the dictionary’s ${sortOf(payload)}s is larger than its buffer or packet.`,
    check: withDeployment((values, it) => {
      const fits = room(values, payload);
      const long = payloads(values, it, payload).filter(({ most }) => most > fits);
      const always = long.filter(({ least }) => least > fits);
      return always.length > 0 ? tooLong(values, payload, always, true) : tooLong(values, payload, long, false);
    }),
  })),
  {
    id: 'deployment-fits-packet',
    about:
      'A packet of the dictionary’s packet set is larger than the com buffer, which the generated code checks when it compiles.',
    check: withDeployment((values, it) => {
      const packet = largest(packetSizes(values, it), ({ bytes }) => bytes);
      if (!packet || packet.bytes <= values.number(COM)) return undefined;
      return error(
        [COM],
        `The telemetry packet ${packet.name} takes ${packet.bytes} bytes; the com buffer holds ${values.number(COM)}. The packet set will not compile.`,
        moveTo(values, COM, packet.bytes),
      );
    }),
  },
];
