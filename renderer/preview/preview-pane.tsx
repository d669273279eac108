import type { ReactNode } from 'react';
import type { DocumentProps } from '../document/open-document';

export function PreviewPane({ document }: DocumentProps): ReactNode {
  return <p className="empty-state">The preview of {document.name} is not built yet.</p>;
}
