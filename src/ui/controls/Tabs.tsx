import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';

interface Props<Id> {
  readonly label: string;
  readonly className: string;
  readonly tabs: readonly { readonly id: Id; readonly content: ReactNode }[];
  readonly selected: Id;
  readonly onSelect: (id: Id) => void;
}

/** One tab stop; the arrow keys, Home and End move between the tabs. */
export function Tabs<Id extends string>({ label, className, tabs, selected, onSelect }: Props<Id>) {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const strip = list.current;
    const tab = strip?.querySelector<HTMLElement>('[aria-selected=true]');
    if (!strip || !tab) return;
    const hidden =
      tab.offsetLeft < strip.scrollLeft || tab.offsetLeft + tab.offsetWidth > strip.scrollLeft + strip.clientWidth;
    if (hidden) strip.scrollLeft = tab.offsetLeft - (strip.clientWidth - tab.offsetWidth) / 2;
    if (strip.contains(document.activeElement)) tab.focus();
  }, [selected]);

  function move(event: KeyboardEvent): void {
    const index = tabs.findIndex(({ id }) => id === selected);
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const next = tabs.at(targets[event.key] ?? tabs.length);
    if (!next) return;
    event.preventDefault();
    onSelect(next.id);
  }

  return (
    <div
      ref={list}
      role="tablist"
      aria-label={label}
      className={`tabs ${className}`}
      onKeyDown={move}
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      {tabs.map(({ id, content }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === selected}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {content}
        </button>
      ))}
    </div>
  );
}
