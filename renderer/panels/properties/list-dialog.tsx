import './list-dialog.css';
import { type FormEvent, type ReactNode, useState } from 'react';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { TextInput } from '../../ui/inputs';
import { showModal } from '../../ui/modals';

interface ListRow {
  readonly cells: readonly string[];
  readonly isFlagged?: boolean;
}

interface ListRequest {
  readonly title: string;
  readonly help: string;
  readonly columns: readonly string[];
  /** The heading of a column of check boxes. */
  readonly flag?: string;
  readonly rows: readonly ListRow[];
  /** Says what is wrong with the rows, if anything. */
  readonly check?: (rows: readonly ListRow[]) => string | undefined;
}

function ListDialog({
  title,
  help,
  columns,
  flag,
  rows: given,
  check,
  close,
}: ListRequest & { close: (rows?: ListRow[]) => void }): ReactNode {
  const [rows, setRows] = useState(given);
  const counts = (row: ListRow): boolean => given.includes(row) || row.cells.some((cell) => cell !== '');
  const problem = check?.(rows.filter(counts));
  // There is always an empty row at the end to type in.
  const shown = [...rows, { cells: columns.map(() => '') }];
  const change = (index: number, row: ListRow): void =>
    setRows(index < rows.length ? rows.with(index, row) : [...rows, row]);
  const moveUp = (index: number): void =>
    setRows(rows.toSpliced(index - 1, 2, ...rows.slice(index - 1, index + 1).reverse()));
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!problem) close(rows.filter(counts));
  };
  return (
    <Dialog title={title} description={help} onClose={() => close()}>
      <form onSubmit={submit}>
        <div className="list-rows">
          <table>
            <thead>
              <tr>
                {[...columns, ...(flag ? [flag] : [])].map((heading) => (
                  <th key={heading}>{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map((row, index) => (
                <tr key={index}>
                  {columns.map((heading, column) => (
                    <td key={heading}>
                      <TextInput
                        aria-label={`${heading} ${index + 1}`}
                        value={row.cells[column]}
                        onChange={({ target }) =>
                          change(index, { ...row, cells: row.cells.with(column, target.value) })
                        }
                      />
                    </td>
                  ))}
                  {flag && (
                    <td>
                      <input
                        type="checkbox"
                        aria-label={`${flag} ${index + 1}`}
                        checked={row.isFlagged ?? false}
                        onChange={({ target }) => change(index, { ...row, isFlagged: target.checked })}
                      />
                    </td>
                  )}
                  <td>
                    <IconButton
                      icon="arrow-up"
                      label={`Move row ${index + 1} up`}
                      disabled={index === 0 || index === rows.length}
                      onClick={() => moveUp(index)}
                    />
                    <IconButton
                      icon="trash"
                      label={`Delete row ${index + 1}`}
                      disabled={index === rows.length}
                      onClick={() => setRows(rows.toSpliced(index, 1))}
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <div className="button-row">
          <p className="refusal" role="alert">
            {problem}
          </p>
          <Button type="submit" variant="primary" disabled={problem !== undefined}>
            OK
          </Button>
          <Button onClick={() => close()}>Cancel</Button>
        </div>
      </form>
    </Dialog>
  );
}

interface Conversion<Entry> {
  readonly rowOf: (entry: Entry) => ListRow;
  readonly entryOf: (row: ListRow) => Entry;
}

/**
 * Resolves to the edited entries, or to nothing when the user cancels. One whose row is left alone stays as it
 * was, since a row cannot show everything, such as a caption that is empty on purpose.
 */
export async function editList<Entry>(
  entries: readonly Entry[],
  { rowOf, entryOf, ...request }: Omit<ListRequest, 'rows'> & Conversion<Entry>,
): Promise<Entry[] | undefined> {
  const rows = entries.map(rowOf);
  const edited = await showModal<ListRow[]>((close) => <ListDialog {...request} rows={rows} close={close} />);
  return edited?.map((row) => entries[rows.indexOf(row)] ?? entryOf(row));
}
