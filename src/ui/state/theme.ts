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

/** Switches between light and dark. If that arrives at the system's theme, the page follows the system from then on. */
export function switchTheme(): void {
  const other = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  chosen = other === systemTheme() ? undefined : other;
  writePreference('theme', chosen ?? 'system');
  apply();
}
