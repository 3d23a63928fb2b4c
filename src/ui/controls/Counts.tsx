import { SeverityIcon } from './SeverityIcon';

export function Counts({ errors, warnings }: { readonly errors: number; readonly warnings: number }) {
  return (
    <>
      {(['error', 'warning'] as const).map((severity) => {
        const count = severity === 'error' ? errors : warnings;
        return (
          count > 0 && (
            <span key={severity} className={`count ${severity}`}>
              <SeverityIcon severity={severity} />
              {count}
            </span>
          )
        );
      })}
    </>
  );
}
