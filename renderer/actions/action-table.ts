import { useSyncExternalStore } from 'react';
import { attempt } from '../ui/notices';
import type { Action } from './action';

const table = new Map<string, Action>();
const listeners = new Set<() => void>();

export function registerActions(actions: readonly Action[]): void {
  for (const action of actions) {
    if (table.has(action.id)) throw new Error(`Two actions are called ${action.id}.`);
    table.set(action.id, action);
  }
  notifyActions();
}

export function allActions(): Action[] {
  return [...table.values()];
}

export function actionNamed(id: string): Action {
  const action = table.get(id);
  if (!action) throw new Error(`There is no action called ${id}.`);
  return action;
}

export function isEnabled(action: Action): boolean {
  return action.isEnabled?.() ?? true;
}

export function runAction(id: string): void {
  attempt(() => isEnabled(actionNamed(id)) && actionNamed(id).run());
}

/** Makes buttons and native menus ask again which actions are enabled and checked. */
export function notifyActions(): void {
  for (const listener of listeners) listener();
}

export function watchActions(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useIsEnabled(id: string): boolean {
  return useSyncExternalStore(watchActions, () => isEnabled(actionNamed(id)));
}
