import { lookAt, useView } from '../state/view';

const REST_MS = 150;

/**
 * Keeps the focused row in sight when the pane shrinks. When the current setting is scrolled out of sight, the preview
 * shows the first setting that is in sight. Returns a function that stops both.
 */
export function followRows(pane: HTMLElement): () => void {
  function look(): void {
    const { top, bottom } = pane.getBoundingClientRect();
    const covered = parseFloat(getComputedStyle(pane).scrollPaddingTop) || 0;
    const inSight = [...pane.querySelectorAll<HTMLElement>('.row, .cell')]
      .filter((row) => {
        const box = row.getBoundingClientRect();
        return box.top + box.height / 2 > top + covered && box.top < bottom;
      })
      .map(({ dataset }) => dataset.setting ?? '');
    const { setting = '' } = useView.getState();
    const isInFile = document.activeElement?.closest('.preview');
    if (inSight[0] !== undefined && !isInFile && !inSight.some((id) => `${setting}.`.startsWith(`${id}.`)))
      lookAt(inSight[0]);
  }
  let rest: ReturnType<typeof setTimeout> | undefined;
  function lookAtRest(): void {
    clearTimeout(rest);
    rest = setTimeout(look, REST_MS);
  }
  function keepInSight(): void {
    const focused = pane.querySelector(':focus');
    for (const each of [focused?.closest('.row, .line'), focused]) each?.scrollIntoView({ block: 'nearest' });
  }
  const sizes = new ResizeObserver(keepInSight);
  sizes.observe(pane);
  pane.addEventListener('scroll', lookAtRest);
  lookAtRest();
  return () => {
    clearTimeout(rest);
    sizes.disconnect();
    pane.removeEventListener('scroll', lookAtRest);
  };
}
