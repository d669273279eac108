import type { FormNode } from '../form/tree/form-node';
import { localizedAttributes } from './strings';

export type ActionDefaults = ReadonlyMap<string, Readonly<Record<string, string>>>;

/**
 * The attributes of each action, by its lower-case name, from `ActionDefaultList` nodes given weakest first:
 * the `.4ad` file, then the form's own. Attributes combine one by one.
 */
export function mergeActionDefaults(
  lists: readonly FormNode[],
  texts: ReadonlyMap<string, string> = new Map(),
): ActionDefaults {
  const defaults = new Map<string, Record<string, string>>();
  for (const node of lists.flatMap((list) => list.children)) {
    const name = node.attributes.name?.toLowerCase();
    if (node.tag === 'ActionDefault' && name) {
      defaults.set(name, { ...defaults.get(name), ...localizedAttributes(node, texts) });
    }
  }
  return defaults;
}
