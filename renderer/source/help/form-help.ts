import { completeInForm } from '../../../core/help/form/complete';
import { explainInForm } from '../../../core/help/form/explain';
import { definitionAt, referencesAt } from '../../../core/help/form/mentions';
import { outlineOfForm } from '../../../core/help/form/outline';
import { fixesInForm } from '../../../core/help/form/quick-fixes';
import type { LanguageHelp } from './language-help';

export const formHelp: LanguageHelp = {
  complete: ({ compiled }, offset) => compiled && completeInForm(compiled, offset),
  definition: ({ compiled }, offset) => compiled && definitionAt(compiled, offset),
  outline: ({ compiled }) => (compiled ? outlineOfForm(compiled) : []),
  fixes: ({ compiled }, diagnostic) => (compiled ? fixesInForm(compiled, diagnostic) : []),
  explain: ({ compiled }, offset) => compiled && explainInForm(compiled, offset),
  references: ({ compiled }, offset) => (compiled ? referencesAt(compiled, offset) : []),
};
