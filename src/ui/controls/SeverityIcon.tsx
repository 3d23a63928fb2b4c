import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';

const ICONS = { error: CircleX, warning: TriangleAlert, note: Info, accepted: CircleCheck, done: CircleCheck };

/** Each severity has a shape and a name of its own, so colour is never the only signal. */
export function SeverityIcon({ severity }: { readonly severity: keyof typeof ICONS }) {
  const Icon = ICONS[severity];
  return <Icon className={`severity ${severity}`} role="img" aria-label={severity} />;
}
