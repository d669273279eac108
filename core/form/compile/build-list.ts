import type { Range } from '../../text/range';
import { attributeSpecs } from '../catalog/attributes';
import { type ListColumn, readListLayout, titleText } from '../grid/list-layout';
import { firstRow, idOf, rowsOfAll, type Shape } from '../grid/shapes';
import type { Block, Definition } from '../syntax/syntax';
import { isNumericType } from './check-values';
import { isFieldItem, type Item } from './items';
import { createNode, type OpenNode, setText } from './nodes';
import { placeItem, type Scope, sizeWidget } from './scope';

export interface ListSource {
  readonly kind: 'TABLE' | 'TREE';
  readonly shapes: readonly Shape[];
  readonly header: Range;
  readonly owner?: Block | Definition;
}

/** Reads the drawing of a TABLE or TREE. Its columns become children once their record is known. */
export function buildList({ kind, shapes, header, owner }: ListSource, node: OpenNode, scope: Scope): void {
  const { unit, index } = scope;
  const errors = unit.problems.errorCount;
  const layout = readListLayout(shapes, index.isAggregate, unit.problems);
  if (layout.columns.length === 0 && !(owner?.is === 'block' && !owner.area)) {
    unit.problems.error(-6824, header, `This ${kind} has no columns. Draw a row of field tags in it.`);
  }
  node.attributes.pageSize = String(layout.rowCount);
  const columns = layout.columns.flatMap((column) => buildColumn(column, node, scope) ?? []);
  for (const column of columns) column.rowCount = layout.rowCount;
  const isBroken = shapes.some((shape) => shape.is === 'tag' && shape.isBroken);
  const isDamaged = isBroken || unit.problems.errorCount > errors || columns.length < layout.columns.length;
  scope.lists.push({ kind, node, columns, header, owner, isDamaged });
}

function buildColumn(
  { cells, title, aggregate }: ListColumn,
  table: OpenNode,
  scope: Scope,
): Item | undefined {
  const [first] = cells;
  const item = scope.index.ofTag(idOf(first));
  if (!item || !first.parts[0]) return undefined;
  if (!isFieldItem(item)) {
    scope.unit.problems.error(
      -6808,
      firstRow(first),
      'A column must be a field. Define it with = and a field name.',
    );
    return undefined;
  }
  if (!placeItem(item, rowsOfAll(cells), table, scope)) return undefined;
  makeColumn(item);
  sizeWidget(item, first.parts[0], first.height);
  if (title) item.holder.attributes.text ??= titleText(title);
  const summary = aggregate && scope.index.ofTag(idOf(aggregate));
  if (summary) {
    const { aggregateType = 'sum', aggregateText } = summary.widget.attributes;
    Object.assign(item.holder.attributes, { aggregateName: summary.holder.attributes.name, aggregateType });
    const isLocalized = summary.widget.children.some((child) => child.tag === 'LStr');
    if (aggregateText !== undefined) setText(item.holder, 'aggregateText', aggregateText, isLocalized);
    summary.isPlaced = true;
  }
  return item;
}

export function makeColumn({ holder }: Item): void {
  holder.tag = 'TableColumn';
  if (isNumericType(holder.attributes.sqlType)) holder.attributes.numAlign = '1';
}

const treeAttributes = attributeSpecs.filter(({ items }) => items.has('TREE') && items.size === 1);

/** Moves what only a tree has into its `TreeInfo`. */
export function addTreeInfo(node: OpenNode): void {
  const info = createNode('TreeInfo');
  for (const { xml } of treeAttributes) {
    const value = node.attributes[xml];
    if (value !== undefined) info.attributes[xml] = value;
    delete node.attributes[xml];
  }
  node.children.push(info);
}
