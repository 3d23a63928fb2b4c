export interface Output {
  readonly out: (text: string) => void;
  readonly error: (text: string) => void;
}

export const EXIT = { clean: 0, findings: 1, unusable: 2 } as const;

/** One line of output. Text from a user's files cannot start another line or steer the terminal. */
export const line = (text: string): string => `${text.replace(/\p{Cc}/gu, ' ')}\n`;
