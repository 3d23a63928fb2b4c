import { UNSIGNED } from '../../syntax/value';
import { BYTES, FPP_CONSTANT, FPP_TYPE, FREE_TEXT, MACRO, count, group, oneOf } from '../setting';

const CFDP = { file: 'CfdpCfg.fpp', form: FPP_CONSTANT, scope: ['Svc', 'Ccsds', 'Cfdp'], since: 'v4.3' } as const;
const TYPE = { form: FPP_TYPE, kind: oneOf(UNSIGNED), default: 'U32' };

const chunks = (way: string, what: string) => ({
  name: `CFDP_CHANNEL_NUM_${way}_CHUNKS_PER_TRANSACTION`,
  title: `Pieces tracked in a ${what}`,
  about: `How many separate stretches of a file one ${what} can keep track of. The list has a number for each channel.`,
  default: '{NakMaxSegments, NakMaxSegments}',
});

const format = (name: string, type: string) => ({
  name,
  title: `Format of ${type}`,
  about: `How printf is to print that type. Change it whenever ${type} changes.`,
  default: 'PRIu32',
});

export const cfdp = [
  ...group('communications', 'CFDP file transfer', CFDP, [
    {
      name: 'NumChannels',
      title: 'CFDP channels',
      about: 'Each channel has its own ports, queues and transactions, so this multiplies all the counts below.',
      kind: count('channels'),
      default: '2',
    },
    {
      name: 'MaxPduSize',
      wire: true,
      title: 'Largest PDU',
      about:
        'The longest unit that is sent. With ComCcsds it must fit a frame with its space packet, which the default does not.',
      kind: BYTES,
      default: '1024',
    },
    {
      name: 'MaxFilePathSize',
      title: 'CFDP path',
      about: 'The longest path of a file that is sent or received.',
      kind: count('chars'),
      default: '200',
    },
    {
      ...TYPE,
      name: 'EntityId',
      wire: true,
      title: 'Entity id',
      about: 'The widest id of a CFDP node. Commands carry it too.',
    },
    {
      ...TYPE,
      name: 'TransactionSeq',
      wire: true,
      title: 'Transaction number',
      about: 'The widest number of a transfer. Commands carry it too.',
    },
    {
      ...TYPE,
      name: 'FileSize',
      wire: true,
      title: 'File size and offset',
      about: 'Caps the size of a file. The authors of the CFDP component have not tested U64.',
    },
    {
      name: 'NakMaxSegments',
      title: 'Gaps in one request',
      about: 'How many missing stretches one NAK can ask for. The ground’s CFDP should have the same number.',
      kind: count('segments'),
      default: '58',
    },
    {
      name: 'MaxTlv',
      title: 'Optional fields in a PDU',
      about: 'How many type-length-value fields a closing PDU can have.',
      kind: count('fields'),
      default: '4',
    },
    {
      name: 'R2CrcChunkSize',
      title: 'CFDP checksum block',
      about: 'Stack space for checking a received file. More is faster.',
      kind: BYTES,
      default: '1024',
    },
    {
      name: 'MaxSimultaneousRx',
      title: 'Files received at once',
      about: 'For each channel. Each takes a transaction from the pool.',
      kind: count('files', 0),
      default: '5',
    },
    {
      name: 'MaxCommandedPlaybackFilesPerChan',
      title: 'Files sent by command',
      about: 'How many can be under way on a channel.',
      kind: count('files', 0),
      default: '10',
    },
    {
      name: 'MaxCommandedPlaybackDirectoriesPerChan',
      title: 'Directories sent by command',
      about: 'How many can be under way on a channel.',
      kind: count('directories'),
      default: '2',
    },
    {
      name: 'MaxPollingDirPerChan',
      title: 'Directories watched',
      about: 'How many a channel can poll for files to send.',
      kind: count('directories'),
      default: '5',
    },
    {
      name: 'NumTransactionsPerPlayback',
      title: 'Files at once from a directory',
      about: 'How many transfers each sent or watched directory can have open.',
      kind: count('files'),
      default: '5',
    },
    {
      name: 'NumHistoriesPerChannel',
      title: 'Transfers remembered',
      about: 'How many finished transfers a channel keeps a record of.',
      kind: count('entries', 1, 65536),
      default: '256',
    },
  ]),
  ...group(
    'communications',
    'CFDP file transfer',
    { file: 'CfdpCfg.hpp', form: MACRO, kind: FREE_TEXT, since: 'v4.3' },
    [
      chunks('RX', 'reception'),
      chunks('TX', 'transmission'),
      format('CFDP_PRI_ENTITY_ID', 'EntityId'),
      format('CFDP_PRI_TRANSACTION_SEQ', 'TransactionSeq'),
    ],
  ),
];
