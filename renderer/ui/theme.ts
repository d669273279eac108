import { create } from 'zustand';
import { usePreferences } from './preferences';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** The CSS variables change before the store does, so its listeners read the new colours. */
function apply(): { readonly isDark: boolean } {
  const { theme } = usePreferences.getState();
  const isDark = theme === 'system' ? systemIsDark.matches : theme === 'dark';
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  return { isDark };
}

export const useTheme = create(apply);

usePreferences.subscribe((now, before) => now.theme !== before.theme && useTheme.setState(apply()));
systemIsDark.addEventListener('change', () => useTheme.setState(apply()));

/** The present value of a variable of theme.css, such as `accent`, for what CSS does not draw. */
export function themeValue(name: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  // The build shortens #ffffff to #fff.
  return value.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}
