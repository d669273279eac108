import { create } from 'zustand';

export type ThemeChoice = 'system' | 'light' | 'dark';

interface Theme {
  readonly choice: ThemeChoice;
  readonly isDark: boolean;
}

const storageKey = 'formwright.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** The CSS variables change before the store does, so its listeners read the new colours. */
function apply(choice: ThemeChoice): Theme {
  const isDark = choice === 'system' ? systemIsDark.matches : choice === 'dark';
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  return { choice, isDark };
}

const stored = localStorage.getItem(storageKey);

export const useTheme = create<Theme>(() =>
  apply(stored === 'light' || stored === 'dark' ? stored : 'system'),
);

export function chooseTheme(choice: ThemeChoice): void {
  localStorage.setItem(storageKey, choice);
  useTheme.setState(apply(choice));
}

systemIsDark.addEventListener('change', () => useTheme.setState(apply(useTheme.getState().choice)));

/** The present value of a variable of theme.css, such as `accent`, for what CSS does not draw. */
export function themeValue(name: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  // The build shortens #ffffff to #fff.
  return value.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}
