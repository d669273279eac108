import { copyElements } from '../../core/edit/commands/copy';
import { conversionsOf } from '../../core/edit/commands/convert';
import { rightAlignedCaptions } from '../../core/edit/commands/captions-to-labels';
import { targetAfter } from '../../core/edit/commands/paste';
import { captionKeyword } from '../../core/edit/commands/set-text';
import { tabStops } from '../../core/edit/commands/tab-order';
import { canUnwrap, wrappersOf } from '../../core/edit/commands/wrap';
import { cellsOf, isGrid, isOnCells, ownerOf, tagOf } from '../../core/edit/outline/element';
import { outlineOf } from '../../core/edit/outline/outline';
import { attributeSpecs } from '../../core/form/catalog/attributes';
import { isList, kindsWithRole } from '../../core/form/catalog/item-types';

/** A small generator with a seed, so that a run can be repeated. */
export function seededRandom(seed) {
  let state =
    [...String(seed)].reduce(
      (hash, character) => Math.imul(hash ^ character.charCodeAt(0), 16777619),
      2166136261,
    ) || 1;
  const below = (count) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % count;
  };
  return {
    below,
    between: (low, high) => low + below(high - low + 1),
    pick: (values) => values[below(values.length || 1)],
  };
}

const widgets = [
  ...kindsWithRole('field').filter((kind) => kind !== 'AGGREGATE' && kind !== 'PHANTOM'),
  ...kindsWithRole('static'),
];
const words = ['Name', 'Total due:', 'A [b] <c>', 'It\'s "so"', 'x', 'A rather long caption'];
const sampleValues = {
  flag: () => '',
  text: (_, random) => random.pick(['"Some text"', '%"a.key"']),
  string: () => '"value"',
  choice: ({ options, isQuoted }, random) =>
    isQuoted ? JSON.stringify(random.pick(options)) : random.pick(options),
  integer: (_, random) => String(random.between(1, 900)),
  literal: (_, random) => String(random.between(2, 9)),
  name: () => 'pick_one',
  size: () => '12 PIXELS',
  accelerator: () => 'Control-K',
  items: () => '(("a", "First"), ("b", "Second"))',
  include: () => '(NULL, 1 TO 5)',
  properties: () => '(size = 2)',
  color: () => 'BLUE',
};

/**
 * For each kind of gesture, a maker of intents like those that the window sends: it offers what the window
 * offers, and aims anywhere. A maker gives nothing when the form has nothing to apply it to.
 */
