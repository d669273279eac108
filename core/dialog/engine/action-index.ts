import { addTo } from '../../text/add-to';
import type { Action } from './actions';
import type { Part } from './part';
import type { Slot } from './slot';

/** A field, a sub-dialog, or nothing for the whole dialog. */
type Scope = Slot | Part | undefined;

export function qualifiedNamesOf({ name, part, slot }: Action): string[] {
  const prefixes = [
    part?.name,
    slot?.field.column,
    slot && part?.name && `${part.name}.${slot.field.column}`,
  ];
  return prefixes.flatMap((prefix) => (prefix ? [`${prefix}.${name}`] : []));
}

/** Actions by the names that they answer to. Each update looks up every view, so that must not be a search. */
export class ActionIndex {
  private readonly scopes = new Map<Scope, Map<string, Action[]>>();
  private readonly aliases = new Map<string, Action[]>();
  private readonly qualified = new Map<string, Action[]>();

  constructor(actions: readonly Action[]) {
    for (const action of actions) {
      const scope = action.slot ?? action.part;
      const own = this.scopes.get(scope) ?? new Map<string, Action[]>();
      this.scopes.set(scope, own);
      addTo(own, action.name, action);
      for (const alias of action.attributes.alias?.split(' ') ?? []) addTo(this.aliases, alias, action);
      for (const name of qualifiedNamesOf(action)) addTo(this.qualified, name, action);
    }
  }

  /** That of the field, else of the sub-dialog, else of the dialog. */
  nearest(name: string, part?: Part, slot?: Slot): Action | undefined {
    const within = (scope: Scope): Action | undefined => this.scopes.get(scope)?.get(name)?.[0];
    return (slot && within(slot)) ?? within(part) ?? within(undefined);
  }

  withAlias(name: string): Action | undefined {
    return this.aliases.get(name)?.[0];
  }

  withQualifiedName(name: string, slot?: Slot): Action | undefined {
    const named = this.qualified.get(name) ?? [];
    return named.find((action) => action.slot === slot) ?? named.find((action) => !action.slot) ?? named[0];
  }
}
