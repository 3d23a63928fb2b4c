const PREFIX = 'fprime-config.';

/** Reads a small choice of the user's, such as the theme or the size of a pane. */
export function readPreference(key: string): string | undefined {
  try {
    return localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writePreference(key: string, value: string): void {
  try {
    localStorage.setItem(PREFIX + key, value);
  } catch {
    // With storage blocked the choice lasts until a reload, which is not worth a message.
  }
}
