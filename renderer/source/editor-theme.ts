import { themeValue, useTheme } from '../ui/theme';
import * as monaco from './monaco';

const tokens = ['keyword', 'tag', 'string', 'number', 'comment', 'directive'];

const colorVariables = {
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'panel',
  'editor.findMatchBackground': 'current-match',
  'editor.findMatchBorder': 'warning',
  'editor.findMatchHighlightBackground': 'match',
  'editorCursor.foreground': 'accent',
  'editorError.foreground': 'error',
  'editorWarning.foreground': 'warning',
  'editorLineNumber.foreground': 'syntax-comment',
  'editorLineNumber.dimmedForeground': 'syntax-comment',
  'editorLineNumber.activeForeground': 'text',
  'editorWidget.background': 'panel',
  'editorWidget.border': 'control-border',
  'input.background': 'surface',
  'input.border': 'control-border',
  'menu.background': 'surface',
  'menu.foreground': 'text',
  'menu.selectionBackground': 'accent-soft',
  'menu.selectionForeground': 'text',
  'scrollbarSlider.background': 'scrollbar',
  'textLink.foreground': 'accent',
  'textLink.activeForeground': 'accent',
  focusBorder: 'accent',
};

/** Gives Monaco the colours of the window's present theme. */
export function applyEditorTheme(): void {
  monaco.editor.defineTheme('formwright', {
    base: useTheme.getState().isDark ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [
      { token: '', foreground: themeValue('text') },
      ...tokens.map((token) => ({ token, foreground: themeValue(`syntax-${token}`) })),
    ],
    colors: Object.fromEntries(
      Object.entries(colorVariables).map(([name, variable]) => [name, themeValue(variable)]),
    ),
  });
  monaco.editor.setTheme('formwright');
}
