import { createContext, use, useRef, useState, type RefObject } from 'react';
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

/** A restart keeps the controls of the run before it, so what a control remembers has to start afresh by itself. */
export function useStateOfRun<State>(initial: State): [State, (state: State) => void] {
  const { id } = useSession();
  const [state, setState] = useState(initial);
  const [owner, setOwner] = useState(id);
  if (owner !== id) {
    setOwner(id);
    setState(initial);
  }
  return [state, setState];
}

export function useRefOfRun<Value>(initial: Value): RefObject<Value> {
  const { id } = useSession();
  const kept = useRef({ id, current: initial });
  if (kept.current.id !== id) kept.current = { id, current: initial };
  return kept.current;
}
