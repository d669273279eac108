import { allBlocks } from '../../form/syntax/syntax';
import type { Draft } from '../draft';
import type { Target } from '../intent';
import { ancestorsOf, type Element, type ElementId, withDescendants } from '../outline/element';
import { refuse } from '../refusal';
import { blockLines, childLines } from '../source/blocks';
import { replacement } from '../source/lines';
import { NamePool } from '../source/names';
import { insertEntry } from './add-menu-part';
import { targetBeside } from './insert-container';

/** The first line of a clip that carries entries of a toolbar, a top menu or action defaults. */
export const entriesMark = '-- Menu entries';

/** A whole section stands for its entries. */
export function copyEntries({ syntax, style }: Draft, chosen: readonly Element[]): string {
  const [section, another] = new Set(chosen.map((element) => (ancestorsOf(element)[0] ?? element).kind));
  if (!section || another) return refuse('Copy from one toolbar or menu at a time.');
  const lines = chosen
    .flatMap((element) => (element.parent ? element : element.children))
    .flatMap(({ block }) => block ?? [])
    .sort((a, b) => a.start - b.start)
    .flatMap((block) => childLines(syntax, block));
  return [entriesMark, ...blockLines(style, style.kind(section), lines), ''].join('\n');
}

export function pasteEntries(draft: Draft, clip: Draft, target: Target): ElementId[] {
  renameClashes(draft, clip);
  const entries = clip.outline.menus[0]?.children ?? [];
  if (entries.length === 0) refuse('The clipboard holds no entries.');
  const into = draft.element(target.into);
  // A menu that is pasted on a menu goes beside it, not in it.
  let place = into.kind === entries[0]?.kind && target.index === undefined ? targetBeside(into) : target;
  return entries.flatMap(({ block }) => {
    if (!block) return [];
    const id = insertEntry(draft, block.kind, childLines(clip.syntax, block), place);
    place = targetBeside(draft.element(id));
    return id;
  });
}

/** Any number of buttons and commands may fire one action, so those keep their names. */
function renameClashes(draft: Draft, clip: Draft): void {
  const names = new NamePool(draft.form, clip.form);
  const taken = new Set(
    draft.outline.menus
      .flatMap((menu) => withDescendants(menu))
      .map(({ kind, block }) => `${kind} ${block?.name?.key}`),
  );
  clip.apply(
    allBlocks(clip.syntax.menus).flatMap(({ kind, name }) =>
      name && kind !== 'ITEM' && kind !== 'COMMAND' && taken.has(`${kind} ${name.key}`)
        ? replacement(name, names.name(name.text, true))
        : [],
    ),
  );
}
