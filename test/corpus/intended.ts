import { tabStops } from '../../core/edit/commands/tab-order';
import {
  ancestorsOf,
  cellsOf,
  isOnCells,
  ownerOf,
  staticTextOf,
  tagOf,
  valueOf,
  withDescendants,
} from '../../core/edit/outline/element';
import { sharesRows } from '../../core/edit/sketch/figure';
import { isList, itemTypes } from '../../core/form/catalog/item-types';
import { joinTokens } from '../../core/form/syntax/values';

const count = (outline, test) => [...outline.elements.values()].filter(test).length;
const sameCells = (a, b, keys) => keys.every((key) => a?.[key] === b?.[key]);
const fieldsOf = (record) => record.fields.map(({ holder }) => holder.attributes.name).join();
const kindsIn = (element) =>
  withDescendants(element)
    .map(({ kind, role }) => kind ?? role)
    .join();
const grownBy = (before, after, axis) =>
  after.block.area[axis === 'x' ? 'width' : 'height'] - before.block.area[axis === 'x' ? 'width' : 'height'];
const isInScrollGrid = (element) => ancestorsOf(element).some(({ kind }) => kind === 'SCROLLGRID');

const closersIn = (outline) =>
  count(outline, ({ role, shapes }) => role === 'region' && shapes[0].rows.length === 2);

/**
 * A drop lands on its cell, or to the right of it: past its own bracket, the edge of a region or a neighbour that
 * it grazed. It lands lower only to leave a row for a closing tag.
 */
function landed(element, cell, { before, after }) {
  const { x, y } = cellsOf(element);
  const isAfter = (shape) =>
    element.shapes.some((own) => sharesRows(own, shape)) &&
    shape.x < cell.x + 1 &&
    x - shape.x - shape.width <= 3;
  const isPastNeighbour =
    x > cell.x && element.parent.children.some((other) => other !== element && other.shapes.some(isAfter));
  const isOnRow =
    (y >= cell.y && y - cell.y <= closersIn(after) - closersIn(before)) ||
    y === cell.y ||
    isInScrollGrid(element);
  return (
    isOnRow &&
    (x === cell.x || (x === cell.x + 1 && cell.x === (cellsOf(element.parent)?.x ?? 0)) || isPastNeighbour)
  );
}

/**
 * For each command, whether the new outline is what the intent asked for. `old` and `now` are the first of
 * the elements that it was given, and of those that it selected.
 */
