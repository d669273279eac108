import type { CompiledForm } from '../../form/compile-form';
import type { Environment } from '../../resources/project';
import type { TextEdit } from '../../text/text-edit';
import { fieldUses } from './field-uses';
import { columnsByPrefix } from './form-names';
import { ParsedModule } from './parsed-module';

export interface ProgramRenaming {
  readonly path: string;
  /** The text that the edits are for. */
  readonly text: string;
  readonly edits: readonly TextEdit[];
  /** How often BY NAME or a macro names the field, which only the user can mend. */
  readonly leftCount: number;
}

/** The edits that follow a field's new name in the modules at `paths`. `form` is the form before the change. */
export function renameInPrograms(
  form: CompiledForm,
  paths: readonly string[],
  field: string,
  newName: string,
): ProgramRenaming[] {
  const { files, project } = form.environment;
  const environment: Environment = {
    project,
    files: {
      list: (folder) => files.list(folder),
      readText: (path) => (path === form.path ? form.text : files.readText(path)),
    },
  };
  const index = columnsByPrefix(form.root);
  return paths.flatMap((path) => {
    const text = files.readText(path);
    if (typeof text !== 'string') return [];
    const module = new ParsedModule(path, text, environment);
    const uses = fieldUses(module).filter(({ form: used, prefix = '', name }) => {
      const meant = (index.get(prefix) ?? index.get(''))?.get(name)?.[0];
      return used.path === form.path && meant?.attributes.name === field;
    });
    const edits = uses.flatMap(({ range, how }) => {
      const written = how === 'variable' ? undefined : module.source.map.editableRange(range);
      return written ? { ...written, text: newName } : [];
    });
    return uses.length > 0 ? { path, text, edits, leftCount: uses.length - edits.length } : [];
  });
}
