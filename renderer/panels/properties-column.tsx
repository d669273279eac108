import type { ReactNode } from 'react';
import type { DocumentProps } from '../document/open-document';

export function PropertiesColumn({ document }: DocumentProps): ReactNode {
  return <p className="empty-state">The properties of {document.name} are not built yet.</p>;
}