export const intended = {
  add({ kind, target, withCaption }, { before, after, now }) {
    if (kind === 'TEXT' || kind === 'LINE')
      return now.role === 'text' && landed(now, target.cell, { before, after });
    if (itemTypes[kind].role === 'menu')
      return now.role === 'menu' && after.elements.size > before.elements.size;
    const isAsked =
      now.kind === kind || (now.role === 'column' && itemTypes[now.kind].node === itemTypes[kind].node);
    const isPlaced =
      !target.cell ||
      !isOnCells(now) ||
      (withCaption ? cellsOf(now).x >= target.cell.x : landed(now, target.cell, { before, after }));
    const isIndexed =
      target.index === undefined || kind === 'PHANTOM' || now.parent.children[target.index] === now;
    return (
      isAsked &&
      isPlaced &&
      isIndexed &&
      count(after, (element) => element.kind === now.kind) >
        count(before, (element) => element.kind === now.kind)
    );
  },
  move({ target }, { before, after, old, now }) {
    if (old.block)
      return (
        kindsIn(now) === kindsIn(old) &&
        count(after, ({ item }) => item) === count(before, ({ item }) => item)
      );
    if (tagOf(old)?.key !== tagOf(now)?.key) return false;
    if (isList(before.get(target.into).kind ?? ''))
      return now.role === 'column' && now.parent.id === target.into;
    return now.area.id === target.into && (!target.cell || landed(now, target.cell, { before, after }));
  },
  nudge({ dx, dy }, { before, after, old, now }) {
    if (!isOnCells(old))
      return (
        now.parent.children.indexOf(now) === old.parent.children.indexOf(old) + dy &&
        kindsIn(now) === kindsIn(old)
      );
    return landed(now, { x: cellsOf(old).x + dx, y: cellsOf(old).y + dy }, { before, after });
  },
  resize({ cells }, { old, now }) {
    if (isList(old.kind ?? '')) return cellsOf(now).width >= cells.width;
    if (old.role === 'column') return cellsOf(now).width === cells.width;
    // An unclosed group ends where the next thing makes it end.
    const isOpen = now.role === 'region' && now.shapes[0].rows.length === 1;
    return sameCells(cellsOf(now), cells, isOpen ? ['x', 'y', 'width'] : ['x', 'y', 'width', 'height']);
  },
  remove(_, { before, after, old }) {
    const gone = withDescendants(old).filter(({ item, scope }) => item && scope === old.scope);
    const isFewer =
      after.elements.size < before.elements.size || count(after, ({ kind }) => kind === 'GRID') > 0;
    return (
      isFewer && after.form.main.index.items.length === before.form.main.index.items.length - gone.length
    );
  },
  align({ edge }, { selected }) {
    const edgeOf = ({ shapes }) => {
      const [left, right] = [
        Math.min(...shapes.map(({ x }) => x)),
        Math.max(...shapes.map(({ x, width }) => x + width)),
      ];
      return { left, right, center: (left + right) / 2 }[edge];
    };
    return selected.length === 2 && Math.abs(edgeOf(selected[0]) - edgeOf(selected[1])) <= 0.5;
  },
  distribute(_, { selected }) {
    const spans = selected
      .map(({ shapes }) => [shapes[0].y, shapes.at(-1).y + shapes.at(-1).height])
      .sort((a, b) => a[0] - b[0]);
    return Math.abs(spans[1][0] - spans[0][1] - (spans[2][0] - spans[1][1])) <= 1;
  },
  sameSize: (_, { selected }) =>
    selected.length === 2 && cellsOf(selected[0]).width === cellsOf(selected[1]).width,
  insertLane: ({ id, axis }, { before, old, after }) =>
    [0, 1, 2].includes(grownBy(old, after.get(id), axis)) &&
    (axis === 'x' || after.form.text !== before.form.text),
  deleteLane: ({ id, axis }, { old, after }) =>
    grownBy(old, after.get(id), axis) <= 0 &&
    (axis === 'y' || kindsIn(after.get(id)).length === kindsIn(old).length),
  setText: ({ text }, { now }) =>
    [
      staticTextOf(now),
      valueOf(now, 'text'),
      valueOf(now, 'aggregateText'),
      now.node?.attributes.text,
    ].includes(text),
  setRows: ({ count: rows }, { now }) =>
    now.role === 'item' ? now.shapes.length === rows : Number(valueOf(now, 'pageSize')) === rows,
  captionsToLabels: (_, { selected }) =>
    selected.length > 1 &&
    selected.every((label) => label.kind === 'STATIC_LABEL' && valueOf(label, 'justify') === 'right'),
  wrap: ({ kind }, { old, now }) => now.kind === kind && kindsIn(now).endsWith(kindsIn(old)),
  unwrap: (_, { before, after, old }) =>
    count(after, ({ kind }) => kind === old.kind) === count(before, ({ kind }) => kind === old.kind) - 1,
  convert: ({ kind }, { now }) => now.kind === kind,
  setAttribute({ keyword, size, value }, { now }) {
    const written = ownerOf(now).attributes.filter(
      (attribute) => attribute.keyword === keyword && attribute.size?.key === size,
    );
    if (value === undefined) return written.length === 0;
    return written.some(
      (attribute) => joinTokens(attribute.value).replace(/^= ?/, '').toLowerCase() === value.toLowerCase(),
    );
  },
  setHeader({ part, value }, { now }) {
    const { field, name } = ownerOf(now) ?? now.record.syntax;
    const written = {
      field: field?.column.text,
      tag: tagOf(now)?.text,
      name: name?.text,
      type: field?.sqlType ?? '',
    }[part];
    return written.toLowerCase() === value.toLowerCase();
  },
  setTabStop({ id, position }, { before, after }) {
    const others = (outline) =>
      tabStops(outline)
        .map((stop) => stop.id)
        .filter((other) => other !== id)
        .join();
    return tabStops(after)[position].id === id && others(after) === others(before);
  },
  setSetting({ setting, value }, { after }) {
    const { delimiters = '', sample = '' } = after.form.root.attributes;
    return (setting === 'DELIMITERS' ? delimiters : sample) === value;
  },
  setKeyLabel: ({ key, text }, { after }) =>
    after.form.root.children.some(
      ({ tag, attributes }) =>
        tag === 'KeyLabel' && attributes.name === key.toLowerCase() && attributes.text === text,
    ),
  addRecord: ({ fields }, { now }) => fieldsOf(now.record) === fields.join(),
  setRecord: ({ fields }, { now }) => fieldsOf(now.record) === fields.join(),
  duplicate: (_, { old, now }) =>
    now.kind === old.kind &&
    (old.role === 'column' || kindsIn(now) === kindsIn(old)) &&
    cellsOf(now)?.width === cellsOf(old)?.width,
  paste: (_, { before, after, now }) =>
    now.item !== undefined && after.form.main.index.items.length === before.form.main.index.items.length + 1,
};
