import { Rows4 } from 'lucide-react';
import { setLayout, useLayout } from '../../state/layout';

export function CompactButton() {
  const isOn = useLayout(({ compact }) => compact);
  return (
    <button
      type="button"
      className="button small quiet"
      aria-pressed={isOn}
      title="One line for each setting, with the description below"
      onClick={() => setLayout('compact', !isOn)}
    >
      <Rows4 />
      Compact
    </button>
  );
}
