import { ifAvailable, type Values } from '../../../configuration/values';
import type { Deployment } from '../../../deployment/deployment';
import { MODULUS, SLOTS, betterSpread, hasPlainHash, spread } from '../../../sizing/hash';
import { takeFix } from '../../actions/findings';
import { SettingLink } from '../../controls/Link';

const MAX_COLUMNS = 200;

export function HashSpread({ values, deployment }: { readonly values: Values; readonly deployment: Deployment }) {
  const [slots = 0, modulus = 0] = [SLOTS, MODULUS].map((id) => ifAvailable(() => values.number(id)));
  const ids = deployment.telemetry.map(({ id }) => id);
  if (ids.length === 0 || slots < 1 || modulus < 1 || !ifAvailable(() => hasPlainHash(values))) return null;
  const now = spread(ids, slots, modulus);
  const better = betterSpread(ids, now);
  const columns = Array.from({ length: Math.min(slots, MAX_COLUMNS) }, (_, slot) => now.chains.get(slot) ?? 0);
  const title = better ? `Use ${better.slots} slots and a modulus of ${better.modulus}` : '';
  return (
    <>
      <h3>Telemetry hash</h3>
      <p>
        With a{' '}
        <SettingLink id={MODULUS} className="">
          modulus
        </SettingLink>{' '}
        of {modulus}, the {ids.length} channels fall into {now.chains.size} of {slots}{' '}
        <SettingLink id={SLOTS} className="">
          slots
        </SettingLink>
        . Writing a channel walks a chain of up to {now.longest}.
      </p>
      <div className="spread" role="img" aria-label={`Channels in each slot: ${columns.join(', ')}`}>
        {columns.map((length, slot) => (
          <span key={slot} style={{ height: `${(100 * length) / now.longest}%` }} title={`Slot ${slot}: ${length}`} />
        ))}
      </div>
      {slots > MAX_COLUMNS && <p className="hint">The first {MAX_COLUMNS} slots.</p>}
      {better && (
        <div className="cluster">
          <button
            type="button"
            className="button small"
            onClick={() =>
              takeFix({ title, set: { [SLOTS]: String(better.slots), [MODULUS]: String(better.modulus) } })
            }
          >
            {title}
          </button>
          <span className="hint">The longest chain becomes {better.longest}.</span>
        </div>
      )}
    </>
  );
}
