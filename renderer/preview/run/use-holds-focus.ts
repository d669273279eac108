import type { NodeData } from '../../../core/dialog/protocol';
import type { Session } from './session';
import { useRun, useSession } from './use-run';

/** The child of `container` that the program's focus is in. */
export function childWithFocus({ screen }: Session, container: NodeData): NodeData | undefined {
  let node = screen.node(screen.latest?.focus?.node);
  while (node && screen.parentOf(node.id)?.id !== container.id) node = screen.parentOf(node.id);
  return node;
}

export function useHoldsFocus(container: NodeData): boolean {
  const session = useSession();
  return useRun(() => childWithFocus(session, container) !== undefined);
}
