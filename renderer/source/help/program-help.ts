import { completeInProgram } from '../../../core/help/program/complete';
import { definitionInProgram, outlineOfProgram } from '../../../core/help/program/navigate';
import { ParsedModule } from '../../../core/help/program/parsed-module';
import { spellingFix } from '../../../core/help/spelling-fix';
import type { DocumentState } from '../../document/document-state';
import type { LanguageHelp } from './language-help';

const parse = ({ path, text, environment }: DocumentState): ParsedModule =>
  new ParsedModule(path, text, environment);

export const programHelp: LanguageHelp = {
  complete: (state, offset) => completeInProgram(parse(state), offset),
  definition: (state, offset) => definitionInProgram(parse(state), offset),
  outline: (state) => outlineOfProgram(parse(state)),
  fixes: ({ text }, diagnostic) => spellingFix(text, diagnostic),
};
