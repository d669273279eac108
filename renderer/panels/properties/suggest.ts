import type { CompiledForm } from '../../../core/form/compile-form';
import type { Designer } from '../../designer/designer';

/** Answers a question about the form once the files that it needs have been read. */
export function fromFiles<Answer>(
  { document, state }: Designer,
  ask: (form: CompiledForm) => Answer,
): Promise<Answer> {
  return document.state.environment.files.settle(() => ask(state.outline.form));
}
