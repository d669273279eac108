import type { ReactNode } from 'react';
import { conversionsOf } from '../../../core/edit/commands/convert';
import type { HeaderPart, Intent } from '../../../core/edit/intent';
import { typeLabel } from '../../../core/edit/outline/describe';
import { type Element, ownerOf, staticTextOf, tagOf } from '../../../core/edit/outline/element';
import { actionNames, columnNames } from '../../../core/edit/suggestions';
import { type ItemKind, itemTypes } from '../../../core/form/catalog/item-types';
import { sqlTypeNames } from '../../../core/form/syntax/parse-field';
import { lastAttribute } from '../../../core/form/syntax/syntax';
import type { Designer } from '../../designer/designer';
import { Select } from '../../ui/inputs';
import { InputRow } from './input-row';
import { PropertyGroup, PropertyRow } from './property-row';
import { fromFiles } from './suggest';

interface Props {
  readonly designer: Designer;
  readonly element: Element;
}

export function KindRow({
  designer,
  elements,
}: {
  designer: Designer;
  elements: readonly Element[];
}): ReactNode {
  const [first] = elements;
  const kinds = (first ? conversionsOf(first) : []).filter((kind) =>
    elements.every((element) => conversionsOf(element).includes(kind)),
  );
  if (!first || kinds.length === 0) return null;
  const isSame = elements.every(({ kind }) => kind === first.kind);
  const value = isSame ? (first.kind ?? '') : '';
  const isContainer = first.role === 'container' || first.role === 'region';
  return (
    <PropertyRow
      designer={designer}
      label={isContainer ? 'Container' : 'Widget'}
      help="The type. Attributes that the new type also has are kept."
      isSet
    >
      {({ id, perform }) => (
        <Select
          id={id}
          value={value}
          onChange={({ target }) =>
            perform({
              do: 'convert',
              ids: elements.map((element) => element.id),
              kind: target.value as ItemKind,
            })
          }
        >
          {value === '' && <option value="">{isSame ? typeLabel(first) : 'mixed'}</option>}
          {kinds.map((kind) => (
            <option key={kind} value={kind}>
              {itemTypes[kind].label}
            </option>
          ))}
        </Select>
      )}
    </PropertyRow>
  );
}

const namedAfterAction: readonly (ItemKind | undefined)[] = ['BUTTON', 'ITEM', 'COMMAND', 'ACTION'];
const nameless: readonly (ItemKind | undefined)[] = [
  'LAYOUT',
  'SCREEN',
  'FORM',
  'ACTION_DEFAULTS',
  'AUTOITEMS',
  'AUTOCOMMANDS',
];

/** What an element is and what it is called. */
export function IdentityRows({ designer, element }: Props): ReactNode {
  const { id, kind, role, record, column, item, node, scope } = element;
  const owner = ownerOf(element);
  const field = item?.definition.field;
  const tag = tagOf(element);
  const text = element.shapes[0]?.is === 'line' ? undefined : staticTextOf(element);
  const header =
    (part: HeaderPart) =>
    (value: string): Intent => ({ do: 'setHeader', id, part, value });
  const setText = (value: string): Intent => ({ do: 'setText', id, text: value, givesName: true });
  const isAction = namedAfterAction.includes(kind);
  const isFormOnly = node?.attributes.sqlTabName === 'formonly';
  const typeClause =
    field?.typeClause &&
    scope.unit.syntax.text.slice(field.typeClause.start, field.typeClause.end).replace(/^\w+\s*/, '');
  const types = (): Promise<string[]> =>
    fromFiles(designer, (form) => [...sqlTypeNames, ...columnNames(form).map((name) => `LIKE ${name}`)]);
  return (
    <PropertyGroup title={field ? 'Field' : typeLabel(element)}>
      <KindRow designer={designer} elements={[element]} />
      {field && (
        <InputRow
          {...{ designer, label: 'Field', intent: header('field') }}
          help="What programs call it: a name of its own, or table.column of the schema."
          value={
            isFormOnly
              ? field.column.text
              : `${field.table?.text ?? node?.attributes.sqlTabName}.${field.column.text}`
          }
          suggest={() => fromFiles(designer, columnNames)}
        />
      )}
      {field && isFormOnly && (
        <InputRow
          {...{ designer, label: 'Type', intent: header('type'), suggest: types }}
          help="The data type, which CONSTRUCT checks criteria by."
          value={typeClause ?? ''}
          placeholder="CHAR"
        />
      )}
      {!field && (record ?? owner ?? role === 'region') && !nameless.includes(kind) && (
        <InputRow
          {...{ designer, label: isAction ? 'Action' : 'Name', intent: header('name'), placeholder: 'none' }}
          help={isAction ? 'The action that it stands for.' : 'What programs call it.'}
          value={(record?.syntax ?? owner)?.name?.text ?? ''}
          suggest={isAction ? () => fromFiles(designer, actionNames) : undefined}
        />
      )}
      {tag && (
        <InputRow
          {...{ designer, label: 'Tag', intent: header('tag') }}
          help="Ties the drawing to the definition. Programs do not see it."
          value={tag.text}
        />
      )}
      {text !== undefined && (
        <InputRow
          {...{ designer, label: 'Text', intent: setText }}
          help="The text in the grid."
          value={text}
        />
      )}
      {column && !lastAttribute(owner, 'TITLE') && (
        <InputRow
          {...{ designer, label: 'Title', intent: setText }}
          help="The heading of the column."
          value={node?.attributes.text ?? ''}
        />
      )}
    </PropertyGroup>
  );
}
