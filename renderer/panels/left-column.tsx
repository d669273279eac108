import type { ReactNode } from 'react';
import type { DocumentProps } from '../document/open-document';

export function LeftColumn({ document }: DocumentProps): ReactNode {
  return <p className="empty-state">The palette for {document.name} is not built yet.</p>;
}
