import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';

type Side = 'start' | 'end';

const useAreas = create<Partial<Record<Side, HTMLElement | null>>>(() => ({}));

const register = {
  start: (element: HTMLElement | null) => useAreas.setState({ start: element }),
  end: (element: HTMLElement | null) => useAreas.setState({ end: element }),
};

/** Where the status bar shows the items of one side. */
export function StatusArea({ side }: { side: Side }): ReactNode {
  return <div className="status-area" ref={register[side]} />;
}

/** Shows its children in the status bar, from anywhere in the window, for as long as it is rendered. */
export function StatusItem({ side, children }: { side: Side; children: ReactNode }): ReactNode {
  const area = useAreas((areas) => areas[side]);
  return area && createPortal(<span className="status-item">{children}</span>, area);
}
