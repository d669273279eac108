import type { Action } from '../actions/action';
import { notifyActions } from '../actions/action-table';
import { chooseTheme, useTheme, type ThemeChoice } from './theme';

const labels: Record<ThemeChoice, string> = {
  system: 'System Theme',
  light: 'Light Theme',
  dark: 'Dark Theme',
};

useTheme.subscribe(notifyActions);

export const actions: readonly Action[] = (Object.keys(labels) as ThemeChoice[]).map((choice) => ({
  id: `theme.${choice}`,
  label: labels[choice],
  menu: ['View', 9],
  isChecked: () => useTheme.getState().choice === choice,
  run: () => chooseTheme(choice),
}));