export function intentMakers(form, random, otherClip) {
  const { pick, between, below } = random;
  const outline = outlineOf(form);
  const all = [...outline.elements.values()].filter(({ scope }) => scope === form.main);
  const one = (test, make) => {
    const element = pick(all.filter(test));
    return element && make(element);
  };
  const isContainer = ({ role, parent, kind }) =>
    role === 'container' && parent && kind !== 'SCREEN' && kind !== 'STACK';
  const isItem = ({ role, item }) => item && role !== 'region';
  const isListElement = ({ kind }) => isList(kind ?? '');
  const onGrid = ({ id, block: { area } }) => ({
    into: id,
    cell: { x: below((area?.width ?? 0) + 3), y: below((area?.height ?? 0) + 2) },
  });
  const anyGrid = (make) => one(isGrid, (grid) => make(onGrid(grid), grid));
  const inLayoutGrid = (make) =>
    one(
      ({ kind }) => kind === 'GRID',
      (grid) => make(onGrid(grid)),
    );
  const childIndex = ({ id, children }) => ({
    into: id,
    index: below(children.filter(({ role }) => role !== 'phantom').length + 1),
  });
  const beside = ({ id }) => ({ into: id, side: pick(['top', 'bottom', 'left', 'right']) });
  const resized = (element, dw, dh) => {
    const cells = cellsOf(element);
    return {
      do: 'resize',
      id: element.id,
      cells: { ...cells, width: Math.max(1, cells.width + dw), height: Math.max(1, cells.height + dh) },
    };
  };
  /** Some items of one grid, of which each differs from the others in `axis`. */
  const several = (count, axis, make) =>
    one(isOnCells, ({ parent }) => {
      const chosen = [];
      for (const child of parent.children.slice(below(parent.children.length))) {
        if (child.role === 'item' && chosen.every((other) => cellsOf(other)[axis] !== cellsOf(child)[axis]))
          chosen.push(child);
      }
      return chosen.length >= count && make(chosen.slice(0, count).map(({ id }) => id));
    });
  const lane = (action) =>
    anyGrid(({ into, cell }) => {
      const axis = pick(['x', 'y']);
      return { do: action, id: into, axis, at: cell[axis] };
    });
  const isCopyable = (element) =>
    isOnCells(element) || isContainer(element) || ['column', 'stacked'].includes(element.role);

  return {
    'add item': () =>
      anyGrid((target) => ({ do: 'add', kind: pick(widgets), target, withCaption: below(2) === 0 })),
    'add text': () => anyGrid((target) => ({ do: 'add', kind: pick(['TEXT', 'LINE']), target })),
    'add layout tag': () =>
      inLayoutGrid((target) => ({ do: 'add', kind: pick(['GROUP', 'TABLE', 'TREE', 'SCROLLGRID']), target })),
    'add container': () =>
      one(isContainer, (element) => ({
        do: 'add',
        kind: pick(['GRID', 'TABLE', 'TREE', 'GROUP', 'FOLDER', 'VBOX', 'HBOX']),
        target: beside(element),
      })),
    'add page': () =>
      one(
        ({ kind }) => kind === 'FOLDER',
        (folder) => ({ do: 'add', kind: 'PAGE', target: childIndex(folder) }),
      ),
    'add column': () =>
      one(isListElement, (list) => ({
        do: 'add',
        kind: pick(['EDIT', 'DATEEDIT', 'CHECKBOX', 'PHANTOM']),
        target: childIndex(list),
      })),
    'add summary': () =>
      one(
        ({ role, children }) => role === 'column' && !children[0],
        ({ id }) => ({ do: 'add', kind: 'AGGREGATE', target: { into: id } }),
      ),
    'add to container': () =>
      one(
        ({ role }) => role === 'container' || role === 'hbox',
        ({ id }) => ({ do: 'add', kind: 'EDIT', target: { into: id }, withCaption: true }),
      ),
    'add menu entry': () => ({
      do: 'add',
      kind: pick(['ITEM', 'SEPARATOR', 'ACTION', 'MENU_GROUP', 'COMMAND']),
      target: { into: 'form' },
    }),
    move: () =>
      one(isOnCells, ({ id, area }) => ({
        do: 'move',
        ids: [id],
        target: isGrid(area) ? onGrid(area) : { into: area.id },
      })),
    'move between': () =>
      one(
        ({ role }) => ['item', 'part', 'column', 'text'].includes(role),
        ({ id }) => anyGrid((target) => ({ do: 'move', ids: [id], target })),
      ),
    'move to list': () =>
      one(
        ({ role, item }) => (role === 'item' || role === 'column') && item?.definition.field,
        ({ id }) => one(isListElement, (list) => ({ do: 'move', ids: [id], target: childIndex(list) })),
      ),
    'move container': () =>
      one(isContainer, ({ id }) =>
        one(
          (other) => isContainer(other) && !`${other.id}/`.startsWith(`${id}/`),
          (other) => ({ do: 'move', ids: [id], target: beside(other) }),
        ),
      ),
    nudge: () =>
      one(isOnCells, ({ id }) => ({
        do: 'nudge',
        ids: [id],
        ...pick([
          { dx: 1, dy: 0 },
          { dx: -1, dy: 0 },
          { dx: 0, dy: 1 },
          { dx: 0, dy: -1 },
        ]),
      })),
    reorder: () =>
      one(
        (element) =>
          element.parent?.children.filter(({ role }) => role === element.role).length > 1 &&
          !isOnCells(element) &&
          element.role !== 'phantom' &&
          element.kind !== 'SCREEN',
        (element) => ({
          do: 'nudge',
          ids: [element.id],
          dx: 0,
          dy: element.parent.children[0] === element ? 1 : -1,
        }),
      ),
    resize: () =>
      one(
        ({ role }) => ['item', 'region', 'hbox'].includes(role),
        (element) =>
          below(3) ? resized(element, pick([-3, -1, 2, 7]), 0) : resized(element, 0, pick([-1, 1, 2])),
      ),
    'resize column': () =>
      one(
        (element) => element.role === 'column' || (element.part && tagOf(element)),
        (element) => resized(element, pick([-4, -1, 3]), 0),
      ),
    remove: () =>
      one(
        ({ parent, role }) => parent || role === 'menu' || role === 'phantom',
        ({ id }) => ({ do: 'remove', ids: [id] }),
      ),
    align: () => several(2, 'y', (ids) => ({ do: 'align', ids, edge: pick(['left', 'right', 'center']) })),
    distribute: () => several(3, 'y', (ids) => ({ do: 'distribute', ids, axis: 'y' })),
    'same size': () => several(2, 'y', (ids) => ({ do: 'sameSize', ids, axis: 'x' })),
    'insert row or column': () => lane('insertLane'),
    'delete row or column': () => lane('deleteLane'),
    'set text': () =>
      one(
        (element) => captionKeyword(element) || element.shapes[0]?.is === 'text',
        ({ id }) => ({ do: 'setText', id, text: pick(words) }),
      ),
    'set rows': () =>
      one(
        (element) =>
          isListElement(element) ||
          element.kind === 'SCROLLGRID' ||
          (element.role === 'item' && element.shapes[1]),
        ({ id }) => ({ do: 'setRows', id, count: between(1, 6) }),
      ),
    'captions to labels': () =>
      one(
        (element) => isGrid(element) && rightAlignedCaptions(element)[0],
        ({ id }) => ({ do: 'captionsToLabels', id }),
      ),
    wrap: () =>
      one(
        (element) => wrappersOf(element)[0],
        (element) => ({ do: 'wrap', ids: [element.id], kind: pick(wrappersOf(element)) }),
      ),
    unwrap: () => one(canUnwrap, ({ id }) => ({ do: 'unwrap', id })),
    convert: () =>
      one(
        (element) => conversionsOf(element)[0],
        (element) => ({ do: 'convert', ids: [element.id], kind: pick(conversionsOf(element)) }),
      ),
    'set attribute': () =>
      one(ownerOf, ({ id, kind }) => {
        const spec = pick(
          attributeSpecs.filter(
            ({ items, shape, group }) =>
              items.has(kind) && group !== 'Legacy' && sampleValues[shape.kind] && shape.suggests !== 'field',
          ),
        );
        return (
          spec && {
            do: 'setAttribute',
            ids: [id],
            keyword: spec.keyword,
            value: sampleValues[spec.shape.kind](spec.shape, random),
          }
        );
      }),
    'reset attribute': () =>
      one(
        (element) => ownerOf(element)?.attributes[0],
        (element) => {
          const { keyword, size } = pick(ownerOf(element).attributes);
          return { do: 'setAttribute', ids: [element.id], keyword, size: size?.key };
        },
      ),
    'rename field': () =>
      one(
        (element) => isItem(element) && element.item.definition.field,
        ({ id }) => ({ do: 'setHeader', id, part: 'field', value: `renamed${below(999)}` }),
      ),
    'rename tag': () =>
      one(
        (element) => isItem(element) && tagOf(element),
        ({ id }) => ({ do: 'setHeader', id, part: 'tag', value: `${pick([...'qwyz'])}${below(10)}` }),
      ),
    'set name': () =>
      one(
        (element) =>
          (isContainer(element) && element.kind !== 'FORM') ||
          element.record ||
          (ownerOf(element)?.tag && !ownerOf(element).field),
        ({ id }) => ({ do: 'setHeader', id, part: 'name', value: `named${below(999)}` }),
      ),
    'set type': () =>
      one(
        ({ node }) => node?.attributes.sqlTabName === 'formonly',
        ({ id }) => ({ do: 'setHeader', id, part: 'type', value: pick(['VARCHAR(20)', 'char', '']) }),
      ),
    'tab order': () =>
      tabStops(outline)[1] && {
        do: 'setTabStop',
        id: pick(tabStops(outline)).id,
        position: below(tabStops(outline).length),
      },
    'add record': () =>
      one(
        ({ node }) => node?.tag === 'FormField' && node.children[0].tag !== 'Aggregate',
        ({ node }) => ({ do: 'addRecord', fields: [node.attributes.name] }),
      ),
    'edit record': () =>
      one(
        ({ record }) => record?.fields[1],
        ({ id, record }) => ({
          do: 'setRecord',
          id,
          fields: record.fields.map(({ holder }) => holder.attributes.name).reverse(),
        }),
      ),
    'set delimiters or sample': () =>
      form.main.unit.syntax.roots[0] && {
        do: 'setSetting',
        setting: pick(['DELIMITERS', 'DEFAULT SAMPLE']),
        value: pick(['||', '  ', '']),
      },
    'label a key': () => ({ do: 'setKeyLabel', key: pick(['F5', 'Control-B']), text: pick(words) }),
    'duplicate an entry': () =>
      one(
        ({ role, parent }) => role === 'menu' && parent,
        ({ id }) => ({ do: 'duplicate', ids: [id] }),
      ),
    duplicate: () =>
      one(
        (element) => isCopyable(element) && element.kind !== 'PHANTOM',
        ({ id }) => ({ do: 'duplicate', ids: [id] }),
      ),
    'paste from another form': () => {
      const clip = otherClip.text;
      const element = pick(all.filter((other) => other.role === 'item' || other.role === 'stacked'));
      if (element && element.kind !== 'PHANTOM') otherClip.text = copyElements(form, [element.id]);
      return clip && element && { do: 'paste', clip, target: targetAfter([element]) };
    },
  };
}
