import { Fragment, type ReactNode } from 'react';
import { create } from 'zustand';

const useModals = create<readonly { id: number; element: ReactNode }[]>(() => []);
let lastId = 0;

/** Shows a dialog once those before it are done, and resolves to what it passes to `close`. */
export function showModal<Answer>(
  render: (close: (answer?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const element = render((answer) => {
      useModals.setState((modals) => modals.filter((modal) => modal.id !== id), true);
      resolve(answer);
    });
    useModals.setState((modals) => [...modals, { id, element }], true);
  });
}

export function Modals(): ReactNode {
  const first = useModals((modals) => modals[0]);
  return first && <Fragment key={first.id}>{first.element}</Fragment>;
}
