import { Values } from '../configuration/values';

export const SLOTS = 'TLMCHAN_NUM_TLM_HASH_SLOTS';
export const MODULUS = 'TLMCHAN_HASH_MOD_VALUE';

/**
 * From v4.3 only ids of 8 bits are hashed by the modulus. Wider ids are hashed with a seed that changes at each start.
 */
export const hasPlainHash = (values: Values): boolean => !values.since('v4.3') || values.width('FwChanIdType') === 1;

/** A short chain is walked about as fast as a slot is found, and a slot costs two pointers. */
const WANTED_CHAIN = 4;
const CANDIDATES = 32;

export interface Spread {
  readonly slots: number;
  readonly modulus: number;
  /** The number of channels in each slot that has any. */
  readonly chains: ReadonlyMap<number, number>;
  readonly longest: number;
}

/** How channel ids fall into the slots of the telemetry store: Svc/TlmChan. */
export function spread(ids: readonly number[], slots: number, modulus: number): Spread {
  const chains = new Map<number, number>();
  let longest = 0;
  for (const id of ids) {
    const slot = (id % modulus) % slots;
    const length = (chains.get(slot) ?? 0) + 1;
    chains.set(slot, length);
    longest = Math.max(longest, length);
  }
  return { slots, modulus, chains, longest };
}

/** A table with a shorter longest chain, if there is one of a modest size. */
export function betterSpread(ids: readonly number[], current: Spread): Spread | undefined {
  const first = Math.max(1, Math.ceil(ids.length / WANTED_CHAIN));
  let best = current;
  for (let slots = first; slots < first + CANDIDATES && best.longest > WANTED_CHAIN; slots++) {
    const candidate = spread(ids, slots, slots);
    if (candidate.longest < best.longest) best = candidate;
  }
  return best === current ? undefined : best;
}
