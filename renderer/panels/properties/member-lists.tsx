import type { ReactNode } from 'react';
import type { Intent } from '../../../core/edit/intent';
import { ownName, typeLabel } from '../../../core/edit/outline/describe';
import type { Element } from '../../../core/edit/outline/element';
import { fieldName } from '../../../core/edit/source/record-edits';
import { isList } from '../../../core/form/catalog/item-types';
import { isFieldItem } from '../../../core/form/compile/items';
import { additions } from '../../designer/context-menu';
import type { Designer } from '../../designer/designer';
import { Button, IconButton } from '../../ui/button';
import { Select } from '../../ui/inputs';
import { PropertyGroup } from './property-row';

interface Props {
  readonly designer: Designer;
  readonly element: Element;
}

interface Member {
  readonly key: string;
  readonly label: string;
  readonly open?: () => void;
  /** Absent where it cannot go that way. */
  readonly up?: Intent;
  readonly down?: Intent;
  readonly remove: Intent;
}

/** The element stays selected, so that its list can be worked through. */
function MemberList({ designer, element, members }: Props & { members: readonly Member[] }): ReactNode {
  const perform = (intent: Intent | undefined): void =>
    void (intent && designer.perform(intent) && designer.select([element.id]));
  return (
    <ol className="members">
      {members.map(({ key, label, open, up, down, remove }) => (
        <li key={key}>
          <button type="button" className="truncated" disabled={!open} onClick={open}>
            {label}
          </button>
          <IconButton icon="arrow-up" label={`Move ${label} up`} disabled={!up} onClick={() => perform(up)} />
          <IconButton
            icon="arrow-down"
            label={`Move ${label} down`}
            disabled={!down}
            onClick={() => perform(down)}
          />
          <IconButton icon="trash" label={`Delete ${label}`} onClick={() => perform(remove)} />
        </li>
      ))}
    </ol>
  );
}

function titleOfChildren({ kind, role, block }: Element): string | undefined {
  if (kind === 'FOLDER') return 'Pages';
  if (isList(kind ?? '')) return 'Columns';
  return role === 'menu' && block?.endKeyword ? 'Entries' : undefined;
}

/** The pages of a folder, the columns of a list or the entries of a menu, and ways to add to them. */
export function ChildList({ designer, element }: Props): ReactNode {
  const { children } = element;
  const title = titleOfChildren(element);
  const offers = additions(element);
  const members = children.map((child, index): Member => {
    const step = (dy: number): Intent | undefined =>
      child.role !== 'phantom' && children[index + dy]?.role === child.role
        ? { do: 'nudge', ids: [child.id], dx: 0, dy }
        : undefined;
    const label = ownName(child) ?? typeLabel(child);
    return {
      key: child.id,
      label,
      open: () => designer.select([child.id]),
      up: step(-1),
      down: step(1),
      remove: { do: 'remove', ids: [child.id] },
    };
  });
  const canSum = element.column && !element.column.aggregate;
  if (!title && offers.length === 0) return null;
  return (
    <PropertyGroup title={title ?? 'Add after this'}>
      {title && <MemberList {...{ designer, element, members }} />}
      <div className="additions">
        {[...offers, ...(canSum ? [['Add Summary', 'AGGREGATE', { into: element.id }] as const] : [])].map(
          ([label, added, target]) => (
            <Button
              key={label}
              icon="add"
              aria-label={label}
              onClick={() => designer.perform({ do: 'add', kind: added, target })}
            >
              {label.replace('Add ', '')}
            </Button>
          ),
        )}
      </div>
    </PropertyGroup>
  );
}

/** The fields of a screen record, in the order that programs bind by. */
export function RecordFields({ designer, element }: Props): ReactNode {
  const { id, record, scope } = element;
  const fields = record?.fields.map(fieldName) ?? [];
  const others = scope.index.items
    .filter(isFieldItem)
    .map(fieldName)
    .filter((name) => !fields.includes(name));
  const having = (wanted: readonly string[]): Intent => ({ do: 'setRecord', id, fields: wanted });
  const swapped = (index: number): Intent | undefined =>
    index >= 0 && index + 1 < fields.length
      ? having(fields.toSpliced(index, 2, ...fields.slice(index, index + 2).reverse()))
      : undefined;
  const members = fields.map((name, index) => ({
    key: `${name} ${fields.indexOf(name) === index}`,
    label: name,
    up: swapped(index - 1),
    down: swapped(index),
    remove: having(fields.toSpliced(index, 1)),
  }));
  return (
    <PropertyGroup title="Fields">
      <MemberList {...{ designer, element, members }} />
      <div className="additions">
        <Select
          aria-label="Add a field"
          className="unset"
          value=""
          disabled={others.length === 0}
          onChange={({ target }) => designer.perform(having([...fields, target.value]))}
        >
          <option value="">Add a field…</option>
          {others.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </div>
    </PropertyGroup>
  );
}
