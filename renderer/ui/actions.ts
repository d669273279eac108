import type { Preferences } from '../../core/host/session';
import type { Action } from '../actions/action';
import { notifyActions } from '../actions/action-table';
import { usePreferences } from './preferences';

type ThemeChoice = Preferences['theme'];

const labels: Record<ThemeChoice, string> = {
  system: 'System Theme',
  light: 'Light Theme',
  dark: 'Dark Theme',
};

usePreferences.subscribe(notifyActions);

export const actions: readonly Action[] = (Object.keys(labels) as ThemeChoice[]).map((choice) => ({
  id: `theme.${choice}`,
  label: labels[choice],
  menu: ['View', 9],
  isChecked: () => usePreferences.getState().theme === choice,
  run: () => usePreferences.setState({ theme: choice }),
}));
