import { create } from 'zustand';
import { readPreference, writePreference } from './preferences';

const CHOICES = ['hides-unused', 'compact', 'folds-files', 'folds-findings'] as const;

type DisplayChoices = Record<(typeof CHOICES)[number], boolean>;

/** What the user has chosen to hide, fold away or show compactly. The choices are kept across visits. */
export const useDisplay = create(
  () => Object.fromEntries(CHOICES.map((key) => [key, readPreference(key) === 'true'])) as DisplayChoices,
);

export function setDisplay(key: keyof DisplayChoices, isOn: boolean): void {
  writePreference(key, String(isOn));
  useDisplay.setState({ [key]: isOn });
}
