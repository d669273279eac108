import { createContext, use } from 'react';
import { useStore } from 'zustand';
import type { RunState } from './run-state';
import type { Session } from './session';

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('This part of the preview is shown without a run.');
  return session;
}

/** Renders again when the selected part of the run's state changes. */
export function useRun<Part>(select: (state: RunState) => Part): Part {
  return useStore(useSession().store, select);
}
