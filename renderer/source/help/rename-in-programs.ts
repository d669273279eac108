import { basename } from 'pathe';
import type { CompiledForm } from '../../../core/form/compile-form';
import type { ProgramRenaming } from '../../../core/help/program/rename-field';
import type { OpenDocument } from '../../document/open-document';
import { ProjectEnvironment } from '../../document/project-environment';
import { programsOpening } from '../../preview/run/find-programs';
import { notify } from '../../ui/notices';
import { openPath } from '../../workspace/open';
import { activate, openText, useWorkspace } from '../../workspace/workspace';

/** Each program is changed in a tab, as one undo step, and left for the user to save. */
async function apply(renamings: readonly ProgramRenaming[], form: OpenDocument): Promise<void> {
  for (const { path, text, edits } of renamings) {
    const document = await openPath(path);
    if (document?.state.text === text) document.applyEdits(edits);
    else
      notify({
        severity: 'warning',
        message: `${basename(path)} has changed meanwhile, and is left as it is.`,
      });
  }
  if (useWorkspace.getState().documents.includes(form)) activate(form);
}

interface RenamedField {
  /** As `table.column`. */
  readonly name: string;
  readonly colName: string;
  readonly newName: string;
}

/** A rename keeps the items and their order, so they can be compared place by place. */
function renamedField(before: CompiledForm, after: CompiledForm): RenamedField | undefined {
  const [old = [], now = []] = [before, after].map(({ main }) =>
    main.index.items.map(({ holder }) => holder.attributes),
  );
  const index = old.findIndex(({ colName }, at) => colName !== now[at]?.colName);
  const { name, colName } = old[index] ?? {};
  const newName = now[index]?.colName;
  return old.length === now.length && name && colName && newName ? { name, colName, newName } : undefined;
}

/** Called with a form before and after a command that may have renamed a field. */
export async function offerToRenameInPrograms(
  document: OpenDocument,
  before: CompiledForm,
  after: CompiledForm,
): Promise<void> {
  const renamed = renamedField(before, after);
  if (!renamed) return;
  const { name, colName, newName } = renamed;

  // The document's own environment remembers the programs as it first read them.
  const environment = await ProjectEnvironment.load(before.path, openText);
  const paths = await programsOpening(environment, useWorkspace.getState().documents, true);
  if (paths.length === 0) return;
  const { renameInPrograms } = await import('../../../core/help/program/rename-field');
  const found = await environment.files.settle(() =>
    renameInPrograms({ ...before, environment }, paths, name, newName),
  );
  const namesOf = (renamings: readonly ProgramRenaming[]): string =>
    renamings.map(({ path }) => basename(path)).join(', ');
  const editable = found.filter(({ edits }) => edits.length > 0);
  const left = found.filter(({ leftCount }) => leftCount > 0);
  if (editable.length > 0) {
    const offer = { label: 'Rename There', run: () => apply(editable, document) };
    notify({
      severity: 'info',
      message: `The field ${colName} is also named in ${namesOf(editable)}.`,
      offer,
    });
  }
  if (left.length > 0) {
    const message = `${colName} is bound BY NAME or through a macro in ${namesOf(left)}. Change that by hand.`;
    notify({ severity: 'warning', message });
  }
}
