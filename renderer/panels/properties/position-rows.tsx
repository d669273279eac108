import type { ReactNode } from 'react';
import type { Intent } from '../../../core/edit/intent';
import {
  cellsOf,
  type Element,
  isInStack,
  isOnCells,
  staticTextOf,
  valueOf,
} from '../../../core/edit/outline/element';
import { isList } from '../../../core/form/catalog/item-types';
import { isFieldItem } from '../../../core/form/compile/items';
import type { DesignerProps } from '../../designer/designer';
import { InputRow } from './input-row';
import { PropertyGroup } from './property-row';

const labels = { x: 'Column', y: 'Row', width: 'Width', height: 'Height' };

/** To `Number` an emptied field is 0, which would move the item. This way it is refused. */
function countIn(text: string): number {
  return text.trim() === '' ? NaN : Number(text);
}

function resizableSides(element: Element): ('width' | 'height')[] {
  const { role, shapes, part } = element;
  const isSizedByItsText = staticTextOf(element) !== undefined && shapes[0]?.is !== 'line';
  if (role === 'aggregate' || isSizedByItsText) return [];
  return role === 'column' || role === 'text' || part ? ['width'] : ['width', 'height'];
}

/** Where an element is on its grid, and how many cells and rows it takes. */
export function PositionRows({ designer, element }: DesignerProps & { element: Element }): ReactNode {
  const { id, role, kind, area, item, shapes } = element;
  const cells = cellsOf(element);
  const hasRows =
    !isInStack(element) &&
    (isList(kind ?? '') || kind === 'SCROLLGRID' || (role === 'item' && item && isFieldItem(item)));
  const row = (part: keyof typeof labels, help: string, intent: (count: number) => Intent): ReactNode => (
    <InputRow
      key={part}
      designer={designer}
      label={labels[part]}
      help={help}
      value={cells?.[part] ?? ''}
      intent={(text) => intent(countIn(text))}
    />
  );
  return (
    <PropertyGroup title="Position">
      {cells &&
        area &&
        isOnCells(element) &&
        (['x', 'y'] as const).map((axis) =>
          row(axis, 'Counted in cells, from 0.', (count) => ({
            do: 'move',
            ids: [id],
            target: { into: area.id, cell: { x: cells.x, y: cells.y, [axis]: count } },
          })),
        )}
      {cells &&
        resizableSides(element).map((side) =>
          row(side, 'In cells.', (count) => ({ do: 'resize', id, cells: { ...cells, [side]: count } })),
        )}
      {hasRows && (
        <InputRow
          designer={designer}
          label={role === 'item' ? 'Copies' : 'Rows'}
          help={role === 'item' ? 'Several copies make a screen array.' : 'The rows that are drawn.'}
          value={role === 'item' ? shapes.length : (valueOf(element, 'pageSize') ?? '')}
          intent={(text) => ({ do: 'setRows', id, count: countIn(text) })}
        />
      )}
    </PropertyGroup>
  );
}
