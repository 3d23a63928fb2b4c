import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import { memo } from 'react';

const ICONS = { error: CircleX, warning: TriangleAlert, note: Info, accepted: CircleCheck, done: CircleCheck };

/** Each shape once for the page. Many icons come and go with a keystroke, and a reference is cheaper to make than a drawing. */
export const SeverityShapes = () => (
  <svg className="unseen" aria-hidden>
    <defs>
      {Object.entries(ICONS).map(([severity, Icon]) => (
        <Icon key={severity} id={`shape-${severity}`} className="shape" />
      ))}
    </defs>
  </svg>
);

/** Each severity has a shape and a name of its own, so colour is never the only signal. */
export const SeverityIcon = memo(function SeverityIcon({ severity }: { readonly severity: keyof typeof ICONS }) {
  return (
    <svg className={`lucide severity ${severity}`} viewBox="0 0 24 24" role="img" aria-label={severity}>
      <use href={`#shape-${severity}`} />
    </svg>
  );
});
