import { useState, type ReactNode } from 'react';
import type { VariableView } from '../../../core/dialog/protocol';
import { Icon } from '../../ui/icon';
import { toggled } from '../../ui/toggled';
import { useRun } from '../run/use-run';
import { RowsInSight } from './rows-in-sight';

interface Row {
  readonly id: string;
  readonly variable: VariableView;
  readonly depth: number;
  readonly isOpen: boolean;
}

/** A record at the top starts open and all else closed. `flipped` has the rows that the user changed. */
function rowsOf(
  variables: readonly VariableView[],
  owner: string,
  flipped: ReadonlySet<string>,
  depth = 0,
): Row[] {
  return variables.flatMap((variable) => {
    const id = `${owner} ${variable.name}`;
    const isOpen = flipped.has(id) !== (depth === 0 && !/ARRAY|DICTIONARY/.test(variable.type));
    const below = isOpen ? rowsOf(variable.children ?? [], id, flipped, depth + 1) : [];
    return [{ id, variable, depth, isOpen }, ...below];
  });
}

function Variable({
  variable,
  depth,
  isOpen,
  place,
  flip,
}: Row & { place: number; flip: () => void }): ReactNode {
  const { name, type, value, children = [] } = variable;
  return (
    <tr aria-rowindex={place}>
      <th scope="row" title={name} style={{ paddingLeft: 8 + depth * 16 }}>
        {children.length > 0 ? (
          <button type="button" className="inspector-variable" aria-expanded={isOpen} onClick={flip}>
            <Icon name={isOpen ? 'chevron-down' : 'chevron-right'} />
            <span className="truncated">{name}</span>
          </button>
        ) : (
          <span className="inspector-variable">
            <Icon />
            <span className="truncated">{name}</span>
          </span>
        )}
      </th>
      <td title={value ?? undefined}>
        {value === null || variable.children ? <span className="muted">{value ?? 'NULL'}</span> : value}
      </td>
      <td className="muted" title={type}>
        {type}
      </td>
    </tr>
  );
}

export function Variables(): ReactNode {
  const scopes = useRun(({ update }) => update?.inspection?.scopes) ?? [];
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const tables = scopes
    .filter(({ variables }) => variables.length > 0)
    .map(({ name, variables }) => ({ name, rows: rowsOf(variables, name, flipped) }));
  if (tables.length === 0) return <p className="inspector-note">The program has no variables here.</p>;
  const rowsAbove = (table: number): number =>
    tables.slice(0, table).reduce((sum, { rows }) => sum + rows.length + 1, 1);
  return (
    <div ref={setScroller} className="inspector-body" tabIndex={0}>
      {tables.map(({ name, rows }, at) => (
        <table key={name} className="inspector-table" aria-rowcount={rows.length + 1}>
          <thead>
            <tr aria-rowindex={1}>
              <th>{name}</th>
              <th>value</th>
              <th>type</th>
            </tr>
          </thead>
          <RowsInSight rows={rows} scroller={scroller} above={rowsAbove(at)}>
            {(row, place) => (
              <Variable
                key={row.id}
                {...row}
                place={place}
                flip={() => setFlipped(toggled(flipped, row.id))}
              />
            )}
          </RowsInSight>
        </table>
      ))}
    </div>
  );
}
