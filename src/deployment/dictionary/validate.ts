import * as z from 'zod/mini';
import { BadDictionary } from '../shapes';

/** Gives the data if it fits the schema. Otherwise throws, with a message that names the first place that does not fit. */
export function checked<T>(schema: z.ZodMiniType<T>, data: unknown): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  throw new BadDictionary(
    `${z.core.toDotPath(result.error.issues[0]?.path ?? [])} is missing, or is not what a dictionary has there`,
  );
}
