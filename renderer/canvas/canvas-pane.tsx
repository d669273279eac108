import type { ReactNode } from 'react';
import type { DocumentProps } from '../document/open-document';

export function CanvasPane({ document }: DocumentProps): ReactNode {
  return <p className="empty-state">The canvas for {document.name} is not built yet.</p>;
}
