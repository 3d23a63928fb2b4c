import { catalogOf } from '../../catalog/catalog';
import { LATEST } from '../../catalog/releases';
import { defaultsOf } from '../../configuration/resolve';
import type { Wish } from '../../edit/wish';
import { configFile } from '../../project/config-file';
import { configurationFiles } from '../../project/roles';
import { hasPlainHash } from '../../sizing/hash';
import { PAYLOADS } from '../../sizing/packets';
import { isSigned } from '../../syntax/value';
import { belowBound } from '../bounds';
import { LINUX, UNREAD_CODE, USED, USED_AS_USUAL } from '../conditions';
import { moveTo, restore, setTo } from '../fix';
import { advice, asserts, assertsUnderLoad, doesNotBuild, losesData, misleads, when } from '../problem';
import type { Rule } from '../rule';

const BUCKETS = 'TLMCHAN_HASH_BUCKETS';
const PER_RUN = 'TLMCHAN_MAX_ENTRIES_PER_RUN';
const CHANNEL = PAYLOADS.telemetry.id;
/** The flags that leave the stream as it is on Linux: MSG_NOSIGNAL, MSG_DONTWAIT and, to send, MSG_DONTROUTE. */
const SOCKET_FLAGS = { SOCKET_IP_SEND_FLAGS: 0x4044, SOCKET_IP_RECV_FLAGS: 0x4040 };
const RECEIVE_FLAGS = 'SOCKET_IP_RECV_FLAGS';
/** With MSG_PEEK the driver reads the first command again and again, until the dispatcher's queue is full. */
const PEEK = 2;
const OPCODES = 'IncludeCommandOpcodesInEvents';

const hash = (slots: string, modulus: string): Rule => ({
  id: 'hash-slots-wasted',
  source: 'Svc/TlmChan/TlmChan.cpp',
  about: 'A hash table has more slots than its modulus can reach.',
  setting: slots,
  check: (values) =>
    hasPlainHash(values) &&
    values.number(slots) > values.number(modulus) &&
    advice(
      [slots, modulus],
      `With ${values.show(modulus)} no channel falls in the last ${values.number(slots) - values.number(modulus)} of ${values.show(slots)}.`,
      moveTo(values, slots, values.number(modulus)),
    ),
});

