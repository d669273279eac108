import './import-report.css';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { showModal } from '../ui/modals';
import { notify } from '../ui/notices';

/** Tells the user that a Studio form was imported, and what did not come along. */
export function reportImport(original: string, name: string, notes: readonly string[]): void {
  const outcome = `${original} is imported as ${name}, which is not saved yet. The original stays as it is.`;
  if (notes.length === 0) return notify({ severity: 'info', message: outcome });
  void showModal((close) => (
    <Dialog title="Not everything could be carried over" description={outcome} onClose={() => close()}>
      <ul className="import-notes" tabIndex={0} aria-label="Differences">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
      <div className="button-row">
        <Button variant="primary" autoFocus onClick={() => close()}>
          OK
        </Button>
      </div>
    </Dialog>
  ));
}
