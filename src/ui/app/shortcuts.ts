import { redoAndTell, undoAndTell } from './history';

export const SEARCH_FIELD = 'search-field';

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const command = event.ctrlKey || event.metaKey;
  // The browser would offer to save the page.
  if (command && key === 's' && !event.altKey) event.preventDefault();
  if ((!command && key !== '/') || event.altKey || event.isComposing || document.querySelector('dialog[open]')) return;
  const target = event.target instanceof Element ? event.target : document.body;
  const isTyping = target.closest('input:not([type=checkbox], [type=file]), textarea, .monaco-editor') !== null;
  // These fields hold no part of the project, so the browser's own undo serves them.
  const hasOwnUndo = target.closest('[data-own-undo], .find-widget') !== null;

  if (command && (key === 'z' || key === 'y') && !hasOwnUndo)
    (key === 'y' || event.shiftKey ? redoAndTell : undoAndTell)();
  else if (command && key === 's') document.querySelector<HTMLElement>('[aria-keyshortcuts="Control+S"]')?.click();
  else if (command ? key === 'k' && !event.shiftKey : key === '/' && !isTyping) {
    const field = document.querySelector<HTMLInputElement>(`#${SEARCH_FIELD}`);
    field?.focus();
    field?.select();
  } else return;
  event.preventDefault();
  event.stopPropagation();
}

/** Keys are caught in the capture phase, so that our undo replaces Monaco's own and the browser's. */
export function followShortcuts(): void {
  addEventListener('keydown', onKey, { capture: true });
}
