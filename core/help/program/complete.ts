import { basename } from 'pathe';
import { actionNames } from '../../edit/suggestions';
import { expandedOffset } from '../expanded-offset';
import { type Completion, type Proposal, proposing, wordAround } from '../help';
import { declarationsIn } from './declarations';
import { columnOf, fieldsByPrefix } from './form-names';
import { functionAt } from './navigate';
import type { NamedForm, ParsedModule } from './parsed-module';

// A statement that is being typed does not parse, so the context is read from the text before the caret.
const earlierNames = String.raw`(?:[\w.*[\]]+\s*,\s*)*(?:(\w+)(?:\[\w+\])?\.)?$`;
const fieldContext = new RegExp(
  String.raw`\b(?:(?:(?:before|after|next)\s+field|on\s+change|infield|clear|display\b.*\sto|(?:input|construct)\b.*\sfrom|^\s*from)\s+|` +
    String.raw`(?:infield|field_touched|get_fldbuf)\s*\(\s*|(?:[sg]etField\w+|nextField)\s*\(\s*["'])${earlierNames}`,
  'i',
);
/** In characters. The patterns backtrack, so they are not given a whole long line. */
const longestContext = 500;
const actionContext = /\b(on\s+action\s+|setAction\w+\s*\(\s*["'])$/i;

export function completeInProgram(module: ParsedModule, offset: number): Completion {
  const { text, source, environment } = module;
  const range = wordAround(text, offset);
  const line = text.slice(text.lastIndexOf('\n', range.start - 1) + 1, range.start).slice(-longestContext);
  const at = expandedOffset(source.map, offset) ?? 0;
  const field = fieldContext.exec(line);
  if (field)
    return { range, proposals: formsInUse(module, at).flatMap((form) => fieldProposals(form, field[1])) };
  if (actionContext.test(line)) {
    const names = formsInUse(module, at).flatMap((form) => actionNames({ ...form, environment }));
    return { range, proposals: proposing('action', names) };
  }
  if (line.endsWith('.')) return { range, proposals: [] };
  const variables = declarationsIn(module, functionAt(module, at)).map(({ name }) => name);
  const functions = module.functions.map(({ name }) => name).filter((name) => name !== 'main');
  return { range, proposals: [...proposing('variable', variables), ...proposing('function', functions)] };
}

/** The form that the function at the caret opened last, or else every form that the module names. */
function formsInUse(module: ParsedModule, at: number): NamedForm[] {
  const names = module.formNames();
  const header = module.tokens.findLast(
    ({ key, start }) => start < at && (key === 'function' || key === 'main'),
  );
  const own = names.filter(({ start }) => start > (header?.start ?? 0) && start < at).slice(-1);
  return [...new Set((own.length > 0 ? own : names).flatMap(({ text }) => module.form(text) ?? []))];
}

function fieldProposals({ root, path }: NamedForm, prefix = ''): Proposal[] {
  const index = fieldsByPrefix(root);
  const fields = (index.get(prefix.toLowerCase()) ?? []).map((field): Proposal => {
    const detail = [field.attributes.sqlType, basename(path)].filter(Boolean).join(' · ');
    return { label: columnOf(field), kind: 'field', detail };
  });
  return prefix
    ? fields
    : [...fields, ...proposing('record', [...index.keys()].filter(Boolean), basename(path))];
}
