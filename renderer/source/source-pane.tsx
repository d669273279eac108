import type { ReactNode } from 'react';
import { sourceEditor } from './editor';

function attach(element: HTMLDivElement): () => void {
  return sourceEditor().attach(element);
}

export function SourcePane(): ReactNode {
  return <div className="source-pane" ref={attach} />;
}
