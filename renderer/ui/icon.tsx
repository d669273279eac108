import type { ReactNode } from 'react';

/** A codicon, such as `save`. Without a name it only keeps the place of one. */
export function Icon({ name = 'blank', className = '' }: { name?: string; className?: string }): ReactNode {
  return <span className={`codicon codicon-${name} ${className}`} aria-hidden />;
}
