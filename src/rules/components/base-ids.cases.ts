export default {
  'base-ids-overlap': [
    // CdhCore has eight instances from 0x01000000 on, 0x1000 apart.
    ['none', 'v4.1', 'FileHandlingConfig.BASE_ID=0x01008000'],
    ['warning', 'v4.1', 'FileHandlingConfig.BASE_ID=0x01007000'],
    // The instances of Ref lie from 0x10000000 to 0x10025000.
    ['none', 'v4.1', 'CdhCoreConfig.BASE_ID=0x0FFF8000'],
    ['warning', 'v4.1', 'CdhCoreConfig.BASE_ID=0x0FFF9000'],
    ['warning', 'v4.1', 'CdhCoreConfig.BASE_ID=0x10025000'],
    ['none', 'v4.1', 'CdhCoreConfig.BASE_ID=0x10026000'],
    // A deployment has one link, so the two may share their ids.
    ['none', 'v4.1', 'ComFprimeConfig.BASE_ID=0x02000000'],
    // With a whole model, ids-overlap tells for certain.
    ['none', 'v4.2', 'FileHandlingConfig.BASE_ID=0x01000000', { topology: ['CdhCore', 'FileHandling'] }],
    ['none', 'v4.2', 'FileHandlingConfig.BASE_ID=0x01000000', { topology: [] }],
  ],
};
