import { catalogOf } from '../catalog/catalog';
import { LATEST } from '../catalog/releases';
import { defaultsOf } from '../configuration/resolve';
import { ifAvailable, type Values } from '../configuration/values';
import { addMissing } from '../edit/add-missing';
import { addLines } from '../edit/definitions';
import { configFile } from '../project/config-file';
import { fileAt } from '../project/project';
import { isComplete } from '../sizing/deployments';
import { hasPlainHash } from '../sizing/hash';
import { needsOf } from '../sizing/needs';
import { COM, FILE_PACKET, FRAME, PAYLOADS, characters, fileHeader, total } from '../sizing/packets';
import { isUnused } from '../sizing/usage';
import { isSigned } from '../syntax/value';
import { atLeastNeed } from './bounds';
import { error, moveTo, note, restore, setTo, warning, type Rule } from './rule';

const BUCKETS = 'TLMCHAN_HASH_BUCKETS';
const PER_RUN = 'TLMCHAN_MAX_ENTRIES_PER_RUN';
const CHANNEL = PAYLOADS.telemetry.id;
const OPCODES = 'IncludeCommandOpcodesInEvents';
const REGION = 'STATIC_MEMORY_ALLOCATION_SIZE';
/** What the TCP and UDP drivers ask for before each read. */
const SOCKET_READ = 1024;
/** The Framer puts this descriptor before a file packet. */
const FILE_DESCRIPTOR = 4;

function isCounted({ configuration }: Values, id: string): boolean {
  const need = needsOf(configuration).get(id);
  const state = configuration.byId.get(id);
  return (need !== undefined && isComplete(need.deployment)) || (state !== undefined && isUnused(configuration, state));
}

/** A table that the deployment must fit in. Only its model or dictionary can say whether it does. */
const capacity = (id: string, what: string, outcome: string): Rule => ({
  id: 'capacity-lowered',
  about: 'A table is smaller than its default, and must still hold all that the deployment puts in it.',
  check: (values) =>
    values.has(id) &&
    values.number(id) < values.default(id) &&
    !isCounted(values, id) &&
    note([id], `${values.show(id)} must cover ${what}, or ${outcome}.`),
});

const hash = (slots: string, modulus: string): Rule => ({
  id: 'hash-slots-wasted',
  about: 'A hash table has more slots than its modulus can reach.',
  subject: slots,
  check: (values) =>
    hasPlainHash(values) &&
    values.number(slots) > values.number(modulus) &&
    note(
      [slots, modulus],
      `With ${values.show(modulus)} no channel falls in the last ${values.number(slots) - values.number(modulus)} of ${values.show(slots)}.`,
      moveTo(values, slots, values.number(modulus)),
    ),
});

