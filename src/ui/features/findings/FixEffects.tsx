import { effectsOf, type TriedFix } from '../../../check/try-fixes';

/** What a fix costs, and what else speaks against it. */
export function FixEffects({ fix }: { readonly fix: TriedFix }) {
  const effects = effectsOf(fix);
  if (effects.length === 0) return null;
  return (
    <span
      className={fix.objections.length > 0 ? 'fix-effects cautioned' : 'fix-effects'}
      title={fix.objections.map(({ message }) => message).join('\n') || undefined}
    >
      {effects.join(' · ')}
    </span>
  );
}
