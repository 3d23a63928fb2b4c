import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { Severity } from '../../rules/finding';

const ICONS = { error: CircleX, warning: TriangleAlert, note: Info, accepted: CircleCheck, done: CircleCheck };

/** Each severity has a shape and a name of its own, so colour is never the only signal. */
export function SeverityIcon({ severity }: { readonly severity: Severity | 'accepted' | 'done' }) {
  const Icon = ICONS[severity];
  return <Icon className={`severity ${severity}`} role="img" aria-label={severity} aria-hidden={false} />;
}
