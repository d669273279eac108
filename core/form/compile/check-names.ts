import { itemTypes } from '../catalog/item-types';
import { allBlocks, type Block, type Definition } from '../syntax/syntax';
import type { Scope } from './scope';

/**
 * A program that asks for an element by its name finds only the first. Forms in use have such twins, so this only
 * warns. Buttons are left out: their name is their action, which several may share.
 */
export function checkNames({ unit, index }: Scope): void {
  const seen = new Set<string>();
  const check = ({ kind, name }: Block | Definition): void => {
    if (!name || kind === 'BUTTON') return;
    const key = `${kind} ${name.key}`;
    if (seen.has(key))
      unit.problems.warning(
        -8071,
        name,
        `Another ${itemTypes[kind].keyword} is called ${name.text} too. Rename one.`,
      );
    seen.add(key);
  };
  for (const block of allBlocks(unit.syntax.roots)) check(block);
  for (const { definition } of index.items) check(definition);
}
