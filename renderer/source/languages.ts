import type { DocumentKind } from '../document/analyze';
import { formTokens } from './form-tokens';
import { languages } from './monaco';
import { programTokens } from './program-tokens';

const languageIds: Record<DocumentKind, string> = {
  form: 'genero-per',
  program: 'genero-4gl',
  text: 'plaintext',
};

function register(id: string, tokens: languages.IMonarchLanguage): void {
  languages.register({ id });
  // A grammar is compiled when its first text opens.
  languages.onLanguageEncountered(id, () => languages.setMonarchTokensProvider(id, tokens));
  languages.setLanguageConfiguration(id, {
    comments: { lineComment: '--', blockComment: ['{', '}'] },
    brackets: [['(', ')']],
  });
}

register(languageIds.form, formTokens);
register(languageIds.program, programTokens);

export function languageOf(kind: DocumentKind): string {
  return languageIds[kind];
}
