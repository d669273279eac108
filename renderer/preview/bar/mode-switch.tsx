import { basename } from 'pathe';
import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { DialogKind } from '../../../core/dialog/run-request';
import { useDocument } from '../../document/open-document';
import { Segmented } from '../../ui/inputs';
import { attempt } from '../../ui/notices';
import { useWorkspace } from '../../workspace/workspace';
import { ChoiceMenu } from '../choice-menu';
import { programsOpening } from '../run/find-programs';
import type { Preview } from '../run/preview';

const dialogLabels = { input: 'Input', construct: 'Construct', 'display-array': 'List' } satisfies Partial<
  Record<DialogKind, string>
>;
const programsShown = 2;

/** What runs: the form under a dialog of its own, or a program that opens it. */
export function ModeSwitch({ preview }: { preview: Preview }): ReactNode {
  const { dialog, program } = useStore(preview.store, (state) => state.options);
  const environment = useDocument(preview.document, (state) => state.environment);
  const documents = useWorkspace((workspace) => workspace.documents);
  const isForm = preview.document.state.kind === 'form';
  const [found, setFound] = useState<readonly string[]>([]);
  useEffect(() => {
    if (!isForm) return;
    let isWanted = true;
    attempt(async () => {
      const programs = await programsOpening(environment, documents);
      if (isWanted) setFound(programs);
    });
    return () => void (isWanted = false);
  }, [isForm, environment, documents]);

  const first = found.slice(0, programsShown);
  const shown = !program || first.includes(program) ? first : [...first.slice(0, -1), program];
  const segments = [
    ...Object.entries(isForm ? dialogLabels : {}).map(([value, label]) => ({ value, label })),
    ...shown.map((path) => ({ value: path, label: basename(path) })),
  ];
  const choose = (value: string): void =>
    preview.start(
      value in dialogLabels ? { dialog: value as DialogKind, program: undefined } : { program: value },
    );
  const others = found.filter((path) => !shown.includes(path));
  return (
    <>
      <Segmented label="Run as" segments={segments} value={program ?? dialog} onChange={choose} />
      {others.length > 0 && (
        <ChoiceMenu
          label="Other programs"
          value={`${others.length} more`}
          groups={() => [others.map((path) => ({ label: basename(path), run: () => choose(path) }))]}
        />
      )}
    </>
  );
}
