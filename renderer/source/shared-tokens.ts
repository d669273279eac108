import type { languages } from './monaco';

/** The lexical rules that forms and programs share. The caller decides what `{` means. */
export const sharedStates: Record<string, languages.IMonarchLanguageRule[]> = {
  lexical: [
    [/^\s*&\s*\w+/, 'directive'],
    [/--#\{/, 'comment', '@skipped'],
    // The rest of a line after --# is code.
    [/--#/, 'directive'],
    [/(--|#).*/, 'comment'],
    [/\{/, 'comment', '@comment'],
    [/%?(["'`])/, 'string', '@string.$1'],
    [/\d+(\.\d+)?/, 'number'],
    [/\.[a-z_]\w*/, ''],
    [/[a-z_]\w*(?=\.)/, { cases: { formonly: 'keyword', '@default': '' } }],
    [/[a-z_]\w*/, { cases: { '@keywords': 'keyword', '@default': '' } }],
  ],
  comment: [
    [/[^}]+/, 'comment'],
    [/\}/, 'comment', '@pop'],
  ],
  skipped: [
    [/.*?--#\}/, 'comment', '@pop'],
    [/.+/, 'comment'],
  ],
  string: [
    [/[^\\"'`]+|\\.?/, 'string'],
    [/["'`]/, { cases: { '$#==$S2': { token: 'string', next: '@pop' }, '@default': 'string' } }],
  ],
};

export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}
