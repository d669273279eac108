import { type PointerEvent, type ReactNode, useMemo, useState } from 'react';
import type { Intent, Target } from '../../core/edit/intent';
import type { Schema, SchemaColumn } from '../../core/resources/schema/parse-schema';
import { addColumns } from '../../core/scaffold/column-form';
import { insertionTarget } from '../designer/clipboard';
import type { DesignerProps } from '../designer/designer';
import { trackDrag } from '../designer/drag';
import { carrying } from '../designer/drop-zones';
import { TextInput } from '../ui/inputs';
import { RowTree, type TreeRow } from '../ui/row-tree';
import { toggled } from '../ui/toggled';

interface Row extends TreeRow {
  readonly columns: readonly SchemaColumn[];
}

const idOf = ({ table, name }: SchemaColumn): string => `${table}.${name}`;

function rowOf(column: SchemaColumn): Row {
  const { name, sqlType } = column;
  return { id: idOf(column), depth: 1, icon: 'symbol-field', label: name, note: sqlType, columns: [column] };
}

function rowsOf(schema: Schema, query: string, isOpen: (table: string) => boolean): Row[] {
  return [...schema.tables].flatMap(([table, all]) => {
    const columns = [...all.values()].filter((column) => idOf(column).includes(query));
    if (columns.length === 0) return [];
    const heading = { id: table, depth: 0, icon: 'table', label: table, isOpen: isOpen(table), columns };
    return heading.isOpen ? [heading, ...columns.map(rowOf)] : [heading];
  });
}

/** Tables and columns, which are dragged onto the form. Ctrl or Shift and a click gathers several. */
export function ColumnTree({ designer, schema }: DesignerProps & { schema: Schema }): ReactNode {
  const [query, setQuery] = useState('');
  const [opened, setOpened] = useState<ReadonlySet<string>>(
    () => new Set(designer.state.outline.form.main.unit.tables.values()),
  );
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  // Under a filter every table starts open, to show what was found in it.
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(
    () => rowsOf(schema, query, (table) => (query ? !folded.has(table) : opened.has(table))),
    [schema, query, opened, folded],
  );
  const filter = (typed: string): void => {
    setQuery(typed.trim().toLowerCase());
    setFolded(new Set());
  };
  const columnsOf = (row: Row): readonly SchemaColumn[] =>
    selected.has(row.id) ? rows.flatMap(({ id, columns }) => (selected.has(id) ? columns : [])) : row.columns;
  const adding = (row: Row, target: Target): Intent =>
    addColumns(designer.state.outline, schema, columnsOf(row), target);

  const onPress = (row: Row, event: PointerEvent): void => {
    if (row.depth > 0 && (event.ctrlKey || event.metaKey || event.shiftKey))
      return setSelected(toggled(selected, row.id));
    if (!selected.has(row.id)) setSelected(new Set(row.depth > 0 ? [row.id] : []));
    const count = columnsOf(row).length;
    const gesture = carrying({ kind: 'EDIT', withCaption: true }, count > 1 ? `${count} columns` : row.label);
    trackDrag(designer, event, {
      ...gesture,
      move(pointer) {
        const intent = gesture.move(pointer);
        return intent?.do === 'add' ? adding(row, intent.target) : undefined;
      },
    });
  };

  return (
    <>
      <header>
        <TextInput
          aria-label="Filter columns"
          placeholder="Filter columns"
          onChange={({ target }) => filter(target.value)}
        />
      </header>
      {rows.length === 0 && <p className="empty-state">No column matches.</p>}
      <RowTree
        label="Tables and columns"
        rows={rows}
        isSelected={({ id }) => selected.has(id)}
        onToggle={({ id }) => (query ? setFolded(toggled(folded, id)) : setOpened(toggled(opened, id)))}
        onPress={onPress}
        onChoose={(row) => designer.perform(adding(row, insertionTarget(designer, true)))}
      />
    </>
  );
}
