export const intervalOf = (milliseconds: bigint): string =>
  `Fw::TimeInterval(${milliseconds / 1000n}, ${(milliseconds % 1000n) * 1000n})`;

/** The milliseconds of an interval that is written with plain numbers, if they are whole. */
export function millisecondsOf(text: string): bigint | undefined {
  const [, seconds, microseconds] =
    /^(?:Fw::TimeInterval ?\()? ?(0|[1-9]\d*) ?, ?(0|[1-9]\d{0,2}000) ?\)?$/.exec(text) ?? [];
  return seconds === undefined || microseconds === undefined
    ? undefined
    : BigInt(seconds) * 1000n + BigInt(microseconds) / 1000n;
}
