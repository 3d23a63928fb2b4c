import { create } from 'zustand';

export interface Notice {
  /** A notice replaces an earlier one with the same id. */
  readonly id: string;
  readonly tone: 'error' | 'warning' | 'done';
  readonly message: string;
  readonly actions?: readonly { readonly title: string; readonly run: () => void }[];
  /** Set if the notice cannot be dismissed, so that the user must choose one of the actions. */
  readonly insistent?: boolean;
  /** Makes a notice of success go away by itself even though it has an action. */
  readonly isBrief?: boolean;
}

const BRIEF_MS = 4000;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

const keep = (test: (notice: Notice) => boolean): void =>
  useNotices.setState(({ notices }) => ({ notices: notices.filter(test) }));

export const dismiss = (id: string): void => keep((notice) => notice.id !== id);

const goesByItself = ({ tone, actions, isBrief = !actions }: Notice): boolean => tone === 'done' && isBrief;

/** Shows a notice. A brief notice of success goes away after a few seconds, or when the next notice comes. */
export function notify(notice: Notice): void {
  const stays = (other: Notice): boolean => other.id !== notice.id && !goesByItself(other);
  useNotices.setState(({ notices }) => ({ notices: [...notices.filter(stays), notice] }));
  if (goesByItself(notice))
    setTimeout(() => keep((other) => other !== notice), notice.actions ? 2 * BRIEF_MS : BRIEF_MS);
}
