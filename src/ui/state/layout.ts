import { create } from 'zustand';
import { readPreference, writePreference } from './preferences';

const CHOICES = ['hides-unused', 'compact', 'folds-files', 'folds-findings'] as const;

type Layout = Record<(typeof CHOICES)[number], boolean>;

/** How the user likes the screen. It is kept across visits. */
export const useLayout = create(
  () => Object.fromEntries(CHOICES.map((key) => [key, readPreference(key) === 'true'])) as Layout,
);

export function setLayout(key: keyof Layout, isOn: boolean): void {
  writePreference(key, String(isOn));
  useLayout.setState({ [key]: isOn });
}
