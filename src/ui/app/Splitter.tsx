import { useLayoutEffect, useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { readPreference, writePreference } from '../state/preferences';

interface Props {
  /** The name of a CSS variable on the splitter's parent. It gives the size of the pane after the splitter, in percent. */
  readonly name: string;
  readonly label: string;
  readonly orientation: 'vertical' | 'horizontal';
  readonly initial: number;
  readonly min: number;
  readonly max: number;
}

const STEP = 2;

export function Splitter({ name, label, orientation, initial, min, max }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const within = (share: number): number => Math.min(max, Math.max(min, share));
  const [share, setShare] = useState(() => within(Number(readPreference(name)) || initial));
  useLayoutEffect(() => {
    element.current?.parentElement?.style.setProperty(`--${name}`, `${share}%`);
  }, [name, share]);

  function move(to: number): void {
    setShare(within(to));
    writePreference(name, String(within(to)));
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    const box = currentTarget.parentElement?.getBoundingClientRect();
    if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
    move(100 * (orientation === 'vertical' ? (box.right - clientX) / box.width : (box.bottom - clientY) / box.height));
  }

  function press(event: KeyboardEvent): void {
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: share + STEP,
      ArrowUp: share + STEP,
      ArrowRight: share - STEP,
      ArrowDown: share - STEP,
      Home: min,
      End: max,
      Enter: initial,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    move(target);
  }

  return (
    <div
      ref={element}
      className={`splitter ${orientation}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(share)}
      aria-valuemin={min}
      aria-valuemax={max}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onDoubleClick={() => move(initial)}
      onKeyDown={press}
    />
  );
}
