export interface Output {
  /** A diff goes as bytes, in its files' own encodings. */
  readonly out: (text: string | Uint8Array) => void;
  readonly error: (text: string) => void;
  readonly hasColour?: boolean;
}

export const EXIT = { clean: 0, findings: 1, unusable: 2 } as const;

/** Replaces control characters, so that text from a user's files cannot start another line or control the terminal. */
export const inert = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export const line = (text: string): string => `${inert(text)}\n`;

export const json = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof STYLES;

export const painted = ({ hasColour }: Output, style: Style, text: string): string =>
  hasColour ? `\x1b[${STYLES[style]}m${inert(text)}\x1b[0m` : inert(text);
