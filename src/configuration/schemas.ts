import * as z from 'zod/mini';
import type { Kind } from '../catalog/setting';
import { shapeProblem } from '../syntax/one-value';
import { listed } from '../syntax/prose';
import { remember } from '../syntax/remember';
import type { Value } from '../syntax/value';

// Compiling validators at run time needs eval, which the page's Content-Security-Policy forbids.
z.config({ jitless: true });

/** Checks that a text can stand in a file as one value, whatever it means. The form's fields and `set` both use it. */
export const typedText = z.string().check(
  z.superRefine((text, context) => {
    const message = shapeProblem(text);
    if (message !== undefined) context.addIssue({ code: 'custom', message, input: text });
  }),
);

const SWITCH = z.literal([0n, 1n], 'exactly 0 or 1');

const numbersFrom = remember(50, (min: number, max: number) => {
  const low = min > -Infinity ? [z.gte(BigInt(min), `at least ${min}`)] : [];
  const high = max < Infinity ? [z.lte(BigInt(max), `at most ${max}`)] : [];
  return z.bigint().check(...low, ...high);
});

/** The values that a kind of setting allows: numbers as bigint, types by name. Its messages follow "must be". */
export function schemaOf(kind: Kind): z.ZodMiniType {
  switch (kind.is) {
    case 'switch':
      return SWITCH;
    case 'integer':
      return numbersFrom(kind.min, kind.max);
    case 'choice':
      return z.literal(
        kind.options.map(({ value }) => BigInt(value)),
        listed(
          kind.options.map(({ text }) => text),
          'or',
        ),
      );
    case 'type': {
      const names = kind.choices.map(({ name }) => name);
      return z.enum(names, listed(names, 'or'));
    }
    default:
      return z.unknown();
  }
}

const WANTED: Record<Kind['is'], { kind: Value['kind']; words: string } | undefined> = {
  switch: { kind: 'integer', words: '0 or 1' },
  integer: { kind: 'integer', words: 'a whole number' },
  choice: { kind: 'integer', words: 'one of its choices' },
  type: { kind: 'type', words: 'a type' },
  string: { kind: 'string', words: 'a string' },
  interval: { kind: 'other', words: 'a number of milliseconds' },
  list: undefined,
  text: undefined,
  fixed: undefined,
};

/** Why a value is not of the sort that a setting takes, as a clause. Its range is left to the rules. */
export function sortProblem(kind: Kind, value: Value): string | undefined {
  const wanted = WANTED[kind.is];
  if (value.kind === 'invalid') return value.reason;
  if (!wanted || value.kind === wanted.kind) return undefined;
  return value.kind === 'unknown' ? value.reason : `it must be ${wanted.words}`;
}