export const components: readonly Rule[] = [
  capacity(
    'CMD_DISPATCHER_DISPATCH_TABLE_SIZE',
    'every command, and two for each parameter',
    'the dispatcher asserts at start-up',
  ),
  capacity('CMD_DISPATCHER_SEQUENCER_TABLE_SIZE', 'the commands in progress at one time', 'further ones are refused'),
  capacity('TLMCHAN_HASH_BUCKETS', 'every channel that is written', 'the telemetry store asserts'),
  capacity('PRMDB_NUM_DB_ENTRIES', 'every parameter that is saved', 'saving one more fails'),
  capacity(
    'FW_OBJ_SIMPLE_REG_ENTRIES',
    'every component and port (over 400 in Ref)',
    'the registry asserts at start-up',
  ),
  capacity('CmdDispatcherComponentCommandPorts', 'every component that has commands', 'connecting them fails'),
  capacity('CmdDispatcherSequencePorts', 'every uplink and sequencer', 'connecting them fails'),
  capacity('HealthPingPorts', 'every component that is pinged', 'connecting them fails'),
  capacity('StaticMemoryAllocations', 'every user of the static allocator', 'connecting them fails'),
  {
    ...capacity('RateGroupDriverRateGroupPorts', 'every divider in the topology', 'it will not compile'),
    since: 'v3.0',
  },
  { ...capacity('ActiveRateGroupOutputPorts', 'every member of a rate group', 'connecting them fails'), since: 'v3.2' },
  capacity('MAX_PACKETIZER_PACKETS', 'every telemetry packet', 'the packetizer fails'),
  capacity('TLMPACKETIZER_HASH_BUCKETS', 'every channel that the packetizer knows', 'it asserts at start-up'),
  hash('TLMCHAN_NUM_TLM_HASH_SLOTS', 'TLMCHAN_HASH_MOD_VALUE'),
  hash('TLMPACKETIZER_NUM_TLM_HASH_SLOTS', 'TLMPACKETIZER_HASH_MOD_VALUE'),
  {
    // Svc/TlmChan/TlmChan.cpp
    id: 'telemetry-cap',
    about: 'The telemetry store may send more channels in a cycle than it has.',
    subject: PER_RUN,
    check: (values) =>
      values.number(PER_RUN) > values.number(BUCKETS) &&
      error(
        [PER_RUN, BUCKETS],
        `${values.show(PER_RUN)} is more than ${values.show(BUCKETS)}, so the telemetry store will not compile.`,
        restore(values, PER_RUN),
        moveTo(values, BUCKETS, values.number(PER_RUN)),
      ),
  },
  {
    id: 'channel-id-hashable',
    about: 'The channel id is signed or wider than 32 bits, which the telemetry store cannot hash.',
    subject: PER_RUN,
    check: (values) =>
      (isSigned(values.type(CHANNEL)) || values.width(CHANNEL) > 4) &&
      error(
        [CHANNEL],
        `${values.show(CHANNEL)} must be unsigned and have 32 bits at most, or the telemetry store will not compile.`,
        setTo(values, CHANNEL, 'U32'),
      ),
  },
  {
    id: 'event-opcode-needed',
    about: 'The dispatcher’s header lacks a function that the dispatcher calls.',
    subject: OPCODES,
    check: (values) => {
      const { project } = values.configuration;
      const { setting, definition } = values.state(OPCODES);
      const [file, stock] = [
        configFile(project, setting.file),
        catalogOf(LATEST).files.find(({ name }) => name === setting.file),
      ];
      const isDefined = project.files.some(({ text }) => text.includes('getEventOpcode'));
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
      const { tail } = stock;
      return error(
        [OPCODES],
        `${setting.file} does not define getEventOpcode, which the dispatcher calls, so it will not compile.`,
        {
          title: 'Add getEventOpcode',
          apply: (current) => {
            const ready = definition ? current : addMissing(current, setting);
            const added = addLines(ready, fileAt(ready, file.path) ?? file, tail, 'last');
            return includes.length === 0 ? added : addLines(added, fileAt(added, file.path) ?? file, includes, 'first');
          },
        },
      );
    },
  },
  {
    // Drv/Ip/IpSocket.cpp
    id: 'address-fits',
    about: 'There is no room for every IPv4 address.',
    since: 'v4.3',
    check: (values) =>
      atLeastNeed(
        values,
        'SOCKET_MAX_HOSTNAME_SIZE',
        { size: 16, what: 'the longest address' },
        warning,
        'the driver asserts when it is given a longer one than fits',
      ),
  },
  {
    // Svc/Version/Version.cpp
    id: 'version-channels',
    about: 'There are more version strings than channels for them.',
    since: 'v3.5',
    check: (values) => {
      const { length } = values.state('VersionEnum').members;
      return (
        length > 10 &&
        warning(
          ['VersionEnum'],
          `VersionEnum has ${length} entries, but there are channels for ten. Setting one of the others asserts.`,
        )
      );
    },
  },
  {
    // Svc/ActiveRateGroup/ActiveRateGroupImpl.cpp
    id: 'rate-group-contexts',
    until: 'v3.1',
    about: 'The topology’s context arrays must be exactly as long as a rate group has ports.',
    check: (values) => {
      const id = 'ActiveRateGroupOutputPorts';
      const message = `Each rate group’s context array in the topology must have exactly ${values.number(id)} entries to match ${id}, or it asserts at start-up. Ref’s have ${values.default(id)}.`;
      return values.number(id) !== values.default(id) && warning([id], message, restore(values, id));
    },
  },
  {
    id: 'rate-group-dividers',
    until: 'v2.1',
    about: 'The rate group driver has fewer ports than the usual topology has dividers.',
    check: (values) => {
      const id = 'RateGroupDriverRateGroupPorts';
      return (
        values.number(id) < 3 &&
        warning(
          [id],
          `${values.show(id)} must cover every divider in the topology. Ref, and any topology copied from it, has three and will not compile.`,
          restore(values, id),
        )
      );
    },
  },
  {
    // Svc/StaticMemory/StaticMemoryComponentImpl.cpp asserts on any request above the region's size.
    id: 'static-memory-too-small',
    about: 'A region of static memory cannot hold a frame or a socket read.',
    since: 'v2.0',
    until: 'v3.6',
    check: (values) => {
      const needs = [
        { bytes: values.number(COM) + FRAME, what: 'a framed com buffer', settings: [COM] },
        {
          bytes: (ifAvailable(() => values.number(FILE_PACKET)) ?? 0) + FILE_DESCRIPTOR + FRAME,
          what: 'a framed file packet',
          settings: [FILE_PACKET],
        },
        { bytes: SOCKET_READ, what: 'a read by the TCP or UDP driver', settings: [] },
      ];
      const { bytes, what, settings } = needs.reduce((a, b) => (b.bytes > a.bytes ? b : a));
      const message = `${values.show(REGION)} is less than the ${bytes} bytes of ${what}. If StaticMemory supplies that buffer, it asserts.`;
      return values.number(REGION) < bytes && warning([REGION, ...settings], message, moveTo(values, REGION, bytes));
    },
  },
  {
    // Svc/FileDownlink/FileDownlink.cpp asserts that the start packet, with both paths, fits.
    id: 'file-packet-holds-paths',
    about: 'The first packet of a file cannot hold two paths as long as a command can give.',
    since: 'v2.0',
    check: (values) => {
      const paths = 2 * Math.min(100, characters(values, PAYLOADS.command.string));
      const room = values.number(FILE_PACKET) - total(fileHeader(values));
      if (room >= paths) return undefined;
      const message = `${values.show(FILE_PACKET)} leaves ${Math.max(0, room)} characters for a file’s two paths together, but a command can give ${paths}. File downlink asserts on longer ones.`;
      const source =
        [FILE_PACKET, ...(values.since('v4.0') ? ['FW_FILE_BUFFER_MAX_SIZE'] : [])].find((id) => !values.follows(id)) ??
        COM;
      const raise = moveTo(values, source, values.number(source) + paths - room);
      return warning([FILE_PACKET, PAYLOADS.command.string], message, raise);
    },
  },
  {
    id: 'file-chunk-too-long',
    about: 'A file chunk is longer than its 16-bit length field can count.',
    since: 'v2.0',
    check: (values) => {
      const limit = 0xffff + total(fileHeader(values));
      return (
        values.number(FILE_PACKET) > limit &&
        warning(
          [FILE_PACKET],
          `A file chunk’s length is 16 bits, so with ${values.show(FILE_PACKET)} large files arrive with holes.`,
          moveTo(values, FILE_PACKET, limit),
        )
      );
    },
  },
  {
    // Drv/SocketIpDriver/SocketIpDriverComponentImpl.cpp
    id: 'keep-alive-empty',
    until: 'v2.1',
    about: 'An empty keep-alive text matches all uplink.',
    check: (values) => {
      const { value } = values.state('KEEPALIVE_DATA');
      return (
        value.kind === 'string' &&
        value.value === '' &&
        warning(
          ['KEEPALIVE_DATA'],
          'All data starts with an empty KEEPALIVE_DATA, so SocketIpDriver throws all uplink away.',
          restore(values, 'KEEPALIVE_DATA'),
        )
      );
    },
  },
];
