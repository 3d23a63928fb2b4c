import { create } from 'zustand';
import { readPreference, writePreference } from './preferences';

type Theme = 'light' | 'dark';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');

export const useTheme = create<{ theme: Theme }>(() => ({ theme: systemTheme() }));

let chosen = (['light', 'dark'] as const).find((theme) => theme === readPreference('theme'));

function apply(): void {
  const theme = chosen ?? systemTheme();
  document.documentElement.dataset['theme'] = theme;
  useTheme.setState({ theme });
}

export function followTheme(): void {
  apply();
  prefersDark.addEventListener('change', apply);
}

/** Switching back to what the system uses follows the system again. */
export function switchTheme(): void {
  const other = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  chosen = other === systemTheme() ? undefined : other;
  writePreference('theme', chosen ?? 'system');
  apply();
}
