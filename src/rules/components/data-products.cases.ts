const directory = (path) => `dpDir="${path}" dpState="${path}/DpState.dat"`;

export default {
  // A container takes 65 bytes for its header and checksums, and its size field is a U16.
  'product-fits-size-field': [
    ['none', 'v4.2', 'dpBufferStoreSize=65600'],
    ['warning', 'v4.2', 'dpBufferStoreSize=65601'],
    ['none', 'v4.2', 'dpBufferStoreSize=65601 FwSizeStoreType=U32'],
    ['warning', 'v4.2', 'dpBufferStoreSize=65601', { topology: ['DataProducts'] }],
    ['none', 'v4.2', 'dpBufferStoreSize=65601', { topology: [] }],
  ],
  // Ref made its product with a buffer of 200 bytes, and lost it with one of 60.
  'pool-holds-product': [
    ['none', 'v4.1', 'dpBufferStoreSize=200 dpBufferStoreCount=1'],
    ['warning', 'v4.1', 'dpBufferStoreSize=60'],
    ['warning', 'v4.1', 'dpBufferStoreCount=0'],
    ['warning', 'v4.2', 'dpBufferStoreCount=0', { topology: ['DataProducts'] }],
    ['none', 'v4.2', 'dpBufferStoreCount=0', { topology: [] }],
  ],
  'product-name-format': [
    ['none', 'v4.1', 'DP_FILENAME_FORMAT="%s/Dp_%u_%u_%u.fdp"'],
    ['warning', 'v4.1', 'DP_FILENAME_FORMAT="%s/Dp_%s"'],
    ['warning', 'v4.1', 'DP_FILENAME_FORMAT="%s/Dp_%u_%u.fdp"'],
    ['warning', 'v4.1', 'DP_FILENAME_FORMAT="%s/Dp_%u_%u_%u.bin"'],
    ['warning', 'v4.2', 'DP_FILENAME_FORMAT="%s/Dp_%s"', { topology: ['DataProducts'] }],
    ['none', 'v4.2', 'DP_FILENAME_FORMAT="%s/Dp_%s"', { topology: [] }],
  ],
  'product-path': [
    // A path such as ./DpCat/Dp_268500992_1750000000_00123456.fdp has 44 characters.
    ['none', 'v4.2', 'FileNameStringSize=44'],
    ['warning', 'v4.2', 'FileNameStringSize=43'],
    ['warning', 'v4.2', 'FileNameStringSize=43', { topology: ['DataProducts'] }],
    ['none', 'v4.2', 'FileNameStringSize=43', { topology: [] }],
    // File downlink takes 100 characters, which leaves 63 for the directory.
    ['none', 'v4.1', directory('d'.repeat(63))],
    ['warning', 'v4.1', directory('d'.repeat(64))],
    // Only the last level of the products' directory is made at start-up.
    ['none', 'v4.1', directory('./Other')],
    ['warning', 'v4.1', directory('./Products/today')],
    ['warning', 'v4.1', 'dpDir="./Other"'],
  ],
};
