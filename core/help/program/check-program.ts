import { basename } from 'pathe';
import { checkModule } from '../../program/check-module';
import type { Environment } from '../../resources/project';
import type { Diagnostic } from '../../text/diagnostic';
import { Hints } from '../../text/nearest-name';
import { fieldUses } from './field-uses';
import { columnsByPrefix } from './form-names';
import { ParsedModule } from './parsed-module';

/** The names of fields and records that a module uses and its form lacks. */
export function checkFieldNames(module: ParsedModule): Diagnostic[] {
  const hints = new Hints();
  return fieldUses(module).flatMap(({ form, prefix = '', name, range, how }): Diagnostic[] => {
    const index = columnsByPrefix(form.root);
    const names = index.get(prefix);
    // In the blocks of a DIALOG, a prefix may be the name of a sub-dialog.
    const known = names ?? index.get('');
    if (name === '*' ? names : known?.has(name)) return [];
    const problem =
      name === '*'
        ? `no record ${prefix}.${hints.didYouMean(prefix, () => index.keys())}`
        : `no field ${names && prefix ? `${prefix}.` : ''}${name}.${hints.didYouMean(name, () => known?.keys() ?? [])}`;
    const location = module.source.map.locate(range);
    // Asking about a field that is not there stops nothing.
    const severity = how === 'test' ? 'warning' : 'error';
    return [
      {
        severity,
        code: name === '*' ? -1108 : -1102,
        message: `${basename(form.path)} has ${problem}`,
        location,
      },
    ];
  });
}

/** All that can be said of a `.4gl` module before it runs. */
export function checkProgram(path: string, text: string, environment: Environment): Diagnostic[] {
  const fields = /\bform\b/i.test(text) ? checkFieldNames(new ParsedModule(path, text, environment)) : [];
  return [...checkModule(path, text, environment), ...fields].sort(
    (a, b) => a.location.start - b.location.start,
  );
}
