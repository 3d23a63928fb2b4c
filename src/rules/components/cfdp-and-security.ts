import { formatMacro } from '../../catalog/framework';
import { CFDP_MANAGERS, TM_FRAMER } from '../../catalog/parts';
import { Values } from '../../configuration/values';
import { configFile } from '../../project/config-file';
import { isModified } from '../../project/project';
import { DESCRIPTOR, SPACE_PACKET_HEADER, longestSpacePacket } from '../../sizing/packets';
import { isUsed } from '../../sizing/usage';
import { counted } from '../../syntax/prose';
import { itemsOf } from '../../syntax/value';
import { belowBound } from '../bounds';
import { UNTRIED } from '../conditions';
import { moveTo, restore, setTo } from '../fix';
import {
  advice,
  asserts,
  assertsUnderLoad,
  doesNotBuild,
  losesDataUnderLoad,
  misleads,
  when,
  type Problem,
} from '../problem';
import type { Rule } from '../rule';

const PDU = 'MaxPduSize';
const CHANNELS = 'NumChannels';
const ENTRIES = 'SaRouterMapEntryCount';
const CIPHERS = 'SaRouterPortCount';

const chunkList = (id: string): Rule => ({
  id: 'cfdp-channels',
  source: 'Svc/Ccsds/CfdpManager',
  about: 'CFDP has more channels than its lists have entries, or than its parameters are made for.',
  setting: id,
  check: (values) => {
    const [, inside] = /^\{(.*)\}$/s.exec(values.state(id).definition?.text ?? '') ?? [];
    const items =
      inside === undefined || /[({]/.test(inside)
        ? []
        : inside
            .split(',')
            .map((item) => item.trim())
            .filter(Boolean);
    const wanted = values.number(CHANNELS);
    if (items.length === 0 || items.length >= wanted) return undefined;
    const longer = Array.from({ length: Math.min(wanted, 50) }, (_, index) => items[index] ?? items.at(-1));
    return when(UNTRIED, asserts)(
      [id, CHANNELS],
      `${id} has ${counted(items.length, 'entry', 'entries')} for ${values.show(CHANNELS)}, so CFDP reads past its end at start-up.`,
      { title: `Give it ${wanted} entries`, set: { [id]: `{${longer.join(', ')}}` } },
    );
  },
});

const format = (id: string, type: string): Rule => ({
  id: 'cfdp-format',
  source: 'Svc/Ccsds/CfdpManager',
  about: 'A format macro of CFDP does not suit its type.',
  setting: id,
  check: (values) => {
    const [text = '', wanted] = [values.state(id).definition?.text, formatMacro(values.type(type))];
    // printf receives every type of under 64 bits as an int, so only a mix-up with 64 bits misprints.
    return (
      /^PRIu\d+$/.test(text) &&
      (text === 'PRIu64') !== (wanted === 'PRIu64') &&
      misleads([id, type], `${id} is ${text}, which misprints ${values.show(type)}.`, setTo(values, id, wanted))
    );
  },
});

/**
 * Checks that a full PDU fits a TM frame. The stock values do not fit, so without a model this is reported only if the
 * project has its own copy of a CFDP file.
 */
function pduFits(values: Values): Problem | undefined {
  const { project } = values.configuration;
  const isOverridden = ['CfdpCfg.fpp', 'FileHandlingCfdpConfig.fpp']
    .map((name) => configFile(project, name))
    .some((file) => file && (file.origin === 'imported' || isModified(file)));
  const isThere = isUsed(values.configuration, CFDP_MANAGERS) && isUsed(values.configuration, [TM_FRAMER]);
  const limit = (isThere ?? isOverridden) ? longestSpacePacket(values) : undefined;
  if (!limit) return undefined;
  const most = limit.bytes - SPACE_PACKET_HEADER - values.width(DESCRIPTOR);
  if (values.number(PDU) <= most) return undefined;
  return ((isThere ?? values.state(PDU).changed) ? assertsUnderLoad : advice)(
    [PDU, limit.setting],
    `${values.show(PDU)} is more than the ${most} bytes that a frame has room for. If CFDP sends through ComCcsds, the aggregator asserts on a full PDU.`,
    most > 0 && moveTo(values, PDU, most),
  );
}

export const cfdpAndSecurity: readonly Rule[] = [
  chunkList('CFDP_CHANNEL_NUM_RX_CHUNKS_PER_TRANSACTION'),
  chunkList('CFDP_CHANNEL_NUM_TX_CHUNKS_PER_TRANSACTION'),
  {
    id: 'cfdp-channels',
    source: 'Svc/Ccsds/CfdpManager/Parameters.fppi',
    setting: CHANNELS,
    check: (values) =>
      values.state(CHANNELS).changed &&
      when(UNTRIED, doesNotBuild)(
        [CHANNELS],
        `The CFDP manager’s own parameters are made for ${counted(values.default(CHANNELS), 'channel')}. With ${values.show(CHANNELS)}, FPP is likely to reject them.`,
        restore(values, CHANNELS),
      ),
  },
  format('CFDP_PRI_ENTITY_ID', 'EntityId'),
  format('CFDP_PRI_TRANSACTION_SEQ', 'TransactionSeq'),
  {
    id: 'pdu-fits-frame',
    source: 'Svc/ComAggregator/ComAggregator.cpp',
    about: 'A full CFDP unit does not fit a TM frame.',
    setting: PDU,
    check: pduFits,
  },
  {
    id: 'security-map',
    source: 'the link security components of Svc/Ccsds',
    about:
      'The map of security associations has another length than it declares, or leads to a port that is not there.',
    setting: 'SaMap',
    check: (values) => {
      const entries = itemsOf(values.state('SaMap').value);
      if (!entries) return undefined;
      if (entries.length !== values.number(ENTRIES))
        return doesNotBuild(
          [ENTRIES, 'SaMap'],
          `SaMap has ${counted(entries.length, 'entry', 'entries')}, not ${values.show(ENTRIES)}, which FPP rejects.`,
          moveTo(values, ENTRIES, entries.length),
        );
      const ports = entries
        .map((entry) => (entry.kind === 'other' ? entry.members?.get('portIndex') : undefined))
        .flatMap((port) => (port?.kind === 'integer' ? Number(port.value) : []));
      if (ports.some((port) => port < 0))
        return losesDataUnderLoad(
          ['SaMap'],
          'SaMap leads to a negative port, so frames of that association reach no cipher.',
          restore(values, 'SaMap'),
        );
      return belowBound(
        values,
        CIPHERS,
        { size: Math.max(0, ...ports) + 1, what: 'SaMap', from: ['SaMap'] },
        losesDataUnderLoad,
        'frames of that association reach no cipher',
      );
    },
  },
];
