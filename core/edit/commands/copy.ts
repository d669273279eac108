import { itemTypes } from '../../form/catalog/item-types';
import type { CompiledForm } from '../../form/compile-form';
import type { Item } from '../../form/compile/items';
import { quoteString } from '../../form/syntax/lexer';
import { Draft } from '../draft';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, isInStack, outermost, withDescendants } from '../outline/element';
import { refuse } from '../refusal';
import { boundsOf, type Figure, leftEdge, tagFigure } from '../sketch/figure';
import { renderRows } from '../sketch/render';
import { Sketch } from '../sketch/sketch';
import { attributeText } from '../source/attribute-edits';
import { childLines } from '../source/blocks';
import { definitionHeader } from '../source/definitions';
import type { HouseStyle } from '../source/house-style';
import { NamePool } from '../source/names';
import { fieldName, RecordWriter } from '../source/record-edits';
import { copyEntries } from './copy-entries';
import { looseFigures } from './move';

/** The first line of a clip whose GRID only carries items, and is not itself what was copied. */
export const itemsMark = '-- Form items';

/** Stands before a FOLDER that only carries pages. */
export const pagesMark = '-- Folder pages';

/** The text for the clipboard. It is a small form of its own, so it also reads well when pasted as text. */
export function copyElements(form: CompiledForm, ids: readonly ElementId[]): string {
  const draft = new Draft(form);
  const { style, syntax } = draft;
  const chosen = outermost(ids.map((id) => draft.element(id)));
  if (chosen.length > 0 && chosen.every(({ role }) => role === 'menu')) return copyEntries(draft, chosen);
  const elements = chosen.flatMap((element) => (element.kind === 'LAYOUT' ? element.children : element));
  const unfit = elements.find(
    ({ role, kind }) =>
      ['menu', 'record', 'phantom', 'aggregate'].includes(role) ||
      kind === 'SCREEN' ||
      kind === 'STACK' ||
      kind === 'PHANTOM',
  );
  if (unfit || elements.length === 0)
    refuse(`${unfit ? nameInSentence(unfit) : 'This'} cannot be copied by itself.`);
  const areItems = elements.every(({ block }) => !block);
  if (!areItems && elements.some(({ block }) => !block)) refuse('Copy containers and items separately.');

  const inside = elements
    .flatMap((element) => (element.role === 'column' ? element : withDescendants(element)))
    .filter(({ scope }) => scope === form.main);
  const items = new Set(inside.flatMap(({ item }) => item ?? []));
  const tags = new Map<Item, string>();
  const layout = areItems ? itemLines(draft, elements, tags) : containerLines(draft, elements);
  const isStacked = !areItems && elements.some(isInStack);
  const titled = new Set(elements.filter(({ column }) => column?.title).map(({ item }) => item));
  const definitions = form.main.index.items
    .filter((item) => items.has(item) && !isStacked)
    .map((item) => {
      const title = titled.has(item) && item.holder.attributes.text;
      return definitionWithTag(
        draft,
        item,
        tags.get(item) ?? item.definition.tag?.text,
        title ? [attributeText(style, 'TITLE', quoteString(title))] : [],
      );
    });
  const records = form.records.filter(
    ({ syntax: written, fields }) =>
      written &&
      fields.length > 0 &&
      fields.every((item) => items.has(item) && (item.rowCount ?? item.kind === 'PHANTOM')),
  );
  const hasColumns = elements.some(({ role }) => role === 'column');
  const writer = new RecordWriter(draft);
  const tables = syntax.tables?.entries.map(({ start, end }) => syntax.text.slice(start, end)) ?? [];
  return [
    ...(areItems ? [itemsMark] : []),
    ...(syntax.schema ? [syntax.text.slice(syntax.schema.start, syntax.schema.end)] : []),
    ...section(style, 'LAYOUT', layout),
    ...section(style, 'TABLES', tables),
    ...section(style, 'ATTRIBUTES', definitions),
    ...section(
      style,
      'INSTRUCTIONS',
      hasColumns ? [] : records.map(({ name, fields }) => writer.text(name, fields.map(fieldName))),
    ),
    '',
  ].join('\n');
}

function section(style: HouseStyle, keyword: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [style.word(keyword), ...lines, style.word('END')];
}

function containerLines({ syntax, style }: Draft, elements: readonly Element[]): string[] {
  const lines = elements.flatMap(({ block }) => (block ? childLines(syntax, block) : []));
  const inFolder = elements.some(({ kind }) => kind === 'PAGE')
    ? [pagesMark, ...section(style, 'FOLDER', lines)]
    : lines;
  return elements.some(isInStack) ? section(style, 'STACK', inFolder) : inFolder;
}

function itemLines(draft: Draft, elements: readonly Element[], tags: Map<Item, string>): string[] {
  const areas = new Set(elements.map(({ area }) => area));
  const [area] = areas;
  if (areas.size > 1) refuse('Items of different grids are copied one grid at a time.');
  const names = new NamePool();
  let y = 0;
  const figures: Figure[] = area
    ? looseFigures(new Sketch(area, draft.outline), elements)
    : elements.flatMap(({ item }) => {
        if (!item) return [];
        const [width, height] = itemTypes[item.kind].size;
        tags.set(item, names.tag('f', width));
        y += height;
        return tagFigure(tags.get(item) ?? '', { x: 1, y: y - height, width, height });
      });
  const [left, top] = [Math.min(...figures.map(leftEdge)), boundsOf(figures).y];
  const moved = figures.map((figure) => ({ ...figure, x: figure.x - left, y: figure.y - top }));
  return section(draft.style, 'GRID', ['{', ...renderRows(moved, 1), '}']);
}

/** An item's definition as it is written, under another tag, or without one for a STACK. */
export function definitionWithTag(
  { syntax, style }: Draft,
  { definition }: Item,
  tag: string | undefined,
  more: readonly string[] = [],
): string {
  const { kind, field, name, start, headerEnd, end } = definition;
  const rest = syntax.text
    .slice(headerEnd, end)
    .replace(/;?$/, () => `${more.map((attribute) => `, ${attribute}`).join('')};`);
  if (tag === definition.tag?.text) return syntax.text.slice(start, headerEnd) + rest;
  return (
    definitionHeader(
      style,
      kind,
      kind === 'PHANTOM' ? undefined : tag,
      syntax.text.slice((field ?? name)?.start ?? headerEnd, headerEnd),
    ) + rest
  );
}
