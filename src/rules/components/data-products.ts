import type { Values } from '../../configuration/values';
import { DESCRIPTOR, SIZE_PREFIX, wholeTimeTag } from '../../sizing/packets';
import { listed } from '../../syntax/prose';
import { belowBound } from '../bounds';
import { has } from '../conditions';
import { moveTo, restore, setTo } from '../fix';
import { assertsUnderLoad, losesDataUnderLoad, type Problem } from '../problem';
import type { Rule } from '../rule';
import { DOWNLINK_PATH, FILE_NAME } from './file-transfer';

const USERS = ['Svc.DpWriter', 'Svc.DpCatalog'];
const FORMAT = 'DP_FILENAME_FORMAT';
const SIZE = 'DataProductsConfig.BuffMgr.dpBufferStoreSize';
const COUNT = 'DataProductsConfig.BuffMgr.dpBufferStoreCount';
const DIRECTORY = 'DataProductsConfig.Paths.dpDir';
const STATE = 'DataProductsConfig.Paths.dpState';
const USER_DATA = 'CONTAINER_USER_DATA_SIZE';
const CONVERSION = /%%|%[-+ #0]*(\d*)(?:\.\d+)?([hlzjt]*)(.?)/g;
/**
 * How many digits a product's file name takes for a stock container id, a present-day time in seconds, and
 * microseconds.
 */
const DIGITS = [9, 10, 6];

function textOf(values: Values, id: string): string | undefined {
  const value = values.has(id) ? values.state(id).value : undefined;
  return value?.kind === 'string' ? value.value : undefined;
}

/** The bytes of a container with no data: its header and two checksums. */
const emptyContainer = (values: Values): number =>
  [DESCRIPTOR, 'FwDpIdType', 'FwDpPriorityType', SIZE_PREFIX].reduce((sum, id) => sum + values.width(id), 10) +
  wholeTimeTag(values) +
  values.number(USER_DATA);

/** The writer hands printf a directory, the container's id, seconds and microseconds. */
function whyBadFormat(values: Values, format: string): string | undefined {
  const conversions = [...format.matchAll(CONVERSION)].filter(([text]) => text !== '%%');
  const wrong = conversions.find(([, , length = '', letter = ''], index) =>
    index === 0
      ? letter + length !== 's'
      : index > DIGITS.length ||
        !/^[diuxXo]$/.test(letter) ||
        /[lzjt]/.test(length) !== (index === 1 && values.width('FwDpIdType') === 8),
  );
  const given = 'the writer gives it a directory, an id, seconds and microseconds';
  if (wrong) return `has ${wrong[0]} in the wrong place: ${given}. The writer crashes, or builds the name from garbage`;
  if (conversions.length <= DIGITS.length)
    return `leaves something out: ${given}. Products get the same name, and overwrite each other`;
  const extension = textOf(values, 'DP_EXT') ?? '';
  return format.includes(extension) ? undefined : `lacks ${extension}, so the catalogue skips every product`;
}

function pathTooLong(values: Values): Problem[] {
  const directory = textOf(values, DIRECTORY) ?? './DpCat';
  const parts = [directory.length, ...DIGITS];
  const format = textOf(values, FORMAT) ?? '';
  const length = [...format.matchAll(CONVERSION)].reduce(
    (sum, [text, width = ''], index) => sum - text.length + Math.max(Math.min(Number(width), 999), parts[index] ?? 0),
    format.length,
  );
  const own = [DIRECTORY, FORMAT].filter((id) => values.has(id) && values.state(id).changed);
  if (length > DOWNLINK_PATH && own.length > 0)
    return [
      losesDataUnderLoad(
        own,
        `The path of a data product takes ${length} characters, but file downlink is given only the first ${DOWNLINK_PATH}.`,
        ...own.map((id) => restore(values, id)),
      ),
    ];
  const need = {
    size: Math.max(length, textOf(values, STATE)?.length ?? 0),
    what: 'the path of a data product',
    from: own,
  };
  return [FILE_NAME, 'FW_FIXED_LENGTH_STRING_SIZE'].flatMap(
    (id) =>
      belowBound(values, id, need, losesDataUnderLoad, 'it is cut, and products are overwritten or not found') ?? [],
  );
}

function directoryProblem(values: Values): Problem | undefined {
  const [directory, state] = [DIRECTORY, STATE].map((id) => textOf(values, id)?.replace(/^\.\//, ''));
  if (directory === undefined || state === undefined || !values.state(DIRECTORY).changed) return undefined;
  const folder = state.slice(0, Math.max(0, state.lastIndexOf('/')));
  const reason =
    textOf(values, DIRECTORY) === ''
      ? 'is empty, so products are written to the root of the file system'
      : /^[^/].*\/./.test(directory)
        ? 'has more than one level, and only the last is made at start-up. Unless its parent is there, no product is written'
        : folder !== '' && folder !== directory.replace(/\/$/, '') && !values.state(STATE).changed
          ? `is the only directory that is made, but ${values.name(STATE)} lies in another. The catalogue forgets what it has sent`
          : undefined;
  return reason === undefined
    ? undefined
    : losesDataUnderLoad(
        [DIRECTORY, STATE],
        `${values.name(DIRECTORY)} ${reason}.`,
        setTo(values, STATE, JSON.stringify(`${textOf(values, DIRECTORY) ?? ''}/DpState.dat`)),
        restore(values, DIRECTORY),
      );
}

export const dataProducts: readonly Rule[] = [
  {
    id: 'product-fits-size-field',
    source: 'Fw/Dp/DpContainer.cpp',
    about: 'A data product can hold more than its size field can count.',
    setting: SIZE,
    check: (values) => {
      const most = Number(values.type(SIZE_PREFIX).max) + emptyContainer(values);
      return (
        values.number(SIZE) > most &&
        assertsUnderLoad(
          [SIZE, SIZE_PREFIX],
          `${values.show(SIZE)} has room for more data than ${values.show(SIZE_PREFIX)} can count. A product of more than ${most} bytes asserts when it is sent.`,
          moveTo(values, SIZE, most),
          setTo(values, SIZE_PREFIX, 'U32'),
        )
      );
    },
  },
  {
    id: 'pool-holds-product',
    source: 'Fw/Dp/DpContainer.cpp',
    about: 'The pool of data products has no buffer with room for data.',
    setting: SIZE,
    check: (values) =>
      (values.number(COUNT) === 0 || values.number(SIZE) < 2 * emptyContainer(values)) &&
      losesDataUnderLoad(
        values.number(COUNT) === 0 ? [COUNT] : [SIZE, USER_DATA],
        `With ${listed([COUNT, SIZE].map((id) => values.show(id)))} there is ${values.number(COUNT) === 0 ? 'no buffer for a data product' : `little or no room beside the ${emptyContainer(values)} bytes of an empty data product`}, and requests for one fail.`,
        ...[COUNT, SIZE, USER_DATA].map((id) => restore(values, id)),
      ),
  },
  {
    id: 'product-name-format',
    source: 'Svc/DpWriter/DpWriter.cpp',
    conditions: [has(...USERS)],
    about: 'The format of a data product’s name does not match what it is given.',
    setting: FORMAT,
    check: (values) => {
      const format = textOf(values, FORMAT);
      const reason = format !== undefined && values.state(FORMAT).changed && whyBadFormat(values, format);
      return typeof reason === 'string' && assertsUnderLoad([FORMAT], `${FORMAT} ${reason}.`, restore(values, FORMAT));
    },
  },
  {
    id: 'product-path',
    source: 'Svc/DpCatalog/DpCatalog.cpp',
    conditions: [has(...USERS)],
    about:
      'The path of a data product is longer than a string that it goes through, or lies in a directory that nothing makes.',
    setting: FORMAT,
    check: pathTooLong,
  },
  {
    id: 'product-path',
    source: 'Svc/Subtopologies/DataProducts/DataProducts.fpp',
    setting: DIRECTORY,
    check: directoryProblem,
  },
];
