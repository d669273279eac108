import { useState, type ReactNode } from 'react';
import { descendants, widgetOf } from '../../../core/form/tree/form-node';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { MenuItem } from '../../ui/menu';
import { showModal } from '../../ui/modals';
import { attempt } from '../../ui/notices';
import type { Preview } from '../run/preview';

interface ProposalsDialogProps {
  readonly column: string;
  readonly initial: readonly string[];
  readonly close: (lines?: string[]) => void;
}

function ProposalsDialog({ column, initial, close }: ProposalsDialogProps): ReactNode {
  const [text, setText] = useState(initial.join('\n'));
  const lines = text.split('\n').flatMap((line) => line.trim() || []);
  return (
    <Dialog
      title={`Proposals for ${column}`}
      description="One on each line. With none, the field proposes the data of its column."
      onClose={() => close()}
    >
      <textarea
        className="input preview-proposals"
        aria-label="Proposals"
        autoFocus
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="button-row">
        <Button variant="primary" onClick={() => close(lines)}>
          Use These
        </Button>
        <Button onClick={() => close()}>Cancel</Button>
      </div>
    </Dialog>
  );
}

async function editProposals(preview: Preview, column: string): Promise<void> {
  const { [column]: initial = [], ...others } = preview.state.options.proposals;
  const lines = await showModal<string[]>((close) => (
    <ProposalsDialog column={column} initial={initial} close={close} />
  ));
  if (lines) await preview.refresh({ proposals: lines.length > 0 ? { ...others, [column]: lines } : others });
}

/** One item for each COMPLETER field of the form. */
export function proposalItems(preview: Preview): MenuItem[] {
  const { compiled } = preview.document.state;
  return (compiled ? descendants(compiled.root) : [])
    .flatMap((node) => (widgetOf(node).attributes.completer === '1' && node.attributes.colName) || [])
    .map((column) => ({
      label: `Proposals for ${column}…`,
      run: () => attempt(() => editProposals(preview, column)),
    }));
}
