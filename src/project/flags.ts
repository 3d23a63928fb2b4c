import { shapeProblem } from '../syntax/one-value';

/** Says why a text is no valid compiler flag, which is `NAME` or `NAME=VALUE`. Nothing if it is valid. */
export function flagProblem(flag: string): string | undefined {
  const [, name, value] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(flag) ?? [];
  if (name === undefined) return 'Write a flag as NAME or NAME=VALUE.';
  return value ? shapeProblem(value) : undefined;
}

export const flagName = (flag: string): string => flag.split('=')[0] ?? '';

/** As with the compiler, the last flag for a name is the one that counts. */
export const distinctFlags = (flags: readonly string[]): string[] => [
  ...new Map(flags.map((flag) => [flagName(flag), flag])).values(),
];
