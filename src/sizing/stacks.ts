import type { Values } from '../configuration/values';
import { COM, FILE_PACKET, PAYLOADS } from './packets';

/**
 * Of the `BUFFERS`, only the one that adds the most to a task's stack counts, since different calls hold them. The
 * strings and chunks in `BESIDES` all come on top of that.
 */
const BUFFERS = [COM, ...Object.values(PAYLOADS).map(({ buffer }) => buffer)];
const BESIDES = [
  'FW_LOG_TEXT_BUFFER_SIZE',
  'FW_FIXED_LENGTH_STRING_SIZE',
  'FileNameStringSize',
  'FW_FILE_CHUNK_SIZE',
  FILE_PACKET,
  'CONTAINER_USER_DATA_SIZE',
];

/**
 * The most that each task used at the defaults, unoptimised on 64-bit Linux, and then how many copies it held of each
 * of the settings above. docs/evidence.md gives the method.
 */
const MEASURED: Readonly<Record<string, readonly [bytes: number, buffers: number[], besides: number[]]>> = {
  cmdDisp: [12136, [7, 5, 3, 2, 3], [2, 1]],
  events: [8120, [4, 3, 2], []],
  tlmSend: [7432, [3, 1], []],
  aggregator: [8904, [1], []],
  comQueue: [10392, [4, 1, 0, 2], []],
  dpCat: [12600, [5, 3, 3], [2, 2, 0, 2, 0, 2]],
  dpMgr: [7880, [4, 3, 0, 2], []],
  dpWriter: [11304, [5, 3, 3, 2], [2, 1, 1, 1, 0, 1]],
  fileDownlink: [10424, [5, 3, 3, 2], [2, 1, 0, 1, 1]],
  fileManager: [10728, [5, 3, 3, 2], [2, 1, 0, 1]],
  fileUplink: [9304, [3, 1, 3, 2], [2, 1]],
  prmDb: [11944, [6, 3, 3, 0, 3], [2, 1, 0, 1]],
  rateGroup: [13352, [5, 3, 3, 2], [2, 1, 0, 1, 0, 1]],
};

export interface StackUse {
  readonly bytes: number;
  /** The settings that have made it grow, the one that adds most first. */
  readonly from: readonly string[];
}

/** The stack that a stock task needs. Smaller settings than the defaults are not taken to save any. */
export function stackUse(values: Values, task: string): StackUse | undefined {
  const [measured, buffers = [], besides = []] = MEASURED[task] ?? [];
  if (measured === undefined) return undefined;
  const growth = (ids: readonly string[], copies: readonly number[]) =>
    ids
      .map((id, index) => ({ id, bytes: (copies[index] ?? 0) * (values.number(id) - values.default(id)) }))
      .filter(({ bytes }) => bytes > 0)
      .sort((a, b) => b.bytes - a.bytes);
  const parts = [...growth(BUFFERS, buffers).slice(0, 1), ...growth(BESIDES, besides)].sort(
    (a, b) => b.bytes - a.bytes,
  );
  return {
    bytes: parts.reduce((sum, { bytes }) => sum + bytes, measured),
    from: parts.map(({ id }) => id).filter((id) => !values.follows(id)),
  };
}
