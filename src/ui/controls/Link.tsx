import type { MouseEvent, ReactNode } from 'react';
import { useConfiguration } from '../state/editor';
import { addressOf, goTo, type Page } from '../state/view';

interface LinkProps {
  readonly page: Page;
  readonly setting?: string;
  readonly className?: string;
  readonly current?: boolean;
  readonly children: ReactNode;
}

/** A real link, so that it can be copied or opened in a tab. A plain click goes there even if the address is the same. */
export function PageLink({ page, setting, className, current, children }: LinkProps) {
  function follow(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    goTo(page, setting);
  }
  return (
    <a
      href={addressOf({ page, setting })}
      className={className}
      aria-current={current ? 'page' : undefined}
      onClick={follow}
    >
      {children}
    </a>
  );
}

export function SettingLink({
  id,
  className = 'name',
  children,
}: { readonly id: string } & Partial<Pick<LinkProps, 'className' | 'children'>>) {
  const setting = useConfiguration(({ byId }) => byId.get(id)?.setting);
  if (!setting) return children ?? id;
  return (
    <PageLink page={setting.section} setting={id} className={className}>
      {children ?? setting.name}
    </PageLink>
  );
}
