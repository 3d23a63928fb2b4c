import { BYTES, FPP_CONSTANT, count, group, type Kind } from '../setting';

const ports = (...names: string[]): Kind => ({
  is: 'list',
  members: names.map((name, index) => ({ name, default: String(index) })),
});

const map = (plain: number, unconnected: number): string =>
  `[{ securityAssociationIndex = ${plain}, portIndex = SaRouterPorts.PLAINTEXT }, { securityAssociationIndex = ${unconnected}, portIndex = SaRouterPorts.UNCONNECTED }]`;

const AES = { kind: BYTES, since: 'v4.4', inferred: true } as const;

export const linkSecurity = group(
  'communications',
  'Link security',
  { file: 'SdlsSaRouterCfg.fpp', form: FPP_CONSTANT, scope: ['SdlsCfg'], since: 'v4.3' },
  [
    {
      name: 'MAX_SDLS_KEY_SIZE',
      title: 'Longest key',
      about: 'Room for one key. AES-256 needs 32.',
      file: 'SdlsKeyCfg.fpp',
      kind: BYTES,
      default: '32',
    },
    {
      name: 'SaRouterPortCount',
      title: 'Ciphers',
      about: 'How many encryptors or decryptors the router of security associations can lead to.',
      kind: count('ports'),
      default: '2',
    },
    {
      name: 'SaRouterMapEntryCount',
      title: 'Security associations',
      about: 'How many entries the map below has.',
      kind: count('entries'),
      default: '2',
    },
    {
      name: 'SaRouterMaxOutstandingBuffers',
      title: 'Buffers with the ciphers',
      about: 'How many buffers the router can have out at once, awaiting their return.',
      kind: count('buffers'),
      default: '4',
    },
    {
      name: 'SaRouterPorts',
      title: 'Names of the ciphers',
      about: 'A name for each port of that router, for the map and the topology.',
      form: { as: 'fpp-enum', type: 'FwIndexType' },
      kind: ports('PLAINTEXT', 'UNCONNECTED'),
      changes: { 'v4.4': { kind: ports('UNCONNECTED', 'PLAINTEXT') } },
    },
    {
      name: 'SaMap',
      title: 'Cipher of each association',
      about: 'For each index that a frame may carry, the port that handles it.',
      form: { as: 'fpp-array', shape: '[SaRouterMapEntryCount] Svc.Ccsds.SaMapEntry' },
      kind: { is: 'text' },
      default: map(0, 1),
      changes: { 'v4.4': { default: map(1, 0) } },
    },
    {
      ...AES,
      name: 'AesMaxInputSize',
      title: 'Longest frame to decrypt',
      about: 'Room in the AES-GCM decryptor, which is built only where OpenSSL is found.',
      file: 'AesGcmDecryptorCfg.fpp',
      default: '1024',
    },
    {
      ...AES,
      name: 'AesMaxOutputSize',
      title: 'Longest encrypted frame',
      about: 'Room in the AES-GCM encryptor, which is built only where OpenSSL is found.',
      file: 'AesGcmEncryptorCfg.fpp',
      default: 'ComCfg.TmFrameFixedSize',
    },
  ],
);
