import type { CSSProperties, DragEvent, PointerEvent, ReactNode } from 'react';
import type { ListView, NodeData, NodeId } from '../../../core/dialog/protocol';
import { Icon } from '../../ui/icon';
import { ContextMenu, type MenuGroups } from '../../ui/menu';
import { alignmentOf } from '../controls/field';
import { drag, lengthOf } from '../layout/drag';
import { widgetIn } from '../layout/stretch';
import { useSession } from '../run/use-run';
import { allows, columnsOf } from './columns';

interface TableHeaderProps {
  readonly table: NodeData;
  readonly columns: readonly NodeData[];
  readonly list: ListView | undefined;
  /** The style attribute `headerAlignment`. */
  readonly alignment: string | undefined;
  readonly resize: (widths: ReadonlyMap<NodeId, number>) => void;
  readonly move: (column: NodeId, to: NodeId) => void;
}

const narrowest = 24;
const dragType = 'application/x-formwright-column';

export function TableHeader({ table, columns, list, alignment, resize, move }: TableHeaderProps): ReactNode {
  const session = useSession();
  const sortBy = (column: NodeData): void => {
    if (!list?.isActive || !allows(table, column, 'sortable')) return;
    // Ascending, descending, and back to the program's order.
    const sort = list.sort?.field === column.id ? list.sort : undefined;
    session.send({
      kind: 'sort',
      list: list.id,
      field: sort?.descending ? undefined : column.id,
      descending: sort !== undefined,
    });
  };
  const startResize = (event: PointerEvent, column: NodeData): void => {
    const cells = event.currentTarget.closest('[role=row]')?.children;
    const widths = new Map(
      columns.map(({ id }, at) => [id, cells?.[at] ? lengthOf(cells[at], 'width') : narrowest]),
    );
    drag(event, (x) =>
      resize(new Map(widths).set(column.id, Math.max((widths.get(column.id) ?? 0) + x, narrowest))),
    );
  };
  const drop = (event: DragEvent, column: NodeData): void => {
    event.stopPropagation();
    if (event.dataTransfer.types.includes(dragType))
      move(Number(event.dataTransfer.getData(dragType)), column.id);
  };
  // A column that the form or the program hides is not the user's to show.
  const menu = (): MenuGroups => [
    columnsOf(table)
      .filter(({ attributes }) => attributes.hidden !== '1')
      .map((column) => {
        const isShown = column.attributes.hidden !== '2';
        return {
          label: column.attributes.text || (column.attributes.colName ?? ''),
          isChecked: isShown,
          isDisabled: isShown && (!allows(table, column, 'hidable') || columns.length === 1),
          run: () => session.send({ kind: 'hide-column', field: column.id, hidden: isShown }),
        };
      }),
    [{ label: 'Reset Column Widths', run: () => resize(new Map()) }],
  ];
  return (
    <ContextMenu groups={menu}>
      <div role="row" className="run-row run-header">
        {columns.map((column) => {
          const sort = list?.sort?.field === column.id ? list.sort : undefined;
          const own = widgetIn(column).attributes.justify ?? alignmentOf(column).textAlign;
          const textAlign = (
            /^(left|center|right)$/.test(alignment ?? '') ? alignment : own
          ) as CSSProperties['textAlign'];
          return (
            <div
              key={column.id}
              role="columnheader"
              aria-label={column.attributes.text?.trim() || column.attributes.colName}
              aria-sort={sort && (sort.descending ? 'descending' : 'ascending')}
              draggable={allows(table, column, 'movable')}
              style={{ textAlign }}
              onClick={() => sortBy(column)}
              onDragStart={(event) => event.dataTransfer.setData(dragType, String(column.id))}
              onDragOver={(event) => allows(table, column, 'movable') && event.preventDefault()}
              onDrop={(event) => drop(event, column)}
            >
              <span className="run-caption">{column.attributes.text}</span>
              {sort && <Icon name={sort.descending ? 'arrow-small-down' : 'arrow-small-up'} />}
              {allows(table, column, 'sizable') && (
                <span
                  className="run-column-edge"
                  onPointerDown={(event) => startResize(event, column)}
                  onClick={(event) => event.stopPropagation()}
                />
              )}
            </div>
          );
        })}
      </div>
    </ContextMenu>
  );
}
