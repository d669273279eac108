import type { ReactNode } from 'react';
import { create } from 'zustand';
import { ErrorBoundary } from './error-boundary';
import { notify } from './notices';

const useModals = create<readonly { id: number; element: ReactNode }[]>(() => []);
let lastId = 0;

/** Shows a dialog once those before it are done, and resolves to what it passes to `close`. */
export function showModal<Answer>(
  render: (close: (answer?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const close = (answer?: Answer): void => {
      useModals.setState((modals) => modals.filter((modal) => modal.id !== id), true);
      resolve(answer);
    };
    // A dialog that fails counts as cancelled, so that whatever waits for it, such as the next save, goes on.
    const giveUp = (message: string): void => {
      notify({ severity: 'error', message });
      close();
    };
    const element = (
      <ErrorBoundary key={id} name="A dialog" onFault={giveUp}>
        {render(close)}
      </ErrorBoundary>
    );
    useModals.setState((modals) => [...modals, { id, element }], true);
  });
}

export function Modals(): ReactNode {
  return useModals((modals) => modals[0]?.element);
}
