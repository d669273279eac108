import { isList } from '../../form/catalog/item-types';
import { compileForm } from '../../form/compile-form';
import { isFieldItem } from '../../form/compile/items';
import { bottomOf } from '../../form/grid/shapes';
import { Draft } from '../draft';
import type { IntentOf, Target } from '../intent';
import { captionBefore, fieldAfter } from '../outline/caption';
import { nameInSentence } from '../outline/describe';
import {
  cellsOf,
  type Element,
  type ElementId,
  isInStack,
  isOnCells,
  outermost,
  tagOf,
  valueOf,
} from '../outline/element';
import { formId } from '../outline/outline';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { boundsOf, type Figure } from '../sketch/figure';
import { editList } from '../sketch/list-sketch';
import { Sketch } from '../sketch/sketch';
import { childLines } from '../source/blocks';
import { addDefinitions, addRecords } from '../source/sections';
import { idOfTag } from '../tag-id';
import { addStacked, addToHbox } from './add-item';
import { copyElements, definitionWithTag, itemsMark, pagesMark } from './copy';
import { entriesMark, pasteEntries } from './copy-entries';
import { fitClip } from './fit-clip';
import { insertContainers } from './insert-container';
import { dropFigures, placeFor } from './place';
import { setAttribute } from './set-attribute';
import { setColumnTitles } from './set-text';

/** `clip` is what Copy made, or the text of any form. */
export function paste(draft: Draft, { clip: text, target }: IntentOf<'paste'>): ElementId[] {
  const clip = new Draft(compileForm(draft.form.path, text.replace(/\r\n?/g, '\n'), draft.form.environment));
  if (text.startsWith(entriesMark)) return pasteEntries(draft, clip, target);
  if (clip.outline.root.children.length === 0) refuse('The clipboard holds nothing of a form.');
  fitClip(draft, clip);
  const [first] = clip.outline.root.children;
  const ids =
    first && (text.startsWith(itemsMark) || first.kind === 'SCREEN')
      ? pasteItems(draft, clip, first, target)
      : pasteContainers(draft, clip, target);
  if (isInStack(draft.element(ids[0] ?? target.into))) return ids;
  const { attributes, instructions, text: written } = clip.syntax;
  const items = (attributes?.entries ?? []).flatMap(
    (entry) => clip.form.main.index.ofDefinition(entry) ?? [],
  );
  addDefinitions(
    draft,
    items.map((item) => definitionWithTag(clip, item, item.definition.tag?.text)),
  );
  addRecords(draft, instructions?.entries.map(({ start, end }) => written.slice(start, end)) ?? []);
  return ids;
}

function pasteItems(draft: Draft, clip: Draft, grid: Element, target: Target): ElementId[] {
  const place = placeFor(draft, target);
  if (place.in === 'grid') {
    const { figures } = new Sketch(grid, clip.outline);
    // The definitions that follow decide how a summary line reads.
    if (clip.form.main.index.items.some(({ kind }) => kind === 'AGGREGATE'))
      for (const figure of figures) closeList(figure);
    return editArea(draft, place.area.id, (sketch) => dropFigures(sketch, figures, place));
  }
  const tagged = grid.children
    .flatMap((element) => (element.role === 'hbox' ? element.children : element))
    .filter(({ role, item }) => role !== 'text' && (item ?? role !== 'part'));
  const needsField = isList(place.element.kind ?? '');
  const unfit = tagged.find(
    ({ role, item }) => role === 'region' || !item || (needsField && !isFieldItem(item)),
  );
  if (unfit || tagged.length === 0)
    refuse(
      `${unfit ? nameInSentence(unfit) : 'Plain text'} cannot go into ${nameInSentence(place.element)}.`,
    );
  const tags = tagged.map((element) => ({
    tag: tagOf(element)?.text ?? '',
    width: cellsOf(element)?.width ?? 1,
  }));
  if (place.in === 'stack') {
    const definitions = tagged.flatMap(({ item }) => (item ? definitionWithTag(clip, item, undefined) : []));
    return addStacked(draft, place, definitions);
  }
  if (place.in === 'hbox') {
    addToHbox(
      draft,
      place,
      tags.map(({ tag, width }) => tag.padEnd(width)),
    );
  } else {
    editList(draft, place.element.id, (list) => {
      const columns = tags.map(({ tag, width }) => list.newColumn(tag, width));
      list.columns.splice(place.index ?? Infinity, 0, ...columns);
    });
  }
  return tags.map(({ tag }) => idOfTag(tag));
}

function closeList(figure: Figure): void {
  if (figure.is === 'region' && !figure.isClosed)
    Object.assign(figure, { isClosed: true, height: figure.height + 1 });
}

function pasteContainers(draft: Draft, clip: Draft, target: Target): ElementId[] {
  const { children: roots } = clip.outline.root;
  const stack = roots.find(({ kind }) => kind === 'STACK');
  if ((stack !== undefined) !== (draft.outline.root.children[0]?.kind === 'STACK'))
    refuse('Containers cannot be pasted between a STACK and a grid layout. Copy their items instead.');
  const outer = stack?.children ?? roots;
  const containers = clip.syntax.text.includes(pagesMark) ? outer.flatMap(({ children }) => children) : outer;
  const loads = containers.flatMap(({ block }) =>
    block ? { kind: block.kind, lines: childLines(clip.syntax, block) } : [],
  );
  return insertContainers(draft, target, loads);
}

/** Where Paste puts things while an element is selected: right after it, or inside it if it holds things. */
export function targetAfter(elements: readonly Element[]): Target {
  const last = elements.at(-1);
  if (!last?.parent) return { into: last?.id ?? formId };
  const { parent, area } = last;
  if (!area || !elements.every(isOnCells))
    return { into: parent.id, index: parent.children.indexOf(last) + 1 };
  if (parent.kind === 'SCROLLGRID' && last.shapes.length > 1) return { into: parent.id };
  const bounds = boundsOf(elements.flatMap(({ shapes }) => shapes));
  return {
    into: area.id,
    cell: { x: bounds.x, y: Math.min(bottomOf(bounds), area.block?.area?.height ?? 0) },
  };
}

/** Where a new item goes while one is selected: below a captioned field, it lines up with the caption or the field. */
export function targetBelow(elements: readonly Element[], hasCaption: boolean): Target {
  const [only, another] = elements;
  const field = only && !another ? (fieldAfter(only) ?? only) : undefined;
  const caption = field && captionBefore(field);
  if (!field || !caption) return targetAfter(elements);
  return targetAfter(hasCaption ? [caption, field] : [field]);
}

export function duplicate(draft: Draft, { ids }: IntentOf<'duplicate'>): ElementId[] {
  const originals = outermost(ids.map((id) => draft.element(id)));
  const copies = paste(draft, {
    do: 'paste',
    clip: copyElements(draft.form, ids),
    target: targetAfter(originals),
  });
  // A clip carries a drawn title as an attribute, which is drawn again beside its original.
  if (originals.every(({ column }) => column?.title)) {
    const titles = new Map(copies.map((id) => [id, valueOf(draft.element(id), 'text') ?? '']));
    setAttribute(draft, { do: 'setAttribute', ids: copies, keyword: 'TITLE' });
    setColumnTitles(draft, titles);
  }
  return copies;
}
