import { formatBytes, type memoryChange } from '../../sizing/memory';

/** "costs 2.0 KiB" or "saves 80 B". Nothing where the memory stays the same or is unknown. */
export function describeCost(change: ReturnType<typeof memoryChange>): string | undefined {
  const bytes = change && (change.usual || change.optional);
  if (!bytes) return undefined;
  return `${bytes > 0 ? 'costs' : 'saves'} ${formatBytes(Math.abs(bytes))}${change.usual === 0 ? ' where used' : ''}`;
}
