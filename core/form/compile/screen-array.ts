import { itemTypes } from '../catalog/item-types';
import { firstRow, type TagShape } from '../grid/shapes';
import type { FormNode } from '../tree/form-node';
import { isFieldItem, type Item } from './items';

/** Makes a field whose tag is repeated a `Matrix`. The copies come row by row. */
export function describeArray(item: Item, copies: readonly TagShape[], parent: FormNode): void {
  const { problems } = item.unit;
  const [first, second] = copies;
  if (!first) return;
  if (!isFieldItem(item)) {
    if (second && parent.tag !== 'ScrollGrid') {
      problems.error(
        -6808,
        firstRow(second),
        `Only fields can be repeated. Give this ${itemTypes[item.kind].keyword} a tag of its own.`,
      );
    }
    return;
  }
  const columnCount = copies.filter((copy) => copy.y === first.y).length;
  const stepX = columnCount > 1 && second ? second.x - first.x : 0;
  const stepY = (copies[columnCount]?.y ?? first.y + 1) - first.y;
  const { attributes } = item.holder;
  item.holder.tag = 'Matrix';
  item.rowCount = copies.length;
  attributes.pageSize = String(copies.length);
  if (columnCount > 1) Object.assign(attributes, { columnCount: String(columnCount), stepX: String(stepX) });
  if (stepY > 1) attributes.stepY = String(stepY);

  if (copies.some((copy) => copy.isBroken)) return;
  const unequal = copies.find((copy) => copy.width !== first.width);
  const astray = copies.find(
    (copy, index) =>
      copy.x !== first.x + (index % columnCount) * stepX ||
      copy.y !== first.y + Math.floor(index / columnCount) * stepY,
  );
  if (unequal)
    problems.error(
      -2893,
      firstRow(unequal),
      `Make this copy of the tag ${first.width} cells wide, like the first.`,
    );
  else if (astray)
    problems.error(-6832, firstRow(astray), 'Line the copies of this tag up, at equal distances.');
}
