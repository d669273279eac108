import { extname } from 'pathe';
import { compileForm, type CompiledForm } from '../../core/form/compile-form';
import { messageOf } from '../../core/host/failure';
import type { Environment } from '../../core/resources/project';
import type { Diagnostic } from '../../core/text/diagnostic';

export type DocumentKind = 'form' | 'program' | 'text';

export function kindOf(path: string): DocumentKind {
  const extension = extname(path).toLowerCase();
  if (extension === '.per') return 'form';
  return extension === '.4gl' ? 'program' : 'text';
}

export interface Analysis {
  /** For a form: always compiled from the present text, so its ranges can be trusted. */
  readonly compiled: CompiledForm | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Never throws: whatever happens here, the text can still be edited and saved. */
export function analyze(path: string, text: string, environment: Environment): Analysis {
  if (kindOf(path) !== 'form') return { compiled: undefined, diagnostics: [] };
  try {
    const compiled = compileForm(path, text, environment);
    return { compiled, diagnostics: compiled.diagnostics };
  } catch (error) {
    console.error(error);
    const message = `Formwright failed on this text, through a fault of its own: ${messageOf(error)}`;
    const location = { path, start: 0, end: 0 };
    return { compiled: undefined, diagnostics: [{ severity: 'error', code: null, message, location }] };
  }
}
