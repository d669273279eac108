import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useDragHint } from './drag';

/** What is being dragged, or why it cannot go where the pointer is. */
export function DragHintLabel(): ReactNode {
  const { pointer, text, isRefusal } = useDragHint();
  if (!pointer || !text) return null;
  const style = { left: Math.min(pointer.clientX + 14, innerWidth - 300), top: pointer.clientY + 22 };
  return createPortal(
    <div className={`drag-hint ${isRefusal ? 'refused' : ''}`} role="status" style={style}>
      {text}
    </div>,
    document.body,
  );
}
