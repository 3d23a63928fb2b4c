import { Rows4 } from 'lucide-react';
import { setDisplay, useDisplay } from '../../state/display';

export function CompactButton() {
  const isOn = useDisplay(({ compact }) => compact);
  return (
    <button
      type="button"
      className="button small quiet"
      aria-pressed={isOn}
      title="One line for each setting, with the description below"
      onClick={() => setDisplay('compact', !isOn)}
    >
      <Rows4 />
      Compact
    </button>
  );
}