export const services: readonly Rule[] = [
  hash('TLMCHAN_NUM_TLM_HASH_SLOTS', 'TLMCHAN_HASH_MOD_VALUE'),
  hash('TLMPACKETIZER_NUM_TLM_HASH_SLOTS', 'TLMPACKETIZER_HASH_MOD_VALUE'),
  {
    id: 'telemetry-cap',
    conditions: [USED_AS_USUAL],
    source: 'Svc/TlmChan/TlmChan.cpp',
    about: 'The telemetry store may send more channels in a cycle than it has.',
    setting: PER_RUN,
    check: (values) =>
      values.number(PER_RUN) > values.number(BUCKETS) &&
      doesNotBuild(
        [PER_RUN, BUCKETS],
        `${values.show(PER_RUN)} is more than ${values.show(BUCKETS)}, so the telemetry store will not compile.`,
        restore(values, PER_RUN),
        moveTo(values, BUCKETS, values.number(PER_RUN)),
      ),
  },
  {
    id: 'channel-id-hashable',
    source: 'Svc/TlmChan/TlmChan.cpp',
    about: 'The channel id is signed or wider than 32 bits, which the telemetry store cannot hash.',
    setting: PER_RUN,
    check: (values) =>
      (isSigned(values.type(CHANNEL)) || values.width(CHANNEL) > 4) &&
      doesNotBuild(
        [CHANNEL],
        `${values.show(CHANNEL)} must be unsigned and have 32 bits at most, or the telemetry store will not compile.`,
        setTo(values, CHANNEL, 'U32'),
      ),
  },
  {
    id: 'event-opcode-needed',
    conditions: [USED_AS_USUAL],
    source: 'Svc/CmdDispatcher/CommandDispatcherImpl.cpp',
    about: 'The dispatcher’s header lacks a function that the dispatcher calls.',
    setting: OPCODES,
    check: (values) => {
      const { project } = values.configuration;
      const { setting, definition } = values.state(OPCODES);
      const [file, stock] = [
        configFile(project, setting.file),
        catalogOf(LATEST).files.find(({ name }) => name === setting.file),
      ];
      const isDefined = configurationFiles(project).some(({ text }) => text.includes('getEventOpcode'));
      if (
        isDefined ||
        !file ||
        !stock?.tail ||
        !configFile(defaultsOf(project).project, setting.file)?.text.includes('getEventOpcode')
      )
        return undefined;
      const includes = (stock.includes ?? [])
        .filter((path) => !file.text.includes(path))
        .map((path) => `#include <${path}>`);
      const wishes: Wish[] = definition ? [] : [{ to: 'add-missing', setting }];
      wishes.push({ to: 'add-lines', file: file.path, lines: stock.tail, at: 'last' });
      if (includes.length > 0) wishes.push({ to: 'add-lines', file: file.path, lines: includes, at: 'first' });
      return doesNotBuild(
        [OPCODES],
        `${setting.file} does not define getEventOpcode, which the dispatcher calls, so it will not compile.`,
        { title: 'Add getEventOpcode', wishes },
      );
    },
  },
  {
    id: 'address-fits',
    source: 'Drv/Ip/IpSocket.cpp',
    about: 'There is no room for every IPv4 address.',
    setting: 'SOCKET_MAX_HOSTNAME_SIZE',
    check: (values) =>
      belowBound(
        values,
        'SOCKET_MAX_HOSTNAME_SIZE',
        { size: 16, what: 'the longest address' },
        when(UNREAD_CODE, losesData),
        values.since('v4.3')
          ? 'the driver asserts when it is given an address that does not fit'
          : 'a longer address is cut, and the driver never connects',
      ),
  },
  ...Object.entries(SOCKET_FLAGS).map(([id, harmless]): Rule => ({
    id: 'socket-flags',
    source: 'Drv/Ip/IpSocket.cpp',
    about: 'A flag changes what a socket sends or reads.',
    setting: id,
    conditions: [USED, LINUX],
    check: (values) =>
      (values.number(id) & ~harmless) !== 0 &&
      (id === RECEIVE_FLAGS && (values.number(id) & PEEK) !== 0 ? asserts : misleads)(
        [id],
        `${values.show(id)} has a flag that the driver does not expect. On Linux such flags hold data back, repeat it or send it out of band.`,
        restore(values, id),
      ),
  })),
  {
    id: 'version-channels',
    source: 'Svc/Version/Version.cpp',
    about: 'There are more version strings than channels for them.',
    since: 'v3.5',
    check: (values) => {
      const { length } = values.state('VersionEnum').members;
      return (
        length > 10 &&
        assertsUnderLoad(
          ['VersionEnum'],
          `VersionEnum has ${length} entries, but there are channels for ten. Setting one of the others asserts.`,
        )
      );
    },
  },
  {
    id: 'rate-group-contexts',
    source: 'Svc/ActiveRateGroup/ActiveRateGroupImpl.cpp',
    until: 'v3.1',
    about: 'The topology’s context arrays must be exactly as long as a rate group has ports.',
    check: (values) => {
      const id = 'ActiveRateGroupOutputPorts';
      const message = `Each rate group’s context array in the topology must have exactly ${values.number(id)} entries to match ${id}, or it asserts at start-up. Ref’s have ${values.default(id)}.`;
      return values.number(id) !== values.default(id) && when(UNREAD_CODE, asserts)([id], message, restore(values, id));
    },
  },
  {
    id: 'rate-group-dividers',
    source: 'Svc/RateGroupDriver',
    until: 'v2.1',
    about: 'The rate group driver has fewer ports than the usual topology has dividers.',
    check: (values) => {
      const id = 'RateGroupDriverRateGroupPorts';
      return (
        values.number(id) < 3 &&
        when(UNREAD_CODE, doesNotBuild)(
          [id],
          `${values.show(id)} must cover every divider in the topology. Ref, and any topology copied from it, has three and will not compile.`,
          restore(values, id),
        )
      );
    },
  },
  {
    id: 'keep-alive-empty',
    source: 'Drv/SocketIpDriver/SocketIpDriverComponentImpl.cpp',
    until: 'v2.1',
    about: 'An empty keep-alive text matches all uplink.',
    check: (values) => {
      const { value } = values.state('KEEPALIVE_DATA');
      return (
        value.kind === 'string' &&
        value.value === '' &&
        when(UNREAD_CODE, losesData)(
          ['KEEPALIVE_DATA'],
          'All data starts with an empty KEEPALIVE_DATA, so SocketIpDriver throws all uplink away.',
          restore(values, 'KEEPALIVE_DATA'),
        )
      );
    },
  },
];
